// Gives the diffs of a patch file new hunks or a new path, for `fix: rebase`, and leaves every other byte as it is.
import { asBytes } from '../../text/encoding.js'
import { withoutCr } from '../../text/line-ends.js'
import { shapesOf } from '../apply/change-shapes.js'
import type { Change } from '../changes.js'
import { firstLineOfDiff, lastLineOfDiff } from './diff-lines.js'
import { PatchEditor } from './patch-editor.js'
import { savedFormOf, type Uneditable } from './saved-form.js'
import { textOfSide, type NewHunk } from './write-hunk.js'

/** A new hunk that is made of the edits of old ones. */
export interface DerivedHunk extends NewHunk {
  /** The index of the old hunk that its first edit comes from. */
  from: number
  /** Gives its heading, from that of the old hunk. */
  heading: (old: string) => string
}

/** What to change in one file's diff. */
export interface DiffEdit {
  change: Change
  /** These replace all the hunks of the diff. */
  hunks?: readonly DerivedHunk[]
  move?: { from: string; to: string }
}

const NAMES_FILE = /^(diff |Index: |--- |\+\+\+ |\*\*\* |RCS file: )/

/** `reverse` is the patch's `-R` in the series. The caller must read the result back to check the new paths. */
export function rewriteDiffs(
  saved: Buffer,
  reverse: boolean,
  diffs: readonly DiffEdit[],
): Buffer | Uneditable {
  const form = savedFormOf(saved)
  if ('because' in form) return form
  const editor = new PatchEditor(form.text, { reverse })
  for (const { change, hunks, move } of diffs) {
    if (move) renameFile(editor, change, move.from, move.to)
    if (hunks) putDerivedHunks(editor, change, hunks)
  }
  return form.save(editor.text)
}

function renameFile(editor: PatchEditor, change: Change, from: string, to: string): void {
  // The path may follow the folders that -p takes off, and may have a suffix such as ".orig".
  const name = new RegExp(`(?<=[/ "])${asBytes(from).replace(/\W/g, '\\$&')}(?=[^\\s/]*(\\s|$))`, 'g')
  const last = change.hunks[0] ? change.hunks[0].line - 1 : lastLineOfDiff(editor, change)
  for (let line = firstLineOfDiff(editor, change); line <= last; line++) {
    const text = editor.line(line)
    if (!NAMES_FILE.test(text)) continue
    const renamed = text.replace(name, () => asBytes(to))
    editor.setLine(line, renamed)
  }
}

/** Replaces the diff's hunks. If their order stays, a hunk whose lines have not changed only gets new numbers. */
function putDerivedHunks(editor: PatchEditor, change: Change, hunks: readonly DerivedHunk[]): void {
  const isInOrder = hunks.every(({ from }, at) => at === 0 || from >= hunks[at - 1]!.from)
  const replacements = hunks.map((hunk) => {
    const old = change.hunks[hunk.from]!
    const { before, after } = shapesOf(change)[hunk.from]!
    const hasSameLines =
      textOfSide(hunk.lines, '-') === withoutCr(before) && textOfSide(hunk.lines, '+') === withoutCr(after)
    if (!isInOrder || !hasSameLines) {
      return editor.formatHunk(hunk, old, { heading: hunk.heading(editor.layoutOf(old).heading) })
    }
    editor.renumber(old, hunk)
    return old
  })
  editor.replaceHunks(change.hunks, replacements)
}
