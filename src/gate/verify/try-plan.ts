import { remembered } from '../../collections.js'
import type { Selection } from '../../guards/guard.js'
import type { Source, Tree } from '../../patch/tree.js'
import type { UnratedFinding } from '../findings.js'
import { groupFiles } from '../../queue/file-groups.js'
import { hasConflict, isWhole, type Queue, type QueuePatch } from '../../queue/queue.js'
import { Attempt, isFailure, keyOfMisfit, type PatchMisfit } from '../../proof/attempt.js'
import { Explainer } from './explain.js'

export interface TriedPlan {
  /** The source with the plan on it. Undefined unless every patch went on whole. */
  tree: Tree | undefined
  /** By the key of their misfit. */
  unrated: Map<string, UnratedFinding>
}

/** Applies one plan in memory. */
export function tryPlan(
  queue: Queue,
  patches: readonly QueuePatch[],
  selection: Selection,
  source: Source,
  fuzz: number,
): TriedPlan {
  const attempt = new Attempt(source, fuzz)
  const explainer = new Explainer(queue, source)
  const patchMisfits: PatchMisfit[] = []
  // File by file, the versions in between are garbage at once. In series order they would pile up.
  for (const { steps } of groupFiles(patches)) {
    for (const step of steps) for (const patchMisfit of attempt.push(step)) patchMisfits.push(patchMisfit)
    attempt.tree.forget()
  }
  const lineOf = ({ misfit }: PatchMisfit): number => misfit.change.line
  const unrated = new Map<string, UnratedFinding>()
  for (const patchMisfit of patchMisfits.sort(
    (a, b) => a.patch.entry.index - b.patch.entry.index || lineOf(a) - lineOf(b),
  )) {
    remembered(unrated, keyOfMisfit(patchMisfit), () => explainer.explain(patchMisfit, selection).finding)
  }
  const whole = !hasConflict(queue.series) && patches.every(isWhole) && !patchMisfits.some(isFailure)
  return { tree: whole ? attempt.tree : undefined, unrated }
}
