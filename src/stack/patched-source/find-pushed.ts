// Finds out whether the queue's patches are already applied to a source, and what the source was without them. The gate
// needs this, because on a patched source every patch would look as if upstream had merged it.
//
// Each way of applying patches leaves different evidence, and has its own file in this folder:
//
//   quilt, Mercurial            pushed-files.ts
//   apply: files                pushed-by-apply.ts
//   patch, git apply            pushed-uncommitted.ts
//   git qpush, apply: commits   pushed-commits.ts
import { CheckoutSource } from '../../git/checkout-source.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Queue } from '../../queue/queue.js'
import { listApplyRecords } from '../../transaction/state-folder.js'
import type { Workspace } from '../../workspace/locate.js'
import { findWorkTree } from '../../workspace/work-tree.js'
import type { Branch } from '../branch.js'
import { becauseOfOtherQueue } from '../other-queue.js'
import { checkoutStateOf, type CheckoutState } from './checkout-state.js'
import type { PushedCommits } from './pushed-commits.js'
import { pushedByMercurial, pushedByQuilt } from './pushed-files.js'
import type { AppliedPatches } from './unpatched-source.js'

/** A run has one of these, so that its queues share what git says about each repository. */
export class AppliedPatchFinder {
  private commits: PushedCommits | undefined

  /**
   * Returns the patches that are applied in `folder`. It prefers evidence that also gives the unpatched source, and
   * then evidence that at least names the patches. `branch` is the one that `apply: commits` has opened, if any.
   */
  async find(
    workspace: Workspace,
    queue: Queue,
    folder: string,
    branch?: Branch,
  ): Promise<AppliedPatches | undefined> {
    const disk = new CheckoutSource(folder, queue.patches)
    const byQuilt = pushedByQuilt(queue, disk)
    if (hasUnpatchedSource(byQuilt)) return byQuilt

    const workTree = findWorkTree(folder)
    if (workTree) this.commits ??= new (await import('./pushed-commits.js')).PushedCommits()
    const isOnBranch = branch !== undefined && branch.repository.top === workTree?.top
    const checkout = isOnBranch ? checkoutStateOf(branch) : this.commits?.checkoutOf(folder)
    const inFiles = await pushedInFiles(workspace, queue, folder, disk, checkout)

    // Patches may have been applied to the files on top of those that are committed.
    const source = inFiles && !('why' in inFiles.unpatched) ? inFiles.unpatched : disk
    const committed = this.commits?.find(workspace, queue, folder, source)
    if (inFiles && committed && source !== disk && hasUnpatchedSource(committed)) {
      return {
        ...committed,
        names: [...committed.names, ...inFiles.names],
        recordedIn: `${committed.recordedIn} and ${inFiles.recordedIn}`,
        howToPop: `${inFiles.howToPop}. ${committed.howToPop}`,
      }
    }
    const records = [inFiles, committed, byQuilt, pushedByMercurial(queue, disk)]
    return records.find(hasUnpatchedSource) ?? records.find((record) => record?.names.length) ?? committed
  }
}

/** Returns the patches that are applied to the files on disk but are in no commit. */
async function pushedInFiles(
  workspace: Workspace,
  queue: Queue,
  folder: string,
  source: Source,
  checkout: CheckoutState | undefined,
): Promise<AppliedPatches | undefined> {
  const readRecord = async (path: string): Promise<AppliedPatches | undefined> =>
    (await import('./pushed-by-apply.js')).pushedByApply(queue, folder, source, path, checkout)

  const { own, others } = await listApplyRecords(workspace, folder)
  const byApply = own === undefined ? undefined : await readRecord(own)
  if (hasUnpatchedSource(byApply)) return byApply
  const uncommitted =
    checkout &&
    (await import('./pushed-uncommitted.js')).pushedUncommitted(checkout, workspace, queue, folder, source)
  if (uncommitted ?? byApply) return uncommitted ?? byApply

  for (const path of others) {
    const pushed = await readRecord(path)
    if (pushed) {
      return { ...pushed, unpatched: becauseOfOtherQueue(`delete ${path} if they are not this queue's`) }
    }
  }
  return undefined
}

/** Whether the source without the patches is known. */
function hasUnpatchedSource(pushed: AppliedPatches | undefined): boolean {
  return pushed !== undefined && !('why' in pushed.unpatched)
}
