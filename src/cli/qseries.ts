import { holds } from '../guards/condition.js'
import { SelectionStore } from '../workspace/selection-store.js'
import { openQueue } from './open-queue.js'
import { parse, queueProgram } from './program.js'
import { appliedOn } from './stack.js'
import { EXIT, writeLines, type Command } from './terminal.js'

export const qseries: Command = async (args, terminal) => {
  const command = queueProgram('qseries', 'List the patches of the series.', terminal).option(
    '-v, --verbose',
    'Add the index, and A for applied, U for unapplied or G for guarded.',
  )
  const { options } = parse<{ verbose?: true; queue?: string }>(command, args)
  const opened = await openQueue(terminal, options)
  const { entries } = opened.series
  let lines = entries.map(({ name }) => name)
  if (options.verbose) {
    const applied = new Set(appliedOn(opened).map(({ patch }) => patch))
    const selection = new Set(new SelectionStore(opened.workspace).guards())
    const width = String(entries.length - 1).length
    lines = entries.map(({ index, name, condition }) => {
      const state = applied.has(name) ? 'A' : holds(condition, selection) ? 'U' : 'G'
      return `${String(index).padStart(width)} ${state} ${name}`
    })
  }
  writeLines(terminal.stdout, lines)
  return EXIT.done
}
