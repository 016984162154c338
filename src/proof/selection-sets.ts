// The sets of selections that a proof starts from.
import { holds } from '../guards/condition.js'
import { ALL, Diagrams, not, type Diagram } from '../guards/diagrams.js'
import type { ProofContext } from './coverage.js'
import type { Trial } from './variant-tester.js'

const STEPS_BETWEEN_REPORTS = 5000

/** Their work is charged to the budget. */
export function diagramsFor({ space, budget, queue }: ProofContext, onSteps?: () => void): Diagrams {
  let unreported = 0
  const diagrams = new Diagrams(space.neverSelected, (steps) => {
    budget.spendSteps(steps)
    if ((unreported += steps) < STEPS_BETWEEN_REPORTS) return
    unreported = 0
    onSteps?.()
  })
  // With the guards of later patches on top, a patch adds few nodes to what the earlier ones made.
  for (const { guards } of queue.series.entries) for (const { name } of guards) diagrams.selected(name)
  return diagrams
}

/** The selections that push the same patches of the group, up to the one that was seen. */
export function alike(diagrams: Diagrams, { patch, group, selection }: Trial): Diagram {
  let set = ALL
  for (const step of group.steps) {
    const { condition } = step.patch.entry
    set = diagrams.and(
      set,
      holds(condition, selection) ? diagrams.where(condition) : not(diagrams.where(condition)),
    )
    if (step.patch === patch) break
  }
  return set
}
