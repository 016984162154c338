// Tells a patch's own failure from the consequence of an earlier one.
import { isReject, isAlreadyApplied, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { Step } from '../../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../../queue/queue.js'
import type { IssuesByPatch } from '../attempt.js'
import { buildsOn, hasWordCharacter, isWholeFile, hunkLinesOf } from '../../patch/apply/hunk-lines.js'

/** The last of the `earlier` steps that failed to write what the issue needs. */
export function blockerOf(
  issue: ApplyIssue,
  earlier: readonly Step[],
  issues: IssuesByPatch,
): QueuePatch | undefined {
  return earlier.findLast(({ patch }) =>
    isWhole(patch)
      ? issues.get(patch)?.some((other) => isReject(other) && needs(issue, other))
      : isReject(issue),
  )?.patch
}

function needs(issue: ApplyIssue, failed: ApplyIssue): boolean {
  // What is there already is not lacking.
  if (isAlreadyApplied(failed)) return false
  if (!issue.hunk) {
    return isWholeFile(failed.change) || (failed.hunk !== undefined && isWholeFile(issue.change))
  }
  const hunk = hunkLinesOf(issue.change)[issue.index]!
  const unwritten = failed.hunk ? [hunkLinesOf(failed.change)[failed.index]!] : hunkLinesOf(failed.change)
  if (unwritten.length === 0) return isWholeFile(failed.change)
  const isLacking = (line: string): boolean =>
    hasWordCharacter(line) && issue.file.plain.nearest(`${line}\n`, 0, 0) === undefined
  return unwritten.some(
    (base) => buildsOn(hunk, base) || hunk.before.some((line) => base.added.has(line) && isLacking(line)),
  )
}
