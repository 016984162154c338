import { guardsIn, type Condition } from './condition.js'
import { guardsOfConstraint, type Constraint } from './constraints.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from './diagrams.js'
import { meeting } from './smallest.js'

/** In how many ways valid selections can make the conditions come out. */
export function countVariants(
  diagrams: Diagrams,
  constraints: readonly Constraint[],
  conditions: readonly Condition[],
): number {
  const lastUses = new Map<string, number>()
  for (const [at, { tests }] of conditions.entries()) for (const { guard } of tests) lastUses.set(guard, at)
  let valid = constraints.reduce((set, constraint) => diagrams.and(set, meeting(diagrams, constraint)), ALL)
  for (const guard of new Set(constraints.flatMap(guardsOfConstraint))) {
    if (!lastUses.has(guard)) valid = diagrams.ignoring(valid, guard)
  }
  // Ways that leave the same selections to the later conditions are counted together.
  let ways = new Map<Diagram, number>([[valid, 1]])
  for (const [at, condition] of conditions.entries()) {
    const spent = guardsIn([condition]).filter((guard) => lastUses.get(guard) === at)
    const outcomes = [diagrams.where(condition), not(diagrams.where(condition))]
    const next = new Map<Diagram, number>()
    for (const [left, count] of ways) {
      for (const outcome of outcomes) {
        const rest = spent.reduce((set, guard) => diagrams.ignoring(set, guard), diagrams.and(left, outcome))
        if (rest !== NONE) next.set(rest, (next.get(rest) ?? 0) + count)
      }
    }
    diagrams.meter(ways.size)
    ways = next
  }
  return [...ways.values()].reduce((sum, count) => sum + count, 0)
}
