// Finds an earlier patch whose failure explains a reject or fuzz, because the later patch builds on it.
import { isReject, seemsAlreadyApplied, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { buildsOn, hasWordCharacter, hunkLinesOf, isWholeFile } from '../../patch/apply/hunk-lines.js'
import type { FileGroup } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { StepIndex } from './step-index.js'
import type { PushRun } from './push-run.js'

/**
 * The last earlier patch that failed to write what the rejected or fuzzy part needs. A patch that could not be read
 * counts for any reject in its files, since what it would have written is unknown.
 */
export function blockerOf(
  patch: QueuePatch,
  issue: ApplyIssue,
  group: FileGroup,
  pushRun: PushRun,
): QueuePatch | undefined {
  const index = StepIndex.of(group)
  if (!index.hasUnread && !pushRun.hasRejectBefore(group, patch)) return undefined
  const blocks = (other: QueuePatch): boolean =>
    isFullyRead(other)
      ? pushRun.issuesOf(other, group).some((failed) => isReject(failed) && needs(issue, failed))
      : isReject(issue)
  return index
    .relatedTo([issue.change])
    .map((step) => step.patch)
    .findLast((other) => other.entry.index < patch.entry.index && pushRun.isPushed(other) && blocks(other))
}

/**
 * Whether the part with the `issue` needs a file or lines that the `failed` part of an earlier patch would have
 * written.
 */
function needs(issue: ApplyIssue, failed: ApplyIssue): boolean {
  // If the source has the failed part already, later patches lack nothing.
  if (seemsAlreadyApplied(failed)) return false
  if (!issue.hunk) {
    return isWholeFile(failed.change) || (failed.hunk !== undefined && isWholeFile(issue.change))
  }
  const hunk = hunkLinesOf(issue.change)[issue.index]!
  const unwritten = failed.hunk ? [hunkLinesOf(failed.change)[failed.index]!] : hunkLinesOf(failed.change)
  if (unwritten.length === 0) return isWholeFile(failed.change)
  const isLacking = (line: string): boolean =>
    hasWordCharacter(line) && issue.file.withLf.nearest(`${line}\n`, 0, 0) === undefined
  return unwritten.some(
    (base) => buildsOn(hunk, base) || hunk.before.some((line) => base.added.has(line) && isLacking(line)),
  )
}
