import { posix } from 'node:path'
import { remembered } from '../collections.js'
import type { Kind, QueueFiles, Unread } from '../queue/queue.js'
import { LIMITS, type Limit } from '../limits.js'
import { LINK } from '../patch/patch.js'
import { readable } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { MOST_LINKS } from '../workspace/paths.js'
import { holdsContent, kindOf, type Snapshot } from './snapshot.js'

/** Reads a queue from a commit. `locate` turns a path of the workspace into one of the repository. */
export class CommitFiles implements QueueFiles {
  private readonly listings = new Map<string, ReadonlyMap<string, Kind> | 'outside'>()

  constructor(
    private readonly snapshot: Snapshot,
    private readonly locate: (path: string) => string,
  ) {}

  list(folder: string): ReadonlyMap<string, Kind> | 'outside' {
    return remembered(this.listings, folder, () => {
      const real = this.follow(this.locate(folder))
      if (real === undefined) return 'outside'
      return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, kindOf(mode)]))
    })
  }

  read(path: string, limit: Limit): Buffer | Unread {
    const real = this.follow(this.locate(path))
    if (real === undefined) return 'outside'
    if (!holdsContent(this.snapshot.entry(real))) return 'missing'
    const content = this.snapshot.content(real)
    return content.length > LIMITS[limit].most ? 'too-large' : Buffer.from(content, 'latin1')
  }

  expect(paths: readonly string[]): void {
    this.snapshot.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []))
  }

  /** The path with its links resolved, or undefined if it leaves the repository. */
  private follow(path: string, linksLeft = MOST_LINKS): string | undefined {
    const parts = path.split('/').filter((part) => part !== '.')
    if (linksLeft === 0 || parts[0] === '..' || path.startsWith('/')) return undefined
    let real = ''
    for (const [at, part] of parts.entries()) {
      real = within(real, part)
      if (this.snapshot.entry(real)?.mode !== LINK) continue
      const target = readable(this.snapshot.content(real))
      return target.startsWith('/')
        ? undefined
        : this.follow(posix.join(parentOf(real), target, ...parts.slice(at + 1)), linksLeft - 1)
    }
    return real
  }
}
