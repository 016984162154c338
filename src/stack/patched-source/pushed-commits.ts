// Finds the commits that "git qpush" or "apply: commits" made, and recovers the source as it was before them.
import { dirname } from 'node:path'
import { remembered } from '../../collections.js'
import { QgateError } from '../../errors.js'
import type { Blobs } from '../../git/blobs.js'
import { differences, type Difference } from '../../git/differences.js'
import { Git } from '../../git/git.js'
import { openRepository, type Repository } from '../../git/repository.js'
import { GITLINK, holdsContent, sourceEntryOf } from '../../git/snapshot.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { Queue } from '../../queue/queue.js'
import { isUnder, pathFrom } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import { mayHavePushed } from '../../transaction/state-folder.js'
import { seriesPathFrom, type Workspace } from '../../workspace/locate.js'
import { relativePath } from '../../workspace/paths.js'
import { findWorkTree, type WorkTree } from '../../workspace/work-tree.js'
import { areApplied, UnpatchedSource, type WhyUnknown, type AppliedPatches } from './unpatched-source.js'
import { lazyCheckoutState, type CheckoutState } from './checkout-state.js'
import { readMergeState } from '../merge/merge-state.js'
import { appliedFromOtherQueue, becauseOfOtherQueue, popCommandFor } from '../other-queue.js'
import { RewordedCommits } from '../lost-trailers.js'
import { readLog, readPatchCommits, type PatchCommit, type Commit } from '../commits.js'
import { readTrailers, type Trailers } from '../trailers.js'

/**
 * A queue's patches count as applied only if one of them is among this many recent commits. Reading all of a long
 * history takes seconds, and applied patches are near its top.
 */
const MOST_RECENT = 1000

interface RecentHistory {
  checkout: CheckoutState
  /** The most recent commits, merged ones included. HEAD is the last. */
  commits: Commit[]
  /** Those of the `commits` that are patches, of any queue. One that `isReworded` has lost its trailers. */
  recentPatches: (PatchCommit & { isReworded: boolean })[]
  /** All patch commits in the first-parent history, however old. They are read only if a queue has a recent one. */
  firstParentPatches?: PatchCommit[]
}

/** Finds the patch commits of queues. It reads the history of each repository once, however many queues are in it. */
export class PushedCommits {
  private readonly histories = new Map<string, RecentHistory | QgateError | undefined>()

  /** Returns the state of the folder's work tree, or undefined if it has no history that git can read. */
  checkoutOf(folder: string): CheckoutState | undefined {
    const history = this.historyOf(folder)
    return history instanceof QgateError ? undefined : history?.checkout
  }

  /** Returns the queue's patches that are applied as commits. `source` is the source in `folder`. */
  find(workspace: Workspace, queue: Queue, folder: string, source: Source): AppliedPatches | undefined {
    const history = this.historyOf(folder)
    if (!history) return undefined
    if (history instanceof QgateError) return possiblyPushed(history, workspace, folder)
    const { checkout } = history
    const { repository } = checkout
    const series = seriesPathFrom(repository.top, workspace)
    const merge = readMergeState(repository)
    if (merge?.queue === series) return appliedByUnfinishedMerge(merge.patch)
    const listed = new Set(queue.patches.map(({ entry }) => entry.name))
    // A reworded commit whose patch the series no longer lists has become an ordinary commit.
    const noLongerPatches = new Set(
      history.recentPatches
        .filter(({ isReworded, patch }) => isReworded && !listed.has(patch))
        .map(({ commit }) => commit),
    )
    const isOwn = (each: Trailers & { commit: string }): boolean =>
      each.queue === series && !noLongerPatches.has(each.commit)
    const recent = history.recentPatches.filter(isOwn)
    const prefix = relativePath(repository.top, folder)
    if (recent.length === 0) {
      const others = appliedFromOtherQueue(history.recentPatches, listed, { queue: series, prefix })
      if (others.length === 0) return undefined
      return fromOtherQueue(others, popCommandFor(others[0]!, prefix, repository.top, workspace.root))
    }

    history.firstParentPatches ??= readAllPatchCommits(history)
    const stack = history.firstParentPatches.filter(isOwn)
    const names = (stack.length > 0 ? stack : recent).map(({ patch }) => patch)
    const howToPop = recent.some(({ isReworded }) => isReworded)
      ? 'Take those commits off the branch first'
      : 'Pop first with "git qpop -a"'
    const pushed = {
      names,
      recordedIn: 'its commits',
      howToPop,
      submodulePointer: pointerTo(repository, stack),
    }
    const changes = netChangesOf(checkout, stack)
    if ('why' in changes) return { ...pushed, unpatched: changes }

    const unpatched = new UnpatchedSource(source, earlierFiles(checkout.head.blobs, changes, prefix))
    const edited = [...checkout.edited].find((path) => changes.has(path))
    if (edited === undefined || areApplied(queue, names, source, unpatched)) return { ...pushed, unpatched }
    const why = `${quote(edited)} has uncommitted changes, and the patches cannot be reversed in it.`
    // An earlier release's wording keeps the finding's fingerprint the same, and is never shown.
    const wordingForFingerprint = {
      why: `${quote(edited)} has uncommitted changes, and they do not come off it.`,
    }
    return {
      ...pushed,
      unpatched: { why, otherAdvice: 'fold those changes in with "git qrefresh"', wordingForFingerprint },
    }
  }

  private historyOf(folder: string): RecentHistory | QgateError | undefined {
    const workTree = findWorkTree(folder)
    return workTree && remembered(this.histories, workTree.top, () => readHistory(workTree))
  }
}

/** Tells whether the superproject points to a patch commit. Returns undefined unless the repository is a submodule. */
function pointerTo({ top }: Repository, stack: readonly PatchCommit[]): AppliedPatches['submodulePointer'] {
  const outer = stack.length > 0 && dirname(top) !== top ? findWorkTree(dirname(top)) : undefined
  const path = outer && `:(literal)${relativePath(outer.top, top)}`
  const row = path && new Git(outer).attempt(['ls-files', '--stage', '--', path])
  const [mode, pointer] = row?.split(' ') ?? []
  if (mode !== GITLINK.toString(8)) return undefined
  return stack.some(({ commit }) => commit === pointer) ? 'recorded' : 'moved'
}

function fromOtherQueue(commits: readonly Trailers[], popCommand: string): AppliedPatches {
  return {
    names: commits.map(({ patch }) => patch),
    recordedIn: 'its commits',
    howToPop: `Pop first with "${popCommand}"`,
    unpatched: becauseOfOtherQueue('take those commits off the branch'),
  }
}

/**
 * Without the history, a patch that is applied as a commit cannot be told from one that upstream has merged. That doubt
 * is reported if qgate may have pushed in this repository, or with any `fix`, since one could delete the patch.
 */
function possiblyPushed(
  gitError: QgateError,
  { given }: Workspace,
  folder: string,
): AppliedPatches | undefined {
  if (given.fix === undefined && !mayHavePushed(findWorkTree(folder)!)) return undefined
  return {
    names: [],
    recordedIn: 'its commits',
    howToPop: 'Make "git log" work in the source',
    unpatched: {
      why: `Its history cannot be read: ${gitError.message.replace(/\.$/, '')}.`,
      otherAdvice: 'set the rule "pop-first" to "off" if no patch is applied',
      patchesMayBeRemoved: true,
    },
  }
}

function appliedByUnfinishedMerge(patch: string): AppliedPatches {
  const unpatched = { why: 'That merge is unfinished.', otherAdvice: 'finish it with "git qrefresh"' }
  return {
    names: [patch],
    recordedIn: '"git qpush --merge"',
    howToPop: 'Pop first with "git qpush --abort"',
    unpatched,
  }
}

/**
 * Reads the most recent commits, or returns undefined if there are none yet. If git is missing or refuses the
 * repository, the error is returned and not thrown, since a queue can be verified without git.
 */
function readHistory(workTree: WorkTree): RecentHistory | QgateError | undefined {
  try {
    const repository = openRepository(workTree)
    const commits = readLog(repository, [`-${MOST_RECENT}`, '--ignore-missing', 'HEAD'])
    if (commits.length === 0) return undefined
    const reworded = new RewordedCommits(repository)
    const recentPatches = commits.flatMap((commit) => {
      const own = readTrailers(commit.message)
      const trailers = own ?? reworded.trailersOf(commit)
      return trailers ? { ...commit, ...trailers, isReworded: !own } : []
    })
    return { checkout: lazyCheckoutState(repository), commits, recentPatches }
  } catch (error) {
    if (error instanceof QgateError) return error
    throw error
  }
}

/**
 * Returns the patch commits of the first-parent history, oldest first. The recent part is taken from what was already
 * read, because that includes the reworded commits, which a search for trailers would miss.
 */
function readAllPatchCommits({ checkout, commits, recentPatches }: RecentHistory): PatchCommit[] {
  const firstParents = new Map(commits.map(({ commit, parents }) => [commit, parents[0]]))
  const patches = new Map(recentPatches.map((patch) => [patch.commit, patch]))
  const newestFirst: PatchCommit[] = []
  let commit = commits.at(-1)?.commit
  for (; commit !== undefined && firstParents.has(commit); commit = firstParents.get(commit)) {
    if (patches.has(commit)) newestFirst.push(patches.get(commit)!)
  }
  const older = commit === undefined ? [] : readPatchCommits(checkout.repository, commit)
  return [...older, ...newestFirst.reverse()]
}

/** Returns the combined change to each file, or the reason why the source without the patches is not known. */
function netChangesOf(
  checkout: CheckoutState,
  stack: readonly PatchCommit[],
): Map<string, Difference> | WhyUnknown {
  const adviceToRevert = { otherAdvice: 'revert their commits', patchesMayBeRemoved: true } as const
  if (stack.length === 0) return { why: 'They came in with a merge.', ...adviceToRevert }
  if (stack.some(({ parents }) => parents.length === 0)) {
    return {
      why: 'The commit below them is not in this clone.',
      otherAdvice: 'check out with "fetch-depth: 0"',
      wordingForFingerprint: { why: 'The commit beneath them is not in this clone.' },
    }
  }
  const changedSince = (path: string): WhyUnknown => ({
    why: `Another commit has changed ${quote(path)} since.`,
    ...adviceToRevert,
  })
  const changes = new Map<string, Difference>()
  const pairs = stack.map(({ commit, parents }) => [parents[0]!, commit] as const)
  for (const { path, from, to } of differences(checkout.repository, pairs).flat()) {
    const before = changes.get(path)
    if (before && before.to?.id !== from?.id) return changedSince(path)
    changes.set(path, { path, from: before ? before.from : from, to })
  }
  for (const { path, to } of changes.values()) {
    const entry = checkout.head.entry(path)
    if ((holdsContent(entry) ? entry.id : undefined) !== to?.id) return changedSince(path)
  }
  return changes
}

/** Returns each changed file of the source as it was before the patches, or null if it did not exist. */
function earlierFiles(
  blobs: Blobs,
  changes: ReadonlyMap<string, Difference>,
  prefix: string,
): UnpatchedSource['earlier'] {
  const inSource = [...changes.values()].filter(({ path }) => isUnder(prefix, path))
  blobs.load(inSource.flatMap(({ from }) => (holdsContent(from) ? from.id : [])))
  return new Map(
    inSource.map(({ path, from }) => {
      const entry = sourceEntryOf(from, () => blobs.content(from!.id))
      return [pathFrom(prefix, path), isFile(entry) ? entry : null]
    }),
  )
}
