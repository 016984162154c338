import { remembered } from '../collections.js'
import { QgateError } from '../errors.js'
import { pathsOf, type QueuePatch } from '../queue/queue.js'
import { EXECUTABLE, LINK, REGULAR } from '../patch/patch.js'
import type { Source, SourceEntry } from '../patch/tree.js'
import { isAscii, readable } from '../text/encoding.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import type { Repository } from './repository.js'

export const FOLDER = 0o040000
export const GITLINK = 0o160000

export interface TreeEntry {
  mode: number
  id: string
}

/** A path as git has it: UTF-8, in a byte string. */
export function pathBytes(path: string): string {
  return isAscii(path) ? path : Buffer.from(path).toString('latin1')
}

/** The files of one commit. Paths start at the top of the repository. */
export class Snapshot {
  /** By folder and name, both as bytes, so that names in any encoding survive. */
  readonly folders = new Map<string, Map<string, TreeEntry>>()
  private readonly blobs = new Map<string, string>()

  constructor(
    readonly repository: Repository,
    readonly commit: string,
  ) {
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
    const ids = new Set<string>()
    for (const path of paths) {
      const entry = this.entry(path)
      if (entry && entry.mode !== FOLDER && entry.mode !== GITLINK && !this.blobs.has(entry.id)) {
        ids.add(entry.id)
      }
    }
    if (ids.size === 0) return
    const output = this.repository.git.bytes(['cat-file', '--batch', '--buffer'], `${[...ids].join('\n')}\n`)
    let at = 0
    for (const id of ids) {
      const start = output.indexOf(10, at) + 1
      const size = Number(output.toString('latin1', at, start).split(' ')[2])
      if (Number.isNaN(size)) {
        throw new QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`)
      }
      this.blobs.set(id, output.toString('latin1', start, start + size))
      at = start + size + 1
    }
  }

  /** The path must be that of a file or link. */
  content(path: string): string {
    this.load([path])
    return this.blobs.get(this.entry(path)!.id)!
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
    const mode = this.snapshot.entry(full)?.mode
    if (mode === undefined) return undefined
    if (mode === FOLDER || mode === GITLINK) return mode === FOLDER ? 'folder' : 'submodule'
    return {
      content: this.snapshot.content(full),
      mode: mode === LINK || mode === EXECUTABLE ? mode : REGULAR,
    }
  }

  list(folder: string): string[] {
    return this.snapshot.list(within(this.prefix, folder)).map(([name]) => name)
  }
}
