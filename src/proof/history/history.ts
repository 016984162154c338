// Searches upstream's commits between the previous source and the new one, for the commit that took a patch or broke it.
import { remembered } from '../../collections.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { Tree, type Source } from '../../patch/apply/tree.js'
import type { Commit, CommitLog } from '../../patch/commit-log.js'
import { readHeader } from '../../patch/mail/header.js'
import { REGULAR } from '../../patch/patch.js'
import type { Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { trySteps } from '../attempt.js'
import { Budget, costOf } from '../budget.js'
import type { ProofContext } from '../coverage.js'
import { FileHistories, idsOf, type PatchedFileHistory } from './file-history.js'
import { withoutIndentation, wordLinesOf } from './line-balance.js'
import { candidatesFor, confirmed, saysItReverts } from './same-change.js'

/** A commit is said to have taken a patch in another form if it has this share of the patch's lines, by length. */
const LEAST_SHARE = 0.3
/** A subject of fewer words, such as "Fix the build", may be that of any commit. */
const SHORTEST_SUBJECT = 4

/** One for each previous source. It keeps what it has read, since `fix` tries a queue several times. */
export class History {
  private readonly fileHistories: FileHistories

  constructor(private readonly log: CommitLog) {
    this.fileHistories = new FileHistories(log)
  }

  search(proofContext: ProofContext): CommitSearch {
    return new CommitSearch(this.log, this.fileHistories, proofContext)
  }
}

/** Its answers are undefined for a patch that was not loaded, could not be followed, or is beyond the budget. */
export class CommitSearch {
  /** It has one of its own, so that a long history leaves the other explanations theirs. */
  private readonly budget: Budget
  private readonly files = new Map<QueuePatch, PatchedFileHistory[] | undefined>()
  private readonly sameChanges = new Map<QueuePatch, Commit | undefined>()
  private readonly contents = new Map<PatchedFileHistory['revisions'], Map<string, string>>()

  constructor(
    private readonly log: CommitLog,
    private readonly fileHistories: FileHistories,
    private readonly proofContext: ProofContext,
  ) {
    this.budget = new Budget(proofContext.budget.size)
  }

  /** Reads the history of all the patches' files at once. */
  load(patches: Iterable<QueuePatch>): void {
    const { previous } = this.proofContext
    const fresh = [...patches].flatMap((patch) => {
      const followed = this.files.has(patch) ? undefined : previous!.follow(patch, this.proofContext)
      return followed ? { patch, followed } : []
    })
    if (fresh.length === 0) return
    const histories = this.fileHistories.load(
      fresh.map(({ followed }) => followed),
      this.budget,
    )
    fresh.forEach(({ patch }, at) => this.files.set(patch, histories[at]))

    const candidates = histories.map((files = []) => {
      // A patch can stand for several commits. One is enough if the source shows that it has the other files' part.
      const open = files.filter(({ hunks }) => hunks.some(({ state }) => state !== 'taken'))
      return [...candidatesFor(files), ...(open.length < files.length ? candidatesFor(open) : [])]
    })
    const right = confirmed(candidates.flat(), previous!.source, this.log)
    fresh.forEach(({ patch }, at) =>
      this.sameChanges.set(patch, candidates[at]!.find((each) => right.has(each))?.commit),
    )
  }

  /** The commit that made the same change at the same place, and was not reverted. */
  madeSameChange(patch: QueuePatch): Commit | undefined {
    return this.sameChanges.get(patch)
  }

  /** The last commit to the patch's files that has its subject. Backports keep the subject, however their lines differ. */
  hasSameSubject(patch: QueuePatch): Commit | undefined {
    const subjects = patch.headers.map((header) => wordsOf(readHeader(header).message.split('\n', 1)[0]!))
    const distinctive = new Set(
      subjects.filter(({ length }) => length >= SHORTEST_SUBJECT).map((words) => words.join()),
    )
    return this.unreverted(patch).findLast(({ subject }) => distinctive.has(wordsOf(subject).join()))
  }

  /** The commit that adds most of the lines that the patch adds or, with a `sign` of -1, removes most that it removes. */
  hasMostLines(patch: QueuePatch, sign: 1 | -1): Commit | undefined {
    const scores = new Map(this.unreverted(patch).map((commit) => [commit, 0]))
    let total = 0
    for (const { balance, revisions } of this.files.get(patch) ?? []) {
      const own = wordLinesOf(withoutIndentation(balance), sign)
      total += lengthOf(own)
      for (const { commit, balance } of revisions) {
        if (!balance || !scores.has(commit)) continue
        const theirs = withoutIndentation(balance)
        scores.set(
          commit,
          scores.get(commit)! + lengthOf(own.filter((line) => sign * (theirs.get(line) ?? 0) > 0)),
        )
      }
    }
    const [best] = [...scores].sort(([, a], [, b]) => b - a)
    return best && total > 0 && best[1] >= LEAST_SHARE * total ? best[0] : undefined
  }

  /** The commits to the patch's files, oldest first, less those that a later one says it reverts. */
  private unreverted(patch: QueuePatch): Commit[] {
    const revisions = (this.files.get(patch) ?? []).flatMap((file) => file.revisions)
    const commits = [...new Set(revisions.map(({ commit }) => commit))].sort(
      (a, b) => a.position - b.position,
    )
    const reverts = commits.filter(
      ({ reverts, subject }) => reverts.length > 0 || subject.startsWith('Revert '),
    )
    return commits.filter((commit) => !reverts.some((later) => saysItReverts(later, commit)))
  }

  /**
   * The first commit before which one of the `rejects` applied, and after which it did not. `stepsFor` gives the steps
   * to apply to a reject's file, of which the patch's own is the last.
   */
  broke(
    patch: QueuePatch,
    rejects: readonly ApplyIssue[],
    stepsFor: (reject: ApplyIssue) => readonly Step[],
  ): Commit | undefined {
    const breaking = (this.files.get(patch) ?? []).flatMap((file) => {
      const own = rejects.filter(({ change }) => file.hunks.some((hunk) => hunk.change === change))
      return (own[0] && this.brokeInFile(file, own, stepsFor(own[0]))) ?? []
    })
    return breaking.sort((a, b) => a.position - b.position)[0]
  }

  private brokeInFile(
    { hunks, revisions }: PatchedFileHistory,
    rejects: readonly ApplyIssue[],
    steps: readonly Step[],
  ): Commit | undefined {
    const { fuzz } = this.proofContext
    const { previousPath } = hunks[0]
    if (!this.budget.spend(costOf(steps) * revisions.length)) return undefined
    const contents = remembered(this.contents, revisions, () => this.log.read(revisions.flatMap(idsOf)))
    const byVersion = new Map<string | undefined, Set<ApplyIssue> | undefined>()
    const failingIn = (id: string | undefined): Set<ApplyIssue> | undefined =>
      remembered(byVersion, id, () => {
        const content = id === undefined ? undefined : contents.get(id)
        if (id !== undefined && content === undefined) return undefined
        const issues =
          trySteps(new Tree(sourceWith(previousPath, content)), steps, fuzz).get(steps.at(-1)!.patch) ?? []
        const failing = new Set(issues.filter(isReject).map((issue) => issue.hunk ?? issue.change))
        const failingChanges = new Set(issues.filter(isReject).map(({ change }) => change))
        return new Set(
          rejects.filter(
            ({ hunk, change }) =>
              failing.has(change) || (hunk ? failing.has(hunk) : failingChanges.has(change)),
          ),
        )
      })

    let first: Commit | undefined
    for (const { commit } of revisions) {
      // The patch names the old path, so a commit that moves the file breaks it.
      const edit = commit.edits.get(previousPath)
      const before = edit && failingIn(edit.before)
      const after = edit && failingIn(edit.after)
      if (!before || !after) continue
      if ([...after].some((reject) => !before.has(reject))) first ??= commit
      // A commit such as a revert can make the patch apply again.
      else if (before.size > 0 && after.size === 0) first = undefined
    }
    return first
  }
}

/** A source of one file, or of none. */
function sourceWith(path: string, content: string | undefined): Source {
  const file = content === undefined ? undefined : ({ content, mode: REGULAR } as const)
  return { entry: (wanted) => (wanted === path ? file : undefined), list: () => [], submoduleAdvice: '' }
}

function wordsOf(subject: string): string[] {
  return subject.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []
}

function lengthOf(lines: readonly string[]): number {
  return lines.reduce((sum, line) => sum + line.length, 0)
}
