// Finds the commit that broke a patch, by applying the patch to the versions of its file before and after each commit.
// That is slower than a bisection, but does not assume that the patch broke only once.
import { remembered } from '../../collections.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { Tree, type Source } from '../../patch/apply/tree.js'
import type { LoggedCommit } from '../../patch/commit-log.js'
import { REGULAR } from '../../patch/patch.js'
import type { Step } from '../../queue/file-groups.js'
import { trySteps } from '../attempt.js'
import type { PatchedFileHistory } from './file-history.js'
import { includesBalance, reversedBalance } from './line-balance.js'
import { claimsToRevert } from './same-change.js'

export interface BrokenFile {
  file: PatchedFileHistory
  /** The patch's rejects in this file, on the new source. */
  rejects: readonly ApplyIssue[]
  /** The steps to apply to the file. The patch's own is the last. */
  steps: readonly Step[]
}

/**
 * The first commit before which one of the rejected hunks applied, and after which it did not. If a later commit makes
 * them all apply again, the search starts afresh. If it reverts the first but does not fix them, it is returned.
 */
export function findBreakingCommit(
  { file, rejects, steps }: BrokenFile,
  contentsById: ReadonlyMap<string, Buffer>,
  fuzz: number,
): LoggedCommit | undefined {
  const { previousPath } = file.hunks[0]
  const undoesPatch = reversedBalance(file.balance)
  const byVersion = new Map<string | undefined, Set<ApplyIssue> | undefined>()
  /** Those of the rejects that a version has too. No id means no file. Undefined if the version could not be read. */
  const failingIn = (id: string | undefined): Set<ApplyIssue> | undefined =>
    remembered(byVersion, id, () => {
      const content = id === undefined ? undefined : contentsById.get(id)?.toString('latin1')
      if (id !== undefined && content === undefined) return undefined
      const tree = new Tree(sourceWith(previousPath, content))
      const issues = trySteps(tree, steps, fuzz).get(steps.at(-1)!.patch)
      return alsoRejected(rejects, issues?.filter(isReject) ?? [])
    })

  let breaking: LoggedCommit | undefined
  for (const { commit, balance } of file.revisions) {
    // The patch names the old path, so a commit that moves the file breaks it.
    const edit = commit.edits.get(previousPath)
    const before = edit && failingIn(edit.before)
    const after = edit && failingIn(edit.after)
    if (!before || !after) continue
    // Upstream may have taken the patch, which also makes it fail, and reverted that later. If the patch still fails
    // after the revert, the revert is the commit to look at.
    const takesItBack =
      breaking &&
      (claimsToRevert(commit, breaking) ||
        (balance && file.balance.size > 0 && includesBalance(balance, undoesPatch)))
    if (before.size > 0 && after.size === 0) breaking = undefined
    else if (takesItBack) breaking = commit
    else if ([...after].some((reject) => !before.has(reject))) breaking ??= commit
  }
  return breaking
}

/** Those of the `rejects` whose hunk or file is rejected in `others` too. */
function alsoRejected(rejects: readonly ApplyIssue[], others: readonly ApplyIssue[]): Set<ApplyIssue> {
  const parts = new Set(others.map(({ hunk, change }) => hunk ?? change))
  const changes = new Set(others.map(({ change }) => change))
  return new Set(
    rejects.filter(({ hunk, change }) => (hunk ? parts.has(hunk) || parts.has(change) : changes.has(change))),
  )
}

function sourceWith(path: string, content: string | undefined): Source {
  const file = content === undefined ? undefined : ({ content, mode: REGULAR } as const)
  return { entry: (wanted) => (wanted === path ? file : undefined), list: () => [], submoduleAdvice: '' }
}
