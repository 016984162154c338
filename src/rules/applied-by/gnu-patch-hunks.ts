// Places hunks as GNU patch does. qgate's matcher follows the same rules, so only its deliberate differences are undone:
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
import { misreads, needsRefresh, refuses, type Obstacle } from './obstacle.js'
import { nameOfHunk, otherLineEnds, type AppliedChange, type ToolResult } from './tool-result.js'

export function placeLikeGnuPatch(applied: AppliedChange, maxFuzz: number): ToolResult {
  const { change, file, landings } = applied
  const refusals: Obstacle[] = []
  const splices: Splice[] = []
  let movedHunk: number | undefined
  const cursor: Cursor = { offset: 0, frozen: 0 }
  for (const landing of landings) {
    const { index } = landing
    const shape = asGnuPatchReadsIt(landing.search.shape)
    if (shape.start + cursor.offset + shape.lead < cursor.frozen) {
      const cause = `${nameOfHunk(change, index)} is numbered above the hunk before it.`
      refusals.push(misreads(change.hunks[index]!.line, cause, 'Put the hunks in the order of their lines.'))
      continue
    }
    const found = findPlace(file, shape, cursor, maxFuzz, index === 0)
    if (typeof found !== 'number') refusals.push(whyRejected(applied, landing, found))
    // After a rejection, the other hunks are judged as they would be once that one is fixed.
    const start = typeof found === 'number' ? found : landing.start
    if (start !== landing.start) movedHunk ??= index
    for (const { at, removed, added } of shape.edits) splices.push({ start: start + at, removed, added })
    cursor.offset = start - shape.start
    cursor.frozen = start + shape.length - shape.trail
  }
  return { refusals, movedHunk, result: refusals.length > 0 ? file : file.spliced(splices) }
}

/** The search that GNU patch makes for a hunk at one level of fuzz. */
export function gnuSearchFor(shape: Shape, fuzz: number): Search {
  const search = { ...searchFor(shape, fuzz), mayStay: false }
  if (!shape.hasCr) return search
  return { ...search, wanted: new Lines(shape.before).slice(search.skipped, search.skipped + search.length) }
}

/** At the end of the patch file, GNU patch makes up blank lines for a last line without a newline and for missing ones. */
function asGnuPatchReadsIt(shape: Shape): Shape {
  const { hunk, reverse } = shape
  const body = hunk.body.replace(/(?<=\n)[ \t][^\n]*$/, '\n')
  if (body === hunk.body && hunk.blankTail === 0) return shape
  return shapeOf({ ...hunk, body: body + '\n'.repeat(hunk.blankTail), blankTail: 0 }, reverse)
}

function findPlace(
  file: Pieces,
  shape: Shape,
  cursor: Cursor,
  maxFuzz: number,
  isFirst: boolean,
): number | 'reversed' | 'nowhere' {
  for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
    const start = locate(file, gnuSearchFor(shape, fuzz), cursor)
    if (start !== undefined) return start
    if (isFirst && locate(file, gnuSearchFor(shape.reversed, fuzz), cursor) !== undefined) return 'reversed'
  }
  return 'nowhere'
}

function whyRejected(
  { change, file }: AppliedChange,
  { index, start, search }: Landing,
  found: 'reversed' | 'nowhere',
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
  if (!hunk.body.endsWith('\n')) return needsRefresh(hunk, 'The patch file does not end in a newline.')
  if (shape.lead === shape.trail)
    return refuses(hunk.line, `${name} does not match below the hunk before it.`)
  return needsRefresh(
    hunk,
    `${name} has less context at one end, which GNU patch counts as more fuzz than is allowed.`,
  )
}
