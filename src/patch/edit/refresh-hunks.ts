// Works out and writes the new hunks of one file's diff. Hunks that are still right keep their bytes.
import { linesOf, withoutCr } from '../../text/line-ends.js'
import type { Landing } from '../apply/apply-hunks.js'
import { shapesOf } from '../apply/change-shapes.js'
import type { Change } from '../changes.js'
import { headingAbove } from './file-diff.js'
import type { PatchEditor } from './patch-editor.js'
import { rehunk, type LineDiffer, type Rehunked } from './rehunk.js'
import { sideOf, type NewHunk } from './write-hunk.js'

const USUAL_CONTEXT = 3

/** A diff with hunks, the content that it was applied to, and where each hunk applied. */
export interface AppliedDiff {
  change: Change
  content: string
  landings: readonly Landing[]
}

/** The hunks that the diff needs in order to give `wanted`. */
export function hunksFor(
  { change, content, landings }: AppliedDiff,
  wanted: string,
  differ: LineDiffer,
): Rehunked[] {
  const shapes = shapesOf(change)
  const exact = landings
    .filter(({ search }) => search.fuzz === 0)
    .map(({ index, start }) => ({ index, start, shape: shapes[index]! }))
  const context = shapes.reduce(
    (most, { lead, trail }) => Math.max(most, Math.min(lead, trail)),
    USUAL_CONTEXT,
  )
  // Hunks without CR apply to a file with either line end.
  const asInHunks = shapes.some(({ hasCr }) => hasCr) ? (text: string) => text : withoutCr
  return rehunk(asInHunks(content), asInHunks(wanted), exact, context, differ)
}

/** Puts `hunks` in place of the diff's own. A hunk that stays keeps its line numbers, unless it could then apply elsewhere. */
export function writeHunks(
  editor: PatchEditor,
  applied: AppliedDiff,
  hunks: readonly Rehunked[],
  renumbers: boolean,
): void {
  const { change, content } = applied
  const first = change.hunks[0]!
  const kept = new Set(hunks.flatMap((hunk) => ('index' in hunk ? hunk.index : [])))
  change.hunks.forEach(
    ({ line, lastLine }, index) => kept.has(index) || editor.replaceLines(line, lastLine, ''),
  )
  const isRewritten = kept.size < hunks.length || kept.size < change.hunks.length
  let after = first.line - 1
  for (const hunk of hunks) {
    if ('index' in hunk) {
      const { before } = shapesOf(change)[hunk.index]!
      const matchesTwice = content.indexOf(before) !== content.lastIndexOf(before)
      if (renumbers || (isRewritten && matchesTwice)) editor.renumber(change.hunks[hunk.index]!, hunk)
      after = change.hunks[hunk.index]!.lastLine
    } else editor.addAfter(after, editor.written(hunk, first, headingFor(editor, applied, hunk), true))
  }
}

/** The text after `@@`. A hunk inherits it from the hunk that it replaces, or else gets git's default if the diff has any. */
function headingFor(editor: PatchEditor, { change, content, landings }: AppliedDiff, hunk: NewHunk): string {
  const headings = change.hunks.map((each) => editor.layoutOf(each).heading)
  const end = hunk.start + sideOf(hunk.lines, '-').length
  const former = landings.find(
    ({ start, index }) => start < end && start + shapesOf(change)[index]!.length > hunk.start,
  )
  if (former) return headings[former.index]!
  return headings.some(Boolean) ? headingAbove(linesOf(content), hunk.start) : ''
}
