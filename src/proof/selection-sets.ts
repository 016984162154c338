// Builds the sets of selections, as decision diagrams, that a proof works with.
import { holds } from '../guards/condition.js'
import { ALL, Diagrams, NONE, not, type Diagram } from '../guards/diagrams.js'
import type { QueuePatch } from '../queue/queue.js'
import type { ProofContext } from './coverage.js'
import type { Trial } from './variant-tester.js'

const STEPS_BETWEEN_REPORTS = 5000

/** Work on these diagrams is charged to the budget. `onSteps` is called now and then, to show progress. */
export function diagramsFor(
  { space, budget, queue }: Pick<ProofContext, 'space' | 'budget' | 'queue'>,
  onSteps?: () => void,
): Diagrams {
  let unreported = 0
  const diagrams = new Diagrams(space.neverSelected, (steps) => {
    budget.spendSteps(steps)
    if ((unreported += steps) < STEPS_BETWEEN_REPORTS) return
    unreported = 0
    onSteps?.()
  })
  // This orders the guards as the series does. A patch then adds few nodes to those that earlier patches made.
  for (const { guards } of queue.series.entries) for (const { name } of guards) diagrams.selected(name)
  return diagrams
}

/**
 * Turns the rejects of all variants of a group into the set of selections under which each patch fails. The patches are
 * in series order.
 */
export function failingSelections(diagrams: Diagrams, rejects: readonly Trial[]): [QueuePatch, Diagram][] {
  const sets = new Map<QueuePatch, Diagram>()
  for (const trial of rejects) {
    sets.set(trial.patch, diagrams.or(sets.get(trial.patch) ?? NONE, sameVariantAs(diagrams, trial)))
  }
  return [...sets].sort(([a], [b]) => a.entry.index - b.entry.index)
}

/** The selections that push the same patches of the group as the trial's selection does, up to the trial's patch. */
function sameVariantAs(diagrams: Diagrams, { patch, group, selection }: Trial): Diagram {
  if (group.conditions.length === 0) return ALL
  let set = ALL
  for (const step of group.steps) {
    const { condition } = step.patch.entry
    const pushing = diagrams.where(condition)
    set = diagrams.and(set, holds(condition, selection) ? pushing : not(pushing))
    if (step.patch === patch) break
  }
  return set
}
