import type { Selection } from '../../guards/guard.js'
import type { Source, Tree } from '../../patch/tree.js'
import type { Draft } from '../findings.js'
import { hasConflict, isWhole, type Queue, type QueuePatch } from '../queue.js'
import { Attempt, isFailure, keyOfTrouble } from './attempt.js'
import { Explainer } from './explain.js'

export interface Trial {
  /** The source with the plan on it. Undefined unless every patch went on whole. */
  tree: Tree | undefined
  /** By the key of their trouble. */
  drafts: Map<string, Draft>
}

/** Applies one plan in memory. */
export function tryPlan(
  queue: Queue,
  patches: readonly QueuePatch[],
  selection: Selection,
  source: Source,
  fuzz: number,
): Trial {
  const attempt = new Attempt(source, fuzz)
  const explainer = new Explainer(queue, source)
  const drafts = new Map<string, Draft>()
  let whole = !hasConflict(queue.series)
  for (const patch of patches) {
    whole &&= isWhole(patch)
    for (const trouble of attempt.push({ patch, changes: patch.changes })) {
      whole &&= !isFailure(trouble)
      const key = trouble.waitsFor ? `${patch.entry.index} waits` : keyOfTrouble(trouble)
      if (!drafts.has(key)) drafts.set(key, explainer.explain(trouble, selection).draft)
    }
    attempt.tree.forget()
  }
  return { tree: whole ? attempt.tree : undefined, drafts }
}
