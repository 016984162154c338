// Puts diffs that git made into a patch, in the style of that patch. `git qrefresh` needs this for a file that the
// patch did not touch before, or whose old diff cannot be kept.
import { linesOf } from '../../text/line-ends.js'
import { resolveChanges, type Change } from '../changes.js'
import { firstLineOfDiff, isGitDiff, lastLineOfDiff } from './diff-lines.js'
import { parsePatch } from '../read/parse.js'
import type { PatchEditor } from './patch-editor.js'

/** Matches the lines above `---` in a git diff, if they say nothing that a diff without them would lose. */
const NEEDLESS_GIT_LINES = /^diff --git .*\n(?:(?:new|deleted) file mode 100644\n)?index .*\n(?=--- )/

/** One file's diff, as git wrote it. */
export interface GitDiff {
  change: Change
  text: string
  /** The lines above its first hunk. Empty if it has no hunks. */
  head: string
}

/** Cuts the output of `git diff` into one diff for each file. `strip` and `reverse` are the patch's `-p` and `-R`. */
export function splitDiffs(
  output: string,
  { strip, reverse }: { strip: number; reverse: boolean },
): GitDiff[] {
  // git writes no prefix on its "rename from" and "rename to" lines, but -pN strips N-1 folders from them.
  const strippedFolders = new RegExp(`^diff --git "?a/((?:[^/]+/){${Math.max(0, strip - 1)}})`)
  return output.split(/(?<=\n)(?=diff --git )/).flatMap((fromGit) => {
    const folders = strippedFolders.exec(fromGit)?.[1] ?? ''
    const text = fromGit.replace(/^rename (from|to) "?/gm, (lead) => lead + folders)
    return resolveChanges(parsePatch(text), strip, reverse).changes.map((change) => {
      const headLines = linesOf(text).slice(0, (change.hunks[0]?.line ?? 1) - 1)
      return { change, text, head: headLines.join('') }
    })
  })
}

/**
 * Puts each diff where its file's old diff was. `changes` are the old diffs. A new file goes where git would sort it if
 * the patch has only git diffs, and otherwise last. With `matchesStyle`, the diffs get the line ends of the patch, and
 * lose their `diff --git` and `index` lines if the patch has none and no new diff needs them.
 */
export function addDiffs(
  editor: PatchEditor,
  changes: readonly Change[],
  diffs: readonly GitDiff[],
  { matchesStyle }: { matchesStyle: boolean },
): void {
  const inOrder = changes.toSorted((a, b) => a.line - b.line)
  const last = inOrder.at(-1)
  const lastSection = inOrder.filter(({ section }) => section === last?.section)
  const hasOnlyGitDiffs = inOrder.every((change) => isGitDiff(editor, change))
  const hasNoGitDiffs = last !== undefined && !inOrder.some((change) => isGitDiff(editor, change))
  const dropsGitLines =
    matchesStyle && hasNoGitDiffs && diffs.every(({ text }) => NEEDLESS_GIT_LINES.test(text))
  const usesCrlf = matchesStyle && last !== undefined && editor.line(last.line).endsWith('\r\n')

  /** The old diff above which the new one goes. Undefined if it goes last. */
  function diffBelow({ paths, hunks }: Change): Change | undefined {
    const ofSameFile = lastSection.find((old) => old.paths.includes(paths[0]))
    if (hasOnlyGitDiffs) return ofSameFile ?? lastSection.find((old) => old.paths.at(-1)! > paths.at(-1)!)
    // A git diff without hunks would take the `---` and `+++` lines of another kind of diff below it for its own.
    return hunks.length > 0 ? ofSameFile : undefined
  }

  const end = last ? lastLineOfDiff(editor, last) : editor.lastLine
  // A blank line sets the first diff apart from the header.
  if (!last && diffs.length > 0 && editor.line(end).trim() !== '') {
    editor.addAfter(end, editor.line(end).endsWith('\r\n') ? '\r\n' : '\n')
  }
  for (const { change, text } of diffs) {
    const styled = dropsGitLines ? text.replace(NEEDLESS_GIT_LINES, '') : text
    const below = diffBelow(change)
    editor.addAfter(
      below ? firstLineOfDiff(editor, below) - 1 : end,
      usesCrlf ? styled.replaceAll('\n', '\r\n') : styled,
    )
  }
}
