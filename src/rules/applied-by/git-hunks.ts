// Places hunks as `git apply` does. It differs from qgate's matcher in these ways:
// - Every line must match byte for byte. There is no fuzz.
// - A hunk at line 1 must match at the top of the file, and one without context below it at the end.
// - Each hunk is applied before the next is looked for, and may not overlap the lines of an earlier one.
// - The search starts at the hunk's new line number, whatever offset the earlier hunks had.
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { shapeOf, type Shape } from '../../patch/apply/shape.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { needsRefresh, type Obstacle } from './obstacle.js'
import {
  nameOfHunk,
  otherLineEnds,
  overlapsHunkBefore,
  picksOtherPlace,
  type AppliedChange,
  type ToolResult,
} from './tool-result.js'

/** The lines that an earlier hunk wrote, its context included. */
interface WrittenLines {
  start: number
  end: number
}

export function placeLikeGit(applied: AppliedChange): ToolResult {
  const { change, landings } = applied
  const outcome: ToolResult = { refusals: [], result: applied.file }
  const written: WrittenLines[] = []
  const placed: Landing[] = []
  for (const landing of landings) {
    const hunk = change.hunks[landing.index]!
    // git keeps the CRs of a patch file that is CRLF throughout.
    const shape = hunk.crlf ? shapeOf({ ...hunk, crlf: false }, change.reverse) : landing.search.shape
    const start = findPlaceLikeGit(outcome.result, shape, written)
    if (start === undefined) {
      outcome.refusals.push(whyGitRejects(applied, landing, shape))
      continue
    }
    // qgate's line numbers are those of the file before the diff, while git's include the hunks that it has applied.
    const shift = placed.reduce(
      (sum, other) => sum + (other.start < landing.start ? growthOf(other.search.shape) : 0),
      0,
    )
    // A rejected hunk shifts git's guess for the later ones, which says nothing about them once it is fixed.
    if (start !== landing.start + shift && outcome.refusals.length === 0) {
      const atEdge = edgeObstacle(applied, landing, shape)
      outcome.moved ??= atEdge ? { ...atEdge, outcome: 'differs' } : picksOtherPlace(change, landing.index)
    }
    placed.push(landing)
    outcome.result = outcome.result.spliced([{ start, removed: shape.length, added: shape.after }])
    for (const range of written.filter((range) => range.start >= start)) {
      range.start += growthOf(shape)
      range.end += growthOf(shape)
    }
    written.push({ start, end: start + shape.reversed.length })
  }
  return outcome
}

/** How many lines longer the hunk makes the file. */
export function growthOf(shape: Shape): number {
  return shape.reversed.length - shape.length
}

/** git takes a hunk that is numbered as line 0 or 1 to be at the top of the file. */
export function mustMatchAtTop({ hunk, reverse }: Shape): boolean {
  return (reverse ? hunk.newStart : hunk.oldStart) <= 1
}

/** The line, counted from 0, at which git starts its search. */
export function firstGuessOf({ hunk, reverse }: Shape): number {
  return Math.max(0, (reverse ? hunk.oldStart : hunk.newStart) - 1)
}

function findPlaceLikeGit(file: Pieces, shape: Shape, written: readonly WrittenLines[]): number | undefined {
  const last = file.count - shape.length
  const fits = (start: number): boolean =>
    start >= 0 &&
    start <= last &&
    (shape.trail > 0 || start === last) &&
    file.hasAt(start, shape.before) &&
    written.every((range) => range.end <= start || range.start >= start + shape.length)
  if (mustMatchAtTop(shape)) return fits(0) ? 0 : undefined
  if (shape.trail === 0) return fits(last) ? last : undefined
  const guess = Math.min(firstGuessOf(shape), file.count)
  for (let distance = 0; distance <= Math.max(guess, last - guess); distance++) {
    if (fits(guess + distance)) return guess + distance
    if (fits(guess - distance)) return guess - distance
  }
  return undefined
}

function whyGitRejects(applied: AppliedChange, landing: Landing, shape: Shape): Obstacle {
  const { change, file } = applied
  const { index, start, search } = landing
  const hunk = change.hunks[index]!
  const name = nameOfHunk(change, index)
  if (search.fuzz > 0) return needsRefresh(hunk, `${name} needs fuzz, which git does not allow.`)
  if (!file.hasAt(start, shape.before)) return otherLineEnds(change, index)
  return edgeObstacle(applied, landing, shape) ?? overlapsHunkBefore(change, index)
}

/** The obstacle if git would try the hunk only at the top or the end of the file, and qgate put it somewhere else. */
function edgeObstacle(
  { change, file }: AppliedChange,
  { index, start }: Landing,
  shape: Shape,
): Obstacle | undefined {
  const hunk = change.hunks[index]!
  const name = nameOfHunk(change, index)
  if (shape.trail === 0 && start + shape.length < file.count) {
    return needsRefresh(hunk, `${name} has no context below it, so git puts it only at the end of the file.`)
  }
  if (mustMatchAtTop(shape) && start > 0) {
    return needsRefresh(hunk, `${name} is numbered as line 1, so git puts it only at the top of the file.`)
  }
  return undefined
}
