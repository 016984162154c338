// Finds out whether a source has the queue's patches applied already, by asking each kind of record in turn.
import { CheckoutSource } from '../../git/checkout-source.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Queue } from '../../queue/queue.js'
import { findApplyRecord, findOtherApplyRecords } from '../../transaction/state-folder.js'
import type { Workspace } from '../../workspace/locate.js'
import { findWorkTree } from '../../workspace/work-tree.js'
import type { CheckoutState } from './checkout-state.js'
import type { PushedCommits } from './pushed-commits.js'
import { pushedByMercurial, pushedByQuilt } from './pushed-files.js'
import type { Pushed } from './unpatched-source.js'

/** A run has one of these, so that its queues share what git says about each repository. */
export class PushedFinder {
  private commits: PushedCommits | undefined

  async find(workspace: Workspace, queue: Queue, folder: string): Promise<Pushed | undefined> {
    const disk = new CheckoutSource(folder, queue.patches)
    const byQuilt = pushedByQuilt(queue, disk)
    if (hasUnpatchedSource(byQuilt)) return byQuilt

    if (findWorkTree(folder)) this.commits ??= new (await import('./pushed-commits.js')).PushedCommits()
    const checkout = this.commits?.checkoutOf(folder)
    const inFiles = await pushedInFiles(workspace, queue, folder, disk, checkout)

    // Patches may have been applied to the files on top of those that are committed.
    const source = inFiles && !('why' in inFiles.unpatched) ? inFiles.unpatched : disk
    const committed = this.commits?.find(workspace, queue, folder, source)
    if (inFiles && committed && source !== disk && hasUnpatchedSource(committed)) {
      return {
        ...committed,
        names: [...committed.names, ...inFiles.names],
        record: `${committed.record} and ${inFiles.record}`,
        howToPop: `${inFiles.howToPop}. ${committed.howToPop}`,
      }
    }
    const records = [inFiles, committed, byQuilt, pushedByMercurial(queue, disk)]
    return records.find(hasUnpatchedSource) ?? records.find(Boolean)
  }
}

/** The patches that are applied to the files and are in no commit. */
async function pushedInFiles(
  workspace: Workspace,
  queue: Queue,
  folder: string,
  source: Source,
  checkout: CheckoutState | undefined,
): Promise<Pushed | undefined> {
  const readRecord = async (path: string): Promise<Pushed | undefined> =>
    (await import('./pushed-by-apply.js')).pushedByApply(queue, folder, source, path, checkout)

  const ownPath = await findApplyRecord(workspace, folder)
  const byApply = ownPath === undefined ? undefined : await readRecord(ownPath)
  if (hasUnpatchedSource(byApply)) return byApply
  const uncommitted =
    checkout &&
    (await import('./pushed-uncommitted.js')).pushedUncommitted(checkout, workspace, queue, folder, source)
  if (uncommitted ?? byApply) return uncommitted ?? byApply

  for (const path of await findOtherApplyRecords(workspace, folder)) {
    const pushed = await readRecord(path)
    if (!pushed) continue
    const why = 'They were applied when the queue had another path, or from another queue.'
    return {
      ...pushed,
      unpatched: { why, otherwise: `delete ${path} if they are not this queue's`, mayBeGone: true },
    }
  }
  return undefined
}

/** Whether the source without the patches is known. */
function hasUnpatchedSource(pushed: Pushed | undefined): boolean {
  return pushed !== undefined && !('why' in pushed.unpatched)
}
