// The branch that a queue's patches are pushed on.
import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import type { QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { buildCommits } from './build-commits.js'
import { describeMerge, readMergeState } from './merge/merge-state.js'
import { refuseIfMerging } from '../git/under-way.js'
import { commitOf, findRepository, type Repository } from '../git/repository.js'
import { CommitSource, FOLDER, Snapshot } from '../git/snapshot.js'
import { readPatchCommits, type Applied } from './stack.js'
import { hashOfSource } from './trailers.js'
import type { HeadMove } from '../transaction/write.js'
import { seriesPathFrom, type Workspace } from '../workspace/locate.js'
import { lstatOf, relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'

/** The checked-out commit of the source's repository, and the patches of one queue on it. */
export class Branch {
  private commits: Applied[] | undefined

  private constructor(
    readonly repository: Repository,
    readonly head: string,
    private readonly folder: string,
    /** The series' path from the top of the repository, as trailers have it. */
    readonly queue: string,
  ) {}

  /** `folder` is the source. Undefined if it lies in no repository, or in one without a commit. */
  static find(workspace: Workspace, folder: string): Branch | undefined {
    const repository = findRepository(folder)
    const head = repository && commitOf(repository, 'HEAD')
    return head ? new Branch(repository, head, folder, seriesPathFrom(repository.top, workspace)) : undefined
  }

  /** For `apply: commits`. Refuses if there is no branch, or if a merge is unfinished. */
  static openToWrite(workspace: Workspace, folder: string): Branch {
    const branch = Branch.find(workspace, folder)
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

  refuseIfBusy(): void {
    const merge = readMergeState(this.repository)
    if (merge) throw new QgateError(describeMerge(merge, this.queue))
    refuseIfMerging(this.repository)
  }

  /** A patch that is read against the wrong folder would be rewritten with wrong paths. `sealed` is the hash of the right folder. */
  refuseOtherSource(patch: string, sealed: string | undefined): void {
    if (sealed === undefined || sealed === hashOfSource(this.prefix)) return
    throw new QgateError(
      `${quote(patch)} was pushed on another source than ${quote(this.prefix || '.')}. Give the same --source, or set "source" in the config.`,
    )
  }

  /** The patch commits of every queue, the lowest first. */
  patchCommits(): Applied[] {
    return (this.commits ??= readPatchCommits(this.repository, this.head))
  }

  /** The patch commits of this queue, the lowest first. */
  applied(): Applied[] {
    return this.patchCommits().filter(({ queue }) => queue === this.queue)
  }

  /** The committed source, with the files of these patches read. */
  sourceFor(patches: readonly QueuePatch[], commit = this.head): CommitSource {
    return new CommitSource(new Snapshot(this.repository, commit), this.prefix, patches)
  }

  /** Refuses if the patches need a file that is on disk but not in git. It would otherwise be reported as missing. */
  refuseUncommitted({ snapshot, prefix }: CommitSource, patches: readonly QueuePatch[]): void {
    const refuse = (what: string): never => {
      throw new QgateError(
        `${what} is not committed, so no patch can be committed on it. Commit it first, or use "apply: files".`,
      )
    }
    if (snapshot.entry(prefix)?.mode !== FOLDER) refuse(`The source ${quote(prefix)}`)
    const made = new Set<string>()
    for (const changes of patches.map(({ changes }) => changes)) {
      for (const { action, paths } of changes) {
        if (action !== 'modify' && action !== 'delete') made.add(paths.at(-1)!)
        else if (!paths.some((path) => made.has(path) || snapshot.entry(within(prefix, path)))) {
          const file = resolve(this.folder, paths[0])
          if (lstatOf(file) && findWorkTree(resolve(file, '..'))?.top === this.repository.top) {
            refuse(quote(paths[0]))
          }
          made.add(paths[0])
        }
      }
    }
  }

  /** Stores a commit for each patch, and gives the last. The patches must be known to apply to `source`. */
  commitPatches(source: CommitSource, patches: readonly QueuePatch[], fuzz: number): string {
    return buildCommits(source, patches, this.queue, fuzz).store()
  }

  /** For the transaction. `to` is checked out, unless only the paths that are `staged` are to follow it, in the index. */
  move(to: string, reason: string, { staged }: Pick<HeadMove, 'staged'> = {}): HeadMove {
    return { repository: this.repository, from: this.head, to, reason, staged }
  }
}
