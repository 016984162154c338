// Tells how a change depends on another patch's change to the same file. merged.ts asks this before it calls a patch
// merged, since a patch whose result is in the source may still be needed on top of an earlier patch.
import type { Change } from '../../patch/changes.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import { setsMode } from '../cause/step-index.js'
import { withoutCr } from '../../text/line-ends.js'
import {
  buildsOn,
  hasWordCharacter,
  isWholeFile,
  hunkLinesOf,
  type HunkLines,
} from '../../patch/apply/hunk-lines.js'

/**
 * Whether the patch adds or removes a line that one of the others does too, in the same file. Its change to a whole
 * file counts as a repeat of any other change to that file.
 */
export function repeatsAny(patch: QueuePatch, others: readonly QueuePatch[]): boolean {
  const haveCommonLine = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
    [...a].some((line) => hasWordCharacter(line) && b.has(line))
  const repeats = (own: Change, other: Change): boolean =>
    own.paths.some((path) => other.paths.includes(path)) &&
    (isWholeFile(own) ||
      hunkLinesOf(own).some((a) =>
        hunkLinesOf(other).some(
          (b) => haveCommonLine(a.added, b.added) || haveCommonLine(a.removed, b.removed),
        ),
      ))
  return others.some((other) =>
    other.changes.some((change) => patch.changes.some((own) => repeats(own, change))),
  )
}

/** Whether the change needs lines that the earlier one writes. Always true if either changes the whole file. */
export function dependsOn(own: Change, earlier: Change): boolean {
  return (
    isWholeFile(own) ||
    isWholeFile(earlier) ||
    hunkLinesOf(own).some((hunk) => hunkLinesOf(earlier).some((earlierHunk) => buildsOn(hunk, earlierHunk)))
  )
}

/**
 * Whether the change is needed for as long as the earlier one stays in the queue, even if the source has its result.
 * That is so if it reverts or rewrites the earlier change, or is meant for lines that the earlier one has yet to write.
 * True is the safe answer, because it keeps the patch from being dropped.
 */
export function isNeededWith(source: Source, own: Change, earlier: Change): boolean {
  if (setsMode(own) && setsMode(earlier)) return true
  if (isWholeFile(own)) return isWholeFile(earlier)
  const file = earlier.paths.map((path) => source.entry(path)).find(isFile)
  const isNeeded = (hunk: HunkLines, earlierHunk: HunkLines): boolean =>
    reverts(hunk, earlierHunk) ||
    (buildsOn(hunk, earlierHunk) &&
      (rewrites(hunk, earlierHunk) || isPlaceYetToBeWritten(hunk, earlierHunk, file?.content ?? '')))
  return hunkLinesOf(own).some((hunk) => hunkLinesOf(earlier).some((each) => isNeeded(hunk, each)))
}

/** Whether the hunk removes a line that the earlier hunk adds, or adds one that the earlier hunk removes. */
function rewrites(hunk: HunkLines, earlierHunk: HunkLines): boolean {
  return (
    [...hunk.removed].some((line) => earlierHunk.added.has(line)) ||
    [...hunk.added].some((line) => earlierHunk.removed.has(line))
  )
}

/**
 * Whether the lines that the hunk builds on will exist only once the earlier hunk is applied. If the source has the
 * hunk's result all the same, that must be in other code. `content` is the file in the source.
 */
function isPlaceYetToBeWritten(hunk: HunkLines, earlierHunk: HunkLines, content: string): boolean {
  const text = withoutCr(content)
  // This answer lets the patch be dropped, so the match must be exact.
  if (hasWholeLines(text, earlierHunk.after)) return false
  // If the hunk's place is a block that the earlier one adds, what the source has may be a copy of that block.
  const isInNewBlock = hunk.before.filter(hasWordCharacter).every((line) => earlierHunk.added.has(line))
  // A match here keeps the patch, so it may be loose. The earlier hunk can still apply with fuzz if its first and last
  // lines are only parts of the file's lines.
  return isInNewBlock || (earlierHunk.before.length > 0 && text.includes(earlierHunk.before.join('\n')))
}

/** Whether the text has these lines in a row, each as a whole line. */
function hasWholeLines(text: string, lines: readonly string[]): boolean {
  const lastLineEnd = text.endsWith('\n') ? '' : '\n'
  return `\n${text}${lastLineEnd}`.includes(`\n${lines.join('\n')}\n`)
}

/**
 * Whether one of the hunk's edits only undoes what the earlier hunk did. Context is not compared, since one of the two
 * may have applied with fuzz.
 */
function reverts({ edits }: HunkLines, earlierHunk: HunkLines): boolean {
  return edits.some((edit) => {
    const [removed, added] = [edit.removed.filter(hasWordCharacter), edit.added.filter(hasWordCharacter)]
    return (
      removed.length + added.length > 0 &&
      removed.every((line) => earlierHunk.added.has(line)) &&
      added.every((line) => earlierHunk.removed.has(line))
    )
  })
}
