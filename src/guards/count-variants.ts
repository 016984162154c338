// Counts the variants of a file with decision diagrams, when there are too many to list.
import { guardsIn, type Condition } from './condition.js'
import { guardsOfConstraint, type Constraint } from './constraints.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from './diagrams.js'
import { satisfying } from './smallest.js'

/** How many different combinations of true and false the conditions take under the valid selections. */
export function countVariants(
  diagrams: Diagrams,
  constraints: readonly Constraint[],
  conditions: readonly Condition[],
): number {
  const lastUses = new Map<string, number>()
  for (const [at, { tests }] of conditions.entries()) for (const { guard } of tests) lastUses.set(guard, at)
  let valid = constraints.reduce(
    (set, constraint) => diagrams.and(set, satisfying(diagrams, constraint)),
    ALL,
  )
  for (const guard of new Set(constraints.flatMap(guardsOfConstraint))) {
    if (!lastUses.has(guard)) valid = diagrams.ignoring(valid, guard)
  }
  // Each key is what the conditions so far require of the guards that are still to come. Combinations that require the
  // same are counted together, which keeps the map small.
  let combinations = new Map<Diagram, number>([[valid, 1]])
  for (const [at, condition] of conditions.entries()) {
    const finishedGuards = guardsIn([condition]).filter((guard) => lastUses.get(guard) === at)
    const outcomes = [diagrams.where(condition), not(diagrams.where(condition))]
    const next = new Map<Diagram, number>()
    for (const [left, count] of combinations) {
      for (const outcome of outcomes) {
        const rest = finishedGuards.reduce(
          (set, guard) => diagrams.ignoring(set, guard),
          diagrams.and(left, outcome),
        )
        if (rest !== NONE) next.set(rest, (next.get(rest) ?? 0) + count)
      }
    }
    diagrams.meter(combinations.size)
    combinations = next
  }
  return [...combinations.values()].reduce((sum, count) => sum + count, 0)
}
