// Reads the files of one commit without checking it out.
import { remembered } from '../collections.js'
import { touchedPaths, type EntryKind, type QueuePatch } from '../queue/queue.js'
import { EXECUTABLE, LINK, REGULAR, type Mode } from '../patch/patch.js'
import type { File, Source, SourceEntry } from '../patch/apply/tree.js'
import { asBytes, isAscii, readable } from '../text/encoding.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { Blobs } from './blobs.js'
import type { Repository } from './repository.js'

export const FOLDER = 0o040000
export const GITLINK = 0o160000

/** A tree can contain one subtree many times, so a commit of a tiny repository can list billions of files. */
const LONGEST_LISTING_MIB = 256

export interface TreeEntry {
  mode: number
  id: string
}

export function sameEntry(a: TreeEntry | undefined, b: TreeEntry | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode
}

export function kindOf(mode: number): EntryKind {
  if (mode === FOLDER || mode === GITLINK) return 'folder'
  return mode === LINK ? 'link' : 'file'
}

/** Whether the entry is a file or a link, and not a folder or a submodule. */
export function holdsContent(entry: TreeEntry | undefined): entry is TreeEntry {
  return entry !== undefined && kindOf(entry.mode) !== 'folder'
}

/** A file whose content is read only when it is needed, since that may take a git process or a request to a server. */
export class LazyFile implements File {
  constructor(
    readonly mode: Mode,
    private readonly read: () => string,
  ) {}

  get content(): string {
    return this.read()
  }
}

/** Turns an entry of a git tree into an entry of a source. `read` is called when a file's content is needed. */
export function sourceEntryOf(entry: TreeEntry | undefined, read: () => string): SourceEntry {
  if (!entry) return undefined
  const { mode } = entry
  if (mode === FOLDER) return 'folder'
  if (mode === GITLINK) return 'submodule'
  return new LazyFile(mode === LINK || mode === EXECUTABLE ? mode : REGULAR, read)
}

/** Returns a path as git stores it: as UTF-8, in a string with one character for each byte. */
export function pathBytes(path: string): string {
  return isAscii(path) ? path : asBytes(path)
}

/** The files of one commit. Paths start at the top of the repository. */
export class Snapshot {
  /** The entries by folder and name. Both are byte strings, so that names in any encoding survive. */
  readonly folders = new Map<string, Map<string, TreeEntry>>()

  constructor(
    readonly repository: Repository,
    readonly commit: string,
    /** Snapshots of one repository may share the files that they have read. */
    readonly blobs = new Blobs(repository),
  ) {
    const tooLarge = `The commit ${commit} has too many files: their list is over ${LONGEST_LISTING_MIB} MiB.`
    const listing = repository.git
      .withOutputLimit(LONGEST_LISTING_MIB * 1024 * 1024, tooLarge)
      .bytes(['ls-tree', '-r', '-t', '-z', commit])
    for (const row of listing.toString('latin1').split('\0')) {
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
    this.blobs.load(this.blobIdsOf(paths))
  }

  /** Returns the blob ids of the paths, leaving out any path that is not a file or a link. */
  blobIdsOf(paths: Iterable<string>): string[] {
    const entries = [...paths].map((path) => this.entry(path))
    return entries.filter(holdsContent).map(({ id }) => id)
  }

  /** Returns the content of a regular file, or undefined if the path is anything else. */
  regularFile(path: string): string | undefined {
    const entry = this.entry(path)
    return entry && kindOf(entry.mode) === 'file' ? this.content(path) : undefined
  }

  isLoaded(path: string): boolean {
    return this.blobs.has(this.entry(path)!.id)
  }

  /** Returns the content as a byte string. The path must be that of a file or link. */
  content(path: string): string {
    return this.blobs.content(this.entry(path)!.id)
  }
}

/** The folder `prefix` of a commit, as a source. The files that `patches` touch are read at once, in one batch. */
export class CommitSource implements Source {
  readonly submoduleAdvice: string =
    'A path inside it cannot be committed here. Set "source" to the submodule, or use "apply: files".'
  private readonly entries = new Map<string, SourceEntry>()

  constructor(
    readonly snapshot: Snapshot,
    readonly prefix: string,
    patches: readonly QueuePatch[],
  ) {
    this.expect(touchedPaths(patches))
  }

  /** Reads the files that are about to be needed in one batch. */
  expect(paths: readonly string[]): void {
    this.snapshot.load(paths.map((path) => within(this.prefix, path)))
  }

  entry(path: string): SourceEntry {
    return remembered(this.entries, path, () =>
      sourceEntryOf(this.snapshot.entry(within(this.prefix, path)), () => this.read(path)),
    )
  }

  list(folder: string): string[] {
    return this.snapshot.list(within(this.prefix, folder)).map(([name]) => name)
  }

  protected read(path: string): string {
    return this.snapshot.content(within(this.prefix, path))
  }
}
