// Finds the line that keeps a hunk from applying at the place where it matches best, so that a finding can show what
// the hunk expects and what the file has.
import { linesOfShape } from '../../patch/apply/hunk-lines.js'
import { splitLines, type Shape } from '../../patch/apply/shape.js'
import type { Pieces } from '../../patch/pieces/pieces.js'

export interface Mismatch {
  /** The file's line, counted from 1. */
  line: number
  expected: string
  /** Undefined past either end of the file. */
  found: string | undefined
}

/** Undefined if the text of every line matches. `guess` is where the hunk was expected to start. */
export function findMismatch(file: Pieces, shape: Shape, guess: number): Mismatch | undefined {
  const wanted = linesOfShape(shape).before
  const start = bestStart(file.withLf, wanted, guess)
  const foundAt = (index: number): string | undefined =>
    start + index < 0 ? undefined : splitLines(file.slice(start + index, start + index + 1))[0]
  const index = fromChangesOutward(shape).find(
    (each) => each < wanted.length && foundAt(each) !== wanted[each],
  )
  if (index === undefined) return undefined
  return { line: Math.max(1, start + index + 1), expected: wanted[index]!, found: foundAt(index) }
}

/** The indexes of the old lines. Fuzz can excuse the outer ones, so a difference in the inner ones says most. */
function fromChangesOutward({ lead, trail, length }: Shape): number[] {
  const indexes = []
  for (let index = lead; index < length - trail; index++) indexes.push(index)
  for (let step = 1; step <= Math.max(lead, trail); step++) {
    if (step <= lead) indexes.push(lead - step)
    if (step <= trail) indexes.push(length - trail - 1 + step)
  }
  return indexes
}

/**
 * Where the hunk most likely starts. Each line of two or more characters that occurs once in the hunk votes for every
 * start that lines it up with the same line in the file. In a tie, the start nearest to `guess` wins.
 */
function bestStart(file: Pieces, wanted: readonly string[], guess: number): number {
  const indexes = new Map<string, number | undefined>()
  wanted.forEach((line, index) => indexes.set(line, indexes.has(line) ? undefined : index))
  const votes = new Map<number, number>()
  for (const [line, index] of indexes) {
    if (index === undefined || line.trim().length < 2) continue
    for (const place of file.placesOf(line)) votes.set(place - index, (votes.get(place - index) ?? 0) + 1)
  }
  let best = { start: guess, count: 0 }
  for (const [start, count] of votes) {
    const isNearer = Math.abs(start - guess) < Math.abs(best.start - guess)
    if (count > best.count || (count === best.count && isNearer)) best = { start, count }
  }
  return best.start
}
