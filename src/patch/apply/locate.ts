// Finds the line of a file at which one hunk matches, by the rules of GNU patch. proof/weave/locate.ts does the same
// for all selections at once.
import type { Pieces } from '../pieces/pieces.js'
import type { Search } from './search.js'

/** What the hunks that a file's diff has placed so far mean for the next one. */
export interface Cursor {
  /** How many lines below its stated line the last hunk was placed. The next is expected to be off by as many. */
  offset: number
  /** The first line below the changes of those hunks. The next hunk may change nothing above that line. */
  frozen: number
}

/**
 * Runs one search, and returns the line at which the hunk's first old line would then be, or undefined if the file has
 * no match. `file` must have LF for every line end.
 */
export function locate(file: Pieces, search: Search, { offset, frozen }: Cursor): number | undefined {
  const { shape, wanted, skipped, edge } = search
  const guess = shape.start + offset
  // A block that the hunk adds is only a sign that it is applied already, so it counts anywhere in the file.
  if (search.finds === 'block') return file.nearest(wanted, guess, 0)
  // A hunk without old lines has nothing to search for, so it goes where its header says.
  if (shape.length === 0) return guess >= frozen && guess <= file.count ? guess : undefined
  // Context may overlap an earlier hunk's changes only if the header puts it there.
  const least = Math.max(0, frozen - shape.lead, Math.min(guess, frozen))
  if (!edge) {
    // `wanted` lacks the `skipped` lines of leading context that fuzz ignores.
    const found = file.nearest(wanted, guess + skipped, least + skipped)
    return found === undefined ? undefined : found - skipped
  }
  // A hunk with uneven context belongs at the file's edge, though some may also stay where their header puts them.
  const start = edge === 'start' ? 0 : file.count - shape.length
  if (start >= least && file.hasAt(start + skipped, wanted)) return start
  return search.mayStay && guess >= least && file.hasAt(guess, wanted) ? guess : undefined
}

/**
 * For a hunk that was placed at `start`, finds another line below the earlier hunks' changes at which it matches too.
 * Such a hunk is ambiguous.
 */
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
