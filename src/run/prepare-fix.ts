// Prepares a queue for `fix`, and decides which files `fix` may change: those that no other queue reads, and that lie
// in the queue's own folder. Only a config that the input `config` names may lie elsewhere.
import { dirname, join, resolve } from 'node:path'
import { remembered } from '../collections.js'
import type { QueueToFix } from '../fix/job.js'
import { configPathOf } from '../queue/read-series.js'
import { seriesBeside } from '../queue/series-beside.js'
import { parentOf, within } from '../text/paths.js'
import { contains, lstatOf, relativePath } from '../workspace/paths.js'
import type { SourcesByKey } from './sources/choose-sources.js'
import type { OpenedQueue } from './open-queues.js'
import { sourcesToTry } from './sources/target.js'

/** A run has one of these, since a file that another of its queues reads must not be changed. */
export class FixPreparer {
  private timesListed: Map<string | undefined, number> | undefined
  private readonly filesOfOtherSeries = new Map<OpenedQueue, Set<string | undefined>>()

  constructor(private readonly queues: readonly OpenedQueue[]) {}

  /** `sources` are those that the patches are tried on. */
  prepare(opened: OpenedQueue, sources: SourcesByKey): QueueToFix {
    const { queue, settings, files, upstream } = opened
    return {
      queue,
      settings,
      files,
      ...sourcesToTry(opened, sources),
      configPath: configOf(opened),
      whyReadOnly: (path) => this.whyReadOnly(opened, path),
      upstream,
    }
  }

  /** Why `fix` must not change this patch, series or config, in words that follow "because". Undefined if it may. */
  private whyReadOnly(opened: OpenedQueue, path: string): string | undefined {
    const { queue, settings, files } = opened
    const isConfig = path === configOf(opened)
    const realPath = files.locate(path)
    const folder = files.locate(parentOf(queue.path))!
    const mayBeAnywhere = isConfig && settings.given.config !== undefined
    if (realPath === undefined || (!mayBeAnywhere && !contains(folder, realPath))) {
      return "it is a link to outside the queue's folder"
    }
    // This is where the file would be if there were no link between the queue's folder and it.
    const withoutLinks = join(folder, relativePath(dirname(resolve(queue.path)), resolve(path)))
    if (!isConfig && path !== queue.path && realPath !== withoutLinks) return 'its file is a link'
    // A file that a sparse checkout leaves out can be read from git, but is not on disk.
    if (!lstatOf(realPath) && (files.read(path, 'patchBytes') !== 'missing' || !lstatOf(dirname(realPath)))) {
      return 'it is not checked out'
    }
    this.timesListed ??= countListedFiles(this.queues)
    if ((this.timesListed.get(realPath) ?? 0) > 1) {
      return 'its file is listed twice, or another queue reads it too'
    }
    const isShared = remembered(this.filesOfOtherSeries, opened, listFilesOfOtherSeries).has(realPath)
    return isShared ? 'another series in its folder reads it too' : undefined
  }
}

/** How often the queues name each file as their series, their config or a patch. The keys are real paths. */
function countListedFiles(queues: readonly OpenedQueue[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>()
  for (const each of queues) {
    for (const path of [each.queue.path, configOf(each), ...each.queue.patches.map((patch) => patch.path)]) {
      const realPath = each.files.locate(path)
      counts.set(realPath, (counts.get(realPath) ?? 0) + 1)
    }
  }
  return counts
}

/** The real paths of the config and the patches that the other series in the queue's folder read. */
function listFilesOfOtherSeries({ queue, files }: OpenedQueue): Set<string | undefined> {
  const paths = seriesBeside(queue, files).flatMap(({ entries }) => [
    configPathOf(queue.path, {}),
    ...entries.map(({ name }) => within(parentOf(queue.path), name)),
  ])
  return new Set(paths.map((path) => files.locate(path)))
}

function configOf({ queue, settings }: OpenedQueue): string {
  return configPathOf(queue.path, settings.given)
}
