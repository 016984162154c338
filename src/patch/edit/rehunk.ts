// Finds the hunks that turn one file into another, keeping those of an earlier diff that are still right.
import { linesOf } from '../../text/line-ends.js'
import type { Shape } from '../apply/shape.js'
import type { HunkPlace, NewHunk } from './write-hunk.js'

/** Lines from `start` on give way to some from `resultStart` on. */
export interface Run extends HunkPlace {
  removed: number
  added: number
}

/** Gives the runs in order. */
export type LineDiffer = (before: string, after: string) => Run[]

/** A hunk whose old side stands in the file, whole, at `start`. */
export interface Fitting {
  index: number
  start: number
  shape: Shape
}

/** A kept hunk has its `index` in place of lines. */
export type Rehunked = NewHunk | (HunkPlace & { index: number })

/** The hunks in the file's order. One is kept unless a new change, with its context, reaches into it. */
export function rehunk(
  before: string,
  after: string,
  fitting: readonly Fitting[],
  context: number,
  differ: LineDiffer,
): Rehunked[] {
  const [old, wanted] = [linesOf(before), linesOf(after)]
  for (let kept = apart(fitting); ;) {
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

/** In order, without those that share lines with the one before. */
function apart(fitting: readonly Fitting[]): Fitting[] {
  const sorted = fitting.toSorted((a, b) => a.start - b.start)
  return sorted.filter(
    ({ start }, at) => at === 0 || start >= sorted[at - 1]!.start + sorted[at - 1]!.shape.length,
  )
}

function withHunks(
  old: readonly string[],
  kept: readonly Fitting[],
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

/** Runs whose context would meet share a hunk. */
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
