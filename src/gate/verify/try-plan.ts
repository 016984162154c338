import { remembered } from '../../collections.js'
import type { Selection } from '../../guards/guard.js'
import type { Source, Tree } from '../../patch/tree.js'
import type { Draft } from '../findings.js'
import { groupFiles } from '../../queue/file-groups.js'
import { hasConflict, isWhole, type Queue, type QueuePatch } from '../../queue/queue.js'
import { Attempt, isFailure, keyOfTrouble, type Trouble } from '../../proof/attempt.js'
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
  const troubles: Trouble[] = []
  // File by file, the versions in between are garbage at once. In series order they would pile up.
  for (const { steps } of groupFiles(patches)) {
    for (const step of steps) for (const trouble of attempt.push(step)) troubles.push(trouble)
    attempt.tree.forget()
  }
  const lineOf = ({ note }: Trouble): number => note.change.line
  const drafts = new Map<string, Draft>()
  for (const trouble of troubles.sort(
    (a, b) => a.patch.entry.index - b.patch.entry.index || lineOf(a) - lineOf(b),
  )) {
    remembered(drafts, keyOfTrouble(trouble), () => explainer.explain(trouble, selection).draft)
  }
  const whole = !hasConflict(queue.series) && patches.every(isWhole) && !troubles.some(isFailure)
  return { tree: whole ? attempt.tree : undefined, drafts }
}
