// Reads the files of a queue from a commit, such as the base of a pull request, without checking that commit out.
import { posix } from 'node:path'
import { remembered } from '../collections.js'
import type { EntryKind, QueueFiles, Unread } from '../queue/queue.js'
import { LIMITS, type Limit } from '../limits.js'
import { LINK } from '../patch/patch.js'
import { readable } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { MOST_LINKS } from '../workspace/paths.js'
import { attributeFilesAbove } from './conversions/converter.js'
import { WorkTreeView } from './conversions/work-tree-view.js'
import { holdsContent, kindOf, type Snapshot } from './snapshot.js'

/**
 * A file that git stores through a filter, such as LFS, is read as a checkout would write it, so that it can be
 * compared with the queue in the workspace. `locate` turns a path in the workspace into a path in the repository.
 */
export class CommitFiles implements QueueFiles {
  private readonly listings = new Map<string, ReadonlyMap<string, EntryKind> | 'outside'>()
  private readonly checkedOut = new Map<string, string>()
  private readonly view: WorkTreeView

  constructor(
    private readonly snapshot: Snapshot,
    private readonly locate: (path: string) => string,
  ) {
    this.view = new WorkTreeView(snapshot.repository, (path) => snapshot.regularFile(path))
  }

  list(folder: string): ReadonlyMap<string, EntryKind> | 'outside' {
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
    this.load([real])
    const content = this.checkedOut.get(real)!
    return content.length > LIMITS[limit].most ? 'too-large' : Buffer.from(content, 'latin1')
  }

  expect(paths: readonly string[]): void {
    this.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []))
  }

  private load(wanted: readonly string[]): void {
    const { snapshot } = this
    const paths = wanted.filter((path) => !this.checkedOut.has(path) && holdsContent(snapshot.entry(path)))
    if (paths.length === 0) return
    snapshot.load([...paths, ...attributeFilesAbove(paths)])
    const stored = new Map(paths.map((path) => [path, snapshot.content(path)]))
    const converted = this.view.toWorkTree(stored, 'content')
    for (const [path, content] of stored) this.checkedOut.set(path, converted.get(path) ?? content)
  }

  /** Resolves the links in a path. Returns undefined if the path leaves the repository, or if its links form a loop. */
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
