// Searches a file for a look-alike: a place that resembles a hunk's old side. A file that has the hunk's new side seems
// to have the hunk already. But if it has a look-alike too, that may be where the hunk still has to go.
//
// The search runs in the text that the file began as, before any patch was applied or reversed, so that one index
// serves a whole queue. Line numbers count from 0 in that text, unless a comment says that they are the current file's.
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
  /** The line of the current file at which the new side starts. */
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

/** The searches for one change give up after comparing this many pairs of lines, in a fraction of a second. */
const MOST_COMPARISONS = 20_000_000
/** To note a similar line takes as long as this many comparisons. */
const COST_OF_CANDIDATE = 10

const similarLinesByText = new WeakMap<Lines, SimilarLines>()

/** Searches for the look-alikes of one change's hunks. The searches share one limit on their work. */
export class LookAlikeSearch {
  /** The lines at which the hunks' new sides were found. A look-alike must be made of other lines. */
  private readonly resultLines = new Set<number>()
  private comparisonsLeft = MOST_COMPARISONS

  constructor(
    private readonly file: Pieces,
    results: readonly ExactResult[],
  ) {
    for (const { start, shape } of results) {
      const range = originalRangeOf(file, start, start + shape.reversed.length)
      for (let line = range.start; line < range.end; line++) this.resultLines.add(line)
    }
  }

  /**
   * Returns the first line of a look-alike of the hunk within `bounds`, or undefined if there is none. Returns
   * `gave-up` if the search would take too long.
   */
  find(own: ExactResult, bounds: LineRange): number | 'gave-up' | undefined {
    const { before } = linesOfShape(own.shape)
    const { original } = this.file
    const isFree = this.freeLinesFor(own)
    const similarities = this.similaritiesTo(
      before,
      (line, index) => line >= bounds.start && line < bounds.end && isFree(line, index),
    )
    if (!similarities) return 'gave-up'
    // A line without words, such as a lone bracket, has no similarity, so it is compared by its text.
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

  /** Counts work against the limit, and returns false once the limit is passed. */
  private spend(comparisons: number): boolean {
    return (this.comparisonsLeft -= comparisons) >= 0
  }

  /**
   * For each of the hunk's old lines, finds the similar lines of the file that `isAllowed` accepts, and maps their
   * numbers to their similarity. Returns undefined if there are too many.
   */
  private similaritiesTo(
    before: readonly string[],
    isAllowed: (line: number, index: number) => boolean,
  ): Map<number, number>[] | undefined {
    const similar = remembered(similarLinesByText, this.file.original, ({ text }) => new SimilarLines(text))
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
    return candidates.map((all, index) => similarityByLine(all, (line) => isAllowed(line, index)))
  }

  /**
   * Returns a test of whether a line of the file may stand for the hunk's old line `index`. A line inside a result may
   * not, with one exception: where a block repeats, the context below one copy is also the context above the next.
   */
  private freeLinesFor({ shape, start }: ExactResult): (line: number, index: number) => boolean {
    const { file, resultLines } = this
    const isIn = ({ start, end }: LineRange, line: number): boolean => line >= start && line < end
    const end = start + shape.reversed.length
    const above = originalRangeOf(file, start, start + shape.lead)
    const below = originalRangeOf(file, end - shape.trail, end)
    const { before } = linesOfShape(shape)
    return (line, index) => {
      if (!resultLines.has(line)) return true
      const isOppositeContext =
        index < shape.lead ? isIn(below, line) : index >= shape.length - shape.trail && isIn(above, line)
      return isOppositeContext && file.original.withLf.slice(line, line + 1) === `${before[index]}\n`
    }
  }
}

/**
 * Maps a range of the current file's lines to the widest range that it may cover in the text that the file began as.
 */
export function originalRangeOf(file: Pieces, start: number, end: number): LineRange {
  return { start: file.originalGap(start)[0], end: file.originalGap(end)[1] }
}

function repeatedWords(lines: readonly string[]): Set<string> {
  const seen = new Set<string>()
  const repeated = new Set<string>()
  for (const word of lines.flatMap(wordsOf)) (seen.has(word) ? repeated : seen).add(word)
  return repeated
}

/** Returns the lines within `reach` of an anchor, as ranges that do not overlap. The anchors must be sorted. */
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
 * Returns the first line of a place in the window that is within MOST_EDITS of the hunk's `length` old lines, or
 * undefined. This is the usual edit distance, by lines, except that the match may start and end anywhere in the window.
 * To replace a line costs less the more similar the two are, and `similarityTo(line)(index)` gives that from 0 to 1.
 *
 * For example, a hunk has five old lines, so a place may cost 2. One that lacks one of the lines (1), and has a
 * half-similar line for another (0.5), is a look-alike. Three new lines in its middle would add 1.1 to that cost.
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
