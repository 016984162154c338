// Reads a queue's series, config and patches from disk. disk-source.ts reads the files that the patches apply to.
import { readdirSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { remembered } from '../collections.js'
import type { EntryKind, QueueFiles, Unread } from '../queue/queue.js'
import { LIMITS, type Limit } from '../limits.js'
import { baseNameOf, parentOf } from '../text/paths.js'
import { readBytes } from './file-bytes.js'
import type { Workspace } from './locate.js'
import { contains, holdsSafely, ifPresent, realPathOf, statOf } from './paths.js'

interface ListedFolder {
  real: string
  listing: Map<string, EntryKind>
}

/** Refuses to follow a link out of the workspace or into .git, since a pull request can add such a link. */
export class DiskQueueFiles implements QueueFiles {
  protected readonly root: string
  private readonly allowed: string[]
  private readonly folders = new Map<string, ListedFolder | 'outside'>()

  constructor({ root, seriesPath, given }: Workspace) {
    this.root = root
    // The user may name a queue or a config outside the workspace, and then its folder may be read too.
    const named = [seriesPath, given.config ?? seriesPath].map((path) => dirname(resolve(root, path)))
    this.allowed = [
      root,
      ...named.filter((folder) => !contains(root, folder)).map((folder) => realPathOf(folder) ?? folder),
    ]
  }

  list(path: string): ReadonlyMap<string, EntryKind> | 'outside' {
    const folder = this.folder(path)
    return folder === 'outside' ? folder : folder.listing
  }

  read(path: string, limit: Limit): Buffer | Unread {
    const listed = this.listedFile(path)
    if (listed !== undefined) return this.readFile(listed, limit)
    const real = this.realPath(path)
    if (real === undefined) return 'missing'
    if (!this.isAllowed(real)) return 'outside'
    return statOf(real)?.isFile() ? this.readFile(real, limit) : 'missing'
  }

  /** Returns the real path of a regular file in a folder that has been listed. Such a file needs no check for links. */
  private listedFile(path: string): string | undefined {
    const [folder, name] = [this.folders.get(parentOf(path)), baseNameOf(path)]
    return typeof folder === 'object' && folder.listing.get(name) === 'file'
      ? folder.real + sep + name
      : undefined
  }

  private folder(path: string): ListedFolder | 'outside' {
    return remembered(this.folders, path, () => this.open(path))
  }

  private open(path: string): ListedFolder | 'outside' {
    const real = this.realPath(path)
    const listing = new Map<string, EntryKind>()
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
    return readBytes(path, LIMITS[limit].most) ?? 'too-large'
  }
}
