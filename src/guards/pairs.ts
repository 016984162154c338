// The samples for a file whose variants do not fit the budget.
import { isSelected, type Condition } from './condition.js'
import type { Selection } from './guard.js'
import { seededRandom } from './random.js'
import type { SelectionSpace } from './space.js'

/** Valid selections in which every two of the guards meet in each way that they validly can. */
export function samplePairs(space: SelectionSpace, guards: readonly string[]): Selection[] {
  const random = seededRandom(guards.length)
  const conditions = guards.map(isSelected)
  const samples: Selection[] = []
  // For each guard, out and in: a bit for each sample that has it so.
  const seen = guards.map((): [bigint, bigint] => [0n, 0n])

  const keep = (sample: Selection): void => {
    const bit = 1n << BigInt(samples.push(sample) - 1)
    guards.forEach((guard, at) => (seen[at]![sample.has(guard) ? 1 : 0] |= bit))
  }

  for (let a = 0; a < guards.length; a++) {
    for (let b = a; b < guards.length; b++) {
      for (const [withA, withB] of WAYS) {
        if (seen[a]![withA] & seen[b]![withB]) continue
        space.enter()
        const fits = space.assume(conditions[a]!, withA === 1) && space.assume(conditions[b]!, withB === 1)
        if (fits && space.example()) keep(completeAtRandom(space, conditions, random))
        space.leave()
      }
    }
  }
  return samples
}

const WAYS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
] as const

function completeAtRandom(
  space: SelectionSpace,
  conditions: readonly Condition[],
  random: () => number,
): Selection {
  for (const condition of conditions) {
    const wish = random() < 0.5
    const possible = space.exampleWhere(condition, wish) !== undefined
    space.assume(condition, possible ? wish : !wish)
  }
  return space.example()!
}
