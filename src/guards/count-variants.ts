// Counts the variants of a file (see variants.ts) with decision diagrams, when there are too many to list. The count is
// only reported, and does not affect the verdict.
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
  // A guard that no condition names matters only through the constraints.
  for (const guard of new Set(constraints.flatMap(guardsOfConstraint))) {
    if (!lastUses.has(guard)) valid = diagrams.ignoring(valid, guard)
  }
  // The conditions are decided one at a time. Each key is the set of selections that the decisions so far still allow,
  // ignoring the guards that no later condition names. Its value counts the combinations that lead to that set. With
  // the conditions `+a` and `+b`, both outcomes of `+a` leave b free, so the map stays at one entry: 1, 2, then 4.
  let combinations = new Map<Diagram, number>([[valid, 1]])
  for (const [at, condition] of conditions.entries()) {
    const finishedGuards = guardsIn([condition]).filter((guard) => lastUses.get(guard) === at)
    const outcomes = [diagrams.where(condition), not(diagrams.where(condition))]
    const next = new Map<Diagram, number>()
    for (const [allowed, count] of combinations) {
      for (const outcome of outcomes) {
        const rest = finishedGuards.reduce(
          (set, guard) => diagrams.ignoring(set, guard),
          diagrams.and(allowed, outcome),
        )
        if (rest !== NONE) next.set(rest, (next.get(rest) ?? 0) + count)
      }
    }
    diagrams.meter(combinations.size)
    combinations = next
  }
  return [...combinations.values()].reduce((sum, count) => sum + count, 0)
}
