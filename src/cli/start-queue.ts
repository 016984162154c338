// Lets `git qnew` and `git qimport` create a queue in a repository that has none.
import { resolve } from 'node:path'
import { CheckoutFiles } from '../git/checkout-files.js'
import { withFiles } from '../queue/overlay-files.js'
import { readQueueOutline } from '../queue/read-series.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { parentOf } from '../text/paths.js'
import { homeOf, homeOfQueue } from '../transaction/state-folder.js'
import { relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'
import { findWorkspace, openQueue, type QueueOptions } from './open-queue.js'
import type { Terminal } from './terminal.js'

const FIRST_SERIES = 'patches/series'
const NOT_A_PATCH = /^(\.|qgate\.yml$|readme)/i

/**
 * Opens the queue. If none is found and `--queue` names none, it returns an empty one at the top of the work tree,
 * which is written with its first patch.
 */
export async function openOrStartQueue(terminal: Terminal, options: QueueOptions): Promise<OpenQueue> {
  const { cwd, transaction } = terminal
  const root = options.queue === undefined ? findWorkTree(cwd)?.top : undefined
  if (root === undefined) return openQueue(terminal, options, 'write')
  const found = findWorkspace(terminal, options)
  await transaction.lock(found ? homeOfQueue(found) : homeOf(root))
  // Look again now that the lock is held. Another command may have created the queue, or a recovery may have removed
  // it.
  if (findWorkspace(terminal, options)) return openQueue(terminal, options, 'write')

  const given =
    options.source === undefined ? {} : { source: relativePath(root, resolve(cwd, options.source)) || '.' }
  const workspace = { root, seriesPath: FIRST_SERIES, given }
  const files = new CheckoutFiles(workspace)
  const listing = files.list(parentOf(FIRST_SERIES))
  // If the folder has files that may be patches, their series may have been lost, and a new one would hide that.
  // `openQueue` throws an error that explains it.
  if (listing === 'outside' || [...listing.keys()].some((name) => !NOT_A_PATCH.test(name))) {
    return openQueue(terminal, options, 'write')
  }
  const withSeries = withFiles(files, new Map([[FIRST_SERIES, Buffer.alloc(0)]]))
  return { workspace, files, transaction, ...(await readQueueOutline(withSeries, FIRST_SERIES, given)) }
}
