// Counts the valid selections without listing them. Guards that share no constraint are independent, so their counts
// multiply. Within a group that constraints tie together, one guard is tried both ways, which splits the group further.
//
// With the guards a, b, c and d and `at-most-one: [a, b, c]`, that group has 4 selections and d has 2, which makes 8.
import { addTo, DisjointSets } from '../collections.js'
import { conditionOfGuard } from './condition.js'
import { guardsOfConstraint, type Constraint } from './constraints.js'
import type { SelectionSpace } from './space.js'

const MAX_STEPS = 5_000_000

/** How many valid selections the guards have, or undefined if the constraints are too complex to count. */
export function countSelections(space: SelectionSpace, guards: readonly string[]): bigint | undefined {
  let steps = 0

  const isUndecided = (guard: string): boolean => space.forced(guard) === undefined

  /** The undecided guards that a constraint still ties together. Empty if it ties fewer than two, or is met. */
  function tiedBy(constraint: Constraint): string[] {
    if (constraint.kind === 'requires' && !isUndecided(constraint.guard)) return []
    if (constraint.kind === 'forbid') {
      const isMet =
        constraint.guards.some((guard) => space.forced(guard) === false) ||
        constraint.without.some((guard) => space.forced(guard))
      if (isMet) return []
    }
    const tied = guardsOfConstraint(constraint).filter(isUndecided)
    return tied.length > 1 ? tied : []
  }

  /** Counts the valid ways to decide those of the guards that are still undecided. */
  function count(names: readonly string[], constraints: readonly Constraint[]): bigint {
    steps += names.length + constraints.length
    if (steps > MAX_STEPS) return 0n
    const sets = new DisjointSets<string>()
    const ties = constraints.map(tiedBy)
    for (const tied of ties) for (const guard of tied) sets.join(tied[0]!, guard)
    const members = new Map<string, string[]>()
    const ownConstraints = new Map<string, Constraint[]>()
    for (const guard of names.filter(isUndecided)) addTo(members, sets.leaderOf(guard), guard)
    ties.forEach(([first], at) => {
      if (first !== undefined) addTo(ownConstraints, sets.leaderOf(first), constraints[at]!)
    })
    let product = 1n
    for (const [leader, group] of members) product *= countTied(group, ownConstraints.get(leader) ?? [])
    return product
  }

  /** Counts one group. A lone guard, and most groups with a single constraint, have a formula. */
  function countTied(group: readonly string[], ownConstraints: readonly Constraint[]): bigint {
    const [only] = ownConstraints
    if (!only) return 2n
    if (ownConstraints.length === 1 && only.kind === 'forbid') return 2n ** BigInt(group.length) - 1n
    if (ownConstraints.length === 1 && only.kind !== 'requires') {
      return BigInt(group.length + (only.kind === 'at-most-one' ? 1 : 0))
    }
    // Deciding the middle guard cuts a chain of constraints in half.
    const middle = conditionOfGuard(group[group.length >> 1]!)
    let sum = 0n
    for (const selected of [true, false]) {
      space.enter()
      if (space.assume(middle, selected)) sum += count(group, ownConstraints)
      space.leave()
    }
    return sum
  }

  const total = count(guards, space.constraints)
  return steps > MAX_STEPS ? undefined : total
}
