// `git qrefresh`: saves the uncommitted changes in the topmost patch.
import { refreshTop, type RefreshOptions } from '../../stack/refresh.js'
import type { QueueOptions } from '../open-queue.js'
import { messageOption, parse, queueProgram } from '../program.js'
import { reportHistory, reportExcludedFiles, reportPatch, warnIfIgnored } from '../report-changes.js'
import { openStack } from '../open-branch.js'
import { EXIT, writeLines, type Command } from '../terminal.js'
import { bytesByPath, warnOfFailingSelections } from '../try-selections.js'

export const qrefresh: Command = async (args, terminal) => {
  const command = queueProgram(
    'qrefresh',
    'Save the uncommitted changes, or an amended commit, in the topmost patch. This also finishes a merge.',
    terminal,
  )
    .addOption(messageOption('A new message for its header.'))
    .option('--force', 'Also rewrite commits that a remote branch has.')
    .option('--overwrite', 'Replace edits that were made to the patch file after the push.')
  const { options } = parse<QueueOptions & RefreshOptions>(command, args)
  const stack = await openStack(terminal, options, { duringMerge: true, listsUntracked: true })
  const refreshed = await refreshTop(stack, options)
  if (!refreshed) {
    writeLines(terminal.stderr, ['qrefresh: no patch is applied. Push one, or make one with "git qnew".'])
    return EXIT.failed
  }

  const { patch, update } = refreshed
  const { before, after } = patch
  const { name } = after.entry
  writeLines(terminal.stdout, [before.text === after.text ? `${name} is unchanged` : `refreshing ${name}`])
  reportPatch(patch, terminal)
  reportHistory(refreshed, terminal)
  reportExcludedFiles(update, stack.branch, terminal)
  warnIfIgnored(stack, [name], terminal)
  if (!before.isEmpty || !after.isEmpty) {
    const oldFiles = bytesByPath([before])
    await warnOfFailingSelections(
      { name, verb: 'saved', oldSeries: stack.series, oldFiles },
      terminal,
      options,
    )
  }
  return EXIT.done
}
