// `git qnew`: makes a new patch of the uncommitted changes.
import { rateFindings } from '../../gate/findings.js'
import { refuseIfAnyCommandPaused } from '../../git/in-progress.js'
import { holds } from '../../guards/condition.js'
import { formatGuards } from '../../guards/guard.js'
import type { QueuePatch } from '../../queue/queue.js'
import { patchName, type Entry } from '../../series/series.js'
import { addToSeries } from '../../stack/edit-series/series-changes.js'
import { refuseLostTrailers } from '../../stack/lost-trailers.js'
import { fileWrite, patchWith, type OpenStack } from '../../stack/open-stack.js'
import { pathOfPatch, refuseBadName } from '../../stack/edit-series/patch-names.js'
import { PatchUpdate } from '../../stack/patch-update.js'
import { readSeal } from '../../stack/trailers.js'
import { quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import type { QueueOptions } from '../open-queue.js'
import { messageOption, parse, queueProgram } from '../program.js'
import { reportExcludedFiles, reportPatch, warnIfIgnored, warnIfSubmodule } from '../report-changes.js'
import { openStack, topEntry } from '../open-branch.js'
import { openOrStartQueue } from '../start-queue.js'
import { EXIT, writeLines, type Command, type Terminal } from '../terminal.js'
import { warnOfFailingSelections } from '../try-selections.js'

export const qnew: Command = async (args, terminal) => {
  const command = queueProgram(
    'qnew',
    'Make a patch of the uncommitted changes, above the topmost applied one.',
    terminal,
  )
    .addOption(messageOption('The message for its header.'))
    .argument('<name>', "The name of its file, in the queue's folder.")
  const { options, operands } = parse<QueueOptions & { message?: string }>(command, args)
  const opened = await openStack(terminal, options, { open: openOrStartQueue, listsUntracked: true })
  const { branch } = opened
  refuseIfAnyCommandPaused(branch.repository)
  refuseLostTrailers(opened)
  const below = branch.applied().at(-1)
  if (below?.commit === branch.head) branch.refuseOtherSource(below.patch, readSeal(below.seal)?.source)
  const name = patchName(operands[0]!)
  refuseBadName(opened, name)

  const { series, writes } = addToSeries(opened, topEntry(opened, branch.applied()), [name])
  const stack = { ...opened, series }
  const path = pathOfPatch(stack, name)
  const entry = series.entries.find((each) => each.name === name)!
  const update = new PatchUpdate(stack, patchWith(stack, { entry, path }, Buffer.alloc(0)), branch.head)
  const patch = update.writer.rewrite({ message: options.message })
  await update.save(patch.after, { files: [fileWrite(stack, path, patch.bytes), ...writes] }, 'new')

  writeLines(terminal.stdout, [`creating ${path}`])
  reportPatch(patch, terminal)
  writeLines(terminal.stdout, [`now at: ${name}`])
  reportGuards(stack, entry, terminal)
  reportExcludedFiles(update, branch, terminal)
  warnIfIgnored(stack, [name], terminal)
  await warnOfHeader(stack, patch.after, terminal)
  if (!below) warnIfSubmodule(branch, terminal)
  if (!patch.after.isEmpty) {
    await warnOfFailingSelections(
      { name, verb: 'saved', oldSeries: opened.series, oldFiles: new Map() },
      terminal,
      options,
    )
  }
  return EXIT.done
}

/** Warns of a header that the gate would reject later. The patch is new, so `headers-on` does not matter. */
async function warnOfHeader(
  { settings, config }: OpenStack,
  patch: QueuePatch,
  { stderr }: Terminal,
): Promise<void> {
  if (!settings.headers) return
  const { checkHeader } = await import('../../rules/headers/check-headers.js')
  const breach = checkHeader(patch, settings.headers)
  for (const { message } of rateFindings(breach ? [breach] : [], config.rules)) {
    writeLines(stderr, `warning: ${message}`.split('\n'))
  }
}

/** Tells the user of the new patch's guards. It has some only if a pattern in the series gave them. */
function reportGuards(
  { workspace }: OpenStack,
  { name, guards, condition }: Entry,
  { stderr }: Terminal,
): void {
  if (guards.length === 0) return
  const fact = `${quote(name)} has the guards of its pattern, ${formatGuards(guards)}`
  const isSelected = holds(condition, new Set(new SelectionStore(workspace).guards()))
  writeLines(stderr, [
    isSelected
      ? `note: ${fact}.`
      : `warning: ${fact}, so the current selection will skip it once it is popped.`,
  ])
}
