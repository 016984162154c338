// `git qseries`: lists the patches, and with -v which of them are applied.
import { holds } from '../../guards/condition.js'
import { appliedOrAmended } from '../../stack/lost-trailers.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import { mergeWarning } from '../merge-warning.js'
import { openQueue, type QueueOptions } from '../open-queue.js'
import { parse, queueProgram } from '../program.js'
import { branchOf } from '../open-branch.js'
import { EXIT, writeLines, type Command } from '../terminal.js'

export const qseries: Command = async (args, terminal) => {
  const command = queueProgram('qseries', 'List the patches of the series.', terminal).option(
    '-v, --verbose',
    'Add the index, and A for applied, U for unapplied or G for guarded.',
  )
  const { options } = parse<QueueOptions & { verbose?: true }>(command, args)
  const opened = await openQueue(terminal, options)
  const { entries } = opened.series
  let lines = entries.map(({ name }) => name)
  const warnings = mergeWarning(opened)
  if (options.verbose) {
    const branch = branchOf(opened)
    const applied = new Set(branch && appliedOrAmended({ ...opened, branch }).map(({ patch }) => patch))
    const selection = new Set(new SelectionStore(opened.workspace).guards())
    const width = String(entries.length - 1).length
    lines = entries.map(({ index, name, condition }) => {
      const state = applied.has(name) ? 'A' : holds(condition, selection) ? 'U' : 'G'
      return `${String(index).padStart(width)} ${state} ${name}`
    })
    if (branch && applied.size > 0) warnings.push(...(await editWarnings({ ...opened, branch })))
  }
  writeLines(terminal.stdout, lines)
  writeLines(terminal.stderr, warnings)
  return EXIT.done
}

async function editWarnings(stack: OpenStack): Promise<string[]> {
  const { commitsWithEditedFiles } = await import('../../stack/unsaved/unsaved-work.js')
  return commitsWithEditedFiles(stack, stack.branch.applied()).map(
    ({ patch }) =>
      `warning: the file of ${quote(patch)} was edited after it was pushed. To apply the edit, pop the patch and push it again.`,
  )
}
