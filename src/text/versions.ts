// Reads the versions in tags such as v2.4.1, to tell releases from pre-releases and to find the highest.
import { byText } from './words.js'

const MOST_DIGITS = 30

/**
 * The tag with the highest version among the releases that match the pattern.
 *
 * A `*` matches the numbers of a version, and no word. That leaves out `-rc1`, `.beta` and `a2` with no list of such
 * words. It also matches what some projects add for a later release: one letter (1.1.1w), `p5`, or `+build`.
 */
export function highestRelease(pattern: string, tags: readonly string[]): string | undefined {
  const literals = pattern.split('*').map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  const matcher = (separator: string): RegExp => {
    const version = String.raw`v?(?:${separator}?\d+(?:${separator}\d+)*)?(?:[a-z]|[._-]?[pP]\d+)?(?:\+[\w.]+)?`
    return new RegExp(`^${literals.join(version)}$`)
  }
  // A dash can separate the numbers, as in V1-2-3. After dots, as in 1.2.3-1, it starts a pre-release.
  const [withDots, withoutDots] = [matcher('[._]'), matcher('[_-]')]
  return tags
    .filter((tag) => (tag.includes('.') ? withDots : withoutDots).test(tag))
    .sort(compareVersions)
    .at(-1)
}

/**
 * Compares the numbers as numbers, so that 2.10 follows 2.9. Of 2.1, 2.1+9, 2.1a and 2.1.1, each follows the one
 * before.
 */
export function compareVersions(a: string, b: string): number {
  const partsOf = (tag: string): string[] => tag.replace(/^v(?=\d)/i, '').match(/\d+|[a-z]+|\+/gi) ?? []
  const rank = (part = ''): string => (/^\d/.test(part) ? `~${part.padStart(MOST_DIGITS, '0')}` : part)
  const [first, second] = [partsOf(a), partsOf(b)]
  for (let at = 0; at < Math.max(first.length, second.length); at++) {
    const order = byText(rank(first[at]), rank(second[at]))
    if (order !== 0) return order
  }
  return byText(a, b)
}
