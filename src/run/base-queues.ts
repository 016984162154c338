import { resolve } from 'node:path'
import { asQgateError, type QgateError } from '../errors.js'
import { CommitFiles } from '../git/commit-files.js'
import type { Repository } from '../git/repository.js'
import { CommitSource, FOLDER, Snapshot } from '../git/snapshot.js'
import type { Source } from '../patch/apply/tree.js'
import { pathsOf, type Queue } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { configPathOf, hasQueue, readQueueHead, type QueueHead } from '../queue/read-series.js'
import { USUAL_QUEUES } from '../settings/places.js'
import type { Settings } from '../settings/settings.js'
import { parentOf, within } from '../text/paths.js'
import type { Workspace } from '../workspace/locate.js'
import { relativePath } from '../workspace/paths.js'
import type { OpenedQueue } from './open-queues.js'
import type { GateSources } from './target.js'

export interface BaseQueue {
  queue: Queue
  settings: Settings
}

/** Reads queues and their sources as the base's commit has them, with a few git calls for any number of them. */
export class BaseQueues {
  readonly files: CommitFiles
  private readonly snapshot: Snapshot

  constructor(
    private readonly repository: Repository,
    readonly commit: string,
    private readonly root: string,
  ) {
    this.snapshot = new Snapshot(repository, commit)
    this.files = new CommitFiles(this.snapshot, (path) => this.locate(path))
  }

  /** For each workspace its queue, undefined if the base has none, or why it cannot be read. */
  async read(workspaces: readonly Workspace[]): Promise<(BaseQueue | QgateError | undefined)[]> {
    const { files } = this
    if (workspaces.length > 1) this.loadFolders(workspaces)
    else {
      files.expect(
        workspaces.flatMap(({ seriesPath, given }) => [seriesPath, configPathOf(seriesPath, given)]),
      )
    }
    const heads = await Promise.all(
      workspaces.map((workspace) => this.readHead(workspace).catch(asQgateError)),
    )
    files.expect(
      heads.flatMap((head) =>
        head && !(head instanceof Error)
          ? head.series.entries.map(({ name }) => within(parentOf(head.path), name))
          : [],
      ),
    )
    return heads.map((head) => {
      if (!head || head instanceof Error) return head
      // The matrix was asked for today, and the base may have no selections to make it of.
      const { settings, config } = head
      const matrix = settings.matrix === 'named' && config.selections.length === 0 ? 'each' : settings.matrix
      try {
        return { queue: readQueue(files, head), settings: { ...settings, matrix } }
      } catch (error) {
        return asQgateError(error)
      }
    })
  }

  /** Says whose sources are about to be read. */
  expectSources(bases: readonly BaseQueue[]): void {
    this.snapshot.load(
      bases.flatMap(({ queue, settings }) =>
        (settings.sources.length > 0 ? settings.sources.map(({ folder }) => folder) : [settings.source])
          .map((folder) => this.locate(folder))
          .flatMap((prefix) => pathsOf(queue.patches).map((path) => within(prefix, path))),
      ),
    )
  }

  /** Today's source stands in for one that is not in the base's commit. */
  sourcesOf({ queue, settings }: BaseQueue, today: OpenedQueue): GateSources {
    const open = (folder: string, todays: string | undefined): Source | undefined => {
      const prefix = this.locate(folder)
      if (this.snapshot.entry(prefix)?.mode === FOLDER) {
        return new CommitSource(this.snapshot, prefix, queue.patches)
      }
      const real = todays === undefined ? undefined : today.target.folders.get(todays)
      return typeof real === 'string' ? today.target.sources.get(real) : undefined
    }
    if (settings.sources.length === 0) return { source: open(settings.source, today.settings.source) }
    const sources = settings.sources.map(({ guard, folder }) => {
      const todays = today.settings.sources.find((each) => each.guard === guard)?.folder
      return { guard, folder, source: open(folder, todays) }
    })
    return { sources }
  }

  private async readHead({ seriesPath, given }: Workspace): Promise<QueueHead | undefined> {
    const { files } = this
    const isNamed = given.queue !== undefined || given.queues !== undefined
    const path = [seriesPath, ...(isNamed ? [] : USUAL_QUEUES)].find((each) => hasQueue(files, each))
    if (path === undefined) return undefined
    const hasConfig = given.config !== undefined && files.read(given.config, 'configBytes') !== 'missing'
    return readQueueHead(files, path, { ...given, config: hasConfig ? given.config : undefined })
  }

  /** Each series with all that lies beside it: its config, other series, and most patches. Then what links there lead to. */
  private loadFolders(workspaces: readonly Workspace[]): void {
    const paths = [...new Set(workspaces.map(({ seriesPath }) => parentOf(seriesPath)))].flatMap((folder) =>
      this.snapshot.list(this.locate(folder)).map(([name]) => within(folder, name)),
    )
    this.snapshot.load(paths.map((path) => this.locate(path)))
    this.files.expect(paths)
  }

  private locate(path: string): string {
    return relativePath(this.repository.top, resolve(this.root, path))
  }
}
