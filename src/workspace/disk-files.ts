import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { remembered } from '../collections.js'
import type { Kind, QueueFiles, Unread } from '../queue/queue.js'
import { LIMITS, type Limit } from '../limits.js'
import { baseNameOf, parentOf } from '../text/paths.js'
import type { Workspace } from './locate.js'
import { contains, holdsSafely, ifPresent, realPathOf, statOf } from './paths.js'

const BLOCK = 512

interface Folder {
  real: string
  listing: Map<string, Kind>
}

/** Reads a queue from disk, and nothing that a link in it points to outside the workspace. */
export class DiskFiles implements QueueFiles {
  protected readonly root: string
  private readonly allowed: string[]
  private readonly folders = new Map<string, Folder | 'outside'>()
  // Nearly every patch fits, which spares an allocation and a system call for each.
  private readonly scratch = Buffer.allocUnsafe(256 * 1024)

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
    const { scratch } = this
    const file = openSync(path, 'r')
    try {
      let size = 0
      // A read that stops before the end stops at a block's edge, so most files need no second one.
      for (let got = -1; got !== 0 && size % BLOCK === 0 && size < scratch.length; size += got) {
        got = readSync(file, scratch, size, scratch.length - size, size)
      }
      if (size < scratch.length) return scratch.subarray(0, size)
      return fstatSync(file).size > LIMITS[limit].most ? 'too-large' : readFileSync(file)
    } finally {
      closeSync(file)
    }
  }
}
