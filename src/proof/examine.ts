// The entry to this folder. Tries a queue on one source, finds the failing patches that upstream has merged, and works
// out why each of the others fails. It returns only data, which gate/verify/ turns into findings.
import { holds } from '../guards/condition.js'
import { isReject } from '../patch/apply/apply-issue.js'
import type { Tree } from '../patch/apply/tree.js'
import { groupFiles } from '../queue/file-groups.js'
import { hasConflictMarkers, type QueuePatch } from '../queue/queue.js'
import { tryPlan } from './attempt.js'
import type { Coverage, ProofContext } from './coverage.js'
import { findMerged, type Merged } from './upstream/merged.js'
import { Observer, type Observation, type PlannedPush } from './cause/observe.js'
import { HeadingWatcher, type HunkInWrongFunction } from './upstream/misplaced-headings.js'
import { repeatsAny } from './upstream/dependencies.js'
import { UpgradeEvidence } from './upstream/upgrade-evidence.js'

export interface Examination {
  merged: Merged
  /** A merged patch gets no diagnoses. The other patches were tried without the merged ones. */
  observations: Observation[]
  coverage?: Coverage
  /** Set if there is a previous source. */
  upgrade?: UpgradeEvidence
  inWrongFunction: readonly HunkInWrongFunction[]
  /** The source with the plan applied. Undefined unless every patch applied in full. */
  tree?: Tree
}

/**
 * `plan` is the one selection that the user asked for, if any. `cover` tries many selections (see prove.ts), and is
 * called again without the merged patches if there are any and its first call found a reject.
 */
export function examine(
  proofContext: ProofContext,
  plan: PlannedPush | undefined,
  cover?: (proofContext: ProofContext) => Coverage,
): Examination {
  const { queue, source, previous, fuzz } = proofContext
  const headings = new HeadingWatcher()
  const attempt = plan && tryPlan(source, plan.patches, fuzz, headings.watcherFor)
  const coverage = cover?.({ ...proofContext, watcherFor: headings.watcherFor })
  const rejectedInPlan = [...(attempt?.issues ?? [])]
    .filter(([, issues]) => issues.some(isReject))
    .map(([patch]) => patch)

  const rejected = coverage?.rejected ?? []
  const failing = new Set([...rejected.map(({ patch }) => patch), ...rejectedInPlan])
  const upgrade = previous && new UpgradeEvidence(previous, proofContext)
  upgrade?.loadHistory(failing)
  const merged: Merged =
    failing.size > 0
      ? findMerged(proofContext, withoutRepeats(proofContext, failing, plan), upgrade)
      : new Map()

  // The rest of the queue is judged as it will be once the merged patches are dropped.
  const stays = (patch: QueuePatch): boolean => !merged.has(patch)
  const rest =
    merged.size > 0 ? { ...proofContext, groups: groupFiles(queue.patches.filter(stays)) } : proofContext
  // Hunks of a merged patch may have applied a second time, and so have broken other patches.
  const restCoverage = merged.size > 0 && rejected.length > 0 ? cover?.(rest) : coverage
  const observer = new Observer(rest)
  for (const failure of rejected) if (!stays(failure.patch)) observer.observeMerged(failure)
  if (restCoverage) observer.observeCoverage(restCoverage)
  if (plan && attempt) {
    const left = plan.patches.filter(stays)
    observer.observePlan(
      { ...plan, patches: left },
      left.length < plan.patches.length ? tryPlan(source, left, fuzz).issues : attempt.issues,
    )
  }

  upgrade?.loadHistory([
    ...merged.keys(),
    ...observer.observations.filter(isPartlyTaken).map(({ patch }) => patch),
  ])
  return {
    merged,
    upgrade,
    observations: observer.observations,
    inWrongFunction: headings.found,
    coverage: coverage && restCoverage && { ...restCoverage, rejected, variants: coverage.variants },
    tree: hasConflictMarkers(queue.series) ? undefined : attempt?.tree,
  }
}

/**
 * Leaves out the patches that repeat a change of one that `git qpush` has already applied. The source has that change,
 * but not because upstream made it.
 */
function withoutRepeats(
  { queue }: ProofContext,
  failing: Set<QueuePatch>,
  plan: PlannedPush | undefined,
): Set<QueuePatch> {
  const before = queue.patches.slice(0, plan?.patches[0]?.entry.index ?? 0)
  const applied = before.filter(({ entry }) => holds(entry.condition, plan!.selection))
  return new Set([...failing].filter((patch) => !repeatsAny(patch, applied)))
}

function isPartlyTaken({ diagnoses }: Observation): boolean {
  return diagnoses.some(({ linesFound }) => linesFound !== undefined)
}
