// Lists what is searched for to place a hunk, and in which order. The matcher and the proof both follow this list.
//
// For example, a hunk has three context lines above its change and three below. The first search is for all of its old
// lines. If that fails, the next is for all of its new lines, since the hunk may be applied already. Only then comes
// fuzz 1, which is a search for the old lines without the first and the last, and then fuzz 2.
import { remembered } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'
import { isWeakResult, newBlocksOf } from '../already-applied/signs.js'
import type { Shape } from './shape.js'

export interface Search {
  /**
   * What a match means. A `place` has the hunk's old lines, so the hunk applies there. A `result` has its new lines,
   * and a `block` is a function or long run of lines that it adds. Both are signs that the hunk is already applied.
   */
  finds: 'place' | 'result' | 'block'
  shape: Shape
  fuzz: number
  /** The lines to find, with LF for every line end. */
  wanted: string
  /** How many lines `wanted` has. */
  length: number
  /** How many lines at the top of the hunk are left out of `wanted` because of fuzz. */
  skipped: number
  /**
   * The edge of the file at which the hunk must match, if any. A hunk with less context at one end than at the other is
   * taken to have been cut short by that edge, until fuzz makes the two ends equal. For `start`, its header must also
   * put it at line 1.
   */
  edge: 'start' | 'end' | undefined
  /** Whether the hunk may also match away from that edge, though only at its stated line plus the current offset. */
  mayStay: boolean
}

const trimmedByModel = new WeakMap<Shape, string[]>()
const searchesByShape = new WeakMap<Shape, { maxFuzz: number; searches: readonly Search[] }>()

/** Returns the search for the shape's old lines, less the context lines that `fuzz` ignores. */
export function searchFor(shape: Shape, fuzz: number, finds: Search['finds'] = 'place'): Search {
  const { lead, trail, length } = shape
  // Fuzz takes from the end with more context first. A negative number means that this end is still the shorter one.
  const skipFirst = fuzz + lead - Math.max(lead, trail)
  const skipLast = fuzz + trail - Math.max(lead, trail)
  const skipped = Math.max(0, skipFirst)
  const end = Math.max(skipped, length - (shape.endsInAssumedBlanks ? 0 : Math.max(0, skipLast)))
  const isWhole = end - skipped === length && !shape.hasCr
  return {
    finds,
    shape,
    fuzz,
    wanted: isWhole ? shape.before : trimmedOldLines(shape, fuzz, skipped, length - end),
    length: end - skipped,
    skipped,
    edge: skipFirst < 0 && shape.start === 0 ? 'start' : skipLast < 0 ? 'end' : undefined,
    mayStay: fuzz === 0 && lead > 0 && trail > 0,
  }
}

/**
 * Returns the old lines, with LF, without the `first` lines at the top and the `last` lines at the bottom. Shapes with
 * the same model get the same string, so a map that is keyed by it hashes it only once.
 */
function trimmedOldLines({ model }: Shape, fuzz: number, first: number, last: number): string {
  const byFuzz = remembered(trimmedByModel, model, () => [])
  return (byFuzz[fuzz] ??= withoutOuterLines(withoutCr(model.before), first, last))
}

function withoutOuterLines(text: string, first: number, last: number): string {
  let start = 0
  let end = text.length
  for (let line = 0; line < first; line++) start = text.indexOf('\n', start) + 1 || text.length
  for (let line = 0; line < last; line++) end = end > 1 ? text.lastIndexOf('\n', end - 2) + 1 : 0
  return text.slice(start, end)
}

/**
 * Lists the searches to try in turn if the old lines of hunk `index` match nowhere exactly. The list is cached by that
 * hunk's shape, so `shapes` must always be all the hunks of its change.
 *
 * The signs that the hunk is already applied come before fuzz, which could otherwise apply it a second time. Only the
 * first hunk's result is searched for with fuzz too. A weak sign (see `isWeakResult`) is put off for as long as a
 * search for a place has at least as many lines.
 */
export function laterSearches(shapes: readonly Shape[], index: number, maxFuzz: number): readonly Search[] {
  const shape = shapes[index]!
  const cached = searchesByShape.get(shape)
  if (cached?.maxFuzz === maxFuzz) return cached.searches
  const searches: Search[] = []
  let weakSigns: Search[] = []
  for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
    if (fuzz > 0) {
      const place = searchFor(shape, fuzz)
      searches.push(...weakSigns.filter((result) => result.length > place.length), place)
      weakSigns = weakSigns.filter((result) => !searches.includes(result))
    }
    const result = fuzz === 0 || index === 0 ? searchFor(shape.reversed, fuzz, 'result') : undefined
    if (result?.wanted) (isWeakResult(shape, fuzz) ? weakSigns : searches).push(result)
    if (fuzz > 0) continue
    for (const block of newBlocksOf(shape, shapes)) {
      searches.push({ finds: 'block', shape, fuzz, ...block, skipped: 0, edge: undefined, mayStay: false })
    }
  }
  searches.push(...weakSigns)
  searchesByShape.set(shape, { maxFuzz, searches })
  return searches
}

/** Returns the hunks' indexes sorted by their stated lines, or undefined if the hunks are written in that order. */
export function orderByHeaders(shapes: readonly Shape[]): number[] | undefined {
  if (shapes.every(({ start }, at) => at === 0 || start >= shapes[at - 1]!.start)) return undefined
  return [...shapes.keys()].sort((a, b) => shapes[a]!.start - shapes[b]!.start)
}
