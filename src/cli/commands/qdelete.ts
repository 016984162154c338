// `git qdelete`: takes patches out of the series, and deletes their files.
import { QgateError } from '../../errors.js'
import { removeFromSeries } from '../../stack/edit-series/series-changes.js'
import { quote } from '../../text/words.js'
import type { QueueOptions } from '../open-queue.js'
import { entryNamed } from '../patch-argument.js'
import { parse, queueProgram } from '../program.js'
import { reportRemoval } from '../report-changes.js'
import { openToEdit } from '../open-branch.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

export const qdelete: Command = async (args, terminal) => {
  const command = queueProgram('qdelete', 'Remove patches that are not applied, with their files.', terminal)
    .option('-k, --keep', 'Keep the files.')
    .argument('<patches...>', 'Each is a name, a unique part of a name, or an index.')
  const { options, operands } = parse<QueueOptions & { keep?: true }>(command, args)
  const opened = await openToEdit(terminal, options)
  const names = new Set(operands.map((word) => entryNamed(opened.series, word, terminal).name))
  const applied = opened.branch?.applied().find(({ patch }) => names.has(patch))
  if (applied) throw new QgateError(`${quote(applied.patch)} is applied. Pop it with "git qpop" first.`)

  const removal = removeFromSeries(opened, names, options)
  const keepsFile = (name: string): boolean => options.keep ?? removal.stillUsed.has(name)
  // Even with -k, the patch's line is dropped with its guards and comment, so the user is told about "git qundo".
  await opened.transaction.write({ files: removal.writes, discards: true })
  writeLines(
    terminal.stdout,
    [...names].map((name) => `${keepsFile(name) ? 'unlisting' : 'deleting'} ${name}`),
  )
  reportRemoval(opened, removal, terminal)
  return EXIT.done
}
