// Places hunks in one file by the rules of GNU patch. proof/weave/locate.ts does the same for all selections at once.
import type { Pieces } from '../pieces/pieces.js'
import type { Search } from './search.js'

/** How far the earlier hunks of a diff have got. */
export interface Cursor {
  /** How far the last hunk was from its stated line. */
  offset: number
  /** The first line below their changes. The next hunk may change nothing above it. */
  frozen: number
}

/** The line at which the hunk's first old line matches, or undefined. `file` has LF for every line end. */
export function locate(file: Pieces, search: Search, { offset, frozen }: Cursor): number | undefined {
  const { shape, wanted, skipped, edge } = search
  const guess = shape.start + offset
  if (search.finds === 'block') return file.nearest(wanted, guess, 0)
  if (shape.length === 0) return guess >= frozen && guess <= file.count ? guess : undefined
  // Context may overlap an earlier hunk's changes only if the header puts it there.
  const least = Math.max(0, frozen - shape.lead, Math.min(guess, frozen))
  if (!edge) {
    const found = file.nearest(wanted, guess + skipped, least + skipped)
    return found === undefined ? undefined : found - skipped
  }
  const start = edge === 'start' ? 0 : file.count - shape.length
  if (start >= least && file.hasAt(start + skipped, wanted)) return start
  return search.mayStay && guess >= least && file.hasAt(guess, wanted) ? guess : undefined
}

/** Another line, below the earlier hunks' changes, at which a hunk that was placed at `start` matches too. */
export function otherPlace(
  file: Pieces,
  search: Search,
  start: number,
  { frozen }: Cursor,
): number | undefined {
  const { shape, wanted, skipped, edge } = search
  if (edge || wanted === '') return undefined
  const found = file.nearest(
    wanted,
    start + skipped,
    Math.max(0, frozen - shape.lead) + skipped,
    start + skipped,
  )
  return found === undefined ? undefined : found - skipped
}
