// Makes it safe for a run to read its queues and sources. A run locks what it will write, and first recovers from any
// command that was killed (the library throws instead). A "home" is the work tree or folder that one lock covers.
import { parseFixes } from '../settings/given.js'
import { enterQueues, type Access } from '../transaction/enter-queue.js'
import { homeOf, homeOfQueue, type Home } from '../transaction/state-folder.js'
import type { Transaction } from '../transaction/transaction.js'
import type { Workspace } from '../workspace/locate.js'
import type { OpenedQueue } from './open-queues.js'

function accessOf({ given }: Workspace): Access {
  return (given.apply ?? 'none') !== 'none' || parseFixes(given.fix ?? '').length > 0 ? 'write' : 'read'
}

/** This must be called before anything is read. A run with `fix` or `apply` takes the lock here. */
export async function lockOrRecoverQueues(
  transaction: Transaction,
  workspaces: readonly Workspace[],
): Promise<void> {
  const found = workspaces.filter(({ fault }) => !fault)
  if (found.length > 0) await enterQueues(transaction, found, accessOf(found[0]!))
}

/**
 * Locks or recovers the sources that lie in other repositories, which are known only once the configs are read. Returns
 * true if files may have changed since the queues were read, so that they must be read again.
 */
export async function lockOrRecoverSources(
  transaction: Transaction,
  queues: readonly OpenedQueue[],
): Promise<boolean> {
  const willApply = queues.some(({ settings }) => settings.apply !== 'none')
  const homes = new Map(queues.flatMap(homesOf).map((home) => [home.folder, home]))
  let isOutOfDate = false
  for (const home of homes.values()) {
    const hasChanged = await (willApply ? transaction.lock(home) : transaction.read(home))
    isOutOfDate ||= hasChanged
  }
  return isOutOfDate
}

/** The queue's own home is included: a run that only reads holds no lock, so another may have written there since. */
function homesOf({ workspace, target }: OpenedQueue): Home[] {
  const folders = [...target.keys.values()].filter((key) => typeof key === 'string')
  const sources = folders.filter((key) => !target.pinned?.has(key)).map(homeOf)
  return [homeOfQueue(workspace), ...sources.filter(({ workTree }) => workTree)]
}
