// Joins a run of the gate to its transaction.
import { isAbsolute } from 'node:path'
import { parseFixes } from '../settings/given.js'
import { enterQueues as enterWith, type Access } from '../transaction/enter-queue.js'
import { homeOf, homeOfQueue } from '../transaction/state-folder.js'
import type { Transaction } from '../transaction/transaction.js'
import type { Workspace } from '../workspace/locate.js'
import type { OpenedQueue } from './open-queues.js'

function accessOf({ given }: Workspace): Access {
  return (given.apply ?? 'none') !== 'none' || parseFixes(given.fix ?? '').length > 0 ? 'write' : 'read'
}

/** Comes before anything is read. A run with `fix` or `apply` takes the lock here. */
export async function enterQueues(transaction: Transaction, workspaces: readonly Workspace[]): Promise<void> {
  const found = workspaces.filter(({ fault }) => !fault)
  if (found.length > 0) await enterWith(transaction, found, accessOf(found[0]!))
}

/** Does the same for sources in other repositories, which only the configs name. True if all must be read again. */
export async function enterSources(
  transaction: Transaction,
  queues: readonly OpenedQueue[],
): Promise<boolean> {
  let isOutOfDate = false
  const seen = new Set<string>()
  for (const { workspace, settings, target } of queues) {
    const sources = [...target.folders.values()].filter(
      (folder) => typeof folder === 'string' && isAbsolute(folder),
    )
    const repositories = sources.map((folder) => homeOf(folder as string)).filter(({ workTree }) => workTree)
    for (const home of [homeOfQueue(workspace), ...repositories]) {
      if (seen.has(home.folder)) continue
      seen.add(home.folder)
      if (await (settings.apply === 'none' ? transaction.read(home) : transaction.lock(home)))
        isOutOfDate = true
    }
  }
  return isOutOfDate
}
