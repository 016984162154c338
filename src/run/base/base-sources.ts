// Finds out whether a queue's source changed since the base, and opens the source that the base had.
import type { SourceChange } from '../../gate/report.js'
import { commitOf, findRepository } from '../../git/repository.js'
import { CommitSource, FOLDER, GITLINK, holdsContent, Snapshot } from '../../git/snapshot.js'
import type { Source } from '../../patch/apply/tree.js'
import { touchedPaths, type Queue } from '../../queue/queue.js'
import { sourceGuardsOf } from '../../review/context.js'
import { PATCH_EXTENSION } from '../../series/series.js'
import type { Settings } from '../../settings/settings.js'
import type { Pin, SourcePin } from '../../settings/upstream.js'
import { readable } from '../../text/encoding.js'
import { ancestorsOf, parentOf, within } from '../../text/paths.js'
import type { PinnedSource } from '../../upstream/pinned-source.js'
import type { BaseQueue, BaseQueues } from './base-queues.js'
import type { OpenedQueue } from '../open-queues.js'

export interface BaseSource {
  change: SourceChange
  /** The pin names another commit or repository than the base's. */
  hasNewPin: boolean
  /** The source that the run tries the patches on. Undefined if it tries none. */
  current: Source | undefined
  /**
   * Opens the base's source, which is `current` if nothing changed. `paths` are the files that will be read. The result
   * is undefined if nothing says where the base's source is, and an error is thrown if it cannot be fetched.
   */
  open: (paths: readonly string[]) => Promise<Source | undefined>
  /** If the source is a tracked folder that changed: the repository's paths of the files that the base patches. */
  patchedFiles: readonly string[]
}

/** One source as the settings name it. */
interface NamedSource {
  folder: string
  pin?: SourcePin
}

/** The source that the work tree's settings name, and what the run opened for it. */
interface CurrentSource extends NamedSource {
  opened: OpenedQueue
  source: Source | undefined
  pinned: PinnedSource | undefined
  /** Its absolute folder, if it was read from the disk. */
  onDisk: string | undefined
}

type SourceComparison = Pick<BaseSource, 'change'> & Partial<Omit<BaseSource, 'current'>>

/** This many patches are enough to tell whether the repository holds the files that they change. */
const PATCHES_TO_SAMPLE = 32

export class BaseSources {
  /** The changed files that belong to none of the given `queues`. */
  private readonly changedElsewhere: string[]
  private readonly isQueueFile: (path: string) => boolean
  private readonly foldersWithChanges: ReadonlySet<string>
  private foldersWithUntracked: ReadonlySet<string> | undefined

  constructor(
    private readonly baseQueues: BaseQueues,
    queues: readonly { head: OpenedQueue; base: BaseQueue | undefined }[],
  ) {
    const ofBothSides = queues.flatMap((each) => [each.head.queue, ...(each.base ? [each.base.queue] : [])])
    this.isQueueFile = queueFileTest(baseQueues, ofBothSides)
    this.changedElsewhere = [...baseQueues.changedPaths].filter((path) => !this.isQueueFile(path))
    this.foldersWithChanges = foldersOf(this.changedElsewhere)
  }

  /** Gives each of the config's `sources` by its guard. A queue with only one source has it under undefined. */
  of(opened: OpenedQueue, base: BaseQueue | undefined): Map<string | undefined, BaseSource> {
    const byGuard = new Map<string | undefined, BaseSource>()
    for (const guard of sourceGuardsOf(opened.queue)) {
      const current = currentSource(opened, guard)
      const old = base && namedSource(base.queue, base.settings, guard)
      const found: SourceComparison = old ? this.compare(current, old, base.queue) : { change: 'unknown' }
      const { change, hasNewPin = false, patchedFiles = [] } = found
      const open = found.open ?? (() => Promise.resolve(change === 'same' ? current.source : undefined))
      byGuard.set(guard, { change, hasNewPin, current: current.source, open, patchedFiles })
    }
    return byGuard
  }

  /** Compares the pins if there are any. A folder is then compared as a submodule, as untracked, or by its files. */
  private compare(current: CurrentSource, old: NamedSource, oldQueue: Queue): SourceComparison {
    if ((current.pin ?? old.pin) && !isSamePin(current, old.pin)) {
      const open =
        old.pin && current.pinned ? this.pinOpener(current, old.pin) : this.folderOpener(old.folder)
      return { change: 'changed', hasNewPin: true, open }
    }
    const { snapshot } = this.baseQueues
    const prefix = this.prefixOf(current.folder)
    if (!current.pin && prefix !== this.prefixOf(old.folder)) {
      return { change: 'changed', open: this.folderOpener(old.folder) }
    }
    if (current.pin && !current.onDisk) {
      // If only an input gives the ref, a change to any file of the workflow may have changed it.
      const isInConfig = current.opened.settings.given['upstream-ref'] === undefined || current.pin.overridden
      const isCommitted = current.pin.folder !== undefined && snapshot.entry(prefix)?.mode === FOLDER
      if (!isCommitted) return isInConfig ? { change: 'same' } : this.compareUntracked()
    }
    const submodule = [...ancestorsOf(prefix), prefix].find((path) => snapshot.entry(path)?.mode === GITLINK)
    if (submodule !== undefined) return this.compareSubmodule(current, submodule, prefix)
    if (!this.isTracked(prefix, oldQueue, current.source)) return this.compareUntracked()
    if (!this.foldersWithChanges.has(prefix) && !this.hasUntrackedFiles(prefix)) return { change: 'same' }
    const patchedFiles = current.source
      ? touchedPaths(oldQueue.patches).map((path) => within(prefix, path))
      : []
    return { change: 'changed', open: this.folderOpener(old.folder), patchedFiles }
  }

  /**
   * For a source that git does not track. A script may unpack it, so any change outside the queue may have changed it.
   */
  private compareUntracked(): SourceComparison {
    return { change: this.changedElsewhere.length > 0 ? 'unknown' : 'same' }
  }

  /** Whether the files that the patches change come from git, and were not unpacked into the work tree. */
  private isTracked(prefix: string, { patches }: Queue, current: Source | undefined): boolean {
    const { snapshot, changedPaths } = this.baseQueues
    if (snapshot.entry(prefix)?.mode !== FOLDER) return false
    const isInBase = (path: string): boolean => snapshot.entry(within(prefix, path)) !== undefined
    const edits = patches
      .slice(0, PATCHES_TO_SAMPLE)
      .flatMap(({ changes }) => changes)
      .filter(({ action }) => action !== 'create')
    const hasFiles =
      edits.length > 0
        ? edits.some(({ paths }) => paths.some(isInBase))
        : snapshot.list(prefix).some(([name]) => !name.startsWith('.'))
    const isUnpacked = (path: string): boolean =>
      !isInBase(path) && !changedPaths.has(within(prefix, path)) && current!.entry(path) !== undefined
    return hasFiles && !(current && touchedPaths(patches).some(isUnpacked))
  }

  /** Untracked files do not count if the source is the whole repository, since a job leaves its own files there. */
  private hasUntrackedFiles(prefix: string): boolean {
    if (prefix === '') return false
    this.foldersWithUntracked ??= foldersOf(
      this.baseQueues.untrackedPaths().filter((path) => !this.isQueueFile(path)),
    )
    return this.foldersWithUntracked.has(prefix)
  }

  private compareSubmodule(current: CurrentSource, submodule: string, prefix: string): SourceComparison {
    const { snapshot, changedPaths, repository } = this.baseQueues
    const commit = snapshot.entry(submodule)!.id
    const inside = prefix.slice(submodule.length + 1)
    const { pinned, onDisk } = current
    if (pinned ? pinned.commit === commit : !changedPaths.has(submodule)) return { change: 'same' }
    if (pinned) {
      const open = this.pinOpener(current, { ...pinned.pin, ref: commit, commit: undefined })
      return { change: 'changed', hasNewPin: true, open }
    }
    const open: BaseSource['open'] = async (paths) => {
      const own = onDisk === undefined ? undefined : findRepository(onDisk)
      if (own && commitOf(own, commit)) return sourceAt(new Snapshot(own, commit), inside, paths)
      // A shallow checkout of the submodule lacks the base's commit.
      if (!holdsContent(snapshot.entry('.gitmodules'))) return undefined
      const { pinOfSubmodule } = await import('../../upstream/submodule.js')
      const pin = pinOfSubmodule(readable(snapshot.content('.gitmodules')), submodule, commit, repository)
      return pin && this.pinOpener(current, { ...pin, path: inside || undefined })(paths)
    }
    return { change: 'changed', open }
  }

  private pinOpener({ opened }: CurrentSource, pin: Pin): BaseSource['open'] {
    return async (paths) => opened.target.pins?.open(pin, paths)
  }

  private folderOpener(folder: string): BaseSource['open'] | undefined {
    const { snapshot } = this.baseQueues
    const prefix = this.prefixOf(folder)
    if (snapshot.entry(prefix)?.mode !== FOLDER) return undefined
    return (paths) => Promise.resolve(sourceAt(snapshot, prefix, paths))
  }

  /** The folder's path in the repository. The top is the empty string. */
  private prefixOf(folder: string): string {
    return this.baseQueues.locate(folder).replace(/^\.$/, '')
  }
}

/** Gives a test for whether a path in the repository is the series, the config or a patch of one of the queues. */
function queueFileTest(base: BaseQueues, queues: readonly Queue[]): (path: string) => boolean {
  const folders = new Set(queues.map(({ path }) => parentOf(base.locate(path))))
  const filesOf = ({ path, config, patches }: Queue): string[] =>
    [path, config.file ?? path, ...patches.map((patch) => patch.path)].map((each) => base.locateFile(each))
  let listed: Set<string> | undefined
  // Of the unlisted files in a queue's folder, only patches count. Another may say what to unpack, as in Buildroot.
  return (path) =>
    (PATCH_EXTENSION.test(path) && folders.has(parentOf(path))) ||
    (listed ??= new Set(queues.flatMap(filesOf))).has(path)
}

function currentSource(opened: OpenedQueue, guard: string | undefined): CurrentSource {
  const { queue, settings, target } = opened
  const named = namedSource(queue, settings, guard)!
  const isTried = guard === undefined || settings.sources.some((each) => each.guard === guard)
  const key = isTried ? target.keys.get(named.folder) : undefined
  const source = typeof key === 'string' ? target.sources.get(key) : undefined
  const pinned = typeof key === 'string' ? target.pinned?.get(key) : undefined
  const onDisk = typeof key === 'string' && source && !pinned ? key : undefined
  return { ...named, opened, source, pinned, onDisk }
}

/** The source of this guard. Undefined if the queue has no such source. */
function namedSource(
  { config }: Queue,
  settings: Settings,
  guard: string | undefined,
): NamedSource | undefined {
  if (guard === undefined) {
    return config.sources.length > 0 ? undefined : { folder: settings.source, pin: settings.upstream }
  }
  const tried = settings.sources.find((source) => source.guard === guard)
  const configured = config.sources.find((source) => source.guard === guard)
  // For a pin that this run does not try, `folder` holds its name, which is enough to tell whether it changed.
  return tried ?? (configured && { folder: configured.folder })
}

function isSamePin({ pin, pinned }: CurrentSource, old: Pin | undefined): boolean {
  if (!pin || !old || pin.repository !== old.repository || pin.path !== old.path) return false
  const commit = pinned?.commit ?? pin.commit
  if (commit && old.commit) return commit.startsWith(old.commit) || old.commit.startsWith(commit)
  return old.ref === pin.ref || old.ref === pinned?.ref
}

function sourceAt(snapshot: Snapshot, prefix: string, paths: readonly string[]): Source {
  const source = new CommitSource(snapshot, prefix, [])
  source.expect(paths)
  return source
}

/** Every folder that holds one of the paths, with the top as ''. */
function foldersOf(paths: readonly string[]): Set<string> {
  return new Set(paths.flatMap((path) => ['', ...ancestorsOf(path)]))
}
