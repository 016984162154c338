// The first step of every run: before a queue is read, this takes its lock if needed, and recovers from a killed
// command.
import { dirname, join, resolve } from 'node:path'
import { HOLDING_FOLDER, refuseHoldingFolder } from '../workspace/holding-folder.js'
import type { Workspace } from '../workspace/locate.js'
import { lstatOf } from '../workspace/paths.js'
import { homeOfQueue } from './state-folder.js'
import type { Transaction } from './transaction.js'

export type Access = 'read' | 'write'

/** Makes sure that none of the queues is half written. For a run that writes, it also takes their locks. */
export async function enterQueues(
  transaction: Transaction,
  workspaces: readonly Workspace[],
  access: Access,
): Promise<void> {
  const homes = new Map(workspaces.map(homeOfQueue).map((home) => [home.folder, home]))
  // Two commands that take their locks in the same order cannot wait for each other.
  const enter = async (): Promise<void> => {
    for (const folder of [...homes.keys()].sort()) {
      await (access === 'write' ? transaction.lock(homes.get(folder)!) : transaction.read(homes.get(folder)!))
    }
  }
  await enter()
  for (const { root, seriesPath } of workspaces) {
    const folder = dirname(resolve(root, seriesPath))
    if (!lstatOf(join(folder, HOLDING_FOLDER))) continue
    // A holding folder means that a write is unfinished. Another command may have begun one just now, so wait for it.
    await enter()
    refuseHoldingFolder(folder)
  }
}
