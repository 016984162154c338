// Searches a file for a place that resembles a hunk's old side, and so may be where the hunk still has to go.
import { remembered } from '../../collections.js'
import { hasWordCharacter, linesOfShape } from '../apply/hunk-lines.js'
import type { Shape } from '../apply/shape.js'
import { SimilarLines } from '../apply/similar-lines.js'
import type { Hunk } from '../patch.js'
import type { Lines } from '../pieces/lines.js'
import type { Pieces } from '../pieces/pieces.js'

/** A place where a file has a hunk's new side, context and all. */
export interface ExactResult {
  hunk: Hunk
  shape: Shape
  /** Counted from 0. */
  start: number
}

/** Upstream may have put this many lines between two of the hunk's, and it is still the same place. */
const MOST_INSERTED = 12

/** One of the hunk's old lines, paired with a line of the file. */
interface Pair {
  index: number
  line: number
  /** The similarities of the best chain of pairs that ends in this one, added up. */
  score: number
  /** The file's line in the first pair of that chain. */
  firstLine: number
}

const indexes = new WeakMap<Lines, SimilarLines>()

/**
 * The first line of a place that has half of the hunk's old lines, or similar ones, in their order. Only lines with
 * words count. `results` has the hunk's own result and those of its neighbours, whose lines are accounted for.
 *
 * The search runs in the text that `file` began as, so that one index serves every patch of a queue. The line that is
 * returned counts from 0 in that text.
 */
export function findLookAlike(
  file: Pieces,
  own: ExactResult,
  results: readonly ExactResult[],
): number | undefined {
  const { before } = linesOfShape(own.shape)
  const similar = remembered(indexes, file.original, ({ text }) => new SimilarLines(text))
  const isFree = freeLines(file, own, results)
  const pairs = before
    .flatMap((text, index) =>
      similar
        .to(text)
        .filter(({ line }) => isFree(line, index))
        .map(({ line, similarity }): Pair => ({ index, line, score: similarity, firstLine: line })),
    )
    .sort((a, b) => a.line - b.line)

  const wordLines = before.filter(hasWordCharacter).length
  const enough = wordLines / 2
  for (const [at, pair] of pairs.entries()) {
    extendBestChain(pair, pairs, at)
    if (pair.score >= enough) return pair.firstLine
  }
  return undefined
}

/** Appends the pair to the best chain among the `count` pairs before it. */
function extendBestChain(pair: Pair, pairs: readonly Pair[], count: number): void {
  const similarity = pair.score
  for (let at = count - 1; at >= 0; at--) {
    const earlier = pairs[at]!
    const distance = pair.line - earlier.line
    if (distance > pair.index + MOST_INSERTED) break
    const follows = distance > 0 && earlier.index < pair.index
    const isNear = distance - (pair.index - earlier.index) <= MOST_INSERTED
    if (follows && isNear && earlier.score + similarity > pair.score) {
      pair.score = earlier.score + similarity
      pair.firstLine = earlier.firstLine
    }
  }
}

/**
 * Tells whether a line of the original text may stand for the hunk's old line `index`. A line inside a result may not,
 * with one exception: where a block repeats, the context below one copy is also the context above the next.
 */
function freeLines(
  file: Pieces,
  { shape, start }: ExactResult,
  results: readonly ExactResult[],
): (line: number, index: number) => boolean {
  const originalLines = (from: number, to: number): number[] => {
    const [first, end] = [file.originalGap(from)[0], file.originalGap(to)[1]]
    return Array.from({ length: Math.max(0, end - first) }, (_, at) => first + at)
  }
  const accounted = new Set(
    results.flatMap((result) => originalLines(result.start, result.start + result.shape.reversed.length)),
  )
  const end = start + shape.reversed.length
  const above = new Set(originalLines(start, start + shape.lead))
  const below = new Set(originalLines(end - shape.trail, end))
  const { before } = linesOfShape(shape)
  const original = file.original.plain
  return (line, index) => {
    if (!accounted.has(line)) return true
    const isOppositeContext =
      index < shape.lead ? below.has(line) : index >= shape.length - shape.trail && above.has(line)
    return isOppositeContext && original.slice(line, line + 1) === `${before[index]}\n`
  }
}
