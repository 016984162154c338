// Tells how a change depends on another patch's change to the same file.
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

/** Whether one of the others makes some change that the patch makes. */
export function repeatsAny(patch: QueuePatch, others: readonly QueuePatch[]): boolean {
  const shares = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
    [...a].some((line) => hasWordCharacter(line) && b.has(line))
  const repeats = (own: Change, other: Change): boolean =>
    own.paths.some((path) => other.paths.includes(path)) &&
    (isWholeFile(own) ||
      hunkLinesOf(own).some((a) =>
        hunkLinesOf(other).some((b) => shares(a.added, b.added) || shares(a.removed, b.removed)),
      ))
  return others.some((other) =>
    other.changes.some((change) => patch.changes.some((own) => repeats(own, change))),
  )
}

/** Whether the change needs the file, or lines, that the earlier one writes. */
export function dependsOn(own: Change, earlier: Change): boolean {
  return (
    isWholeFile(own) ||
    isWholeFile(earlier) ||
    hunkLinesOf(own).some((hunk) => hunkLinesOf(earlier).some((base) => buildsOn(hunk, base)))
  )
}

/**
 * Whether the change is needed for as long as the earlier one is kept: it reverts or rewrites that one,
 * or is meant for a place that that one has yet to write.
 */
export function isNeededWith(source: Source, own: Change, earlier: Change): boolean {
  if (setsMode(own) && setsMode(earlier)) return true
  if (isWholeFile(own)) return isWholeFile(earlier)
  const entry = earlier.paths.map((path) => source.entry(path)).find(isFile)
  const isPending = (hunk: HunkLines, base: HunkLines): boolean => {
    const has = (lines: readonly string[]): boolean =>
      entry !== undefined && `\n${withoutCr(entry.content)}\n`.includes(lines.join('\n'))
    // Empty lines at both ends make this match whole lines only.
    if (has(['', ...base.after, ''])) return false
    // If the hunk's place is a block that the earlier one adds, what the source has may be a copy of that block.
    const wordLines = hunk.before.filter(hasWordCharacter)
    const isInNewBlock = wordLines.every((line) => base.added.has(line))
    return isInNewBlock || (base.before.length > 0 && has(base.before))
  }
  const rewrites = (hunk: HunkLines, base: HunkLines): boolean =>
    [...hunk.removed].some((line) => base.added.has(line)) ||
    [...hunk.added].some((line) => base.removed.has(line))
  return hunkLinesOf(own).some((hunk) =>
    hunkLinesOf(earlier).some(
      (base) =>
        reverts(hunk, base) || (buildsOn(hunk, base) && (rewrites(hunk, base) || isPending(hunk, base))),
    ),
  )
}

/** Context is not compared, since one of the two may have applied with fuzz. */
function reverts({ edits }: HunkLines, base: HunkLines): boolean {
  return edits.some((edit) => {
    const [removed, added] = [edit.removed.filter(hasWordCharacter), edit.added.filter(hasWordCharacter)]
    return (
      removed.length + added.length > 0 &&
      removed.every((line) => base.added.has(line)) &&
      added.every((line) => base.removed.has(line))
    )
  })
}
