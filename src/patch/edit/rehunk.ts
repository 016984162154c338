// Makes the hunks that turn one file into another, and keeps those of an earlier diff that are still right.
//
// Say that the earlier diff has hunks at lines 10 and 50, and the user has since edited line 51. Both hunks are
// applied, and the result is compared with the wanted file. That gives a new hunk around line 51, which overlaps the
// hunk at 50. So that one is given up, and the comparison is made again with only the hunk at 10 applied. Now the new
// hunk has both the old change at 50 and the user's, and overlaps nothing.
import { linesOf } from '../../text/line-ends.js'
import type { LineRange, Shape } from '../apply/shape.js'
import type { LineEdit } from './line-edits.js'
import { marked, sideOf, type HunkPlace, type NewHunk } from './write-hunk.js'

/** A stretch of changed lines: `removed` lines from `start` on become `added` lines from `resultStart` on. */
export interface ChangedLines extends HunkPlace {
  removed: number
  added: number
}

/** Finds the stretches of changed lines between two texts, in order. */
export type LineDiffer = (before: string, after: string) => ChangedLines[]

/** A hunk of the earlier diff that applies without fuzz at `start`. */
export interface ExactHunk {
  index: number
  start: number
  shape: Shape
}

/** A new hunk, or the `index` and new position of a hunk that is kept. */
export type NewOrKeptHunk = NewHunk | (HunkPlace & { index: number })

/** Gives the hunks in order. An exact hunk is kept unless a new hunk, or the exact hunk above it, overlaps it. */
export function rehunk(
  before: string,
  after: string,
  exact: readonly ExactHunk[],
  context: number,
  differ: LineDiffer,
): NewOrKeptHunk[] {
  const [old, wanted] = [linesOf(before), linesOf(after)]
  let kept = withoutOverlaps(exact)
  for (;;) {
    const { lines, spans } = withHunks(old, kept)
    const text = lines.join('')
    const edits = (text === after ? [] : differ(text, after)).map((run) => ({
      start: run.start,
      end: run.start + run.removed,
      lines: wanted.slice(run.resultStart, run.resultStart + run.added),
    }))
    const hunks = hunksAround(lines, edits, context)
    const ranges = hunks.map((hunk) => ({ start: hunk.start, end: endOf(hunk) }))
    const untouched = kept.filter((_, at) =>
      ranges.every(({ start, end }) => end <= spans[at]!.start || start >= spans[at]!.end),
    )
    if (untouched.length === kept.length) return asOneDiff(kept, spans, hunks)
    kept = untouched
  }
}

/**
 * Joins two steps into one diff. The `kept` hunks give a file in which they cover the lines `spans`, and the new
 * `hunks` apply to that file. So the old line numbers of the new hunks change, and the new line numbers of the kept
 * ones.
 */
function asOneDiff(
  kept: readonly ExactHunk[],
  spans: readonly LineRange[],
  hunks: readonly NewHunk[],
): NewOrKeptHunk[] {
  const fresh = hunks.map((hunk) => {
    const above = spans.findLastIndex(({ end }) => end <= hunk.start)
    const growthAbove = above < 0 ? 0 : spans[above]!.end - kept[above]!.start - kept[above]!.shape.length
    return { ...hunk, start: hunk.start - growthAbove }
  })
  const stayed = kept.map(({ index, start }, at) => {
    const above = hunks.findLast((hunk) => hunk.start < spans[at]!.start)
    const growthAbove = above ? above.resultStart + sideOf(above.lines, '+').length - endOf(above) : 0
    return { index, start, resultStart: spans[at]!.start + growthAbove }
  })
  return [...stayed, ...fresh].sort((a, b) => a.resultStart - b.resultStart || a.start - b.start)
}

/** The hunks that make the edits in the old lines. Edits go into one hunk if their context lines would touch. */
export function hunksAround(old: readonly string[], edits: readonly LineEdit[], context: number): NewHunk[] {
  const hunks: NewHunk[] = []
  let parts: string[][] = []
  let [start, resultStart, growth] = [0, 0, 0]
  for (const [at, edit] of edits.entries()) {
    if (parts.length === 0) {
      start = Math.max(0, edit.start - context)
      resultStart = start + growth
      parts.push(marked(' ', old.slice(start, edit.start)))
    }
    const next = edits[at + 1]
    const joinsNext = next !== undefined && next.start - edit.end <= 2 * context
    parts.push(
      marked('-', old.slice(edit.start, edit.end)),
      marked('+', edit.lines),
      marked(' ', old.slice(edit.end, joinsNext ? next.start : edit.end + context)),
    )
    growth += edit.lines.length - (edit.end - edit.start)
    if (joinsNext) continue
    hunks.push({ start, resultStart, lines: parts.flat() })
    parts = []
  }
  return hunks
}

function endOf({ start, lines }: NewHunk): number {
  return start + sideOf(lines, '-').length
}

/** Sorts the hunks, and leaves out each that shares lines with the one before. */
function withoutOverlaps(exact: readonly ExactHunk[]): ExactHunk[] {
  const sorted = exact.toSorted((a, b) => a.start - b.start)
  return sorted.filter(
    ({ start }, at) => at === 0 || start >= sorted[at - 1]!.start + sorted[at - 1]!.shape.length,
  )
}

/** The file's lines with these hunks applied, and the lines that each hunk covers in them. */
function withHunks(
  old: readonly string[],
  kept: readonly ExactHunk[],
): { lines: string[]; spans: LineRange[] } {
  const pieces: string[][] = []
  let [copied, length] = [0, 0]
  const spans = kept.map(({ start, shape }) => {
    const result = linesOf(shape.after)
    pieces.push(old.slice(copied, start), result)
    length += start - copied + result.length
    copied = start + shape.length
    return { start: length - result.length, end: length }
  })
  return { lines: [...pieces, old.slice(copied)].flat(), spans }
}
