// Places hunks as GNU patch does. It follows the same rules as qgate's matcher, except for these:
// - Line ends must match.
// - Hunks are taken in the order in which they are written.
// - A hunk with less context at one end counts the difference as fuzz, unless it is at that edge of the file.
// - If a file's first hunk matches in reverse with less fuzz than it needs, the patch is taken for reversed.
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { locate, type Cursor } from '../../patch/apply/locate.js'
import { searchFor, type Search } from '../../patch/apply/search.js'
import { shapeOf, type Shape } from '../../patch/apply/shape.js'
import { Lines } from '../../patch/pieces/lines.js'
import type { Pieces, Splice } from '../../patch/pieces/pieces.js'
import { lacksFinalNewline, needsRefresh, refuses, SORT_THE_HUNKS, type Obstacle } from './obstacle.js'
import {
  nameOfHunk,
  otherLineEnds,
  overlapsHunkBefore,
  picksOtherPlace,
  type AppliedChange,
  type ToolResult,
} from './tool-result.js'

export function placeLikeGnuPatch(applied: AppliedChange, maxFuzz: number): ToolResult {
  const { change, file, landings } = applied
  const refusals: Obstacle[] = []
  const splices: Splice[] = []
  let moved: Obstacle | undefined
  const cursor: Cursor = { offset: 0, frozen: 0 }
  for (const landing of landings) {
    const { index } = landing
    const shape = asGnuPatchReadsIt(landing.search.shape)
    const found = findPlaceLikeGnuPatch(file, shape, cursor, { maxFuzz, isFirstHunk: index === 0 })
    if (typeof found !== 'number') refusals.push(whyGnuPatchRejects(applied, landing, found, cursor))
    // After a rejection, the other hunks are judged as they would be once that one is fixed.
    const start = typeof found === 'number' ? found : landing.start
    if (start !== landing.start) moved ??= picksOtherPlace(change, index)
    for (const { at, removed, added } of shape.edits) splices.push({ start: start + at, removed, added })
    cursor.offset = start - shape.start
    cursor.frozen = start + shape.length - shape.trail
  }
  return { refusals, moved, result: refusals.length > 0 ? file : file.spliced(splices) }
}

/** The search that GNU patch makes for a hunk at one level of fuzz. Unlike qgate's, it keeps the hunk's CRs. */
function gnuSearchFor(shape: Shape, fuzz: number): Search {
  const search = { ...searchFor(shape, fuzz), mayStay: false }
  if (!shape.hasCr) return search
  return { ...search, wanted: new Lines(shape.before).slice(search.skipped, search.skipped + search.length) }
}

/**
 * The hunk as GNU patch reads it at the end of a patch file. It takes lines that are missing there for blank context,
 * and likewise a last context line that has no newline.
 */
export function asGnuPatchReadsIt(shape: Shape): Shape {
  const { hunk, reverse } = shape
  const body = hunk.body.replace(/(?<=\n)[ \t][^\n]*$/, '\n')
  if (body === hunk.body && hunk.blankTail === 0) return shape
  return shapeOf({ ...hunk, body: body + '\n'.repeat(hunk.blankTail), blankTail: 0 }, reverse)
}

function findPlaceLikeGnuPatch(
  file: Pieces,
  shape: Shape,
  cursor: Cursor,
  { maxFuzz, isFirstHunk }: { maxFuzz: number; isFirstHunk: boolean },
): number | 'reversed' | 'nowhere' {
  for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
    const start = locateLikeGnuPatch(file, gnuSearchFor(shape, fuzz), cursor)
    if (start !== undefined) return start < 0 || start + shape.lead < cursor.frozen ? 'nowhere' : start
    if (isFirstHunk && locate(file, gnuSearchFor(shape.reversed, fuzz), cursor) !== undefined) {
      return 'reversed'
    }
  }
  return 'nowhere'
}

function locateLikeGnuPatch(file: Pieces, search: Search, cursor: Cursor): number | undefined {
  const { shape, edge, wanted, skipped } = search
  const { frozen } = cursor
  const guess = shape.start + cursor.offset
  if (edge === 'start' || (!edge && guess >= frozen)) return locate(file, search, cursor)
  // At the end of the file, even the context of a hunk must lie below the changes of the one before it.
  if (edge === 'end') return locate(file, search, { frozen, offset: frozen - shape.start })
  if (shape.length === 0) return guess
  // The hunk is numbered above the last edit of the hunk before it. With `guess` at 8 and `frozen` at 10, GNU patch
  // tries line 6, which is as far above the guess as line 10 is below it. It then tries line 10, and then 7, 8, 9 and
  // on.
  const upper = 2 * guess - frozen
  const first = [upper, frozen].find((start) => wanted === '' || file.hasAt(start + skipped, wanted))
  const from = Math.max(0, upper + 1 + skipped)
  const next = first === undefined ? file.nearest(wanted, from, from) : first + skipped
  return next === undefined ? undefined : next - skipped
}

function whyGnuPatchRejects(
  { change, file }: AppliedChange,
  { index, start, search }: Landing,
  found: 'reversed' | 'nowhere',
  cursor: Cursor,
): Obstacle {
  const { shape, fuzz, skipped } = search
  const hunk = change.hunks[index]!
  const name = nameOfHunk(change, index)
  if (!file.hasAt(start + skipped, gnuSearchFor(shape, fuzz).wanted)) return otherLineEnds(change, index)
  if (found === 'reversed') {
    return needsRefresh(
      hunk,
      `${name} needs fuzz, and GNU patch takes it for reversed unless it is given --force.`,
    )
  }
  if (!hunk.body.endsWith('\n')) return lacksFinalNewline(hunk)
  if (start + shape.lead < cursor.frozen) {
    return refuses(hunk.line, `${name} belongs above the hunk before it.`, SORT_THE_HUNKS)
  }
  if (start < cursor.frozen || shape.lead === shape.trail) return overlapsHunkBefore(change, index)
  return needsRefresh(
    hunk,
    `${name} has less context at one end, which GNU patch counts as more fuzz than is allowed.`,
  )
}
