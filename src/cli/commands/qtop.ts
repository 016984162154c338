// `git qtop`: prints the name of the topmost applied patch.
import { mergeWarning } from '../merge-warning.js'
import { openQueue, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { appliedOn } from '../open-branch.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

export const qtop: Command = async (args, terminal) => {
  const command = queueProgram('qtop', 'Print the name of the topmost applied patch.', terminal)
  const opened = await openQueue(terminal, parse<QueueOptions>(command, args).options)
  const top = appliedOn(opened).at(-1)
  writeLines(terminal.stdout, [top?.patch ?? 'no patches applied'])
  writeLines(terminal.stderr, mergeWarning(opened))
  return top ? EXIT.done : EXIT.failed
}
