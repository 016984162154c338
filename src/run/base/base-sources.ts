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
   * Opens the base's source, which is `current` if nothing changed. It gives undefined if nothing says where that
   * source is, and throws if it cannot be fetched.
   */
  open: (paths: readonly string[]) => Promise<Source | undefined>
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

type SourceComparison = Pick<BaseSource, 'change'> & Partial<Pick<BaseSource, 'hasNewPin' | 'open'>>

/** This many patches are enough to tell whether the repository holds the files that they change. */
const PATCHES_TO_SAMPLE = 32

export class BaseSources {
  /** The changed files that belong to no queue of the run. */
  private readonly changedElsewhere: string[]
  private readonly isQueueFile: (path: string) => boolean
  /** The tracked source folders that have changed, each with the base's queue that patches it. */
  private readonly changedFolders: { prefix: string; queue: Queue }[] = []
  private readonly foldersWithChanges: ReadonlySet<string>
  private foldersWithUntracked: ReadonlySet<string> | undefined

  constructor(
    private readonly base: BaseQueues,
    queues: readonly { head: OpenedQueue; base: BaseQueue | undefined }[],
  ) {
    const all = queues.flatMap(({ head, base }) => (base ? [head.queue, base.queue] : [head.queue]))
    const folders = new Set(all.map(({ path }) => parentOf(base.locateFile(path))))
    let listed: Set<string> | undefined
    const listFiles = (): Set<string> => {
      const paths = all.flatMap(({ path, config, patches }) => [
        path,
        config.file ?? path,
        ...patches.map((patch) => patch.path),
      ])
      return new Set(paths.map((path) => base.locateFile(path)))
    }
    // Only patches count, since another file in their folder may say which version to unpack, as in Buildroot.
    this.isQueueFile = (path) =>
      (PATCH_EXTENSION.test(path) && folders.has(parentOf(path))) || (listed ??= listFiles()).has(path)
    this.changedElsewhere = [...base.changedPaths].filter((path) => !this.isQueueFile(path))
    this.foldersWithChanges = foldersOf(this.changedElsewhere)
  }

  /** Gives each of the config's `sources` by its guard. A queue with only one source has it under undefined. */
  of(opened: OpenedQueue, base: BaseQueue | undefined): Map<string | undefined, BaseSource> {
    const { queue, settings, target } = opened
    return new Map(
      sourceGuardsOf(queue).map((guard): [string | undefined, BaseSource] => {
        const named = namedSource(queue, settings, guard)!
        const isTried = guard === undefined || settings.sources.some((each) => each.guard === guard)
        const located = isTried ? target.keys.get(named.folder) : undefined
        const key = typeof located === 'string' ? located : ''
        const [source, pinned] = [target.sources.get(key), target.pinned?.get(key)]
        const current = { ...named, opened, source, pinned, onDisk: source && !pinned ? key : undefined }
        const old = base && namedSource(base.queue, base.settings, guard)
        const found: SourceComparison = old ? this.compare(current, old, base.queue) : { change: 'unknown' }
        const open = found.change === 'same' ? () => Promise.resolve(source) : found.open
        const { change, hasNewPin = false } = found
        return [
          guard,
          { change, hasNewPin, current: source, open: open ?? (() => Promise.resolve(undefined)) },
        ]
      }),
    )
  }

  /** Reads the patched files of all changed folders with one git process, and not with one for each queue. */
  loadTrackedFiles(): void {
    this.base.snapshot.load(
      this.changedFolders.flatMap(({ prefix, queue }) =>
        touchedPaths(queue.patches).map((path) => within(prefix, path)),
      ),
    )
  }

  private compare(current: CurrentSource, old: NamedSource, oldQueue: Queue): SourceComparison {
    if ((current.pin ?? old.pin) && !isSamePin(current, old.pin)) {
      const open =
        old.pin && current.pinned ? this.pinOpener(current, old.pin) : this.folderOpener(old.folder)
      return { change: 'changed', hasNewPin: true, open }
    }
    const { snapshot } = this.base
    const prefix = this.prefixOf(current.folder)
    if (!current.pin && prefix !== this.prefixOf(old.folder)) {
      return { change: 'changed', open: this.folderOpener(old.folder) }
    }
    if (current.pin && !current.onDisk) {
      // If only an input gives the ref, a change to any file of the workflow may have changed it.
      const isInConfig = current.opened.settings.given['upstream-ref'] === undefined || current.pin.overridden
      const isCommitted = current.pin.folder !== undefined && snapshot.entry(prefix)?.mode === FOLDER
      if (!isCommitted) return isInConfig ? { change: 'same' } : this.untracked()
    }
    const submodule = [...ancestorsOf(prefix), prefix].find((path) => snapshot.entry(path)?.mode === GITLINK)
    if (submodule !== undefined) return this.compareSubmodule(current, submodule, prefix)
    if (!this.isTracked(prefix, oldQueue, current.source)) return this.untracked()
    if (!this.foldersWithChanges.has(prefix) && !this.hasUntrackedFiles(prefix)) return { change: 'same' }
    if (current.source) this.changedFolders.push({ prefix, queue: oldQueue })
    return { change: 'changed', open: this.folderOpener(old.folder) }
  }

  /** git does not track the source. A script may unpack it, so any change outside the queue may have changed it. */
  private untracked(): SourceComparison {
    return { change: this.changedElsewhere.length > 0 ? 'unknown' : 'same' }
  }

  /** Whether the files that the patches change come from git, and were not unpacked into the work tree. */
  private isTracked(prefix: string, { patches }: Queue, current: Source | undefined): boolean {
    const { snapshot, changedPaths } = this.base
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
      this.base.untrackedPaths().filter((path) => !this.isQueueFile(path)),
    )
    return this.foldersWithUntracked.has(prefix)
  }

  private compareSubmodule(current: CurrentSource, submodule: string, prefix: string): SourceComparison {
    const { snapshot, changedPaths, repository } = this.base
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
    const { snapshot } = this.base
    const prefix = this.prefixOf(folder)
    if (snapshot.entry(prefix)?.mode !== FOLDER) return undefined
    return (paths) => Promise.resolve(sourceAt(snapshot, prefix, paths))
  }

  private prefixOf(folder: string): string {
    return this.base.locate(folder).replace(/^\.$/, '')
  }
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
