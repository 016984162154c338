// Tries a queue on one source, under one selection or many, and finds out why each patch that fails does.
import { holds } from '../guards/condition.js'
import { isReject } from '../patch/apply/apply-issue.js'
import type { Tree } from '../patch/apply/tree.js'
import { groupFiles } from '../queue/file-groups.js'
import { hasConflict, type QueuePatch } from '../queue/queue.js'
import { tryPlan } from './attempt.js'
import type { Coverage, ProofContext } from './coverage.js'
import { findMerged, type Merged } from './upstream/merged.js'
import { Observer, type Observation, type PlannedPush } from './cause/observe.js'
import { repeatsAny } from './upstream/ties.js'

export interface Examination {
  merged: Merged
  /** Of merged patches, only their selections are known. The others were tried without them. */
  observations: Observation[]
  coverage?: Coverage
  /** The source with the plan on it. Undefined unless every patch went on whole. */
  tree?: Tree
}

export function examine(
  proofContext: ProofContext,
  plan: PlannedPush | undefined,
  cover?: (proofContext: ProofContext) => Coverage,
): Examination {
  const { queue, source, fuzz } = proofContext
  const coverage = cover?.(proofContext)
  const attempt = plan && tryPlan(source, plan.patches, fuzz)
  const rejectedInPlan = [...(attempt?.issues ?? [])]
    .filter(([, issues]) => issues.some(isReject))
    .map(([patch]) => patch)

  const rejected = coverage?.rejected ?? []
  const failing = new Set([...rejected.map(({ patch }) => patch), ...rejectedInPlan])
  const merged: Merged =
    failing.size > 0 ? findMerged(proofContext, withoutRepeats(proofContext, failing, plan)) : new Map()
  const isLeft = (patch: QueuePatch): boolean => !merged.has(patch)
  const rest =
    merged.size > 0 ? { ...proofContext, groups: groupFiles(queue.patches.filter(isLeft)) } : proofContext
  // Hunks of a merged patch may have gone in a second time, and have stood in the way of others.
  const restCoverage = merged.size > 0 && rejected.length > 0 ? cover?.(rest) : coverage
  const observer = new Observer(rest)
  for (const witness of rejected) if (!isLeft(witness.patch)) observer.seeMerged(witness)
  if (restCoverage) observer.seeCoverage(restCoverage)
  if (plan && attempt) {
    const left = plan.patches.filter(isLeft)
    observer.seePlan(
      { ...plan, patches: left },
      left.length < plan.patches.length ? tryPlan(source, left, fuzz).issues : attempt.issues,
    )
  }
  return {
    merged,
    observations: observer.observations,
    coverage: coverage && restCoverage && { ...restCoverage, rejected, variants: coverage.variants },
    tree: hasConflict(queue.series) ? undefined : attempt?.tree,
  }
}

/** What a patch that is applied already put into the source, upstream did not take. */
function withoutRepeats(
  { queue }: ProofContext,
  failing: Set<QueuePatch>,
  plan: PlannedPush | undefined,
): Set<QueuePatch> {
  const before = queue.patches.slice(0, plan?.patches[0]?.entry.index ?? 0)
  const applied = before.filter(({ entry }) => holds(entry.condition, plan!.selection))
  return new Set([...failing].filter((patch) => !repeatsAny(patch, applied)))
}
