// Works out the new hunks of one file's diff for `git qrefresh` (see rehunk.ts), and writes them into the patch. Hunks
// that are still right keep their bytes.
import { linesOf, withoutCr } from '../../text/line-ends.js'
import type { Landing } from '../apply/apply-hunks.js'
import { shapesOf } from '../apply/change-shapes.js'
import type { Change } from '../changes.js'
import { headingAbove } from './file-diff.js'
import type { PatchEditor } from './patch-editor.js'
import { rehunk, type LineDiffer, type NewOrKeptHunk } from './rehunk.js'
import { sideOf, USUAL_CONTEXT, type NewHunk } from './write-hunk.js'

/** A diff with hunks, the content that it was applied to, and where each hunk applied. */
export interface AppliedHunks {
  change: Change
  content: string
  landings: readonly Landing[]
}

/** The hunks that the diff needs in order to give `wanted`. */
export function refreshedHunks(
  { change, content, landings }: AppliedHunks,
  wanted: string,
  differ: LineDiffer,
): NewOrKeptHunk[] {
  const shapes = shapesOf(change)
  const exact = landings
    .filter(({ search }) => search.fuzz === 0)
    .map(({ index, start }) => ({ index, start, shape: shapes[index]! }))
  // A diff that was made with more context than usual keeps that much.
  const context = shapes.reduce(
    (most, { lead, trail }) => Math.max(most, Math.min(lead, trail)),
    USUAL_CONTEXT,
  )
  // Hunks without CR apply to a file with either line end.
  const asInHunks = shapes.some(({ hasCr }) => hasCr) ? (text: string) => text : withoutCr
  return rehunk(asInHunks(content), asInHunks(wanted), exact, context, differ)
}

/**
 * Replaces the hunks of the diff. A hunk that stays also keeps its line numbers, unless `renumbersAll` is set, or it
 * matches in two places and could land in the wrong one now that other hunks have changed.
 */
export function writeRefreshedHunks(
  editor: PatchEditor,
  applied: AppliedHunks,
  hunks: readonly NewOrKeptHunk[],
  { renumbersAll }: { renumbersAll: boolean },
): void {
  const { change, content } = applied
  const isRewritten = hunks.length !== change.hunks.length || hunks.some((hunk) => !('index' in hunk))
  const replacements = hunks.map((hunk) => {
    if (!('index' in hunk)) {
      return editor.formatHunk(hunk, change.hunks[0]!, {
        heading: headingFor(editor, applied, hunk),
        keepsCr: true,
      })
    }
    const { before } = shapesOf(change)[hunk.index]!
    const matchesTwice = content.indexOf(before) !== content.lastIndexOf(before)
    if (renumbersAll || (isRewritten && matchesTwice)) editor.renumber(change.hunks[hunk.index]!, hunk)
    return change.hunks[hunk.index]!
  })
  editor.replaceHunks(change.hunks, replacements)
}

/** The text after `@@`: that of the hunk which this one replaces, or else git's default if the diff has headings. */
function headingFor(editor: PatchEditor, { change, content, landings }: AppliedHunks, hunk: NewHunk): string {
  const headings = change.hunks.map((each) => editor.layoutOf(each).heading)
  const end = hunk.start + sideOf(hunk.lines, '-').length
  const former = landings.find(
    ({ start, index }) => start < end && start + shapesOf(change)[index]!.length > hunk.start,
  )
  if (former) return headings[former.index]!
  if (!headings.some(Boolean)) return ''
  const lines = linesOf(content)
  return headingAbove(hunk.start, (line) => lines[line]!)
}
