import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { CheckoutFiles } from '../git/checkout-files.js'
import { withFiles } from '../queue/overlay-files.js'
import { readQueueHead } from '../queue/read-series.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { parentOf } from '../text/paths.js'
import { workspaceAround } from '../workspace/locate.js'
import { relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'
import { openQueue, type QueueOptions } from './open-queue.js'
import type { Terminal } from './terminal.js'

const FIRST_SERIES = 'patches/series'

/** Where there is no queue, an empty one at the top of the work tree, which is written with its first patch. */
export async function openOrStartQueue(terminal: Terminal, options: QueueOptions): Promise<OpenQueue> {
  try {
    workspaceAround(terminal.cwd, { queue: options.queue })
  } catch (noQueue) {
    const root = findWorkTree(terminal.cwd)?.top
    if (!(noQueue instanceof QgateError) || !root || options.queue !== undefined) throw noQueue
    const given =
      options.source === undefined
        ? {}
        : { source: relativePath(root, resolve(terminal.cwd, options.source)) || '.' }
    const workspace = { root, seriesPath: FIRST_SERIES, given }
    const files = new CheckoutFiles(workspace)
    const listing = files.list(parentOf(FIRST_SERIES))
    // Patches there may have lost their series, which a new one would hide.
    if (
      listing === 'outside' ||
      [...listing.keys()].some((name) => !/^(\.|qgate\.yml$|readme)/i.test(name))
    ) {
      throw noQueue
    }
    const head = await readQueueHead(
      withFiles(files, new Map([[FIRST_SERIES, Buffer.alloc(0)]])),
      FIRST_SERIES,
      given,
    )
    return { workspace, files, ...head }
  }
  return openQueue(terminal, options)
}
