// `git qfold`: merges unapplied patches into the topmost one.
import { QgateError } from '../../errors.js'
import { readQueue } from '../../queue/read-patches.js'
import { fold, refuseDifferentGuards, type FoldOptions } from '../../stack/fold.js'
import { appliedOrAmended } from '../../stack/lost-trailers.js'
import { quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import type { QueueOptions } from '../open-queue.js'
import { entryNamed } from '../patch-argument.js'
import { messageOption, parse, queueProgram } from '../program.js'
import { checkAndReport, withPushSettings } from '../push/check.js'
import { reportHistory, reportPatch, reportRemoval } from '../report-changes.js'
import { openStack, topEntry } from '../open-branch.js'
import { EXIT, writeLines, type Command } from '../terminal.js'
import { bytesByPath, warnOfFailingSelections } from '../try-selections.js'

export const qfold: Command = async (args, terminal) => {
  const { stdout, stderr } = terminal
  const command = queueProgram('qfold', 'Fold patches that are not applied into the topmost one.', terminal)
    .option('-k, --keep', 'Keep the files of the folded patches.')
    .addOption(messageOption('A message in place of those of all the patches.'))
    .option('--force', 'Also rewrite commits that a remote branch has.')
    .argument('<patches...>', 'Each is a name, a unique part of a name, or an index.')
  const { options, operands } = parse<QueueOptions & FoldOptions>(command, args)
  const opened = await openStack(terminal, options)
  const stack = withPushSettings(opened, new SelectionStore(opened.workspace).guards())
  const { branch, series } = stack
  const applied = appliedOrAmended(stack)
  const top = applied.at(-1)
  if (!top) {
    writeLines(stderr, ['qfold: no patch is applied. Push the one to fold the others into.'])
    return EXIT.failed
  }
  const entries = [...new Set(operands.map((word) => entryNamed(series, word, terminal)))]
  for (const entry of entries) {
    if (applied.some(({ patch }) => patch === entry.name)) {
      throw new QgateError(
        `${quote(entry.name)} is applied. Pop back to the patch that you want to fold it into.`,
      )
    }
    refuseDifferentGuards(series, topEntry(stack, applied)!, entry)
  }

  const { patches } = readQueue(stack.files, stack, entries)
  const source = branch.sourceFor(patches)
  branch.refuseUncommitted(source, patches)
  if (!checkAndReport(stack, patches, source, terminal)) {
    writeLines(stderr, ['qfold: nothing was folded.'])
    return EXIT.failed
  }
  const folded = await fold(stack, top, patches, source, options)
  writeLines(
    stdout,
    entries.map(({ name }) => `folding ${name} into ${top.patch}`),
  )
  reportPatch(folded.patch, terminal)
  reportHistory(folded, terminal)
  reportRemoval(stack, folded, terminal)
  const oldFiles = bytesByPath([folded.patch.before, ...patches])
  await warnOfFailingSelections(
    { name: top.patch, verb: 'saved', oldSeries: series, oldFiles },
    terminal,
    options,
  )
  return EXIT.done
}
