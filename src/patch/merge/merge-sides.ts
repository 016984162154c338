// A hunk has no whole file to be merged from, so one is made: the file as it is, with the hunk's old side set in.
import { linesOf, withoutCr } from '../../text/line-ends.js'
import type { Shape } from '../apply/shape.js'

/** A line that only the file has counts against a place by this much. One that is alike counts for it by 0.5 to 3. */
const GAP_PENALTY = 0.25
/** Less than one line that is unique in the file is no evidence. */
const LEAST_SCORE = 3
const COST_OF_DISTANCE = 1e-7

export interface Sides {
  base: string
  theirs: string
}

interface Region {
  start: number
  end: number
  shape: Shape
}

/** Each hunk takes the place of the lines that are most like its old side. Failing that, it goes in at `at`. */
export function sidesFor(ours: string, rejects: readonly { shape: Shape; at: number }[]): Sides {
  const lines = linesOf(ours)
  const keys = lines.map(keyOf)
  const counts = new Map<string, number>()
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
  const weights = keys.map((key) => (/\w/.test(key) ? 1 + 2 / counts.get(key)! : 0.5))
  const taken = new Uint8Array(lines.length)
  const regions: Region[] = []
  for (const { shape, at } of rejects) {
    let start = Math.max(0, Math.min(at, lines.length))
    while (taken[start]) start++
    const [from, to] = likest(linesOf(shape.before).map(keyOf), keys, weights, taken, at) ?? [start, start]
    taken.fill(1, from, to)
    regions.push({ start: from, end: to, shape })
  }
  regions.sort((a, b) => a.start - b.start || a.end - b.end)

  const ended = (text: string): string =>
    lines[0]?.endsWith('\r\n') ? withoutCr(text).replaceAll('\n', '\r\n') : text
  const sideOf = (side: 'before' | 'after'): string => {
    const pieces = regions.flatMap(({ start, shape }, at) => [
      lines.slice(regions[at - 1]?.end ?? 0, start).join(''),
      ended(shape[side]),
    ])
    const filled = [...pieces, lines.slice(regions.at(-1)?.end ?? 0).join('')].filter(Boolean)
    return filled
      .map((piece, at) => (piece.endsWith('\n') || !filled[at + 1] ? piece : ended(`${piece}\n`)))
      .join('')
  }
  return { base: sideOf('before'), theirs: sideOf('after') }
}

/** Lines that differ only in white space are alike. */
function keyOf(line: string): string {
  return line.replace(/[ \t\r\n]+/g, '')
}

/** The best local alignment among the free lines, widened by the hunk's lines that it leaves over at each end. */
function likest(
  wanted: readonly string[],
  keys: readonly string[],
  weights: readonly number[],
  taken: Uint8Array,
  expected: number,
): [start: number, end: number] | undefined {
  // For each number of the hunk's lines: the best score that ends at the current line, and its first pair.
  const scores = new Float64Array(wanted.length + 1)
  const firstLines = new Int32Array(wanted.length + 1)
  const leads = new Int32Array(wanted.length + 1)
  let best: { score: number; start: number; end: number; lead: number; trail: number } | undefined
  keys.forEach((key, line) => {
    if (taken[line]) return void scores.fill(0)
    let [before, firstLine, lead] = [0, 0, 0]
    for (let at = 1; at <= wanted.length; at++) {
      const matched = key === wanted[at - 1] ? before + weights[line]! : 0
      const start = before > 0 ? firstLine : line
      const skipped = before > 0 ? lead : at - 1
      before = scores[at]!
      firstLine = firstLines[at]!
      lead = leads[at]!
      scores[at] = Math.max(0, before - GAP_PENALTY)
      if (scores[at - 1]! > scores[at]!) {
        scores[at] = scores[at - 1]!
        firstLines[at] = firstLines[at - 1]!
        leads[at] = leads[at - 1]!
      }
      if (matched <= scores[at]!) continue
      scores[at] = matched
      firstLines[at] = start
      leads[at] = skipped
      const score = matched - COST_OF_DISTANCE * Math.abs(start - skipped - expected)
      if (matched >= LEAST_SCORE && score > (best?.score ?? 0)) {
        best = { score, start, end: line + 1, lead: skipped, trail: wanted.length - at }
      }
    }
  })
  if (!best) return undefined
  let { start, end } = best
  while (start > best.start - best.lead && taken[start - 1] === 0) start--
  while (end < best.end + best.trail && taken[end] === 0) end++
  return [start, end]
}
