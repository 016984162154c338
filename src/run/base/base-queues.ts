// Reads queues as they are in the base commit, with a few git calls for any number of queues. Here "current" means as
// the work tree has it, which in a pull request is the version under review. A `QueueOutline` is a queue without its
// patches: its series, its config and its settings.
import { resolve } from 'node:path'
import { remembered } from '../../collections.js'
import { QgateError, rethrowIfBug } from '../../errors.js'
import { CommitFiles } from '../../git/commit-files.js'
import type { Repository } from '../../git/repository.js'
import { kindOf, Snapshot } from '../../git/snapshot.js'
import { untrackedPaths } from '../../git/work-changes.js'
import { matchQueues } from '../../queue/match-queues.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { readQueue } from '../../queue/read-patches.js'
import { configPathOf, hasQueue, readQueueOutline, type QueueOutline } from '../../queue/read-series.js'
import type { Entry } from '../../series/series.js'
import { USUAL_QUEUES } from '../../settings/places.js'
import type { Settings } from '../../settings/settings.js'
import { baseNameOf, parentOf, within } from '../../text/paths.js'
import { relativePath } from '../../workspace/paths.js'
import type { OpenedQueue } from '../open-queues.js'

export interface BaseQueue {
  queue: Queue
  settings: Settings
  /** The patches whose files and options are known to be the same as the current ones. */
  unchanged: ReadonlySet<QueuePatch>
}

/** For each entry of the base's series, the current patch, if git says that its file is unchanged. */
type Reused = readonly (QueuePatch | undefined)[]

type ReadResult = BaseQueue | QgateError | undefined

export class BaseQueues {
  readonly files: CommitFiles
  readonly snapshot: Snapshot
  /** The tracked files and submodules that differ between the base and the work tree, as paths in the repository. */
  changedPaths: ReadonlySet<string> = new Set()
  private readonly results = new Map<Queue, ReadResult>()
  private readonly locatedFolders = new Map<string, string>()
  private untracked: string[] | undefined

  constructor(
    readonly repository: Repository,
    readonly commit: string,
    private readonly root: string,
  ) {
    this.snapshot = new Snapshot(repository, commit)
    this.files = new CommitFiles(this.snapshot, (path) => this.locate(path))
    this.compareWithWorkTree()
  }

  /** Asks git which files differ from the base. This must be called again after any write to the work tree. */
  compareWithWorkTree(): void {
    this.results.clear()
    this.untracked = undefined
    const flags = ['--name-only', '-z', '--no-renames', '--no-relative', '--ignore-submodules=untracked']
    this.changedPaths = new Set(this.repository.git.fields(['diff', ...flags, this.commit, '--']))
  }

  /** The files that git neither tracks nor ignores. A folder with no tracked file is given as a whole. */
  untrackedPaths(): string[] {
    return (this.untracked ??= untrackedPaths(this.repository))
  }

  /** Gives the base's version of each queue: undefined if the base has none, and an error if it cannot be read. */
  async read(currentQueues: readonly OpenedQueue[]): Promise<ReadResult[]> {
    const unread = currentQueues.filter(({ queue }) => !this.results.has(queue))
    const results = await this.readAnew(unread)
    unread.forEach(({ queue }, at) => this.results.set(queue, results[at]))
    return currentQueues.map(({ queue }) => this.results.get(queue))
  }

  private async readAnew(currentQueues: readonly OpenedQueue[]): Promise<ReadResult[]> {
    if (currentQueues.length > 1) this.loadFolders(currentQueues)
    // The outlines of all queues are read first, so that git can be asked for all their patch files at once.
    const outlines = await Promise.all(
      currentQueues.map((current) => this.readOutline(current).catch(rethrowIfBug)),
    )
    const readable = outlines.map((outline) => (outline instanceof QgateError ? undefined : outline))
    const reused = readable.map((outline, at) =>
      outline ? this.unchangedPatches(outline, currentQueues[at]!.queue) : [],
    )
    this.files.expect(
      readable.flatMap((outline, at) =>
        outline
          ? entriesToRead(outline, reused[at]!).map(({ name }) => within(parentOf(outline.path), name))
          : [],
      ),
    )
    return outlines.map((outline, at) => {
      if (!outline || outline instanceof QgateError) return outline
      try {
        return this.readPatches(outline, reused[at]!)
      } catch (error) {
        return rethrowIfBug(error)
      }
    })
  }

  /** The queues that the patterns of `queues` find on the base, but not in the work tree. */
  deletedQueues({ workspace, files }: OpenedQueue): string[] {
    const deleted = (workspace.queuePatterns ?? []).flatMap(({ folder, pattern }) => {
      const current = new Set(matchQueues(files, folder, pattern).queues)
      return matchQueues(this.files, folder, pattern).queues.filter((queue) => !current.has(queue))
    })
    return [...new Set(deleted)]
  }

  /** Turns a path of the workspace into one of the repository. */
  locate(path: string): string {
    return relativePath(this.repository.top, resolve(this.root, path))
  }

  /** Like `locate`, for a file. Each folder is resolved only once, since a long queue has thousands of files in one. */
  locateFile(path: string): string {
    const folder = remembered(this.locatedFolders, parentOf(path), (parent) => this.locate(parent))
    return within(folder === '.' ? '' : folder, baseNameOf(path))
  }

  /** Undefined if the base has no queue there. The current outline is reused if the base's must be the same. */
  private async readOutline({ workspace, queue, settings }: OpenedQueue): Promise<QueueOutline | undefined> {
    const { files } = this
    const { seriesPath } = workspace
    // `upstream-ref` overrides only the current pin. The base keeps the pin of its own config.
    const overridesPin = settings.upstream?.overridden !== undefined
    const configPath = configPathOf(seriesPath, workspace.given)
    const hasSameConfig = queue.config.file
      ? this.isUnchanged(configPath)
      : !this.snapshot.entry(this.locate(configPath))
    const hasPatterns = queue.series.isPattern || queue.series.entries.some(({ pattern }) => pattern)
    if (this.isUnchanged(seriesPath) && hasSameConfig && !hasPatterns && !overridesPin) {
      return { ...queue, settings }
    }

    files.expect([seriesPath, configPath])
    const isNamed = workspace.given.queue !== undefined || workspace.given.queues !== undefined
    const path = [seriesPath, ...(isNamed ? [] : USUAL_QUEUES)].find((each) => hasQueue(files, each))
    if (path === undefined) return undefined
    const given = { ...workspace.given }
    if (given.config !== undefined && files.read(given.config, 'configBytes') === 'missing') {
      delete given.config
    }
    if (!overridesPin) return readQueueOutline(files, path, given)
    // A base whose config has no ref needs the input after all.
    const withOwnPin = await readQueueOutline(files, path, { ...given, 'upstream-ref': undefined }).catch(
      rethrowIfBug,
    )
    return withOwnPin instanceof QgateError ? readQueueOutline(files, path, given) : withOwnPin
  }

  /**
   * Finds the current patches that can stand in for the base's, so that the whole queue is not read and parsed twice.
   * That saves 40% of the CPU time when one patch of Xen's history is edited.
   */
  private unchangedPatches({ path, series }: QueueOutline, current: Queue): Reused {
    if (parentOf(path) !== parentOf(current.path)) return []
    const isReusable = (patch: QueuePatch): boolean => !patch.absence && this.isUnchanged(patch.path)
    if (series === current.series) {
      return current.patches.map((patch) => (isReusable(patch) ? patch : undefined))
    }

    const byName = new Map(current.patches.filter(isReusable).map((patch) => [patch.entry.name, patch]))
    return series.entries.map((entry) => {
      const patch = byName.get(entry.name)
      // A second line with the same name is a duplicate, and is read as such.
      byName.delete(entry.name)
      if (!patch || patch.entry.strip !== entry.strip || patch.entry.reverse !== entry.reverse) {
        return undefined
      }
      // Copying with `...` would call the getters, and so read the file of a patch that is loaded on demand.
      const fields = { ...Object.getOwnPropertyDescriptors(patch), entry: { value: entry, enumerable: true } }
      return Object.defineProperties({}, fields) as QueuePatch
    })
  }

  /** Completes the base's queue: each patch that is not reused is read from the base commit. */
  private readPatches(outline: QueueOutline, reused: Reused): BaseQueue {
    const { path, series, config, settings } = outline
    const toRead = entriesToRead(outline, reused)
    const read = toRead.length > 0 ? readQueue(this.files, outline, toRead).patches : []
    const byEntry = new Map(read.map((patch) => [patch.entry, patch]))
    const patches = series.entries.map((entry) => reused[entry.index] ?? byEntry.get(entry)!)
    // The input may ask for `matrix: named`, although the base's config has no named selections yet.
    const matrix = settings.matrix === 'named' && config.selections.length === 0 ? 'each' : settings.matrix
    return {
      queue: { path, series, config, patches },
      settings: { ...settings, matrix },
      unchanged: new Set(reused.filter((patch) => patch !== undefined)),
    }
  }

  private isUnchanged(path: string): boolean {
    const inRepository = this.locateFile(path)
    const entry = this.snapshot.entry(inRepository)
    return entry !== undefined && kindOf(entry.mode) === 'file' && !this.changedPaths.has(inRepository)
  }

  /** Reads the files at the top of each queue's folder in one batch: the series, the config and most patches. */
  private loadFolders(currentQueues: readonly OpenedQueue[]): void {
    const paths = [...new Set(currentQueues.map(({ queue }) => parentOf(queue.path)))].flatMap((folder) =>
      this.snapshot.list(this.locate(folder)).map(([name]) => within(folder, name)),
    )
    this.snapshot.load(paths.map((path) => this.locateFile(path)))
    // The links among them lead to further files.
    this.files.expect(paths)
  }
}

function entriesToRead({ series }: QueueOutline, reused: Reused): Entry[] {
  return series.entries.filter(({ index }) => !reused[index])
}
