import { QgateError } from '../errors.js'
import { readQueueHead, type QueueHead } from '../queue/read-series.js'
import { findEntry, type Entry, type Series } from '../series/series.js'
import { didYouMean } from '../text/nearest.js'
import { quote } from '../text/words.js'
import { DiskFiles } from '../workspace/disk-files.js'
import { workspaceAround, type Workspace } from '../workspace/locate.js'
import type { Terminal } from './terminal.js'

/** The queue that a git command works on. No patch is opened for it. */
export interface OpenQueue extends QueueHead {
  workspace: Workspace
  files: DiskFiles
}

export async function openQueue({ cwd }: Terminal, { queue }: { queue?: string }): Promise<OpenQueue> {
  const workspace = workspaceAround(cwd, { queue })
  const files = new DiskFiles(workspace)
  return { workspace, files, ...(await readQueueHead(files, workspace.seriesPath, workspace.given)) }
}

/** By name or index. */
export function entryNamed(series: Series, word: string): Entry {
  const entry = findEntry(series, word)
  if (entry) return entry
  const hint =
    didYouMean(
      word,
      series.entries.map(({ name }) => name),
    ) || ' "git qseries -v" lists the names and indexes.'
  throw new QgateError(`There is no patch ${quote(word)} in the series.${hint}`)
}
