import { replaceLineEnds, withoutCr } from '../text/line-ends.js'
import { Lines } from './lines.js'
import { locate, otherPlace, type Cursor } from './locate.js'
import type { Hunk } from './patch.js'
import type { Pieces, Splice } from './pieces.js'
import { laterSearches, orderByHeaders, searchFor, type Search } from './search.js'
import type { Shape } from './shape.js'

export interface HunkMisfit {
  /** `already` says only that the hunk's result seems to be there. */
  kind: 'fuzzy' | 'ambiguous' | 'mismatch' | 'already'
  hunk: Hunk
  /** Which of the file's hunks it is. */
  index: number
  /** Where it landed, was found or was expected, counted from 0. */
  at: number
  fuzz: number
  /** Where an ambiguous hunk fits too. */
  elsewhere?: number
}

/** Where a hunk went, in the file as it was before the diff. */
export interface Landing {
  index: number
  start: number
  search: Search
}

export interface HunkResult {
  /** With the hunks that fit. */
  file: Pieces
  landings: Landing[]
  misfits: HunkMisfit[]
}

interface Diff {
  hunks: readonly Hunk[]
  reverse: boolean
}

/** `shapes` are the diff's hunks in the direction that it is applied. */
export function applyHunks(file: Pieces, diff: Diff, shapes: readonly Shape[], maxFuzz: number): HunkResult {
  const order = orderByHeaders(shapes)
  const reordered = order && placeHunks(file.plain, diff, shapes, 0, order)
  const { landings, misfits } =
    reordered?.landings.length === shapes.length ? reordered : placeHunks(file.plain, diff, shapes, maxFuzz)
  const splices: Splice[] = []
  for (const landing of landings) {
    const adapt = lineEndsFor(file, landing)
    for (const { at, removed, added } of landing.search.shape.edits) {
      splices.push({ start: landing.start + at, removed, added: adapt ? adapt(added) : added })
    }
  }
  return { file: file.spliced(splices), landings, misfits }
}

function placeHunks(
  file: Pieces,
  diff: Diff,
  shapes: readonly Shape[],
  maxFuzz: number,
  order: Iterable<number> = shapes.keys(),
): Omit<HunkResult, 'file'> {
  const landings: Landing[] = []
  const misfits: HunkMisfit[] = []
  const cursor: Cursor = { offset: 0, frozen: 0 }
  const record = (
    kind: HunkMisfit['kind'],
    index: number,
    at: number,
    fuzz = 0,
    elsewhere?: number,
  ): void => {
    misfits.push({ kind, hunk: diff.hunks[index]!, index, at, fuzz, elsewhere })
  }

  for (const index of order) {
    const shape = shapes[index]!
    let search = searchFor(shape, 0)
    let start = locate(file, search, cursor)
    if (start === undefined) {
      for (search of laterSearches(diff, shapes, index, maxFuzz)) {
        if ((start = locate(file, search, cursor)) !== undefined) break
      }
    }
    if (start === undefined) record('mismatch', index, shape.start + cursor.offset)
    else if (search.finds !== 'place') record('already', index, start)
    else {
      const elsewhere = start === shape.start ? undefined : otherPlace(file, search, start, cursor)
      if (search.fuzz > 0) record('fuzzy', index, start, search.fuzz)
      if (elsewhere !== undefined) record('ambiguous', index, start, search.fuzz, elsewhere)
      landings.push({ index, start, search })
      cursor.offset = start - shape.start
      if (shape.edits.length > 0) cursor.frozen = start + shape.length - shape.trail
    }
  }
  return { landings, misfits }
}

/** New lines go in as written if the old ones matched byte for byte. Otherwise they end like their neighbours. */
function lineEndsFor(file: Pieces, { start, search }: Landing): ((added: string) => string) | undefined {
  const { shape, wanted, skipped } = search
  if (!shape.hasCr && file.plain === file) return undefined
  const written = new Lines(shape.before).slice(skipped, skipped + new Lines(wanted).count)
  if (shape.before.includes('\n') && file.hasAt(start + skipped, written)) return undefined
  const beside = Math.min(start + shape.lead, file.count - 1)
  const neighbour = [beside, beside - 1]
    .map((line) => (line < 0 ? '' : file.slice(line, line + 1)))
    .find((text) => text.endsWith('\n'))
  if (neighbour === undefined) return undefined
  return neighbour.endsWith('\r\n') ? (added) => replaceLineEnds(added, /\r?\n/, '\r\n') : withoutCr
}
