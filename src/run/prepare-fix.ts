// Prepares a queue for `fix`, and decides which files `fix` may change: those in the queue's own folder that no other
// queue reads.
import { dirname, join, resolve } from 'node:path'
import { addTo } from '../collections.js'
import type { QueueToFix } from '../fix/job.js'
import { configPathOf } from '../queue/read-series.js'
import { seriesBeside } from '../queue/series-beside.js'
import { parentOf, within } from '../text/paths.js'
import { contains, lstatOf, relativePath } from '../workspace/paths.js'
import type { SourcesByKey } from './sources/choose-sources.js'
import type { OpenedQueue } from './open-queues.js'
import { sourcesToTry } from './sources/target.js'

export class FixPreparer {
  private readers: Map<string, OpenedQueue[]> | undefined

  constructor(private readonly queues: readonly OpenedQueue[]) {}

  /** `sources` are those that the patches are tried on. */
  prepare(opened: OpenedQueue, sources: SourcesByKey): QueueToFix {
    const { queue, settings, files, target } = opened
    let listedBeside: Set<string | undefined> | undefined
    const whyReadOnly = (path: string): string | undefined => {
      const isConfig = path === configOf(opened)
      const real = files.locate(path)
      const folder = files.locate(parentOf(queue.path))!
      const isNamed = isConfig && settings.given.config !== undefined
      if (real === undefined || (!isNamed && !contains(folder, real))) {
        return "it is a link to outside the queue's folder"
      }
      // This is where the file would be if there were no link between the queue's folder and it.
      const withoutLinks = join(folder, relativePath(dirname(resolve(queue.path)), resolve(path)))
      if (!isConfig && path !== queue.path && real !== withoutLinks) return 'its file is a link'
      if (!lstatOf(real) && (files.read(path, 'patchBytes') !== 'missing' || !lstatOf(dirname(real)))) {
        return 'it is not checked out'
      }
      if (this.readersOf(real).length > 1) return 'its file is listed twice, or another queue reads it too'
      listedBeside ??= new Set(
        seriesBeside(queue, files).flatMap(({ entries }) => [
          files.locate(configPathOf(queue.path, {})),
          ...entries.map(({ name }) => files.locate(within(parentOf(queue.path), name))),
        ]),
      )
      return listedBeside.has(real) ? 'another series in its folder reads it too' : undefined
    }
    return {
      queue,
      settings,
      files,
      ...sourcesToTry(settings, { ...target, sources }),
      configPath: configOf(opened),
      whyReadOnly,
      upstream: opened.upstream,
    }
  }

  /** The queues of this run that read the file, once for each time that they list it. */
  private readersOf(real: string): OpenedQueue[] {
    if (!this.readers) {
      this.readers = new Map()
      for (const each of this.queues) {
        const paths = [each.queue.path, configOf(each), ...each.queue.patches.map(({ path }) => path)]
        for (const path of paths) addTo(this.readers, each.files.locate(path) ?? '', each)
      }
    }
    return this.readers.get(real) ?? []
  }
}

function configOf({ queue, settings }: OpenedQueue): string {
  return configPathOf(queue.path, settings.given)
}
