// Finds the line that keeps a hunk from the place where it fits best.
import { splitLines, type Shape } from '../../patch/apply/shape.js'

export interface Mismatch {
  /** The file's line, counted from 1. */
  line: number
  expected: string
  /** Undefined past the end of the file. */
  found: string | undefined
}

/** The line that keeps a hunk from the place where it fits best. Undefined if no line's text does. */
export function findMismatch(content: string, shape: Shape, guess: number): Mismatch | undefined {
  const wanted = splitLines(shape.before)
  const lines = splitLines(content)
  const start = bestStart(lines, wanted, guess)
  const differs = (at: number): boolean => lines[start + at] !== wanted[at]
  // Fuzz can excuse the outer lines, so those from the first change outward say most.
  let at = wanted.findIndex(
    (_, index) => index >= shape.lead && index < wanted.length - shape.trail && differs(index),
  )
  for (let step = 1; at < 0 && step <= Math.max(shape.lead, shape.trail); step++) {
    const sides = [shape.lead - step, wanted.length - shape.trail - 1 + step]
    at = sides.find((index) => index >= 0 && index < wanted.length && differs(index)) ?? -1
  }
  return at < 0
    ? undefined
    : { line: Math.max(1, start + at + 1), expected: wanted[at]!, found: lines[start + at] }
}

/** Each line of the file that the hunk has too votes for the place that would line the two up. */
function bestStart(lines: readonly string[], wanted: readonly string[], guess: number): number {
  const places = new Map<string, number>()
  wanted.forEach((line, at) => places.set(line, places.has(line) || line.trim().length < 2 ? -1 : at))
  const votes = new Map<number, number>()
  lines.forEach((line, at) => {
    const place = places.get(line) ?? -1
    if (place >= 0) votes.set(at - place, (votes.get(at - place) ?? 0) + 1)
  })
  let [best, most] = [guess, 0]
  for (const [start, count] of votes) {
    if (count > most || (count === most && Math.abs(start - guess) < Math.abs(best - guess))) {
      ;[best, most] = [start, count]
    }
  }
  return best
}
