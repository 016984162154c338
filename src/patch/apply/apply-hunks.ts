// The matcher. It finds where each of a file's hunks applies, mostly as GNU patch does, and makes the hunks' edits.
// search.ts lists what to look for, and locate.ts looks for it.
import { replaceLineEnds, withoutCr } from '../../text/line-ends.js'
import { Lines } from '../pieces/lines.js'
import { locate, otherPlace, type Cursor } from './locate.js'
import type { Pieces, Splice } from '../pieces/pieces.js'
import { laterSearches, orderByHeaders, searchFor, type Search } from './search.js'
import type { Shape } from './shape.js'

export interface HunkIssue {
  /**
   * A `fuzzy` hunk applied with fuzz, and an `ambiguous` one applied away from its stated line and matches elsewhere
   * too. The other two are rejects: a `mismatch` matches nowhere, and `already` means that the file seems to have the
   * hunk's result. That is only a sign, which already-applied/presence.ts checks.
   */
  kind: 'fuzzy' | 'ambiguous' | 'mismatch' | 'already'
  /** Which of the file's hunks it is. */
  index: number
  /** The line, counted from 0, at which the hunk applied, or its result was found, or else it was expected. */
  at: number
  fuzz: number
  /** The other line at which an ambiguous hunk matches. */
  elsewhere?: number
}

/** Where a hunk applied, in the file as it was before the diff. */
export interface Landing {
  /** Which of the file's hunks it is. */
  index: number
  /** The line of the hunk's first old line, counted from 0. */
  start: number
  /** The search that found this place, which tells the fuzz. */
  search: Search
}

export interface HunkResult {
  /** The file with those hunks applied that are not rejects. */
  file: Pieces
  landings: Landing[]
  issues: HunkIssue[]
}

/** Applies the hunks of one change, all of which must be in `shapes`. `file` itself stays as it is. */
export function applyHunks(file: Pieces, shapes: readonly Shape[], maxFuzz: number): HunkResult {
  // Hunks that are written out of order are taken in the order of their line numbers, if all of them then match
  // exactly.
  const order = orderByHeaders(shapes)
  const reordered = order && placeHunks(file.withLf, shapes, 0, order)
  const { landings, issues } =
    reordered?.landings.length === shapes.length ? reordered : placeHunks(file.withLf, shapes, maxFuzz)
  return { file: file.spliced(splicesOf(file, landings)), landings, issues }
}

function splicesOf(file: Pieces, landings: readonly Landing[]): Splice[] {
  const splices: Splice[] = []
  for (const { start, search } of landings) {
    const convertLineEnds = lineEndsFor(file, start, search)
    for (const { at, removed, added, addedLines } of search.shape.edits) {
      splices.push({
        start: start + at,
        removed,
        added: convertLineEnds ? convertLineEnds(added) : added,
        addedLines,
      })
    }
  }
  return splices
}

/** Finds the place of each hunk, and edits nothing. `order` lists the hunks' indexes, if they are not to go in turn. */
function placeHunks(
  file: Pieces,
  shapes: readonly Shape[],
  maxFuzz: number,
  order?: readonly number[],
): Omit<HunkResult, 'file'> {
  const landings: Landing[] = []
  const issues: HunkIssue[] = []
  const cursor: Cursor = { offset: 0, frozen: 0 }

  for (let turn = 0; turn < shapes.length; turn++) {
    const index = order ? order[turn]! : turn
    const shape = shapes[index]!
    let search = searchFor(shape, 0)
    let start = locate(file, search, cursor)
    if (start === undefined) {
      for (search of laterSearches(shapes, index, maxFuzz)) {
        if ((start = locate(file, search, cursor)) !== undefined) break
      }
    }
    if (start === undefined) {
      issues.push({ kind: 'mismatch', index, at: shape.start + cursor.offset, fuzz: 0 })
    } else if (search.finds !== 'place') issues.push({ kind: 'already', index, at: start, fuzz: 0 })
    else {
      const elsewhere = start === shape.start ? undefined : otherPlace(file, search, start, cursor)
      const { fuzz } = search
      if (fuzz > 0) issues.push({ kind: 'fuzzy', index, at: start, fuzz })
      if (elsewhere !== undefined) {
        issues.push({ kind: 'ambiguous', index, at: start, fuzz, elsewhere })
      }
      landings.push({ index, start, search })
      cursor.offset = start - shape.start
      if (shape.edits.length > 0) cursor.frozen = start + shape.length - shape.trail
    }
  }
  return { landings, issues }
}

/**
 * Returns a function that converts the line ends of a hunk's new lines, or undefined if they go in as written. They
 * stay as written if the old lines matched byte for byte. Otherwise they get the line end of a neighbouring line in the
 * file.
 */
function lineEndsFor(file: Pieces, start: number, search: Search): ((added: string) => string) | undefined {
  const { shape, length, skipped } = search
  if (!shape.hasCr && file.withLf === file) return undefined
  const written = new Lines(shape.before).slice(skipped, skipped + length)
  if (shape.before.includes('\n') && file.hasAt(start + skipped, written)) return undefined
  const beside = Math.min(start + shape.lead, file.count - 1)
  const neighbour = [beside, beside - 1]
    .map((line) => (line < 0 ? '' : file.slice(line, line + 1)))
    .find((text) => text.endsWith('\n'))
  if (neighbour === undefined) return undefined
  return neighbour.endsWith('\r\n') ? (added) => replaceLineEnds(added, /\r?\n/, '\r\n') : withoutCr
}
