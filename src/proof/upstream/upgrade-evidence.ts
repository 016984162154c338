// What the previous source and upstream's history show about the patches that fail on the new source.
import { holds } from '../../guards/condition.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { hasWordCharacter, hunkLinesOf } from '../../patch/apply/hunk-lines.js'
import type { LoggedCommit } from '../../patch/commit-log.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { Observation } from '../cause/observe.js'
import type { ProofContext } from '../coverage.js'
import type { FollowedHunk, FollowedPatch } from '../follow/followed.js'
import type { Previous } from '../follow/previous.js'
import type { CommitSearch } from '../history/history.js'
import { isStillToChange } from './known-place.js'

export class UpgradeEvidence {
  private readonly commits: CommitSearch | undefined
  private groupsByPath: Map<string, FileGroup> | undefined

  constructor(
    private readonly previous: Previous,
    private readonly proofContext: ProofContext,
  ) {
    this.commits = previous.history?.search(proofContext)
  }

  /** What upstream did to the lines of each hunk. Undefined if the patch does not apply to the previous source. */
  follow(patch: QueuePatch): FollowedPatch | undefined {
    return this.previous.follow(patch, this.proofContext)
  }

  /**
   * Reads the history of the patches' files. The methods below find commits only for patches that were loaded. One call
   * with many patches is cheaper than many calls.
   */
  loadHistory(patches: Iterable<QueuePatch>): void {
    this.commits?.load(patches)
  }

  /** Whether it is certain that upstream made the patch's whole change, at the places that it was written for. */
  isTaken(patch: QueuePatch): boolean {
    const hunks = this.follow(patch)?.hunks ?? []
    if (hunks.length === 0 || hunks.some(isStillToChange)) return false
    const isAllThere =
      hunks.every(({ state }) => state === 'taken' || state === 'gone') && hunks.some(isMoreThanRemoval)
    return isAllThere || this.commits?.commitWithSameChange(patch) !== undefined
  }

  commitWithSameSubject(patch: QueuePatch): LoggedCommit | undefined {
    return this.commits?.commitWithSameSubject(patch)
  }

  /**
   * The commit in which upstream most likely took a patch that is merged or partly merged. A commit that only removed
   * the same lines is weak evidence, so it is named only if the patch `isMerged`.
   */
  commitThatTook(patch: QueuePatch, isMerged: boolean): LoggedCommit | undefined {
    const { commits } = this
    return (
      commits?.commitWithSameChange(patch) ??
      commits?.commitWithSameSubject(patch) ??
      commits?.commitWithMostLines(patch, 1) ??
      (isMerged ? commits?.commitWithMostLines(patch, -1) : undefined)
    )
  }

  /** The first commit after which a hunk no longer applies. Rejects that another patch causes are ignored. */
  commitThatBroke({ patch, selection, diagnoses }: Observation): LoggedCommit | undefined {
    const rejects = diagnoses.flatMap(({ cause, issues }) =>
      cause.patches.length > 0 ? [] : issues.filter(isReject),
    )
    return this.commits?.breakingCommit(patch, rejects, ({ change }): Step[] =>
      this.groupOf(change.paths[0]).steps.filter(
        ({ patch: { entry } }) => entry.index <= patch.entry.index && holds(entry.condition, selection),
      ),
    )
  }

  private groupOf(path: string): FileGroup {
    this.groupsByPath ??= new Map(
      this.proofContext.groups.flatMap((group) => group.paths.map((each) => [each, group] as const)),
    )
    return this.groupsByPath.get(path)!
  }
}

/**
 * Whether the hunk is taken, and shows more than that lines are gone. Such lines may only have moved to another file,
 * so they alone do not show that upstream took the patch.
 */
function isMoreThanRemoval({ state, change, index }: FollowedHunk): boolean {
  if (state !== 'taken') return false
  if (index === undefined) return true
  const { added, removed } = hunkLinesOf(change)[index]!
  const isNew = (line: string): boolean => hasWordCharacter(line) && !removed.has(line)
  return [...added].some(isNew) || [...removed].every((line) => !hasWordCharacter(line) || added.has(line))
}
