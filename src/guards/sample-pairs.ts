// Picks sample selections for a file with more variants than the budget allows, so that every pair of guards is tried.
import { conditionOfGuard, type Condition } from './condition.js'
import type { Selection } from './guard.js'
import { seededRandom } from './random.js'
import type { SelectionSpace } from './space.js'

/** The four ways to decide two guards. 1 means selected. */
const COMBINATIONS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
] as const

/** Valid selections in which every two guards occur in each valid combination of selected and not selected. */
export function samplePairs(space: SelectionSpace, guards: readonly string[]): Selection[] {
  const random = seededRandom(guards.length)
  const conditions = guards.map(conditionOfGuard)
  const samples: Selection[] = []
  // For each guard, two bit masks: the samples that lack it, and those that have it.
  const seen = guards.map((): [bigint, bigint] => [0n, 0n])

  const keep = (sample: Selection): void => {
    const bit = 1n << BigInt(samples.push(sample) - 1)
    guards.forEach((guard, at) => (seen[at]![sample.has(guard) ? 1 : 0] |= bit))
  }

  for (let a = 0; a < guards.length; a++) {
    for (let b = a; b < guards.length; b++) {
      for (const [withA, withB] of COMBINATIONS) {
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

/**
 * Decides each guard at random where the constraints leave a choice, so that one sample covers many other pairs too.
 * The caller's `leave` takes these assumptions back.
 */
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
