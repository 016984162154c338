import { asQgateError, codeOf, formatPlace } from '../errors.js'
import { qguard } from './commands/qguard.js'
import { Answered, EXIT, writeLines, type Command } from './terminal.js'

// Each command loads only its own code. That of qguard is little more than what all of them share.
const COMMANDS = {
  qgate: async () => (await import('./qgate.js')).qgate,
  qguard: () => Promise.resolve(qguard),
  qselect: async () => (await import('./commands/qselect.js')).qselect,
  qpush: async () => (await import('./commands/qpush.js')).qpush,
  qpop: async () => (await import('./commands/qpop.js')).qpop,
  qnew: async () => (await import('./commands/qnew.js')).qnew,
  qrefresh: async () => (await import('./commands/qrefresh.js')).qrefresh,
  qimport: async () => (await import('./commands/qimport.js')).qimport,
  qdelete: async () => (await import('./commands/qdelete.js')).qdelete,
  qseries: async () => (await import('./commands/qseries.js')).qseries,
} satisfies Record<string, () => Promise<Command>>

export async function main(name: keyof typeof COMMANDS): Promise<void> {
  const { stdout, stderr } = process
  // A reader such as "head" may stop early.
  stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') process.exitCode = EXIT.couldNotRun
  })
  try {
    const command = await COMMANDS[name]()
    process.exitCode = await command(process.argv.slice(2), { stdout, stderr, cwd: process.cwd() })
  } catch (error) {
    if (error instanceof Answered) return
    const { message, place } = asQgateError(error)
    writeLines(stderr, [`${place ? formatPlace(place) : name}: error: ${message}`])
    process.exitCode = EXIT.couldNotRun
  }
}
