import { QgateError } from '../../errors.js'
import { writeAll } from '../../stack/journal.js'
import { unlist } from '../../stack/listing.js'
import { quote } from '../../text/words.js'
import { entryNamed, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { openToEdit } from '../stack.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

export const qdelete: Command = async (args, terminal) => {
  const command = queueProgram('qdelete', 'Remove patches that are not applied, with their files.', terminal)
    .option('-k, --keep', 'Keep the files.')
    .argument('<patches...>', 'For each its name, a unique part of that, or its index.')
  const { options, operands } = parse<QueueOptions & { keep?: true }>(command, args)
  const opened = await openToEdit(terminal, options)
  const leaving = operands.map((word) => entryNamed(opened.series, word))
  const names = new Set(leaving.map(({ name }) => name))
  const applied = opened.branch?.applied().find(({ patch }) => names.has(patch))
  if (applied) throw new QgateError(`${quote(applied.patch)} is applied. Take it off with "git qpop" first.`)

  const { series, writes } = unlist(opened, names, options.keep ?? false)
  await writeAll(opened.branch, writes)
  writeLines(
    terminal.stdout,
    [...names].map((name) => `${options.keep ? 'unlisting' : 'deleting'} ${name}`),
  )
  const emptied = series.entries.filter(({ name }) => leaving.some(({ pattern }) => pattern === name))
  writeLines(
    terminal.stderr,
    emptied.map(
      ({ name }) =>
        `warning: the pattern ${quote(name)} matches nothing now, which fails the gate. Take it out, or add a patch.`,
    ),
  )
  return EXIT.done
}
