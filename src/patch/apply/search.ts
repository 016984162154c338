// What is looked for to place a hunk, and in which order. The matcher and the proof both follow this.
import { remembered } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'
import { splitLines, type Edit, type Shape } from './shape.js'

export interface Search {
  /** Where the hunk goes; its result, which means that it is there already; or only a block that it adds. */
  finds: 'place' | 'result' | 'block'
  shape: Shape
  fuzz: number
  /** The lines to find, with LF, how many they are, and how many of the hunk's come before them. */
  wanted: string
  length: number
  skipped: number
  /** An end with less context than the other was cut by the file's edge, and belongs there until fuzz evens them. */
  edge: 'start' | 'end' | undefined
  /** Away from that edge, it is still taken where it says it is. */
  mayStay: boolean
}

type Block = Pick<Search, 'wanted' | 'length'>

const DEFINITION =
  /^[\w@]|^\s*((public|private|protected|static|async|pub|export) |(def|function|func|fn|class|sub) \w)/
/** A block of this many lines with words is no idiom, wherever it stands. */
const LONG_BLOCK = 8

const knownParts = new WeakMap<Shape, string[]>()
const knownBlocks = new WeakMap<Shape, readonly Block[]>()
const knownSearches = new WeakMap<Shape, { maxFuzz: number; searches: readonly Search[] }>()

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
  const parts = remembered(knownParts, model, () => [])
  return (parts[fuzz] ??= withoutOuterLines(withoutCr(model.before), first, last))
}

function withoutOuterLines(text: string, first: number, last: number): string {
  let start = 0
  let end = text.length
  for (let line = 0; line < first; line++) start = text.indexOf('\n', start) + 1 || text.length
  for (let line = 0; line < last; line++) end = end > 1 ? text.lastIndexOf('\n', end - 2) + 1 : 0
  return text.slice(start, end)
}

/** What to try in turn if hunk `index` has no exact place. More fuzz could put a change that is there in again. */
export function laterSearches(shapes: readonly Shape[], index: number, maxFuzz: number): readonly Search[] {
  const known = knownSearches.get(shapes[index]!)
  if (known?.maxFuzz === maxFuzz) return known.searches
  const shape = shapes[index]!
  const onlyRemoves = shape.edits.every(({ added }) => added === '')
  const searches: Search[] = []
  let waiting: Search[] = []
  for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
    if (fuzz > 0) {
      const place = searchFor(shape, fuzz)
      searches.push(...waiting.filter((result) => result.length > place.length), place)
      waiting = waiting.filter((result) => !searches.includes(result))
    }
    const result = fuzz === 0 || index === 0 ? searchFor(shape.reversed, fuzz, 'result') : undefined
    // A deletion's result is mere context. Unless that is whole and telling, the match of more lines is believed.
    if (result?.wanted) (onlyRemoves && (fuzz > 0 || repeatsContext(shape)) ? waiting : searches).push(result)
    if (fuzz === 0) searches.push(...newBlocksOf(shape, shapes))
  }
  searches.push(...waiting)
  knownSearches.set(shape, { maxFuzz, searches })
  return searches
}

/** The removed lines end as the context above them does, or start as that below, so the result shows before the change. */
function repeatsContext({ before, after, length, lead, trail }: Shape): boolean {
  return length > lead + trail && before.includes(after)
}

/** The new functions and the like of a hunk, which no file should get twice. One that the diff only moves is not new. */
function newBlocksOf(shape: Shape, shapes: readonly Shape[]): Search[] {
  return remembered(knownBlocks, shape.model, ({ edits }) => edits.flatMap(blockIn))
    .filter(({ wanted }) => !shapes.some(({ before }) => withoutCr(before).includes(wanted)))
    .map(({ wanted, length }) => ({
      finds: 'block',
      shape,
      fuzz: 0,
      wanted,
      length,
      skipped: 0,
      edge: undefined,
      mayStay: false,
    }))
}

function blockIn({ removed, added, addedLines }: Edit): Block | [] {
  if (removed > 0 || addedLines === 1) return []
  const lines = splitLines(added)
  const hasWords = (line: string): boolean => /\w/.test(line)
  const block = lines.slice(lines.findIndex(hasWords), lines.findLastIndex((line) => line.trim() !== '') + 1)
  const worded = block.filter(hasWords)
  const defines = worded.length > 1 && worded.slice(0, -1).some((line) => DEFINITION.test(line))
  return defines || worded.length >= LONG_BLOCK
    ? { wanted: `${block.join('\n')}\n`, length: block.length }
    : []
}

/** The hunks by the lines that their headers give, if they are not written in that order. */
export function orderByHeaders(shapes: readonly Shape[]): number[] | undefined {
  if (shapes.every(({ start }, at) => at === 0 || start >= shapes[at - 1]!.start)) return undefined
  return [...shapes.keys()].sort((a, b) => shapes[a]!.start - shapes[b]!.start)
}
