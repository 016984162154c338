// Takes the patches that upstream has merged out of the queue. If only some of several sources have a patch, it gets a
// guard that skips it on those.
import { DisjointSets } from '../collections.js'
import { mayBeAppliedAlready } from '../gate/all-merged.js'
import { isNeededOnSomeSource } from '../gate/other-sources.js'
import { formatGuard, type Guard } from '../guards/guard.js'
import { Exclusions } from '../proof/exclusions.js'
import { savedBytes } from '../queue/overlay-files.js'
import { isFullyRead, type QueuePatch } from '../queue/queue.js'
import { removeEntries, replaceGuards } from '../series/edit.js'
import type { Entry } from '../series/series.js'
import { parentOf, within } from '../text/paths.js'
import { withText } from '../text/encoding.js'
import { fatesOn, noFixes, PAST_BUDGET, type FixJob, type FixResult, type SourceContext } from './job.js'

const MAY_BE_APPLIED =
  'the source has every patch, and may have had the queue applied. If not, empty the series by hand'

export function drop(job: FixJob): FixResult {
  const { queue, files } = job
  const result = noFixes()
  const mergedIn = new Map(
    job.proofContexts.map((proofContext) => [proofContext, mergedPatches(job, proofContext)]),
  )
  const sourcesOf = (patch: QueuePatch): SourceContext[] =>
    job.proofContexts.filter((proofContext) => mergedIn.get(proofContext)!.has(patch))
  const merged = queue.patches.filter((patch) => sourcesOf(patch).length > 0)
  const isNeeded = (patch: QueuePatch): boolean =>
    isNeededOnSomeSource(queue, job.space, patch, (guard) =>
      sourcesOf(patch).some((proofContext) => proofContext.guard === guard),
    )

  const reasons = new Map<QueuePatch, string>()
  for (const [proofContext, patches] of mergedIn) {
    for (const [patch, why] of patchesStillInUse(proofContext, patches)) reasons.set(patch, why)
  }
  const isInDoubt = mayBeAppliedAlready(job.fates)
  for (const patch of merged) {
    const why = isInDoubt ? MAY_BE_APPLIED : whyNotEditable(job, patch, isNeeded(patch))
    if (why) reasons.set(patch, why)
  }
  keepTogether(job, merged, reasons)

  const dropped = new Set<Entry>()
  const guarded = new Map<Entry, Guard[]>()
  for (const patch of merged) {
    const { entry, path } = patch
    const why = reasons.get(patch)
    const { commit } = job.fates[entry.index]!
    if (why) {
      result.unfixed.push({
        patch: entry.name,
        fix: 'drop',
        reason: `It stays in the series because ${why}.`,
      })
    } else if (isNeeded(patch)) {
      const off = sourcesOf(patch).map(({ guard }) => guard!)
      guarded.set(entry, guardedOff(job, entry, off))
      result.fixes.push({
        patch: entry.name,
        fix: 'drop',
        detail: `guarded off for ${off.join(', ')}`,
        guardedOff: off,
      })
    } else {
      const whyFileStays = job.whyReadOnly(path)
      dropped.add(entry)
      if (!whyFileStays) result.writes.set(path, undefined)
      result.fixes.push({
        patch: entry.name,
        fix: 'drop',
        ...(whyFileStays && { detail: `its file stays because ${whyFileStays}` }),
        ...(commit && { commit }),
      })
    }
  }
  const remaining = queue.series.entries.filter((entry) => !dropped.has(entry))
  if (queue.series.implied) {
    // git would forget an empty folder, and without this file a pattern that matches nothing is an error.
    const keeper = within(parentOf(queue.path), '.gitkeep')
    const isEmptied = dropped.size > 0 && remaining.length === 0 && job.settings.given.queues === undefined
    if (isEmptied && !savedBytes(files, keeper)) result.writes.set(keeper, Buffer.alloc(0))
    return result
  }
  // The line of a pattern is removed with the last patch that it matches.
  const linesInUse = new Set(remaining.map(({ line }) => line))
  const lines = [...dropped].filter(({ pattern, line }) => !pattern || !linesInUse.has(line))
  if (lines.length + guarded.size === 0) return result
  const edit = (text: string): string =>
    removeEntries(
      [...guarded].reduce((edited, [entry, guards]) => replaceGuards(edited, entry, guards), text),
      queue.series,
      lines,
    )
  result.writes.set(queue.path, withText(savedBytes(files, queue.path), edit))
  return result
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
  const why = isCovered ? 'some selection that applies today pushes it' : PAST_BUDGET
  return [...patches]
    .filter(({ entry }) => applying.exampleWhere(entry.condition))
    .map((patch) => [patch, why])
}

function whyNotEditable(
  { queue, whyReadOnly }: FixJob,
  { entry, path }: QueuePatch,
  isNeeded: boolean,
): string | undefined {
  const { series } = queue
  if (isNeeded && entry.pattern) {
    return 'another source needs it, and only a patch with a line of its own in the series can be guarded off'
  }
  if (isNeeded && series.dialect === 'suse') {
    return 'another source needs it, and guards of the suse dialect are edited by hand'
  }
  // A file that cannot be deleted would still be in the series if some pattern matches it.
  const fileWhy = isNeeded || series.entries.every(({ pattern }) => !pattern) ? undefined : whyReadOnly(path)
  const seriesWhy = series.implied ? undefined : whyReadOnly(queue.path)
  return fileWhy ?? (seriesWhy && `the series cannot be changed: ${seriesWhy}`)
}

/** Merged patches that share a file may have been taken together, so they are dropped together or not at all. */
function keepTogether(
  { proofContexts }: FixJob,
  merged: readonly QueuePatch[],
  reasons: Map<QueuePatch, string>,
): void {
  const sets = new DisjointSets<QueuePatch>()
  const isMerged = new Set(merged)
  for (const { steps } of proofContexts[0]?.groups ?? []) {
    const sharing = steps.map(({ patch }) => patch).filter((patch) => isMerged.has(patch))
    for (const patch of sharing) sets.join(sharing[0]!, patch)
  }
  const staying = new Map([...reasons.keys()].map((patch) => [sets.leaderOf(patch), patch]))
  for (const patch of merged) {
    const other = staying.get(sets.leaderOf(patch))
    if (other && !reasons.has(patch)) {
      reasons.set(patch, `it shares a file with ${other.entry.name}, which stays`)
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
