import { linesOf, withoutCr } from '../../text/line-ends.js'
import type { Landing } from '../apply/apply-hunks.js'
import { shapesOf } from '../apply/change-shapes.js'
import type { Change } from '../changes.js'
import type { PatchEditor } from './patch-editor.js'
import { rehunk, type LineDiffer, type Rehunked } from './rehunk.js'
import { sideOf, type NewHunk } from './write-hunk.js'

const USUAL_CONTEXT = 3
const LONGEST_HEADING = 80

/** A diff with hunks, the file that it met, and where they went. */
export interface Landed {
  change: Change
  content: string
  landings: readonly Landing[]
}

/** The hunks by which the diff would give `wanted`. */
export function hunksFor(
  { change, content, landings }: Landed,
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
  // Hunks without CR fit a file with either line end.
  const plain = shapes.some(({ hasCr }) => hasCr) ? (text: string) => text : withoutCr
  return rehunk(plain(content), plain(wanted), exact, context, differ)
}

/** Puts `hunks` in place of the diff's own. The kept ones keep their numbers too, unless that could misplace them. */
export function writeHunks(
  editor: PatchEditor,
  landed: Landed,
  hunks: readonly Rehunked[],
  renumbers: boolean,
): void {
  const { change, content } = landed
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
      const fitsTwice = content.indexOf(before) !== content.lastIndexOf(before)
      if (renumbers || (isRewritten && fitsTwice)) editor.renumber(change.hunks[hunk.index]!, hunk)
      after = change.hunks[hunk.index]!.lastLine
    } else editor.addAfter(after, editor.written(hunk, first, headingFor(editor, landed, hunk), true))
  }
}

/** That of the hunk which it replaces. A new one gets git's default, if the diff has headings. */
function headingFor(editor: PatchEditor, { change, content, landings }: Landed, hunk: NewHunk): string {
  const headings = change.hunks.map((each) => editor.layoutOf(each).heading)
  const end = hunk.start + sideOf(hunk.lines, '-').length
  const former = landings.find(
    ({ start, index }) => start < end && start + shapesOf(change)[index]!.length > hunk.start,
  )
  if (former) return headings[former.index]!
  const above = headings.some(Boolean) ? linesOf(content).slice(0, hunk.start) : []
  const found = above.findLast((line) => /^[A-Za-z_$]/.test(line))
  return found ? ` ${/^[ -~\t]*/.exec(found)![0].slice(0, LONGEST_HEADING).trimEnd()}` : ''
}
