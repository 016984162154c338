// Saves the changes to the source in the topmost patch, both in its file and in its commit. `git qnew`, `git qrefresh`
// and `git qfold` all do that through `PatchUpdate`, and `git qdiff` uses it for a preview.
import { QgateError } from '../errors.js'
import { differencesBetween, isSubmodule, type Difference } from '../git/differences.js'
import { GITLINK } from '../git/snapshot.js'
import { changedSubmodules, changesInWorkTree, ignoredAmong } from '../git/work-changes.js'
import type { Tree } from '../patch/apply/tree.js'
import { touchedPaths, type QueuePatch } from '../queue/queue.js'
import { isUnder, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import type { Write } from '../transaction/write.js'
import { buildCommits } from './build-commits.js'
import { copyCommits, carryOnto, type Carried } from './carry.js'
import type { OpenStack } from './open-stack.js'
import { packagingFolderOf, sourceFileTest } from './queue-or-source.js'
import { PatchWriter } from './patch-writer.js'

/**
 * Changes that the user may expect in the patch, but that are not saved there. Paths start at the top of the
 * repository.
 */
export interface ExcludedFiles {
  untracked: string[]
  submodules: string[]
  /** Files in Debian's `debian/`. */
  packaging: string[]
}

export class PatchUpdate {
  readonly writer: PatchWriter
  /** Whether a change to this path of the repository belongs in the patch. */
  readonly isSource: (path: string) => boolean
  /**
   * The user's own commits normally stay above the patch. They go below it if the patch now changes one of their files.
   */
  private readonly carriesBelow: boolean
  /** Every difference from the patch's parent, whether it is in the source or not. */
  private readonly allChanges: Difference[]
  /** The differences that go into the patch. */
  private readonly changes: Difference[]

  /**
   * Works out the new content of the patch: every change to the source between the commit `parent` and the commit
   * `end`, except those of the `carried` commits (carry.ts). Without `end`, the work tree is used.
   */
  constructor(
    private readonly stack: OpenStack,
    patch: QueuePatch,
    parent: string,
    private readonly carried: readonly Carried[] = [],
    end?: string,
  ) {
    const { branch } = stack
    const { repository, prefix, head } = branch
    refuseIgnoredSource(stack)
    this.isSource = sourceFileTest(
      stack,
      touchedPaths([patch]).map((path) => within(prefix, path)),
    )
    const changesFrom = (commit: string): Difference[] =>
      end === undefined ? changesInWorkTree(repository, commit) : differencesBetween(repository, commit, end)
    const carriedPaths = new Set(carried.flatMap(({ changes }) => changes.map(({ path }) => path)))
    const edits = carried.length > 0 ? changesFrom(head) : []
    this.carriesBelow = edits.some(({ path }) => carriedPaths.has(path) && this.isSource(path))

    const base = this.carriesBelow ? carryOnto(branch, parent, carried) : parent
    const isOnlyCarried = (path: string): boolean =>
      carriedPaths.has(path) && !edits.some((edit) => edit.path === path)
    this.allChanges = changesFrom(base).filter(({ path }) => !isOnlyCarried(path))
    this.changes = this.allChanges.filter((change) => this.isSource(change.path) && !isSubmodule(change))
    this.writer = new PatchWriter(stack, patch, base, this.changes)
  }

  /** The source's files as the patch should leave them. */
  get wanted(): Tree {
    return this.writer.wanted
  }

  get isEmpty(): boolean {
    return this.changes.length === 0
  }

  /** Stores the commit of `patch` and the carried commits, and returns the new tip of the branch. */
  storeCommits(patch: QueuePatch): string {
    const { chain } = buildCommits(
      this.writer.source,
      [patch],
      this.stack.branch.queue,
      this.stack.settings.fuzz,
    )
    if (!this.carriesBelow) copyCommits(chain, this.carried)
    return chain.store()
  }

  /** Writes the files and moves HEAD. The work tree is not touched, since it already has the changes. */
  async save(patch: QueuePatch, write: Pick<Write, 'files' | 'discards'>, reason: string): Promise<void> {
    const { branch, transaction } = this.stack
    const isFastForward = this.writer.source.snapshot.commit === branch.head
    const move = branch.move(this.storeCommits(patch), reason, { staged: this.isSource, isFastForward })
    await transaction.write({ ...write, moves: [move] })
  }

  /** Lists what stays out of the patch. The branch must have been opened with `listsUntracked`. */
  excludedFiles(): ExcludedFiles {
    const { repository, status } = this.stack.branch
    const packaging = packagingFolderOf(this.stack)
    const isPackaging = (path: string): boolean =>
      packaging !== undefined && isUnder(packaging, path) && !isUnder(`${packaging}/patches`, path)
    const hasSubmodules =
      this.allChanges.some(isSubmodule) ||
      [...this.writer.source.snapshot.folders.values()].some((folder) =>
        [...folder.values()].some(({ mode }) => mode === GITLINK),
      )
    return {
      // quilt and dpkg-source keep their state in .pc.
      untracked: status.untracked.filter((path) => this.isSource(path) && !/(^|\/)\.pc\/$/.test(path)),
      submodules: hasSubmodules ? changedSubmodules(repository).filter(this.isSource) : [],
      packaging: this.allChanges
        .map(({ path }) => path)
        .filter((path) => isPackaging(path) && !this.isSource(path)),
    }
  }
}

/** Refuses a source that git ignores, since the patch would be empty whatever the user did there. */
function refuseIgnoredSource({ branch: { repository, prefix } }: OpenStack): void {
  if (prefix === '' || ignoredAmong(repository.git, [prefix]).length === 0) return
  throw new QgateError(
    `git ignores the source ${quote(prefix)}, so it cannot tell what you changed there. Set your edits aside, give the unchanged source a repository of its own with "git init", "git add -A" and "git commit" in that folder, and make the edits again.`,
  )
}
