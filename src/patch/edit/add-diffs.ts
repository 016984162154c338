// Adds diffs that git made to a patch, in the style of that patch.
import { linesOf } from '../../text/line-ends.js'
import { resolveChanges, type Change } from '../changes.js'
import { firstLineOfDiff, isGitDiff, lastLineOfDiff } from './diff-lines.js'
import { parsePatch } from '../read/parse.js'
import type { PatchEditor } from './patch-editor.js'

/** The lines above `---` in a git diff that a plain diff can do without: no rename and no special mode. */
const NEEDLESS_GIT_LINES = /^diff --git .*\n(?:(?:new|deleted) file mode 100644\n)?index .*\n(?=--- )/

/** One file's diff, as git wrote it. */
export interface GitDiff {
  change: Change
  text: string
  /** The lines above its first hunk. */
  head: string
}

export function splitDiffs(text: string, { strip, reverse }: { strip: number; reverse: boolean }): GitDiff[] {
  return text.split(/(?<=\n)(?=diff --git )/).flatMap((written) => {
    // git writes no prefix on "rename from" lines, but -pN strips N-1 folders from them.
    const folders =
      new RegExp(`^diff --git "?a/((?:[^/]+/){${Math.max(0, strip - 1)}})`).exec(written)?.[1] ?? ''
    const text = written.replace(/^rename (from|to) "?/gm, (lead) => lead + folders)
    return resolveChanges(parsePatch(text), strip, reverse).changes.map((change) => ({
      change,
      text,
      head: linesOf(text)
        .slice(0, (change.hunks[0]?.line ?? 1) - 1)
        .join(''),
    }))
  })
}

/**
 * Puts each diff where its file's old diff was. A new file goes in git's order among git diffs, and otherwise last.
 * With `matchesStyle`, the diffs also get the line ends of the patch, and lose git's extra lines if it has none.
 */
export function addDiffs(
  editor: PatchEditor,
  changes: readonly Change[],
  diffs: readonly GitDiff[],
  matchesStyle: boolean,
): void {
  const inOrder = changes.toSorted((a, b) => a.line - b.line)
  const last = inOrder.at(-1)
  const lastSection = inOrder.filter(({ section }) => section === last?.section)
  const hasOnlyGitDiffs = inOrder.every((change) => isGitDiff(editor, change))
  const hasNoGitDiffs = !inOrder.some((change) => isGitDiff(editor, change)) && last !== undefined
  const canLoseGitLines = diffs.every(({ text }) => NEEDLESS_GIT_LINES.test(text))
  const end = last ? lastLineOfDiff(editor, last) : editor.lastLine
  if (!last && diffs.length > 0 && editor.line(end).trim() !== '') {
    editor.addAfter(end, editor.line(end).endsWith('\r\n') ? '\r\n' : '\n')
  }

  for (const { change, text } of diffs) {
    let written =
      matchesStyle && hasNoGitDiffs && canLoseGitLines ? text.replace(NEEDLESS_GIT_LINES, '') : text
    // A git diff without hunks would take the names of a plain one below it for its own.
    const next =
      (hasOnlyGitDiffs || change.hunks.length > 0
        ? lastSection.find(({ paths }) => paths.includes(change.paths[0]))
        : undefined) ??
      (hasOnlyGitDiffs ? lastSection.find(({ paths }) => paths.at(-1)! > change.paths.at(-1)!) : undefined)
    if (matchesStyle && last && editor.line(last.line).endsWith('\r\n')) {
      written = written.replaceAll('\n', '\r\n')
    }
    editor.addAfter(next ? firstLineOfDiff(editor, next) - 1 : end, written)
  }
}
