import { readdirSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { remembered } from '../collections.js'
import type { Kind, QueueFiles, Unread } from '../queue/queue.js'
import { LIMITS, type Limit } from '../limits.js'
import { baseNameOf, parentOf } from '../text/paths.js'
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
    const known = this.folders.get(parentOf(path))
    const name = baseNameOf(path)
    if (typeof known === 'object' && known.listing.get(name) === 'file') {
      return this.readFile(known.real + sep + name, limit)
    }
    const real = this.realPath(path)
    if (real === undefined) return 'missing'
    if (!this.isAllowed(real)) return 'outside'
    return statOf(real)?.isFile() ? this.readFile(real, limit) : 'missing'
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
