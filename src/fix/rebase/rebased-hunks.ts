// Makes new hunks around the edits of one diff, from the places that those edits have in the new source. The old hunks
// are taken apart first, since upstream may have moved their edits closer together or farther apart. As in `diff -u`,
// two edits share a hunk if their context would touch.
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { headingAbove } from '../../patch/edit/file-diff.js'
import type { DerivedHunk } from '../../patch/edit/rewrite-diffs.js'
import { marked, USUAL_CONTEXT } from '../../patch/edit/write-hunk.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'
import { NO_SHARED_CONTEXT, sharedContext, type EditedLines } from '../shared-context.js'

/** The new file under one selection, and for each edit of the change the line at which it belongs. */
export interface EditPlaces {
  file: Pieces
  lines: readonly number[]
}

/** A run of lines that the patch removes and adds. */
export interface NumberedEdit {
  /** Its index among all the edits of the change. */
  number: number
  /** The index of the old hunk that it is in. */
  hunk: number
  removed: string[]
  added: string[]
}

export function numberedEditsOf(change: Change): NumberedEdit[] {
  const edits = shapesOf(change).flatMap(({ before, edits }, hunk) => {
    const old = linesOf(before)
    return edits.map(({ at, removed, added }) => ({
      hunk,
      removed: old.slice(at, at + removed),
      added: linesOf(added),
    }))
  })
  return edits.map((edit, number) => ({ ...edit, number }))
}

/** `places` has an entry for each selection. The hunks get the line numbers of the first. */
export function rebasedHunks(
  change: Change,
  places: readonly EditPlaces[],
): DerivedHunk[] | { because: string } {
  const [first] = places as [EditPlaces]
  const edits = numberedEditsOf(change).sort((a, b) => startOf(a, first) - startOf(b, first))
  const because = whyEditsDoNotFit(edits, places)
  if (because) return { because }
  const mostContext =
    shapesOf(change).reduce((most, { lead, trail }) => Math.max(most, lead, trail), 0) || USUAL_CONTEXT

  /** The lines between two edits, if they are few enough for one hunk and the same under every selection. */
  const sharedGap = (upper: NumberedEdit, lower: NumberedEdit): string[] | undefined => {
    if (places.some((place) => startOf(lower, place) - endOf(upper, place) > 2 * mostContext)) {
      return undefined
    }
    const gaps = places.map((place) => place.file.slice(endOf(upper, place), startOf(lower, place)))
    return gaps.every((gap) => withoutCr(gap) === withoutCr(gaps[0]!)) ? linesOf(gaps[0]!) : undefined
  }
  /** The lines of the edits from index `top` to index `bottom`. Two hunks each get half of the lines between them. */
  const editedLines = (top: number, bottom: number, place: EditPlaces): EditedLines => {
    const [start, end] = [startOf(edits[top]!, place), endOf(edits[bottom]!, place)]
    const [previous, next] = [edits[top - 1], edits[bottom + 1]]
    const roomAbove = previous ? Math.floor((start - endOf(previous, place)) / 2) : Infinity
    const roomBelow = next ? Math.ceil((startOf(next, place) - end) / 2) : Infinity
    const [mostAbove, mostBelow] = [Math.min(mostContext, roomAbove), Math.min(mostContext, roomBelow)]
    return { file: place.file, start, end, mostAbove, mostBelow }
  }

  const hunks: DerivedHunk[] = []
  // How many lines the edits so far have added to the file.
  let growth = 0
  // The hunk that is being made: the index of its first edit, the growth above it, and its lines so far.
  let current = { top: 0, growthAbove: 0, parts: [] as string[][] }
  for (const [at, edit] of edits.entries()) {
    const { top, growthAbove, parts } = current
    parts.push(marked('-', edit.removed), marked('+', edit.added))
    growth += edit.added.length - edit.removed.length
    const gap = edits[at + 1] && sharedGap(edit, edits[at + 1]!)
    if (gap) {
      parts.push(marked(' ', gap))
      continue
    }
    const context = sharedContext(places.map((place) => editedLines(top, at, place)))
    if (!context) return { because: NO_SHARED_CONTEXT }
    const start = startOf(edits[top]!, first) - context.above.length
    hunks.push({
      from: edits[top]!.hunk,
      start,
      resultStart: start + growthAbove,
      lines: [context.above, ...parts, context.below].flat(),
      heading: (old) => freshHeading(old, first.file, start),
    })
    current = { top: at + 1, growthAbove: growth, parts: [] }
  }
  return hunks
}

function startOf(edit: NumberedEdit, { lines }: EditPlaces): number {
  return lines[edit.number]!
}

function endOf(edit: NumberedEdit, places: EditPlaces): number {
  return startOf(edit, places) + edit.removed.length
}

/** Why no one diff can make the edits, in this order, under every selection. */
function whyEditsDoNotFit(edits: readonly NumberedEdit[], places: readonly EditPlaces[]): string | undefined {
  for (const [at, edit] of edits.entries()) {
    const next = edits[at + 1]
    if (next && places.some((place) => endOf(edit, place) > startOf(next, place))) {
      return 'its hunks do not keep one order in the new source'
    }
    const dropsNewline = edit.added.at(-1)?.endsWith('\n') === false
    if (dropsNewline && places.some((place) => endOf(edit, place) < place.file.count)) {
      return 'it ends the file without a newline, and upstream added lines there'
    }
  }
  return undefined
}

/**
 * The text after the `@@` of a hunk that now starts at `start`. It must be current, since a heading that names another
 * function would make the hunk look misplaced.
 */
function freshHeading(old: string, file: Pieces, start: number): string {
  if (old.trim() === '') return old
  const textAt = (line: number): string => file.slice(line, line + 1)
  const heading = headingAbove(start, textAt)
  if (heading.startsWith(old)) return old
  // git's default rule never picks an indented line. A heading that names one came from another rule, and is kept as
  // long as that line is still above the hunk.
  let named = start - 1
  while (named >= 0 && !textAt(named).trim().startsWith(old.trim())) named--
  return named >= 0 && /^\s/.test(textAt(named)) ? old : heading
}
