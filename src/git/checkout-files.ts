// The files of a queue in a git checkout.
import { readFileSync, readlinkSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { remembered } from '../collections.js'
import { LIMITS, type Limit } from '../limits.js'
import { LINK } from '../patch/patch.js'
import type { EntryKind, Unread } from '../queue/queue.js'
import { readable } from '../text/encoding.js'
import { DiskQueueFiles } from '../workspace/disk-queue-files.js'
import { MOST_LINKS, lstatOf } from '../workspace/paths.js'
import { isLinkAsFile, LONGEST_TARGET, mayBeTarget } from '../workspace/links-as-files.js'
import { holdsContent, kindOf } from './snapshot.js'
import { LeftOut } from './sparse.js'

/** Reads a queue as a full checkout would have it, even where this one is sparse or has its links as plain files. */
export class CheckoutFiles extends DiskQueueFiles {
  private readonly leftOut = new LeftOut()
  private readonly listings = new Map<string, ReadonlyMap<string, EntryKind> | 'outside'>()
  private readonly followed = new Map<string, string>()
  private hasLeftOut = false

  override list(path: string): ReadonlyMap<string, EntryKind> | 'outside' {
    return remembered(this.listings, path, () => this.listWhole(path))
  }

  override read(path: string, limit: Limit): Buffer | Unread {
    const saved = super.read(path, limit)
    if (typeof saved === 'string' ? saved !== 'missing' : !mayBeTarget(saved)) return saved
    const real = this.locate(path)
    if (real === undefined) return 'missing'
    if (!holdsContent(this.leftOut.entry(real))) return super.read(real, limit)
    if (!this.isAllowed(real)) return 'outside'
    const content = this.leftOut.checkedOutContent(real)
    return content.length > LIMITS[limit].most ? 'too-large' : Buffer.from(content, 'latin1')
  }

  expect(paths: readonly string[]): void {
    if (this.hasLeftOut) this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []))
  }

  /** Returns the absolute path that the links in `path` lead to, or undefined if they form a loop. */
  locate(path: string): string | undefined {
    return this.follow(resolve(this.root, path), { linksLeft: MOST_LINKS })
  }

  private listWhole(path: string): ReadonlyMap<string, EntryKind> | 'outside' {
    const real = this.locate(path)
    const listing = super.list(real === undefined || real === resolve(this.root, path) ? path : real)
    if (real === undefined || listing === 'outside') return listing
    this.hasLeftOut ||= this.leftOut.isSparse(real)
    const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, kindOf(mode)] as const)
    if (absent.length === 0) return listing
    return this.isAllowed(real) ? new Map([...absent, ...listing]) : 'outside'
  }

  /** Resolves the links in a path, also those that are plain files or are left out. */
  private follow(path: string, allowance: { linksLeft: number }): string | undefined {
    if (path === this.root || dirname(path) === path) return path
    const folder = this.followed.get(dirname(path)) ?? this.follow(dirname(path), allowance)
    if (folder === undefined) return undefined
    this.followed.set(dirname(path), folder)
    const real = join(folder, basename(path))
    const target = this.targetOf(real)
    if (target === undefined) return real
    return allowance.linksLeft-- > 0 ? this.follow(resolve(folder, target), allowance) : undefined
  }

  private targetOf(path: string): string | undefined {
    const stat = lstatOf(path)
    if (!stat) {
      return this.leftOut.entry(path)?.mode === LINK ? readable(this.leftOut.content(path)) : undefined
    }
    if (stat.isSymbolicLink()) return readlinkSync(path)
    if (!stat.isFile() || stat.size > LONGEST_TARGET || !this.isAllowed(path)) return undefined
    const content = readFileSync(path)
    return isLinkAsFile(path, content) ? content.toString() : undefined
  }
}
