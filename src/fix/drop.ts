// `fix: drop` takes the patches that upstream has merged out of the queue. If only some of several sources have a
// patch, it stays, and gets a guard that skips it on those.
import { DisjointSets } from '../collections.js'
import { isNeededOnSomeSource, mayBeAppliedAlready } from '../gate/merged-patches.js'
import { formatGuard, type Guard } from '../guards/guard.js'
import { Exclusions } from '../proof/exclusions.js'
import { savedBytes } from '../queue/overlay-files.js'
import { isFullyRead, type QueuePatch } from '../queue/queue.js'
import { removeEntries, replaceGuards } from '../series/edit.js'
import type { Entry } from '../series/series.js'
import { parentOf, within } from '../text/paths.js'
import { withText } from '../text/encoding.js'
import { fatesOn, noFixes, OVER_BUDGET, type FixJob, type FixResult, type SourceContext } from './job.js'

const MAY_BE_APPLIED =
  'the source has every patch, and may have had the queue applied. If not, empty the series by hand'

export function drop(job: FixJob): FixResult {
  const { queue } = job
  const mergedIn = new Map(job.proofContexts.map((context) => [context, mergedPatches(job, context)]))
  const sourcesWith = (patch: QueuePatch): SourceContext[] =>
    job.proofContexts.filter((context) => mergedIn.get(context)!.has(patch))
  const merged = queue.patches.filter((patch) => sourcesWith(patch).length > 0)
  const isNeededElsewhere = (patch: QueuePatch): boolean =>
    isNeededOnSomeSource(queue, job.space, patch, (guard) =>
      sourcesWith(patch).some((context) => context.guard === guard),
    )

  const whyStays = new Map([...mergedIn].flatMap(([context, patches]) => patchesStillInUse(context, patches)))
  const mayBeApplied = mayBeAppliedAlready(job.fates)
  for (const patch of merged) {
    const whyNotEditable = isNeededElsewhere(patch) ? whyNotGuardable : whyNotRemovable
    const why = mayBeApplied ? MAY_BE_APPLIED : whyNotEditable(job, patch)
    if (why) whyStays.set(patch, why)
  }
  keepTogether(job, merged, whyStays)

  const result = noFixes()
  const dropped = new Set<Entry>()
  const newGuards = new Map<Entry, Guard[]>()
  for (const patch of merged) {
    const { entry, path } = patch
    const subject = { patch: entry.name, fix: 'drop' } as const
    const why = whyStays.get(patch)
    if (why) {
      result.unfixed.push({ ...subject, reason: `It stays in the series because ${why}.` })
    } else if (isNeededElsewhere(patch)) {
      const off = sourcesWith(patch).map(({ guard }) => guard!)
      newGuards.set(entry, guardedOff(job, entry, off))
      result.fixes.push({ ...subject, detail: `guarded off for ${off.join(', ')}`, guardedOff: off })
    } else {
      const { commit } = job.fates[entry.index]!
      const whyFileStays = job.whyReadOnly(path)
      dropped.add(entry)
      if (!whyFileStays) result.writes.set(path, undefined)
      result.fixes.push({
        ...subject,
        ...(whyFileStays && { detail: `its file stays because ${whyFileStays}` }),
        ...(commit && { commit }),
      })
    }
  }
  editSeries(job, dropped, newGuards, result.writes)
  return result
}

/** Adds to `writes` what the series needs once the entries are dropped, or given their new guards. */
function editSeries(
  { queue, files, settings }: FixJob,
  dropped: ReadonlySet<Entry>,
  newGuards: ReadonlyMap<Entry, Guard[]>,
  writes: FixResult['writes'],
): void {
  const remaining = queue.series.entries.filter((entry) => !dropped.has(entry))
  // A queue that is only a pattern of patches has no series file to edit.
  if (queue.series.isPattern) {
    // git would forget an empty folder, and without this file a pattern that matches nothing is an error.
    const keeper = within(parentOf(queue.path), '.gitkeep')
    const isEmptied = dropped.size > 0 && remaining.length === 0 && settings.given.queues === undefined
    if (isEmptied && !savedBytes(files, keeper)) writes.set(keeper, Buffer.alloc(0))
    return
  }
  // The line of a pattern is removed with the last patch that it matches.
  const linesInUse = new Set(remaining.map(({ line }) => line))
  const toRemove = [...dropped].filter(({ pattern, line }) => !pattern || !linesInUse.has(line))
  if (toRemove.length + newGuards.size === 0) return
  const edit = (text: string): string => {
    for (const [entry, guards] of newGuards) text = replaceGuards(text, entry, guards)
    return removeEntries(text, queue.series, toRemove)
  }
  writes.set(queue.path, withText(savedBytes(files, queue.path), edit))
}

function mergedPatches(job: FixJob, proofContext: SourceContext): Set<QueuePatch> {
  const fates = fatesOn(job, proofContext)
  return new Set(job.queue.patches.filter(({ entry }) => fates[entry.index]!.fate === 'merged'))
}

/**
 * The merged patches that must stay, each with the reason. A merged patch normally fails to apply, so dropping it only
 * repairs selections that fail. But if the whole queue applies under some selection that pushes it, dropping it would
 * change a tree that somebody may be building.
 */
function patchesStillInUse(
  proofContext: SourceContext,
  patches: ReadonlySet<QueuePatch>,
): [QueuePatch, string][] {
  if (patches.size === 0) return []
  const exclusions = new Exclusions(proofContext)
  const groups = proofContext.groups.filter(({ steps }) => steps.some(({ patch }) => patches.has(patch)))
  const isCovered = groups.map((group) => exclusions.cover(group)).every(Boolean)
  // What is left after ruling out every selection that is known to fail.
  const applying = proofContext.space.with(exclusions.entries.map(({ entry }) => entry))
  const failing = [
    ...exclusions.alwaysFailing,
    ...proofContext.queue.patches.filter((patch) => !isFullyRead(patch)),
  ]
  // `assume` gives false once no selection is left, and then none pushes a merged patch either.
  if (!failing.every(({ entry }) => applying.assume(entry.condition, false))) return []
  const why = isCovered ? 'some selection that applies today pushes it' : OVER_BUDGET
  return [...patches]
    .filter(({ entry }) => applying.exampleWhere(entry.condition))
    .map((patch) => [patch, why])
}

/** Why the patch cannot be given a guard that skips it on the sources that have it. */
function whyNotGuardable(job: FixJob, { entry }: QueuePatch): string | undefined {
  if (entry.pattern) {
    return 'another source needs it, and only a patch with a line of its own in the series can be guarded off'
  }
  if (job.queue.series.dialect === 'suse') {
    return 'another source needs it, and guards of the suse dialect are edited by hand'
  }
  return whySeriesIsReadOnly(job)
}

function whyNotRemovable(job: FixJob, { path }: QueuePatch): string | undefined {
  // A file that cannot be deleted would still be in the series if some pattern matches it.
  const hasPatterns = job.queue.series.entries.some(({ pattern }) => pattern)
  return (hasPatterns ? job.whyReadOnly(path) : undefined) ?? whySeriesIsReadOnly(job)
}

function whySeriesIsReadOnly({ queue, whyReadOnly }: FixJob): string | undefined {
  const why = queue.series.isPattern ? undefined : whyReadOnly(queue.path)
  return why && `the series cannot be changed: ${why}`
}

/**
 * Upstream may have taken patches to one file as a whole, so those are dropped together or not at all. For each that
 * must stay only because another does, this adds a reason to `whyStays`.
 */
function keepTogether(
  { proofContexts }: FixJob,
  merged: readonly QueuePatch[],
  whyStays: Map<QueuePatch, string>,
): void {
  const sets = new DisjointSets<QueuePatch>()
  const isMerged = new Set(merged)
  for (const { steps } of proofContexts[0]?.groups ?? []) {
    const sharing = steps.map(({ patch }) => patch).filter((patch) => isMerged.has(patch))
    for (const patch of sharing) sets.join(sharing[0]!, patch)
  }
  const staying = new Map([...whyStays.keys()].map((patch) => [sets.leaderOf(patch), patch]))
  for (const patch of merged) {
    const other = staying.get(sets.leaderOf(patch))
    if (other && !whyStays.has(patch)) {
      whyStays.set(patch, `it shares a file with ${other.entry.name}, which stays`)
    }
  }
}

/**
 * The entry's guards, changed so that the sources in `off` skip it. In Mercurial's dialect, a patch may list its
 * sources as positive guards, and then those are taken out. Otherwise negative guards are added.
 */
function guardedOff({ queue }: FixJob, { guards }: Entry, off: readonly string[]): Guard[] {
  const isSource = ({ name }: Guard): boolean => queue.config.sources.some(({ guard }) => guard === name)
  const positives = guards.filter(({ sign }) => sign === '+')
  const kept = guards.filter((guard) => !off.some((name) => formatGuard(guard) === `+${name}`))
  const listsSources =
    queue.series.dialect === 'mercurial' && positives.length > 0 && positives.every(isSource)
  return listsSources ? kept : [...kept, ...off.map((name): Guard => ({ sign: '-', name }))]
}
