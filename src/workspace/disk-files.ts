import { readdirSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { remembered } from '../collections.js'
import type { Kind, QueueFiles, Unread } from '../queue/queue.js'
import { LIMITS, type Limit } from '../limits.js'
import { parentOf } from '../text/paths.js'
import { borrowBytes } from './byte-files.js'
import type { Workspace } from './locate.js'
import { contains, holdsSafely, ifPresent, realPathOf, statOf } from './paths.js'

interface Folder {
  real: string
  listing: Map<string, Kind>
}

/** Reads a queue from disk, and nothing that a link in it points to outside the workspace. */
export class DiskFiles implements QueueFiles {
  protected readonly root: string
  private readonly allowed: string[]
  private readonly folders = new Map<string, Folder | 'outside'>()
  /** Most files lie in the folder of the one before, and taking thousands of paths apart adds up. */
  private last: (Folder & { prefix: string }) | undefined

  constructor({ root, seriesPath, given }: Workspace) {
    this.root = root
    // What the user names outside the workspace is theirs to name.
    const named = [seriesPath, given.config ?? seriesPath].map((path) => dirname(resolve(root, path)))
    this.allowed = [
      root,
      ...named.filter((folder) => !contains(root, folder)).map((folder) => realPathOf(folder) ?? folder),
    ]
  }

  list(path: string): ReadonlyMap<string, Kind> | 'outside' {
    const folder = this.folder(path)
    return folder === 'outside' ? folder : folder.listing
  }

  read(path: string, limit: Limit): Buffer | Unread {
    const listed = this.inLastFolder(path) ?? this.inItsFolder(path)
    if (listed !== undefined) return this.readFile(listed, limit)
    const real = this.realPath(path)
    if (real === undefined) return 'missing'
    if (!this.isAllowed(real)) return 'outside'
    return statOf(real)?.isFile() ? this.readFile(real, limit) : 'missing'
  }

  /** The real path of a plain file whose folder has been listed. */
  private inItsFolder(path: string): string | undefined {
    const parent = parentOf(path)
    const folder = this.folders.get(parent)
    this.last = typeof folder === 'object' ? { prefix: parent && `${parent}/`, ...folder } : undefined
    return this.inLastFolder(path)
  }

  private inLastFolder(path: string): string | undefined {
    const { last } = this
    if (!last || !path.startsWith(last.prefix)) return undefined
    const name = path.slice(last.prefix.length)
    return last.listing.get(name) === 'file' ? last.real + sep + name : undefined
  }

  private folder(path: string): Folder | 'outside' {
    return this.folders.get(path) ?? remembered(this.folders, path, () => this.open(path))
  }

  private open(path: string): Folder | 'outside' {
    const real = this.realPath(path)
    const listing = new Map<string, Kind>()
    if (real === undefined) return { real: '', listing }
    if (!this.isAllowed(real)) return 'outside'
    for (const entry of ifPresent(() => readdirSync(real, { withFileTypes: true })) ?? []) {
      listing.set(entry.name, entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'link')
    }
    return { real, listing }
  }

  private realPath(path: string): string | undefined {
    return realPathOf(resolve(this.root, path))
  }

  protected isAllowed(real: string): boolean {
    return this.allowed.some((folder) => holdsSafely(folder, real))
  }

  private readFile(path: string, limit: Limit): Buffer | Unread {
    return borrowBytes(path, LIMITS[limit].most) ?? 'too-large'
  }
}
