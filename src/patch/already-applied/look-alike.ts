// Searches a file for a place that resembles a hunk's old side, and so may be where the hunk still has to go.
//
// The search runs in the text that the file began as, before any patch was applied or reversed, so that one index
// serves a whole queue. Line numbers count from 0 in that text, unless they are said to be the file's.
import { remembered } from '../../collections.js'
import { hasWordCharacter, linesOfShape } from '../apply/hunk-lines.js'
import type { LineRange, Shape } from '../apply/shape.js'
import { similarityByLine, SimilarLines, wordsOf } from '../apply/similar-lines.js'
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

/** A search gives up after comparing this many pairs of lines, which takes a fraction of a second. */
const MOST_COMPARISONS = 20_000_000
/** To note a similar line takes as long as this many comparisons. */
const COST_OF_CANDIDATE = 10

const indexes = new WeakMap<Lines, SimilarLines>()

/** Serves the hunks of one change. */
export class LookAlikeSearch {
  /** The lines of the hunks' results, which are accounted for. */
  private readonly accounted = new Set<number>()
  private comparisonsLeft = MOST_COMPARISONS

  constructor(
    private readonly file: Pieces,
    results: readonly ExactResult[],
  ) {
    for (const { start, shape } of results) {
      const range = originalRangeOf(file, start, start + shape.reversed.length)
      for (let line = range.start; line < range.end; line++) this.accounted.add(line)
    }
  }

  /** The first line of a look-alike within `bounds`, or undefined if there is none. */
  find(own: ExactResult, bounds: LineRange): number | 'gave-up' | undefined {
    const { before } = linesOfShape(own.shape)
    const { original } = this.file
    const isFree = this.freeLinesFor(own)
    const similarities = this.similaritiesTo(
      before,
      (line, index) => line >= bounds.start && line < bounds.end && isFree(line, index),
    )
    if (!similarities) return 'gave-up'
    const wordless = before.map((text) => (hasWordCharacter(text) ? undefined : text.trim()))
    const anchors = [...new Set(similarities.flatMap((lines) => [...lines.keys()]))].sort((a, b) => a - b)
    for (const window of windowsAround(anchors, before.length + MARGIN, bounds)) {
      if (!this.spend((window.end - window.start) * before.length)) return 'gave-up'
      const start = findWithinEditDistance(window, before.length, (line) => {
        const text = original.slice(line, line + 1).trim()
        return (index) =>
          wordless[index] === undefined
            ? (similarities[index]!.get(line) ?? 0)
            : Number(wordless[index] === text && isFree(line, index))
      })
      if (start !== undefined) return start
    }
    return undefined
  }

  private spend(comparisons: number): boolean {
    return (this.comparisonsLeft -= comparisons) >= 0
  }

  /** For each of the old lines, how similar each line is that it may stand for. Undefined if they are too many. */
  private similaritiesTo(
    before: readonly string[],
    isOpen: (line: number, index: number) => boolean,
  ): Map<number, number>[] | undefined {
    const similar = remembered(indexes, this.file.original, ({ text }) => new SimilarLines(text))
    const repeated = repeatedWords(before)
    const candidates = []
    for (const text of before) {
      const renamed = wordsOf(text)
        .flatMap((word) => (repeated.has(word) ? similar.withRenamed(text, word) : []))
        .map((lines) => ({ lines, similarity: SIMILARITY_AFTER_RENAME }))
      const all = similar.to(text).concat(renamed)
      if (!this.spend(COST_OF_CANDIDATE * all.reduce((sum, { lines }) => sum + lines.length, 0))) {
        return undefined
      }
      candidates.push(all)
    }
    return candidates.map((all, index) => similarityByLine(all, (line) => isOpen(line, index)))
  }

  /**
   * Tells whether a line may stand for the hunk's old line `index`. A line inside a result may not, with one exception:
   * where a block repeats, the context below one copy is also the context above the next.
   */
  private freeLinesFor({ shape, start }: ExactResult): (line: number, index: number) => boolean {
    const { file, accounted } = this
    const isIn = ({ start, end }: LineRange, line: number): boolean => line >= start && line < end
    const end = start + shape.reversed.length
    const above = originalRangeOf(file, start, start + shape.lead)
    const below = originalRangeOf(file, end - shape.trail, end)
    const { before } = linesOfShape(shape)
    return (line, index) => {
      if (!accounted.has(line)) return true
      const isOppositeContext =
        index < shape.lead ? isIn(below, line) : index >= shape.length - shape.trail && isIn(above, line)
      return isOppositeContext && file.original.withLf.slice(line, line + 1) === `${before[index]}\n`
    }
  }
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
  // For each count of the hunk's lines: the least cost that ends at the current line, and where that match starts.
  const costs = Float64Array.from({ length: length + 1 }, (_, count) => count)
  const starts = new Int32Array(length + 1).fill(window.start)
  // The same, for matches that end in an inserted line.
  const insertingCosts = new Float64Array(length + 1).fill(Infinity)
  const insertingStarts = new Int32Array(length + 1)
  for (let line = window.start; line < window.end; line++) {
    const similarityOf = similarityTo(line)
    let diagonalCost = 0
    let diagonalStart = line
    starts[0] = line + 1
    for (let count = 1; count <= length; count++) {
      const aboveCost = costs[count]!
      const aboveStart = starts[count]!
      insertingCosts[count]! += COST_OF_LONGER_INSERTION
      if (aboveCost + 1 < insertingCosts[count]!) {
        insertingCosts[count] = aboveCost + 1
        insertingStarts[count] = aboveStart
      }
      const replacing = diagonalCost + 1 - similarityOf(count - 1)
      const deleting = costs[count - 1]! + 1
      const least = Math.min(replacing, deleting, insertingCosts[count]!)
      costs[count] = least
      starts[count] =
        least === replacing
          ? diagonalStart
          : least === deleting
            ? starts[count - 1]!
            : insertingStarts[count]!
      diagonalCost = aboveCost
      diagonalStart = aboveStart
    }
    if (costs[length]! <= MOST_EDITS * length) return starts[length]
  }
  return undefined
}
