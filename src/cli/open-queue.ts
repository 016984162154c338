// Finds and reads the queue that a git command works on.
import { QgateError, rethrowIfBug } from '../errors.js'
import { readQueueOutline, type QueueOutline } from '../queue/read-series.js'
import type { Series } from '../series/series.js'
import { resolveSettings } from '../settings/settings.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { enterQueues, type Access } from '../transaction/enter-queue.js'
import { DiskQueueFiles } from '../workspace/disk-queue-files.js'
import { workspaceAround, type Workspace } from '../workspace/locate.js'
import type { Terminal } from './terminal.js'

export interface QueueOptions {
  queue?: string
  source?: string
}

/** Reads the series and the config of the queue. With `write` access, it takes the lock before it reads anything. */
export async function openQueue(
  { cwd, transaction }: Terminal,
  { queue, source }: QueueOptions,
  access: Access = 'read',
): Promise<OpenQueue> {
  const workspace = workspaceAround(cwd, source === undefined ? { queue } : { queue, source })
  await enterQueues(transaction, [workspace], access)
  const { CheckoutFiles } = await import('../git/checkout-files.js')
  const files = new CheckoutFiles(workspace)
  const outline = await readQueueOutline(files, workspace.seriesPath, workspace.given)
  const opened = { workspace, files, transaction, ...outline }
  if (opened.config.sources.length === 0) return opened
  const { SelectionStore } = await import('../workspace/selection-store.js')
  return withSelection(opened, new SelectionStore(workspace).guards())
}

/** Returns the workspace of the queue, or undefined if no queue is found. */
export function findWorkspace({ cwd }: Terminal, { queue }: QueueOptions): Workspace | undefined {
  try {
    return workspaceAround(cwd, { queue })
  } catch (error) {
    if (error instanceof QgateError) return undefined
    throw error
  }
}

/**
 * Reads only the series, for `git qguard -l`. It first tries without the code that reads from git, since not loading
 * that saves a seventh of the time on a queue for dwm. It falls back on `openQueue` in the cases where git may matter:
 * a pattern, which may match files outside a sparse checkout, and a single line or an error, which may come from a link
 * that was checked out as a plain file.
 */
export async function openSeries(terminal: Terminal, options: QueueOptions): Promise<Series> {
  const workspace = workspaceAround(terminal.cwd, { queue: options.queue })
  await enterQueues(terminal.transaction, [workspace], 'read')
  const outline = await readQueueOutline(
    new DiskQueueFiles(workspace),
    workspace.seriesPath,
    workspace.given,
  ).catch((error) => void rethrowIfBug(error))
  const needsNoGit =
    outline && outline.series.lines.length > 1 && !outline.series.lines.some((line) => line.includes('*'))
  return (needsNoGit ? outline : await openQueue(terminal, options)).series
}

/** Returns the queue with its settings under a selection, which may pick another source. */
export function withSelection<Opened extends QueueOutline>(
  opened: Opened,
  guards: readonly string[],
): Opened {
  const given = { ...opened.settings.given, 'selected-guards': guards.join(' ') }
  return { ...opened, settings: resolveSettings(given, opened.config, opened.path) }
}
