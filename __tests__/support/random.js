// Helpers for the seeded property tests.
import fc from 'fast-check'

const SCALE = Number(process.env.QGATE_SCALE ?? 1)
const SEED = Number(process.env.QGATE_SEED ?? 1)

/**
 * Calls `check` with `runs` random inputs. They are seeded, so that a failure can be repeated.
 * `npm run fuzz` raises the scale and varies the seed.
 */
export function forAll(runs, arbitraries, check) {
  const property = fc.asyncProperty(...arbitraries, async (...values) => void (await check(...values)))
  return fc.assert(property, { numRuns: Math.ceil(runs * SCALE), seed: SEED, includeErrorInReport: true })
}

export function listOf(arbitrary, minLength, maxLength) {
  return fc.array(arbitrary, { minLength, maxLength, size: 'max' })
}

export function subsets(names) {
  return names.reduce((all, name) => all.flatMap((subset) => [subset, [...subset, name]]), [[]])
}
