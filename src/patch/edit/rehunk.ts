// Makes the hunks that turn one file into another, and keeps those of an earlier diff that are still right.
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

/** Gives the hunks in the file's order. An exact hunk is kept unless a new change or its context overlaps it. */
export function rehunk(
  before: string,
  after: string,
  exact: readonly ExactHunk[],
  context: number,
  differ: LineDiffer,
): NewOrKeptHunk[] {
  const [old, wanted] = [linesOf(before), linesOf(after)]
  for (let kept = withoutOverlaps(exact); ;) {
    const { lines, spans } = withHunks(old, kept)
    const text = lines.join('')
    const edits = (text === after ? [] : differ(text, after)).map((run) => ({
      start: run.start,
      end: run.start + run.removed,
      lines: wanted.slice(run.resultStart, run.resultStart + run.added),
    }))
    // These hunks apply to the file that the kept hunks give, and `spans` count the lines of that file too.
    const hunks = hunksAround(lines, edits, context)
    const ranges = hunks.map((hunk) => ({ start: hunk.start, end: endOf(hunk) }))
    const untouched = kept.filter((_, at) =>
      ranges.every(({ start, end }) => end <= spans[at]!.start || start >= spans[at]!.end),
    )
    if (untouched.length < kept.length) {
      kept = untouched
      continue
    }
    const fresh = hunks.map((hunk) => {
      const above = spans.findLastIndex(({ end }) => end <= hunk.start)
      const gained = above < 0 ? 0 : spans[above]!.end - kept[above]!.start - kept[above]!.shape.length
      return { ...hunk, start: hunk.start - gained }
    })
    const stayed = kept.map(({ index, start }, at) => {
      const above = hunks.findLast((hunk) => hunk.start < spans[at]!.start)
      const gained = above ? above.resultStart + sideOf(above.lines, '+').length - endOf(above) : 0
      return { index, start, resultStart: spans[at]!.start + gained }
    })
    return [...stayed, ...fresh].sort((a, b) => a.resultStart - b.resultStart || a.start - b.start)
  }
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
