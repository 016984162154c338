// Finds the first and the last line of one file's diff in a patch file, so that the diff can be replaced or removed
// whole.
import type { Change } from '../changes.js'
import { parsePatch } from '../read/parse.js'
import type { PatchEditor } from './patch-editor.js'

/** The lines that diff, quilt, svn and CVS write above a diff. */
const PREAMBLE = /^(diff (?!--git )|Index: |={10}|RCS file: |retrieving revision |index [0-9a-f]+\.\.)/
/** A line of the property changes that svn lists below a diff. */
const PROPERTY_LINE = /^((Added|Deleted|Modified|Name): |[ +\\]|-(?!-)|##|_*\r?\n)/
/** A line between the first line of a diff and its hunks. */
const HEAD_LINE =
  /^(\+\+\+|(old|new|deleted) (file )?mode|(rename|copy) (from|to)|index|(dis)?similarity index) /
const BINARY_DATA = /^(GIT binary patch|(literal|delta) \d+|[A-Za-z]([!-~]{5})+|)\r?\n?$/

export function isGitDiff(editor: PatchEditor, { line }: Pick<Change, 'line'>): boolean {
  return editor.line(line).startsWith('diff --git ')
}

/** The diff's first line, where a preamble such as quilt's `Index:` counts as a part of it. */
export function firstLineOfDiff(editor: PatchEditor, diff: Pick<Change, 'line'>): number {
  const preamble = isGitDiff(editor, diff) ? /^(Index: |={10})/ : PREAMBLE
  let first = diff.line
  while (preamble.test(editor.line(first - 1))) first--
  return first
}

/** The line above the first diff, or the last line if there is no diff. The editor must have no edits yet. */
export function lastLineOfHeader(editor: PatchEditor): number {
  const [diff] = parsePatch(editor.text).diffs
  return diff ? firstLineOfDiff(editor, diff) - 1 : editor.lastLine
}

/** The diff's last line, where binary data and svn's property changes count as a part of it. */
export function lastLineOfDiff(editor: PatchEditor, { line, hunks, from, to }: Change): number {
  const lastMatchingBelow = (start: number, pattern: RegExp): number => {
    let last = start
    while (last < editor.lastLine && pattern.test(editor.line(last + 1))) last++
    return last
  }
  const head = lastMatchingBelow(line, HEAD_LINE)
  const last =
    hunks.at(-1)?.lastLine ?? ((from.binary ?? to.binary) ? lastMatchingBelow(head, BINARY_DATA) : head)
  const title = lastMatchingBelow(last, /^\s*$/) + 1
  return editor.line(title).startsWith('Property changes on: ')
    ? lastMatchingBelow(title, PROPERTY_LINE)
    : last
}
