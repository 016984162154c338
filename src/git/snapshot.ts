import { remembered } from '../collections.js'
import { pathsOf, type Kind, type QueuePatch } from '../queue/queue.js'
import { EXECUTABLE, LINK, REGULAR } from '../patch/patch.js'
import type { Source, SourceEntry } from '../patch/apply/tree.js'
import { isAscii, readable } from '../text/encoding.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { Blobs } from './blobs.js'
import type { Repository } from './repository.js'

export const FOLDER = 0o040000
export const GITLINK = 0o160000

export interface TreeEntry {
  mode: number
  id: string
}

export function kindOf(mode: number): Kind {
  return mode === FOLDER || mode === GITLINK ? 'folder' : mode === LINK ? 'link' : 'file'
}

/** Whether it is a file or a link. */
export function holdsContent(entry: TreeEntry | undefined): entry is TreeEntry {
  return entry !== undefined && kindOf(entry.mode) !== 'folder'
}

export function sourceEntryOf(entry: TreeEntry | undefined, read: () => string): SourceEntry {
  if (!entry) return undefined
  const { mode } = entry
  if (mode === FOLDER || mode === GITLINK) return mode === FOLDER ? 'folder' : 'submodule'
  return { content: read(), mode: mode === LINK || mode === EXECUTABLE ? mode : REGULAR }
}

/** A path as git has it: UTF-8, in a byte string. */
export function pathBytes(path: string): string {
  return isAscii(path) ? path : Buffer.from(path).toString('latin1')
}

/** The files of one commit. Paths start at the top of the repository. */
export class Snapshot {
  /** By folder and name, both as bytes, so that names in any encoding survive. */
  readonly folders = new Map<string, Map<string, TreeEntry>>()
  private readonly blobs: Blobs

  constructor(
    readonly repository: Repository,
    readonly commit: string,
  ) {
    this.blobs = new Blobs(repository)
    for (const row of repository.git
      .bytes(['ls-tree', '-r', '-t', '-z', commit])
      .toString('latin1')
      .split('\0')) {
      const tab = row.indexOf('\t')
      if (tab < 0) continue
      const path = row.slice(tab + 1)
      const entry = { mode: parseInt(row.slice(0, 6), 8), id: row.slice(row.indexOf(' ', 7) + 1, tab) }
      remembered(this.folders, parentOf(path), () => new Map<string, TreeEntry>()).set(
        baseNameOf(path),
        entry,
      )
    }
  }

  entry(path: string): TreeEntry | undefined {
    if (path === '') return { mode: FOLDER, id: '' }
    const bytes = pathBytes(path)
    return this.folders.get(parentOf(bytes))?.get(baseNameOf(bytes))
  }

  list(folder: string): [string, TreeEntry][] {
    return [...(this.folders.get(pathBytes(folder)) ?? [])].map(([name, entry]) => [readable(name), entry])
  }

  /** Reads many files with one git process. */
  load(paths: Iterable<string>): void {
    const entries = [...paths].map((path) => this.entry(path))
    this.blobs.load(entries.filter(holdsContent).map(({ id }) => id))
  }

  /** The path must be that of a file or link. */
  content(path: string): string {
    return this.blobs.content(this.entry(path)!.id)
  }
}

/** The folder `prefix` of a commit, as the source that patches apply to. Their files are read in one batch. */
export class CommitSource implements Source {
  readonly submoduleAdvice =
    'A path inside it cannot be committed here. Set "source" to the submodule, or use "apply: files".'

  constructor(
    readonly snapshot: Snapshot,
    readonly prefix: string,
    patches: readonly QueuePatch[],
  ) {
    snapshot.load(pathsOf(patches).map((path) => within(prefix, path)))
  }

  entry(path: string): SourceEntry {
    const full = within(this.prefix, path)
    return sourceEntryOf(this.snapshot.entry(full), () => this.snapshot.content(full))
  }

  list(folder: string): string[] {
    return this.snapshot.list(within(this.prefix, folder)).map(([name]) => name)
  }
}
