// Reads the files that a sparse checkout leaves out. git tracks those files, but they are not on disk.
import { basename, dirname, join } from 'node:path'
import { addTo, remembered } from '../collections.js'
import { baseNameOf, parentOf } from '../text/paths.js'
import { lstatOf, relativePath, statOf } from '../workspace/paths.js'
import { workTreeAt, type WorkTree } from '../workspace/work-tree.js'
import { Blobs } from './blobs.js'
import { WorkTreeView } from './conversions/work-tree-view.js'
import { listIndex } from './index-entries.js'
import { openRepository } from './repository.js'
import { FOLDER, holdsContent, type TreeEntry } from './snapshot.js'

const NO_ENTRIES = new Map<string, TreeEntry>()

/** The entries of one index that are marked as left out, with the folders that lead to them. */
class SparseIndex {
  readonly blobs: Blobs
  private view: WorkTreeView | undefined
  private readonly folders = new Map<string, Map<string, TreeEntry>>()

  constructor(
    private readonly workTree: WorkTree,
    readonly stamp: string,
  ) {
    const repository = openRepository(workTree)
    this.blobs = new Blobs(repository)
    for (const { path, mode, id, skipsWorkTree } of listIndex(repository.git)) {
      if (skipsWorkTree) this.add(path, { mode, id })
    }
  }

  /** Runs stored content through git's filters, as a checkout would. Settings for line ends alone are ignored. */
  checkedOutForm(path: string, stored: string): string {
    const tracked = relativePath(this.workTree.top, path)
    this.view ??= new WorkTreeView(this.workTree)
    return this.view.toWorkTree(new Map([[tracked, stored]]), 'content').get(tracked) ?? stored
  }

  list(folder: string): ReadonlyMap<string, TreeEntry> {
    return this.folders.get(relativePath(this.workTree.top, folder)) ?? NO_ENTRIES
  }

  private add(path: string, entry: TreeEntry): void {
    const folder = parentOf(path)
    if (folder !== '' && !this.folders.has(folder)) this.add(folder, { mode: FOLDER, id: '' })
    remembered(this.folders, folder, () => new Map<string, TreeEntry>()).set(baseNameOf(path), entry)
  }
}

/**
 * Caches the indexes by git folder, so that the queues of one checkout share one. An index that has changed is read
 * again.
 */
const sparseIndexes = new Map<string, SparseIndex>()

function sparseIndexOf(workTree: WorkTree): SparseIndex | undefined {
  const { gitDir } = workTree
  const stat = statOf(join(gitDir, 'info', 'sparse-checkout')) && statOf(join(gitDir, 'index'))
  if (!stat) return undefined
  const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs}`
  if (sparseIndexes.get(gitDir)?.stamp !== stamp) sparseIndexes.set(gitDir, new SparseIndex(workTree, stamp))
  return sparseIndexes.get(gitDir)
}

/**
 * The files that a sparse checkout leaves out. Paths are absolute and contain no link. git is started only if the
 * repository has the file `info/sparse-checkout`.
 */
export class LeftOut {
  private readonly byFolder = new Map<string, SparseIndex | undefined>()

  isSparse(folder: string): boolean {
    return this.indexFor(folder) !== undefined
  }

  list(folder: string): ReadonlyMap<string, TreeEntry> {
    return this.indexFor(folder)?.list(folder) ?? NO_ENTRIES
  }

  entry(path: string): TreeEntry | undefined {
    const entry = this.list(dirname(path)).get(basename(path))
    return entry && !lstatOf(path) ? entry : undefined
  }

  /** Reads the files in one batch. Paths that are not left out are ignored. */
  load(paths: readonly string[]): void {
    const ids = new Map<SparseIndex, string[]>()
    for (const path of paths) {
      const entry = this.entry(path)
      if (holdsContent(entry)) addTo(ids, this.indexFor(dirname(path))!, entry.id)
    }
    for (const [{ blobs }, batch] of ids) blobs.load(batch)
  }

  /** Returns the stored content. The path must be that of a file or link that is left out. */
  content(path: string): string {
    return this.indexFor(dirname(path))!.blobs.content(this.entry(path)!.id)
  }

  /** Like `content`, but after git's filters. */
  checkedOutContent(path: string): string {
    return this.indexFor(dirname(path))!.checkedOutForm(path, this.content(path))
  }

  private indexFor(folder: string): SparseIndex | undefined {
    return remembered(this.byFolder, folder, () => {
      const workTree = workTreeAt(folder)
      if (workTree) return sparseIndexOf(workTree)
      return dirname(folder) === folder ? undefined : this.indexFor(dirname(folder))
    })
  }
}
