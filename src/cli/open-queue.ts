import { QgateError } from '../errors.js'
import { readQueueHead, type QueueHead } from '../queue/read-series.js'
import { findEntry, patchName, type Entry, type Series } from '../series/series.js'
import { resolveSettings } from '../settings/settings.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { didYouMean } from '../text/nearest.js'
import { listed, quote } from '../text/words.js'
import { DiskFiles } from '../workspace/disk-files.js'
import { workspaceAround } from '../workspace/locate.js'
import type { Terminal } from './terminal.js'

export interface QueueOptions {
  queue?: string
  source?: string
}

export async function openQueue({ cwd }: Terminal, { queue, source }: QueueOptions): Promise<OpenQueue> {
  const workspace = workspaceAround(cwd, source === undefined ? { queue } : { queue, source })
  const { CheckoutFiles } = await import('../git/checkout-files.js')
  const files = new CheckoutFiles(workspace)
  const opened = { workspace, files, ...(await readQueueHead(files, workspace.seriesPath, workspace.given)) }
  if (opened.config.sources.length === 0) return opened
  const { SelectionStore } = await import('../workspace/selection-store.js')
  return selecting(opened, new SelectionStore(workspace).guards())
}

/**
 * Spares a mere listing the code that reads from git. Only a pattern can need that, in a sparse checkout,
 * and a link that was checked out as a file, which reads as one line or as a bad config.
 */
export async function openSeries(terminal: Terminal, options: QueueOptions): Promise<Series> {
  const workspace = workspaceAround(terminal.cwd, { queue: options.queue })
  const head = await readQueueHead(new DiskFiles(workspace), workspace.seriesPath, workspace.given).catch(
    () => undefined,
  )
  const isPlain =
    head && head.series.lines.length > 1 && !head.series.lines.some((line) => line.includes('*'))
  return (isPlain ? head : await openQueue(terminal, options)).series
}

/** With the settings under a selection, which may pick the source. */
export function selecting<Opened extends QueueHead>(opened: Opened, guards: readonly string[]): Opened {
  const given = { ...opened.settings.given, 'selected-guards': guards.join(' ') }
  return { ...opened, settings: resolveSettings(given, opened.config, opened.path) }
}

/** By its name, its index, or a part of its name that no other has. */
export function entryNamed(series: Series, word: string): Entry {
  const entry = findEntry(series, word)
  if (entry) return entry
  const part = patchName(word)
  const holders = part === '' ? [] : series.entries.filter(({ name }) => name.includes(part))
  if (holders.length === 1) return holders[0]!
  if (holders.length > 1) {
    throw new QgateError(
      `${quote(word)} is part of several names: ${listed(holders.map(({ name }) => quote(name)))}. Give more of it.`,
    )
  }
  const hint =
    didYouMean(
      word,
      series.entries.map(({ name }) => name),
    ) || ' "git qseries -v" lists the names and indexes.'
  throw new QgateError(`There is no patch ${quote(word)} in the series.${hint}`)
}
