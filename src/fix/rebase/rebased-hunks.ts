// Makes new hunks around the edits of a change, from the places that those edits have in the new source.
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
  /** Its number among the edits of the change, and the index of its hunk. */
  number: number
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

/** `places` has an entry for each selection. The line numbers are those of the first. */
export function rebasedHunks(
  change: Change,
  places: readonly EditPlaces[],
): DerivedHunk[] | { because: string } {
  const [first] = places as [EditPlaces]
  const startOf = (edit: NumberedEdit, { lines }: EditPlaces): number => lines[edit.number]!
  const endOf = (edit: NumberedEdit, place: EditPlaces): number => startOf(edit, place) + edit.removed.length
  const edits = numberedEditsOf(change).sort((a, b) => startOf(a, first) - startOf(b, first))
  const mostContext =
    Math.max(...shapesOf(change).map(({ lead, trail }) => Math.max(lead, trail))) || USUAL_CONTEXT

  for (const [at, edit] of edits.entries()) {
    const next = edits[at + 1]
    if (next && places.some((place) => endOf(edit, place) > startOf(next, place))) {
      return { because: 'its hunks do not keep one order in the new source' }
    }
    const dropsNewline = edit.added.at(-1)?.endsWith('\n') === false
    if (dropsNewline && places.some((place) => endOf(edit, place) < place.file.count)) {
      return { because: 'it ends the file without a newline, and upstream added lines there' }
    }
  }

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
    const mostAbove = previous
      ? Math.min(mostContext, Math.floor((start - endOf(previous, place)) / 2))
      : mostContext
    const mostBelow = next ? Math.min(mostContext, Math.ceil((startOf(next, place) - end) / 2)) : mostContext
    return { file: place.file, start, end, mostAbove, mostBelow }
  }

  const hunks: DerivedHunk[] = []
  let [top, growthAbove, growth] = [0, 0, 0]
  let parts: string[][] = []
  for (const [at, edit] of edits.entries()) {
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
    ;[top, growthAbove, parts] = [at + 1, growth, []]
  }
  return hunks
}

/** A stale heading would make the hunk look misplaced. One that names an indented line is kept while that is there. */
function freshHeading(old: string, file: Pieces, start: number): string {
  if (old.trim() === '') return old
  const textAt = (line: number): string => file.slice(line, line + 1)
  const heading = headingAbove(start, textAt)
  if (heading.startsWith(old)) return old
  // git's default rule never picks an indented line, so such a heading came from another rule.
  let named = start - 1
  while (named >= 0 && !textAt(named).trim().startsWith(old.trim())) named--
  return named >= 0 && /^\s/.test(textAt(named)) ? old : heading
}
