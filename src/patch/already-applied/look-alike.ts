// Searches a file for a place that resembles a hunk's old side, and so may be where the hunk still has to go.
//
// The search runs in the text that the file began as, before any patch was applied or reversed, so that one index serves
// a whole queue. Line numbers count from 0 in that text, unless they are said to be the file's.
import { remembered } from '../../collections.js'
import { hasWordCharacter, linesOfShape } from '../apply/hunk-lines.js'
import type { LineRange, Shape } from '../apply/shape.js'
import { SimilarLines, wordsOf } from '../apply/similar-lines.js'
import type { Hunk } from '../patch.js'
import type { Lines } from '../pieces/lines.js'
import type { Pieces } from '../pieces/pieces.js'

/** A place where a file has a hunk's new side, context and all. */
export interface ExactResult {
  hunk: Hunk
  shape: Shape
  /** The file's line. */
  start: number
}

/** A place resembles the old side if it takes no more edits than this share of the lines to turn one into the other. */
const MOST_EDITS = 0.4
/** Inserting a run of lines counts as one edit, and each line after the first adds this much. */
const COST_OF_LONGER_INSERTION = 0.05
/** To rename a variable is one edit, however many lines it changes, so each of those lines counts for little. */
const SIMILARITY_AFTER_RENAME = 0.8
/** The search goes this many lines beyond the hunk's own length, to either side of a similar line. */
const MARGIN = 20

/** The cheapest way to edit the hunk's first lines into lines of the text. */
interface Edits {
  cost: number
  /** The line of the text at which that starts. */
  start: number
}

const indexes = new WeakMap<Lines, SimilarLines>()

/**
 * The first line of a look-alike within `bounds`. `results` has the hunk's own result and those of the other hunks in
 * the file, whose lines are accounted for.
 */
export function findLookAlike(
  file: Pieces,
  own: ExactResult,
  results: readonly ExactResult[],
  bounds: LineRange,
): number | undefined {
  const { before } = linesOfShape(own.shape)
  const similar = remembered(indexes, file.original, ({ text }) => new SimilarLines(text))
  const isFree = freeLines(file, own, results)
  const repeated = repeatedWords(before)
  const similarities = before.map((text, index) => {
    const renamed = wordsOf(text)
      .flatMap((word) => (repeated.has(word) ? similar.withRenamed(text, word) : []))
      .map((line) => ({ line, similarity: SIMILARITY_AFTER_RENAME }))
    const byLine = new Map<number, number>()
    for (const { line, similarity } of [...similar.to(text), ...renamed]) {
      const isOpen = line >= bounds.start && line < bounds.end && isFree(line, index)
      if (isOpen) byLine.set(line, Math.max(similarity, byLine.get(line) ?? 0))
    }
    return byLine
  })
  const wordless = before.map((text) => (hasWordCharacter(text) ? undefined : text.trim()))

  const reach = before.length + MARGIN
  const anchors = similarities.flatMap((lines) => [...lines.keys()]).sort((a, b) => a - b)
  for (const window of windowsAround(anchors, reach, bounds)) {
    const start = findWithinEditDistance(window, before.length, (line) => {
      const text = file.original.slice(line, line + 1).trim()
      return (index) =>
        similarities[index]!.get(line) ?? Number(wordless[index] === text && isFree(line, index))
    })
    if (start !== undefined) return start
  }
  return undefined
}

export function originalRangeOf(file: Pieces, start: number, end: number): LineRange {
  return { start: file.originalGap(start)[0], end: file.originalGap(end)[1] }
}

function repeatedWords(lines: readonly string[]): Set<string> {
  const seen = new Set<string>()
  const repeated = new Set<string>()
  for (const word of lines.flatMap(wordsOf)) (seen.has(word) ? repeated : seen).add(word)
  return repeated
}

/** The lines within `reach` of an anchor, as ranges that do not overlap. */
function windowsAround(anchors: readonly number[], reach: number, bounds: LineRange): LineRange[] {
  const windows: LineRange[] = []
  for (const anchor of anchors) {
    const start = Math.max(bounds.start, anchor - reach)
    const end = Math.min(bounds.end, anchor + reach)
    const last = windows.at(-1)
    if (last && start <= last.end) last.end = end
    else windows.push({ start, end })
  }
  return windows
}

/**
 * The usual edit distance by lines, in which the hunk may start and end anywhere in the window. To replace a line costs
 * less the more similar the two are, and `similarityTo(line)(index)` gives that from 0 to 1.
 */
function findWithinEditDistance(
  window: LineRange,
  length: number,
  similarityTo: (line: number) => (index: number) => number,
): number | undefined {
  const plus = ({ cost, start }: Edits, more: number): Edits => ({ cost: cost + more, start })
  const cheaper = (a: Edits, b: Edits): Edits => (b.cost < a.cost ? b : a)
  // Both have one entry for each count of the hunk's lines. In `inserting`, the text's last line was an insertion.
  const best = Array.from({ length: length + 1 }, (_, count): Edits => ({ cost: count, start: window.start }))
  const inserting = best.map((edits) => plus(edits, Infinity))
  for (let line = window.start; line < window.end; line++) {
    const similarityOf = similarityTo(line)
    let diagonal = best[0]!
    best[0] = { cost: 0, start: line + 1 }
    for (let count = 1; count <= length; count++) {
      const above = best[count]!
      inserting[count] = cheaper(plus(above, 1), plus(inserting[count]!, COST_OF_LONGER_INSERTION))
      const replacing = plus(diagonal, 1 - similarityOf(count - 1))
      best[count] = cheaper(cheaper(replacing, plus(best[count - 1]!, 1)), inserting[count]!)
      diagonal = above
    }
    if (best[length]!.cost <= MOST_EDITS * length) return best[length]!.start
  }
  return undefined
}

/**
 * Tells whether a line may stand for the hunk's old line `index`. A line inside a result may not, with one exception:
 * where a block repeats, the context below one copy is also the context above the next.
 */
function freeLines(
  file: Pieces,
  { shape, start }: ExactResult,
  results: readonly ExactResult[],
): (line: number, index: number) => boolean {
  const isIn = ({ start, end }: LineRange, line: number): boolean => line >= start && line < end
  const accounted = new Set<number>()
  for (const result of results) {
    const range = originalRangeOf(file, result.start, result.start + result.shape.reversed.length)
    for (let line = range.start; line < range.end; line++) accounted.add(line)
  }
  const end = start + shape.reversed.length
  const above = originalRangeOf(file, start, start + shape.lead)
  const below = originalRangeOf(file, end - shape.trail, end)
  const { before } = linesOfShape(shape)
  return (line, index) => {
    if (!accounted.has(line)) return true
    const isOppositeContext =
      index < shape.lead ? isIn(below, line) : index >= shape.length - shape.trail && isIn(above, line)
    return isOppositeContext && file.original.plain.slice(line, line + 1) === `${before[index]}\n`
  }
}
