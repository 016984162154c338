// The checked-out branch of the source's repository, on which patches are pushed as commits. The commands use this
// class to read the applied patches and the committed source, and to describe how HEAD should move.
import { resolve } from 'node:path'
import { remembered } from '../collections.js'
import { QgateError } from '../errors.js'
import { touchedPaths, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { buildCommits } from './build-commits.js'
import { describeMerge, readMergeState } from './merge/merge-state.js'
import { Blobs } from '../git/blobs.js'
import { attributeFilesAbove } from '../git/conversions/converter.js'
import { combinedDifferences, differences, type Difference } from '../git/differences.js'
import { readStatus, type WorkTreeStatus, type StatusOptions } from '../git/status.js'
import { refuseIfMerging } from '../git/in-progress.js'
import { commitOf, findRepository, type Repository } from '../git/repository.js'
import { CommitSource, FOLDER, Snapshot } from '../git/snapshot.js'
import { readPatchCommits, type PatchCommit, type Commit } from './commits.js'
import { hashOfSource } from './trailers.js'
import type { HeadMove } from '../transaction/write.js'
import { seriesPathFrom, type Workspace } from '../workspace/locate.js'
import { lstatOf, relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'

/**
 * The checked-out commit of the source's repository, and the patches of one queue on it. Answers from git are cached,
 * so after a write a command must open the branch again to see the new state.
 */
export class Branch {
  private commits: PatchCommit[] | undefined
  private readonly blobs: Blobs
  private readonly snapshots = new Map<string, Snapshot>()
  private readonly changesByCommit = new Map<string, Difference[]>()
  /**
   * The path of the series from the top of the repository. The trailers of a patch commit name its queue by this path.
   */
  readonly queue: string

  private constructor(
    readonly repository: Repository,
    readonly head: string,
    workspace: Workspace,
    private readonly folder: string,
    private knownStatus?: WorkTreeStatus,
  ) {
    this.queue = seriesPathFrom(repository.top, workspace)
    this.blobs = new Blobs(repository)
  }

  /**
   * Opens the branch of the source in `folder`. Returns undefined if that lies in no repository, or in one without a
   * commit.
   */
  static find(workspace: Workspace, folder: string): Branch | undefined {
    const repository = findRepository(folder)
    const head = repository && commitOf(repository, 'HEAD')
    return head ? new Branch(repository, head, workspace, folder) : undefined
  }

  /** Like `find`, for a command that writes. Such a command needs `git status` anyway, so HEAD is taken from there. */
  static findToWrite(workspace: Workspace, folder: string, options: StatusOptions = {}): Branch | undefined {
    const repository = findRepository(folder)
    const status = repository && readStatus(repository, { ...options, refreshesIndex: true })
    return repository && status?.head
      ? new Branch(repository, status.head, workspace, folder, status)
      : undefined
  }

  /** Opens the branch for `apply: commits`. It refuses if there is none, or if a merge is unfinished. */
  static openToWrite(workspace: Workspace, folder: string): Branch {
    const branch = Branch.findToWrite(workspace, folder)
    if (!branch) {
      throw new QgateError(
        'The source is in no git repository that has a commit, so nothing can be committed. Commit it first, or use "apply: files".',
      )
    }
    branch.refuseIfBusy()
    return branch
  }

  /** The source's path from the top of the repository. */
  get prefix(): string {
    return relativePath(this.repository.top, this.folder)
  }

  get status(): WorkTreeStatus {
    return (this.knownStatus ??= readStatus(this.repository))
  }

  /** Refuses while a merge by `git qpush --merge` or by git is unfinished, or while any conflict is unresolved. */
  refuseIfBusy(): void {
    const merge = readMergeState(this.repository)
    if (merge) throw new QgateError(describeMerge(merge, this.queue))
    refuseIfMerging(this.repository, this.status)
  }

  /**
   * Refuses a patch that was applied to another source folder, since the patch would be rewritten with wrong paths.
   * `sourceHash` is `hashOfSource` of that folder. A seal of version 1 has no such hash, and is let through.
   */
  refuseOtherSource(patch: string, sourceHash: string | undefined): void {
    if (sourceHash === undefined || sourceHash === hashOfSource(this.prefix)) return
    throw new QgateError(
      `${quote(patch)} was pushed on another source than ${quote(this.prefix || '.')}. Give the same --source, or set "source" in the config.`,
    )
  }

  /** Returns the patch commits of every queue, oldest first. */
  patchCommits(): PatchCommit[] {
    return (this.commits ??= readPatchCommits(this.repository, this.head))
  }

  /** Returns the patch commits of this queue, oldest first. */
  applied(): PatchCommit[] {
    return this.patchCommits().filter(({ queue }) => queue === this.queue)
  }

  /** Returns the changes of each commit. Every commit must have a parent. */
  changesOf(commits: readonly Commit[]): Difference[][] {
    const unread = commits.filter(({ commit }) => !this.changesByCommit.has(commit))
    const pairs = unread.map(({ commit, parents }) => [parents[0]!, commit] as const)
    differences(this.repository, pairs).forEach((changes, at) =>
      this.changesByCommit.set(unread[at]!.commit, changes),
    )
    return commits.map(({ commit }) => this.changesByCommit.get(commit)!)
  }

  snapshotOf(commit: string): Snapshot {
    return remembered(this.snapshots, commit, () => new Snapshot(this.repository, commit, this.blobs))
  }

  /**
   * Returns the source as `commit` has it. The files that the patches touch, and both versions of the files in
   * `changes`, are read in one batch.
   */
  sourceFor(
    patches: readonly QueuePatch[],
    commit = this.head,
    changes: readonly Difference[] = [],
  ): CommitSource {
    const { prefix } = this
    const snapshot = this.snapshotOf(commit)
    const paths = [
      ...touchedPaths(patches).map((path) => within(prefix, path)),
      ...changes.map(({ path }) => path),
    ]
    this.blobs.load([
      ...snapshot.blobIdsOf([...paths, ...attributeFilesAbove(paths)]),
      ...changes.flatMap(({ to }) => to?.id ?? []),
    ])
    return new CommitSource(snapshot, prefix, [])
  }

  /** Refuses if the source, or a file that a patch modifies or deletes, is on disk but not in the commit. */
  refuseUncommitted({ snapshot, prefix }: CommitSource, patches: readonly QueuePatch[]): void {
    const refuse = (what: string): never => {
      throw new QgateError(
        `${what} is not committed, so no patch can be committed on it. Commit it first, or use "apply: files".`,
      )
    }
    if (snapshot.entry(prefix)?.mode !== FOLDER) refuse(`The source ${quote(prefix)}`)
    const seen = new Set<string>()
    for (const { action, paths } of patches.flatMap(({ changes }) => changes)) {
      const createsFile = action !== 'modify' && action !== 'delete'
      if (createsFile) {
        seen.add(paths.at(-1)!)
        continue
      }
      if (paths.some((path) => seen.has(path) || snapshot.entry(within(prefix, path)))) continue
      const file = resolve(this.folder, paths[0])
      // A file in a submodule is not in this commit either, but the gate has better advice for that.
      const isInThisRepository =
        lstatOf(file) && findWorkTree(resolve(file, '..'))?.top === this.repository.top
      if (isInThisRepository) refuse(quote(paths[0]))
      seen.add(paths[0])
    }
  }

  /**
   * Stores a commit for each patch, and returns how HEAD is to move to the last one. The patches must be known to apply
   * to `source`.
   */
  push(source: CommitSource, patches: readonly QueuePatch[], fuzz: number): HeadMove {
    const { chain, changes } = buildCommits(source, patches, this.queue, fuzz)
    const isOnHead = source.snapshot.commit === this.head
    return this.move(
      chain.store(),
      'push',
      isOnHead ? { changes: combinedDifferences(changes), isFastForward: true } : {},
    )
  }

  /** Describes a move of HEAD to the commit `to`, for `Transaction.write`. Nothing moves yet. */
  move(to: string, reason: string, details: Partial<HeadMove> = {}): HeadMove {
    return { repository: this.repository, status: this.status, from: this.head, to, reason, ...details }
  }
}
