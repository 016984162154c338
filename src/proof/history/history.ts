// The entry to this folder: searches upstream's commits since the previous source for the one that took a patch, or
// that broke it. Findings name that commit, and a commit that made the very same change is evidence enough to drop the
// patch.
import { remembered } from '../../collections.js'
import type { ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { Source } from '../../patch/apply/tree.js'
import type { LoggedCommit, CommitLog } from '../../patch/commit-log.js'
import { readHeader } from '../../patch/mail/header.js'
import type { Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { patchLineOf } from '../attempt.js'
import { Budget, costOf } from '../budget.js'
import type { FollowedPatch } from '../follow/followed.js'
import { findBreakingCommit } from './breaking-commit.js'
import { FileHistories, idsOf, type PatchedFileHistory } from './file-history.js'
import { addedWordLines, ignoringSpaces, reversedBalance, type LineBalance } from './line-balance.js'
import { candidatesFor, confirmerFor, claimsToRevert, type Candidate } from './same-change.js'

/** A commit is said to have taken a patch in another form if it has this share of the patch's lines, by length. */
const LEAST_SHARE = 0.3
/** A subject of fewer words, such as "Fix the build", may be that of any commit. */
const SHORTEST_SUBJECT = 4

/** The part of a ProofContext that a search needs. */
interface SearchContext {
  source: Source
  fuzz: number
  budget: Budget
  previous?: {
    source: Source
    follow(patch: QueuePatch, into: { source: Source }): FollowedPatch | undefined
  }
}

/**
 * The commits between one previous source and the new one. It keeps the results of its searches, since `fix` reads and
 * tries a queue several times.
 */
export class UpstreamHistory {
  readonly fileHistories: FileHistories
  /** The keys of these two maps start with `patchKeyOf`. */
  readonly sameChanges = new Map<string, LoggedCommit | undefined>()
  readonly breakingCommits = new Map<string, LoggedCommit | undefined>()

  constructor(readonly log: CommitLog) {
    this.fileHistories = new FileHistories(log)
  }

  search(context: SearchContext): CommitSearch {
    return new CommitSearch(this, context)
  }
}

/**
 * The searches for one try of the queue. Call `load` first. A search finds nothing for a patch that does not apply to
 * the previous source, or whose files have more history than the budget covers.
 */
export class CommitSearch {
  /** The search has a budget of its own, so that a long history does not use up the one for explaining failures. */
  private readonly budget: Budget
  private readonly files = new Map<QueuePatch, PatchedFileHistory[] | undefined>()
  private readonly contents = new Map<PatchedFileHistory['revisions'], Map<string, Buffer>>()

  constructor(
    private readonly history: UpstreamHistory,
    private readonly context: SearchContext,
  ) {
    this.budget = new Budget(context.budget.size)
  }

  /** Reads the history of all the patches' files at once. */
  load(patches: Iterable<QueuePatch>): void {
    const { fileHistories, sameChanges, log } = this.history
    const previous = this.context.previous!
    const toLoad = [...new Set(patches)].flatMap((patch) => {
      const followed = this.files.has(patch) ? undefined : previous.follow(patch, this.context)
      return followed ? { patch, followed } : []
    })
    if (toLoad.length === 0) return
    const histories = fileHistories.load(
      toLoad.map(({ followed }) => followed),
      this.budget,
    )

    const candidates = new Map<string, Candidate[]>()
    toLoad.forEach(({ patch }, at) => {
      const files = histories[at]
      this.files.set(patch, files)
      if (!files || sameChanges.has(patchKeyOf(patch))) return
      // Upstream may have split the patch into several commits. So a commit need not cover those of the patch's files
      // in which the new source is already known to have every hunk.
      const notTaken = files.filter(({ hunks }) => hunks.some(({ state }) => state !== 'taken'))
      const partial = notTaken.length < files.length ? candidatesFor(notTaken) : []
      candidates.set(patchKeyOf(patch), [...candidatesFor(files), ...partial])
    })
    const isConfirmed = confirmerFor([...candidates.values()].flat(), previous.source, log)
    for (const [key, own] of candidates) sameChanges.set(key, own.find(isConfirmed)?.commit)
  }

  /** The commit that made the same change at the same place, and was not reverted. */
  commitWithSameChange(patch: QueuePatch): LoggedCommit | undefined {
    return this.history.sameChanges.get(patchKeyOf(patch))
  }

  /**
   * The last commit to the patch's files that has the patch's subject. A backport keeps the subject, even where its
   * lines had to change.
   */
  commitWithSameSubject(patch: QueuePatch): LoggedCommit | undefined {
    const subjects = patch.headers.map((header) =>
      wordsOfSubject(readHeader(header).message.split('\n', 1)[0]!),
    )
    const distinctive = new Set(
      subjects.filter(({ length }) => length >= SHORTEST_SUBJECT).map((words) => words.join()),
    )
    return this.unrevertedCommits(patch).findLast(({ subject }) =>
      distinctive.has(wordsOfSubject(subject).join()),
    )
  }

  /**
   * The commit that adds the most of the lines that the patch adds. With a `sign` of -1, it is the commit that removes
   * the most of those that the patch removes. Lines count by their length, and white space is ignored.
   */
  commitWithMostLines(patch: QueuePatch, sign: 1 | -1): LoggedCommit | undefined {
    const addedLines = (balance: LineBalance): string[] =>
      addedWordLines(ignoringSpaces(sign === 1 ? balance : reversedBalance(balance)))
    const scores = new Map(this.unrevertedCommits(patch).map((commit) => [commit, 0]))
    let total = 0
    for (const file of this.files.get(patch) ?? []) {
      const inPatch = addedLines(file.balance)
      total += lengthOf(inPatch)
      for (const { commit, balance } of file.revisions) {
        if (!balance || !scores.has(commit)) continue
        const inCommit = new Set(addedLines(balance))
        scores.set(commit, scores.get(commit)! + lengthOf(inPatch.filter((line) => inCommit.has(line))))
      }
    }
    const [commit, score = 0] = [...scores].sort(([, a], [, b]) => b - a)[0] ?? []
    return total > 0 && score >= LEAST_SHARE * total ? commit : undefined
  }

  /** The commits to the patch's files, oldest first, without those that a later one says it reverts. */
  private unrevertedCommits(patch: QueuePatch): LoggedCommit[] {
    const revisions = (this.files.get(patch) ?? []).flatMap((file) => file.revisions)
    const commits = [...new Set(revisions.map(({ commit }) => commit))].sort(
      (a, b) => a.position - b.position,
    )
    const reverts = commits.filter(
      ({ reverts, subject }) => reverts.length > 0 || subject.startsWith('Revert '),
    )
    return commits.filter((commit) => !reverts.some((later) => claimsToRevert(later, commit)))
  }

  /** The first commit that caused one of the `rejects`. `stepsFor` gives the steps to apply to a reject's file. */
  breakingCommit(
    patch: QueuePatch,
    rejects: readonly ApplyIssue[],
    stepsFor: (reject: ApplyIssue) => readonly Step[],
  ): LoggedCommit | undefined {
    const files = this.files.get(patch)
    if (!files) return undefined
    const inFile = (file: PatchedFileHistory): LoggedCommit | undefined => {
      const changes = new Set(file.hunks.map(({ change }) => change))
      const own = rejects.filter(({ change }) => changes.has(change))
      const steps = own[0] && stepsFor(own[0])
      if (!steps || !this.budget.spend(costOf(steps) * file.revisions.length)) return undefined
      const contents = remembered(this.contents, file.revisions, (revisions) =>
        this.history.log.read(revisions.flatMap(idsOf)),
      )
      return findBreakingCommit({ file, rejects: own, steps }, contents, this.context.fuzz)
    }
    const key = `${patchKeyOf(patch)} ${rejects.map(patchLineOf).join()}`
    return remembered(this.history.breakingCommits, key, () => {
      const commits = files.flatMap((file) => inFile(file) ?? [])
      return commits.sort((a, b) => a.position - b.position)[0]
    })
  }
}

/** A key that stays the same when the queue is read again, unless the patch was edited. */
function patchKeyOf({ entry, contentId }: QueuePatch): string {
  return `${entry.name} ${contentId}`
}

function wordsOfSubject(subject: string): string[] {
  return subject.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []
}

function lengthOf(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + line.length, 0)
}
