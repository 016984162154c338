// Finds the hunks that turn one file into another, keeping those of an earlier diff that are still right.
import { linesOf } from '../../text/line-ends.js'
import type { Shape } from '../apply/shape.js'
import type { HunkPlace, NewHunk } from './write-hunk.js'

/** One stretch of changed lines: `removed` lines from `start` on are replaced by `added` lines from `resultStart` on. */
export interface Run extends HunkPlace {
  removed: number
  added: number
}

/** Gives the runs in order. */
export type LineDiffer = (before: string, after: string) => Run[]

/** A hunk of the earlier diff that applies without fuzz at `start`. */
export interface ExactHunk {
  index: number
  start: number
  shape: Shape
}

/** A new hunk, or the `index` and new position of a hunk that is kept. */
export type Rehunked = NewHunk | (HunkPlace & { index: number })

/** Gives the hunks in the file's order. An exact hunk is kept unless a new change or its context overlaps it. */
export function rehunk(
  before: string,
  after: string,
  exact: readonly ExactHunk[],
  context: number,
  differ: LineDiffer,
): Rehunked[] {
  const [old, wanted] = [linesOf(before), linesOf(after)]
  for (let kept = withoutOverlaps(exact); ;) {
    const { lines, spans } = withHunks(old, kept)
    const text = lines.join('')
    const groups = grouped(text === after ? [] : differ(text, after), context)
    const reach = groups.map((runs) => ({
      start: runs[0]!.start - context,
      end: endOf(runs.at(-1)!) + context,
    }))
    const untouched = kept.filter((_, at) =>
      reach.every(({ start, end }) => end <= spans[at]!.start || start >= spans[at]!.end),
    )
    if (untouched.length < kept.length) {
      kept = untouched
      continue
    }
    const fresh = groups.map((runs) => {
      const hunk = hunkOf(runs, lines, wanted, context)
      const above = spans.findLastIndex(({ end }) => end <= hunk.start)
      const gained = above < 0 ? 0 : spans[above]!.end - kept[above]!.start - kept[above]!.shape.length
      return { ...hunk, start: hunk.start - gained }
    })
    const stayed = kept.map(({ index, start }, at) => {
      const above = groups.findLast((runs) => runs[0]!.start < spans[at]!.start)?.at(-1)
      const gained = above ? above.resultStart + above.added - endOf(above) : 0
      return { index, start, resultStart: spans[at]!.start + gained }
    })
    return [...stayed, ...fresh].sort((a, b) => a.resultStart - b.resultStart || a.start - b.start)
  }
}

function endOf({ start, removed }: Run): number {
  return start + removed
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
): { lines: string[]; spans: { start: number; end: number }[] } {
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

/** Runs go into one hunk if their context lines would touch. */
function grouped(runs: readonly Run[], context: number): Run[][] {
  const groups: Run[][] = []
  for (const run of runs) {
    const group = groups.at(-1)
    if (group && run.start - endOf(group.at(-1)!) <= 2 * context) group.push(run)
    else groups.push([run])
  }
  return groups
}

function hunkOf(
  runs: readonly Run[],
  old: readonly string[],
  wanted: readonly string[],
  context: number,
): NewHunk {
  const marked = (mark: string, lines: readonly string[], from: number, to: number): string[] =>
    lines.slice(from, to).map((line) => mark + line)
  const first = runs[0]!
  const lead = Math.min(context, first.start)
  const lines = runs.flatMap((run, at) => [
    ...marked('-', old, run.start, endOf(run)),
    ...marked('+', wanted, run.resultStart, run.resultStart + run.added),
    ...marked(' ', old, endOf(run), runs[at + 1]?.start ?? endOf(run) + context),
  ])
  return {
    start: first.start - lead,
    resultStart: first.resultStart - lead,
    lines: [...marked(' ', old, first.start - lead, first.start), ...lines],
  }
}
