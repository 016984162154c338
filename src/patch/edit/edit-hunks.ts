// Rewrites single hunks of a patch file, for `fix: refresh` and `fix: offsets`, and leaves every other byte as it is.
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
  const editor = new PatchEditor(form.text, { reverse })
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
function readsAsMeant(
  oldText: string,
  newText: string,
  reverse: boolean,
  edits: readonly HunkEdit[],
): boolean {
  const [oldPatch, newPatch] = [parsePatch(oldText), parsePatch(newText)]
  const oldHunks = oldPatch.diffs.flatMap((diff) => diff.hunks)
  const newHunks = newPatch.diffs.flatMap((diff) => diff.hunks)
  if (newPatch.problems.length > oldPatch.problems.length || newHunks.length !== oldHunks.length) return false
  const editsByLine = new Map(edits.map((edit) => [edit.hunk.line, edit]))
  return oldHunks.every((hunk, at) => {
    const edit = editsByLine.get(hunk.line)
    const [oldShape, newShape] = [shapeOf(hunk, reverse), shapeOf(newHunks[at]!, reverse)]
    const isRight = (side: 'before' | 'after', mark: '-' | '+'): boolean =>
      withoutCr(newShape[side]) === (edit?.lines ? textOfSide(edit.lines, mark) : withoutCr(oldShape[side]))
    return newShape.start === (edit ?? oldShape).start && isRight('before', '-') && isRight('after', '+')
  })
}
