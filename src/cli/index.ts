// The entry point of every command. It runs the command in a transaction, and turns an error into an exit status.
import { asQgateError, codeOf, formatPlace, messageOf, stackTraceOf } from '../errors.js'
import { withoutPassword } from '../settings/upstream.js'
import { shellWord } from '../text/words.js'
import { inTransaction } from '../transaction/transaction.js'
import { qguard } from './commands/qguard.js'
import { HelpPrinted, EXIT, write, writeLines, type Command } from './terminal.js'

// Commands are loaded on demand. qguard is small and is meant to start fast, so it is part of this file's bundle.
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
  qtop: async () => (await import('./commands/qtop.js')).qtop,
  qdiff: async () => (await import('./commands/qdiff.js')).qdiff,
  qrename: async () => (await import('./commands/qrename.js')).qrename,
  qfold: async () => (await import('./commands/qfold.js')).qfold,
  qundo: async () => (await import('./commands/qundo.js')).qundo,
} satisfies Record<string, () => Promise<Command>>

export async function main(name: keyof typeof COMMANDS): Promise<void> {
  const { stdout, stderr } = process
  const tell = (line: string): void => writeLines(stderr, [line])
  let isOutputLost = false
  stdout.on('error', (error) => {
    // A reader such as "head" may stop early, which is no failure.
    if (codeOf(error) === 'EPIPE' || isOutputLost) return
    isOutputLost = true
    tell(`${name}: error: The output could not be written: ${messageOf(error)}.`)
    process.exitCode = EXIT.couldNotRun
  })
  const args = process.argv.slice(2)
  const commandLine = [
    name === 'qgate' ? name : `git ${name}`,
    ...args.map((word) => shellWord(withoutPassword(word))),
  ].join(' ')
  try {
    const command = await COMMANDS[name]()
    const status = await inTransaction({ command: commandLine, tell }, (transaction) =>
      command(args, { stdout, stderr, cwd: process.cwd(), transaction }),
    )
    process.exitCode = isOutputLost ? EXIT.couldNotRun : status
  } catch (error) {
    if (error instanceof HelpPrinted) return
    const { message, place } = asQgateError(error)
    tell(`${place ? formatPlace(place) : name}: error: ${message}`)
    if (args.includes('--debug')) write(stderr, `${stackTraceOf(error)}\n`)
    process.exitCode = EXIT.couldNotRun
  }
}
