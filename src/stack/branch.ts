import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { buildCommits } from './build-commits.js'
import { moveHead, recover } from './move-head.js'
import { commitOf, findRepository, type Repository } from '../git/repository.js'
import { CommitSource, FOLDER, Snapshot } from '../git/snapshot.js'
import { readStack, refuseToDrop, type Applied } from './stack.js'
import type { Workspace } from '../workspace/locate.js'
import { ownStatOf, relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'

/** The checked-out commit of the source's repository, and the patches of one queue on it. */
export class Branch {
  private stack: Applied[] | undefined

  private constructor(
    private readonly repository: Repository,
    private readonly head: string,
    private readonly folder: string,
    private readonly queue: string,
  ) {}

  /** `folder` is the source. Undefined if it lies in no repository, or in one without a commit. */
  static find({ root, seriesPath }: Workspace, folder: string): Branch | undefined {
    const repository = findRepository(folder)
    const head = repository && commitOf(repository, 'HEAD')
    return head
      ? new Branch(repository, head, folder, relativePath(repository.top, resolve(root, seriesPath)))
      : undefined
  }

  static async openToWrite(workspace: Workspace, folder: string): Promise<Branch> {
    const branch = Branch.find(workspace, folder)
    if (!branch) {
      throw new QgateError(
        'The source is in no git repository that has a commit, so nothing can be committed. Commit it first, or use "apply: files".',
      )
    }
    // The killed command may have moved HEAD with its last step.
    return (await recover(branch.repository)) ? Branch.openToWrite(workspace, folder) : branch
  }

  /** The lowest first. */
  applied(): Applied[] {
    return (this.stack ??= readStack(this.repository, this.head, this.queue))
  }

  /** The committed source, with the files of these patches read. */
  sourceFor(patches: readonly QueuePatch[], commit = this.head): CommitSource {
    return new CommitSource(
      new Snapshot(this.repository, commit),
      relativePath(this.repository.top, this.folder),
      patches,
    )
  }

  /** Says so if the patches need a file that is on disk but not in git, which would otherwise read as missing. */
  refuseUncommitted({ snapshot, prefix }: CommitSource, patches: readonly QueuePatch[]): void {
    const refuse = (what: string): never => {
      throw new QgateError(
        `${what} is not committed, so no patch can be committed on it. Commit it first, or use "apply: files".`,
      )
    }
    if (snapshot.entry(prefix)?.mode !== FOLDER) refuse(`The source ${quote(prefix)}`)
    const made = new Set<string>()
    for (const changes of patches.map(changesOf)) {
      for (const { action, paths } of changes) {
        if (action !== 'modify' && action !== 'delete') made.add(paths.at(-1)!)
        else if (!paths.some((path) => made.has(path) || snapshot.entry(within(prefix, path)))) {
          const file = resolve(this.folder, paths[0])
          if (ownStatOf(file) && findWorkTree(resolve(file, '..'))?.top === this.repository.top) {
            refuse(quote(paths[0]))
          }
          made.add(paths[0])
        }
      }
    }
  }

  /** The patches must be known to apply to `source`. */
  async push(source: CommitSource, patches: readonly QueuePatch[], fuzz: number): Promise<void> {
    if (patches.length === 0) return
    const { pack, tip } = buildCommits(source, patches, this.queue, fuzz)
    pack.store()
    await moveHead(this.repository, this.head, tip, 'qgate: push')
  }

  /** `leaving` are the topmost applied patches. `open` reads a patch's file as it is now. */
  async pop(
    leaving: readonly Applied[],
    open: (name: string) => QueuePatch | undefined,
    fuzz: number,
  ): Promise<void> {
    refuseToDrop(this.repository, this.head, leaving, ({ patch: name, parents }) => {
      const patch = open(name)
      try {
        return patch && buildCommits(this.sourceFor([patch], parents[0]), [patch], this.queue, fuzz).seal
      } catch (error) {
        if (error instanceof QgateError) return undefined
        throw error
      }
    })
    await moveHead(this.repository, this.head, leaving[0]!.parents[0]!, 'qgate: pop')
  }
}
