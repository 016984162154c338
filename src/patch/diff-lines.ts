// Which lines of a patch file belong to one file's diff.
import type { Change } from './changes.js'
import type { PatchEditor } from './patch-editor.js'

const PREAMBLE = /^(diff (?!--git )|Index: |={10}|RCS file: |retrieving revision |index [0-9a-f]+\.\.)/
const GIT_FIELD = /^((old|new|deleted) (file )?mode|(rename|copy) (from|to)|index|(dis)?similarity index) /
const BINARY_DATA = /^(GIT binary patch|(literal|delta) \d+|[A-Za-z]([!-~]{5})+|)\r?\n?$/

export function isGitDiff(editor: PatchEditor, { line }: Pick<Change, 'line'>): boolean {
  return editor.line(line).startsWith('diff --git ')
}

/** With the lines by which diff, quilt, svn and CVS announce it. */
export function firstLineOfDiff(editor: PatchEditor, diff: Pick<Change, 'line'>): number {
  const preamble = isGitDiff(editor, diff) ? /^(Index: |={10})/ : PREAMBLE
  let first = diff.line
  while (preamble.test(editor.line(first - 1))) first--
  return first
}

export function lastLineOfDiff(editor: PatchEditor, { line, hunks, from, to }: Change): number {
  if (hunks.length > 0) return hunks.at(-1)!.lastLine
  let last = line
  while (GIT_FIELD.test(editor.line(last + 1))) last++
  if (from.binary ?? to.binary) {
    while (last < editor.lastLine && BINARY_DATA.test(editor.line(last + 1))) last++
  }
  return last
}
