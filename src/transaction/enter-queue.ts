// What every run does before it reads a queue.
import { dirname, join, resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { quote } from '../text/words.js'
import type { Workspace } from '../workspace/locate.js'
import { ownStatOf } from '../workspace/paths.js'
import { HOLDING_FOLDER, homeOfQueue } from './state-folder.js'
import type { Transaction } from './transaction.js'

export type Access = 'read' | 'write'

/** Takes the lock of a run that writes, and makes sure that none of the queues is half written. */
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
    if (!ownStatOf(join(folder, HOLDING_FOLDER))) continue
    // Another command may have begun to write just now.
    await enter()
    refuseHoldingFolder(folder)
  }
}

/** Recovery removes the holding folder. One that is still there was left by another user, or by an older release. */
export function refuseHoldingFolder(folder: string): void {
  if (!ownStatOf(join(folder, HOLDING_FOLDER))) return
  throw new QgateError(
    `${quote(folder)} holds ${HOLDING_FOLDER}, so another run is writing to it or was killed halfway. ` +
      `Put back the files that ${HOLDING_FOLDER}/list names; then delete that folder.`,
  )
}
