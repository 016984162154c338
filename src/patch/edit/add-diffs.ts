// Brings diffs that git made into a patch, in that patch's manner.
import { linesOf } from '../../text/line-ends.js'
import { resolveChanges, type Change } from '../changes.js'
import { firstLineOfDiff, isGitDiff, lastLineOfDiff } from './diff-lines.js'
import { parsePatch } from '../read/parse.js'
import type { PatchEditor } from './patch-editor.js'

const SAYS_NO_MORE_THAN_NAMES = /^diff --git .*\n(?:(?:new|deleted) file mode 100644\n)?index .*\n(?=--- )/

export interface NewDiff {
  change: Change
  text: string
  /** What stands above its first hunk. */
  head: string
}

export function splitDiffs(text: string, { strip, reverse }: { strip: number; reverse: boolean }): NewDiff[] {
  return text.split(/(?<=\n)(?=diff --git )/).flatMap((written) => {
    // git gives a rename's names without the prefix, of which -p counts all but one folder.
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

/** Each goes where its file's diff was, or else in git's order or last. `blendsIn` takes on the patch's style too. */
export function addDiffs(
  editor: PatchEditor,
  changes: readonly Change[],
  diffs: readonly NewDiff[],
  blendsIn: boolean,
): void {
  const inOrder = changes.toSorted((a, b) => a.line - b.line)
  const last = inOrder.at(-1)
  const lastSection = inOrder.filter(({ section }) => section === last?.section)
  const isGits = inOrder.every((change) => isGitDiff(editor, change))
  const isPlain = !inOrder.some((change) => isGitDiff(editor, change)) && last !== undefined
  const canBePlain = diffs.every(({ text }) => SAYS_NO_MORE_THAN_NAMES.test(text))
  const end = last ? lastLineOfDiff(editor, last) : editor.lastLine
  if (!last && diffs.length > 0 && editor.line(end).trim() !== '') {
    editor.addAfter(end, editor.line(end).endsWith('\r\n') ? '\r\n' : '\n')
  }

  for (const { change, text } of diffs) {
    let written = blendsIn && isPlain && canBePlain ? text.replace(SAYS_NO_MORE_THAN_NAMES, '') : text
    // A git diff without hunks would take the names of a plain one below it for its own.
    const next =
      (isGits || change.hunks.length > 0
        ? lastSection.find(({ paths }) => paths.includes(change.paths[0]))
        : undefined) ??
      (isGits ? lastSection.find(({ paths }) => paths.at(-1)! > change.paths.at(-1)!) : undefined)
    if (blendsIn && last && editor.line(last.line).endsWith('\r\n')) {
      written = written.replaceAll('\n', '\r\n')
    }
    editor.addAfter(next ? firstLineOfDiff(editor, next) - 1 : end, written)
  }
}
