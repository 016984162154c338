// Rewrites single hunks of a patch file, and leaves every other byte as it is.
import { withoutCr } from '../../text/line-ends.js'
import { parsePatch } from '../read/parse.js'
import { PatchEditor } from './patch-editor.js'
import type { Hunk } from '../patch.js'
import { savedFormOf, type Uneditable } from './saved-form.js'
import { shapeOf } from '../apply/shape.js'
import { textOfSide, type HunkPlace, type NewHunk } from './write-hunk.js'

/** The new form of a hunk, in the direction in which the patch is applied. Without `lines`, only its numbers change. */
export interface HunkEdit extends HunkPlace {
  hunk: Hunk
  lines?: NewHunk['lines']
}

/** Gives the new bytes of the patch file. `reverse` is the patch's `-R` in the series. */
export function editHunks(saved: Buffer, reverse: boolean, edits: readonly HunkEdit[]): Buffer | Uneditable {
  const form = savedFormOf(saved)
  if ('because' in form) return form
  const editor = new PatchEditor(form.text, reverse)
  for (const { hunk, lines, ...place } of edits) {
    if (lines) editor.replaceLines(hunk.line, hunk.lastLine, editor.formatHunk({ ...place, lines }, hunk))
    else editor.renumber(hunk, place)
  }
  const { text } = editor
  return readsAsMeant(form.text, text, reverse, edits)
    ? form.save(text)
    : { because: 'the new hunks would not be read as they are meant' }
}

/** A safety net: the edited text is parsed again, and must give the hunks that were asked for. */
function readsAsMeant(old: string, edited: string, reverse: boolean, edits: readonly HunkEdit[]): boolean {
  const [was, is] = [parsePatch(old), parsePatch(edited)]
  const hunks = is.diffs.flatMap((diff) => diff.hunks)
  const byLine = new Map(edits.map((edit) => [edit.hunk.line, edit]))
  const meant = was.diffs.flatMap((diff) => diff.hunks)
  if (is.problems.length > was.problems.length || hunks.length !== meant.length) return false
  return meant.every((hunk, at) => {
    const edit = byLine.get(hunk.line)
    const [former, read] = [shapeOf(hunk, reverse), shapeOf(hunks[at]!, reverse)]
    const holds = (side: 'before' | 'after', mark: '-' | '+'): boolean => {
      return withoutCr(read[side]) === (edit?.lines ? textOfSide(edit.lines, mark) : withoutCr(former[side]))
    }
    return read.start === (edit ?? former).start && holds('before', '-') && holds('after', '+')
  })
}
