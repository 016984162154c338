// Keeps the user's own commits when the patch commits below them are popped or replaced. Such a commit is "carried": it
// is copied onto the new parent, as a rebase would do.
//
//   before:  base - a.patch - b.patch - "Edit the series"
//   qpop:    base - a.patch - "Edit the series"
//
// It can be carried only if it shares no source file with a removed patch below it. Its copy then needs no merge.
import { QgateError } from '../errors.js'
import type { Difference } from '../git/differences.js'
import { ancestorsOf } from '../text/paths.js'
import { quote, shellWord } from '../text/words.js'
import type { Branch } from './branch.js'
import { CommitChain } from './commit-chain.js'
import type { OpenStack } from './open-stack.js'
import { queueFileTest } from './queue-or-source.js'
import { readCommits, type PatchCommit, type Commit } from './commits.js'
import { readTrailers } from './trailers.js'

export interface Carried extends Commit {
  changes: Difference[]
}

export interface HistoryRewrite {
  /** The commits that are copied onto the new history, oldest first, without this queue's own patch commits. */
  carried: Carried[]
  /** Whether a remote branch has any of the commits that are replaced. */
  isPublished: boolean
}

/**
 * Works out which other commits must be rewritten along with `patches`, the topmost applied ones. Refuses if one of
 * those commits cannot be carried or, without `force`, if a remote branch has one.
 */
export function planRewrite(
  stack: OpenStack,
  patches: readonly PatchCommit[],
  { force = false },
): HistoryRewrite {
  const carried = commitsToCarry(stack, patches)
  const isPublished = publishedTest(stack.branch, patches[0]!)
  if (!force) refusePublished(carried, isPublished)
  return { carried, isPublished: isPublished(patches[0]!) }
}

/** Returns the commits above the lowest of `patches` that are not among them. Refuses if one cannot be carried. */
export function commitsToCarry(stack: OpenStack, patches: readonly PatchCommit[]): Carried[] {
  const { branch } = stack
  for (const patch of patches) refuseWithoutParent(patch)
  const areOnTop = patches.every(({ commit }, at) => commit === (patches[at + 1]?.parents[0] ?? branch.head))
  if (areOnTop) return []

  const isQueueFile = queueFileTest(stack)
  const patchedFiles = new PatchedFiles()
  const carried: Carried[] = []
  for (const commit of commitsFrom(branch, patches[0]!)) {
    const paths = commit.changes.map(({ path }) => path).filter((path) => !isQueueFile(path))
    const patch = patches.find((each) => each.commit === commit.commit)
    if (patch) patchedFiles.add(paths, patch)
    else {
      patchedFiles.refuseOverlap(paths, commit)
      carried.push(commit)
    }
  }
  return carried
}

/** Returns the commit `lowest` and all above it, oldest first. Refuses if one is a merge, which cannot be copied. */
export function commitsFrom(branch: Branch, lowest: PatchCommit): Carried[] {
  refuseWithoutParent(lowest)
  const commits = readCommits(branch.repository, [`${lowest.parents[0]}..${branch.head}`])
  const merge = commits.findLast(({ parents }) => parents.length > 1)
  if (merge) {
    throw new QgateError(
      `${describeCommit(merge)} is a merge on top of ${quote(lowest.patch)}, and a merge cannot be carried along. Take it out with "git rebase" first.`,
    )
  }
  const changes = branch.changesOf(commits)
  return commits.map((commit, at) => ({ ...commit, changes: changes[at]! }))
}

/** Returns a test for whether a remote branch has a commit. It works for `lowest` and for the commits above it. */
export function publishedTest({ repository, head }: Branch, lowest: Commit): (commit: Commit) => boolean {
  const local = repository.git.text(['rev-list', `${lowest.parents[0]}..${head}`, '--not', '--remotes', '--'])
  return ({ commit }) => !local.includes(commit)
}

export function refusePublished(commits: readonly Commit[], isPublished: (commit: Commit) => boolean): void {
  const published = commits.findLast(isPublished)
  if (!published) return
  throw new QgateError(
    `${describeCommit(published)} is on top of a patch and would have to be rewritten, but a remote branch has it. ` +
      'If you pushed the patch commits by mistake, use --force, as in "git qpop -a --force", and then run "git push --force-with-lease".',
  )
}

export function copyCommits(chain: CommitChain, carried: readonly Carried[]): void {
  for (const { commit, changes } of carried) chain.copy(commit, changes)
}

/** Stores copies of the commits on another parent, and returns the last. */
export function carryOnto(branch: Branch, parent: string, carried: readonly Carried[]): string {
  if (carried.length === 0) return parent
  const chain = new CommitChain(branch.snapshotOf(parent))
  copyCommits(chain, carried)
  return chain.store()
}

export function subjectOfCommit({ message }: Commit): string {
  return message.split('\n', 1)[0]!
}

function describeCommit(commit: Commit): string {
  return `Commit ${commit.commit.slice(0, 12)} (${quote(subjectOfCommit(commit))})`
}

function refuseWithoutParent({ patch, parents }: PatchCommit): void {
  if (parents.length === 1) return
  throw new QgateError(
    `The commit of ${quote(patch)} is a merge, or its parent is not in this clone, so it cannot be popped or rewritten. In a shallow clone, run "git fetch --unshallow".`,
  )
}

/**
 * Tracks the files that patches have changed, to find a later commit that touches one. A file also collides with a
 * folder of the same name.
 */
class PatchedFiles {
  private readonly files = new Map<string, PatchCommit>()
  private readonly folders = new Map<string, PatchCommit>()

  add(paths: readonly string[], patch: PatchCommit): void {
    for (const path of paths) {
      this.files.set(path, patch)
      for (const folder of ancestorsOf(path)) this.folders.set(folder, patch)
    }
  }

  refuseOverlap(paths: readonly string[], commit: Commit): void {
    for (const path of paths) {
      const asFile = [path, ...ancestorsOf(path)].map((each) => this.files.get(each)).find(Boolean)
      const patch = asFile ?? this.folders.get(path)
      if (!patch) continue
      const trailers = readTrailers(commit.message)
      const advice = trailers
        ? `It is the patch ${quote(trailers.patch)} of another queue. Pop that first, with "git qpop --queue ${shellWord(trailers.queue)}".`
        : 'With "git rebase -i", move it below the patch, or make it a fixup of the patch and then run "git qrefresh".'
      throw new QgateError(
        `${describeCommit(commit)} is on top of ${quote(patch.patch)}, and both change ${quote(path)}. ${advice}`,
      )
    }
  }
}
