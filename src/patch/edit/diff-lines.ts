// Tells which lines of a patch file belong to one file's diff.
import type { Change } from '../changes.js'
import { parsePatch } from '../read/parse.js'
import type { PatchEditor } from './patch-editor.js'

const PREAMBLE = /^(diff (?!--git )|Index: |={10}|RCS file: |retrieving revision |index [0-9a-f]+\.\.)/
const PROPERTY_LINE = /^((Added|Deleted|Modified|Name): |[ +\\]|-(?!-)|##|_*\r?\n)/
const HEAD_LINE =
  /^(\+\+\+|(old|new|deleted) (file )?mode|(rename|copy) (from|to)|index|(dis)?similarity index) /
const BINARY_DATA = /^(GIT binary patch|(literal|delta) \d+|[A-Za-z]([!-~]{5})+|)\r?\n?$/

export function isGitDiff(editor: PatchEditor, { line }: Pick<Change, 'line'>): boolean {
  return editor.line(line).startsWith('diff --git ')
}

/** This includes the lines that diff, quilt, svn and CVS write above a diff, such as `Index:`. */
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

/** This includes the property changes that svn lists below a diff. */
export function lastLineOfDiff(editor: PatchEditor, { line, hunks, from, to }: Change): number {
  const through = (start: number, pattern: RegExp): number => {
    let last = start
    while (last < editor.lastLine && pattern.test(editor.line(last + 1))) last++
    return last
  }
  const head = through(line, HEAD_LINE)
  const last = hunks.at(-1)?.lastLine ?? ((from.binary ?? to.binary) ? through(head, BINARY_DATA) : head)
  const title = through(last, /^\s*$/) + 1
  return editor.line(title).startsWith('Property changes on: ') ? through(title, PROPERTY_LINE) : last
}
