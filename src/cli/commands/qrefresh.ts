import { describeCarried } from '../../stack/carry.js'
import { refresh } from '../../stack/refresh.js'
import { quote } from '../../text/words.js'
import { reportOn } from '../after-recording.js'
import type { QueueOptions } from '../open-queue.js'
import { messageOption, parse, queueProgram } from '../program.js'
import { openStack } from '../stack.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

export const qrefresh: Command = async (args, terminal) => {
  const command = queueProgram(
    'qrefresh',
    'Fold the uncommitted changes, or an amended commit, into the topmost patch. This also finishes a merge.',
    terminal,
  ).addOption(messageOption('A new message for its header.'))
  const { options } = parse<QueueOptions & { message?: string }>(command, args)
  const refreshed = await refresh(await openStack(terminal, options, { duringMerge: true }), options.message)
  if (!refreshed) {
    writeLines(terminal.stderr, ['qrefresh: no patch is applied. Push one, or make one with "git qnew".'])
    return EXIT.failed
  }
  const { before, after, carried, rewritten } = refreshed
  const { name } = after.entry
  writeLines(terminal.stdout, [
    before.text === after.text ? `${name} is unchanged` : `refreshing ${name}`,
    ...carried.map(describeCarried),
  ])
  if (rewritten) {
    writeLines(terminal.stderr, [
      `warning: ${quote(name)} was written afresh as a plain patch, because ${rewritten}.`,
    ])
  }
  await reportOn(refreshed, terminal, options)
  return EXIT.done
}
