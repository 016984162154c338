// Lists what is searched for to place a hunk, and in which order. The matcher and the proof both follow this list.
import { remembered } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'
import { isWeakResult, newBlocksOf } from '../already-applied/signs.js'
import type { Shape } from './shape.js'

export interface Search {
  /**
   * A `place` is where the hunk applies. Its `result`, or a `block` that it adds, is a sign that it is already applied.
   */
  finds: 'place' | 'result' | 'block'
  shape: Shape
  fuzz: number
  /** The lines to find, with LF, how many they are, and how many of the hunk's come before them. */
  wanted: string
  length: number
  skipped: number
  /**
   * If one end has less context than the other, the file's edge cut it short. It must match at that edge, unless fuzz
   * makes the ends equal.
   */
  edge: 'start' | 'end' | undefined
  /** The hunk may also match away from that edge, but only at the line that its header gives. */
  mayStay: boolean
}

const partsByModel = new WeakMap<Shape, string[]>()
const searchesByShape = new WeakMap<Shape, { maxFuzz: number; searches: readonly Search[] }>()

export function searchFor(shape: Shape, fuzz: number, finds: Search['finds'] = 'place'): Search {
  const { lead, trail, length } = shape
  // Fuzz takes from the longer end first.
  const skipFirst = fuzz + lead - Math.max(lead, trail)
  const skipLast = fuzz + trail - Math.max(lead, trail)
  const skipped = Math.max(0, skipFirst)
  const end = Math.max(skipped, length - (shape.firmTail ? 0 : Math.max(0, skipLast)))
  const isWhole = end - skipped === length && !shape.hasCr
  return {
    finds,
    shape,
    fuzz,
    wanted: isWhole ? shape.before : partOf(shape, fuzz, skipped, length - end),
    length: end - skipped,
    skipped,
    edge: skipFirst < 0 && shape.start === 0 ? 'start' : skipLast < 0 ? 'end' : undefined,
    mayStay: fuzz === 0 && lead > 0 && trail > 0,
  }
}

/** The old lines less the first and the last few, with LF. Shapes of one model get one string, which is hashed once. */
function partOf({ model }: Shape, fuzz: number, first: number, last: number): string {
  const parts = remembered(partsByModel, model, () => [])
  return (parts[fuzz] ??= withoutOuterLines(withoutCr(model.before), first, last))
}

function withoutOuterLines(text: string, first: number, last: number): string {
  let start = 0
  let end = text.length
  for (let line = 0; line < first; line++) start = text.indexOf('\n', start) + 1 || text.length
  for (let line = 0; line < last; line++) end = end > 1 ? text.lastIndexOf('\n', end - 2) + 1 : 0
  return text.slice(start, end)
}

/**
 * What to try in turn if hunk `index` has no exact place. The signs that it is already applied come before each step
 * of fuzz, which could otherwise apply it a second time. A weak sign waits until no longer text is left to search for.
 */
export function laterSearches(shapes: readonly Shape[], index: number, maxFuzz: number): readonly Search[] {
  const shape = shapes[index]!
  const cached = searchesByShape.get(shape)
  if (cached?.maxFuzz === maxFuzz) return cached.searches
  const searches: Search[] = []
  let waiting: Search[] = []
  for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
    if (fuzz > 0) {
      const place = searchFor(shape, fuzz)
      searches.push(...waiting.filter((result) => result.length > place.length), place)
      waiting = waiting.filter((result) => !searches.includes(result))
    }
    const result = fuzz === 0 || index === 0 ? searchFor(shape.reversed, fuzz, 'result') : undefined
    if (result?.wanted) (isWeakResult(shape, fuzz) ? waiting : searches).push(result)
    if (fuzz > 0) continue
    for (const block of newBlocksOf(shape, shapes)) {
      searches.push({ finds: 'block', shape, fuzz, ...block, skipped: 0, edge: undefined, mayStay: false })
    }
  }
  searches.push(...waiting)
  searchesByShape.set(shape, { maxFuzz, searches })
  return searches
}

/** The hunks by the lines that their headers give, if they are not written in that order. */
export function orderByHeaders(shapes: readonly Shape[]): number[] | undefined {
  if (shapes.every(({ start }, at) => at === 0 || start >= shapes[at - 1]!.start)) return undefined
  return [...shapes.keys()].sort((a, b) => shapes[a]!.start - shapes[b]!.start)
}
