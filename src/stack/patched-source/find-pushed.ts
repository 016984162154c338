// Asks each kind of record whether the queue's patches are applied to a source.
import { CheckoutSource } from '../../git/checkout-source.js'
import type { Queue } from '../../queue/queue.js'
import { findApplyRecord } from '../../transaction/state-folder.js'
import type { Workspace } from '../../workspace/locate.js'
import type { Pushed } from './unpatched-source.js'
import { pushedByApply } from './pushed-by-apply.js'
import { PushedCommits } from './pushed-commits.js'
import { pushedByMercurial, pushedByQuilt } from './pushed-files.js'
import { pushedUncommitted } from './pushed-uncommitted.js'

/** One for each run. */
export class PushedFinder {
  private readonly commits = new PushedCommits()

  async find(workspace: Workspace, queue: Queue, folder: string): Promise<Pushed | undefined> {
    const disk = new CheckoutSource(folder, queue.patches)
    const byQuilt = pushedByQuilt(queue, disk)
    if (isCertain(byQuilt)) return byQuilt

    const checkout = this.commits.checkoutOf(folder)
    const recordPath = await findApplyRecord(workspace, folder)
    const byApply =
      recordPath === undefined ? undefined : pushedByApply(queue, folder, disk, recordPath, checkout)
    const inFiles = isCertain(byApply)
      ? byApply
      : ((checkout && pushedUncommitted(checkout, workspace, queue, folder, disk)) ?? byApply)

    // Patches may have been applied to the files on top of those that are committed.
    const source = inFiles && !('why' in inFiles.unpatched) ? inFiles.unpatched : disk
    const committed = this.commits.of(workspace, queue, folder, source)
    if (inFiles && committed && source !== disk && isCertain(committed)) {
      return {
        ...committed,
        names: [...committed.names, ...inFiles.names],
        record: `${committed.record} and ${inFiles.record}`,
        howToPop: `${inFiles.howToPop}. ${committed.howToPop}`,
      }
    }
    const records = [inFiles, committed, byQuilt, pushedByMercurial(queue, disk)]
    return records.find(isCertain) ?? records.find(Boolean)
  }
}

/** Whether the source without the patches is known. */
function isCertain(pushed: Pushed | undefined): boolean {
  return pushed !== undefined && !('why' in pushed.unpatched)
}
