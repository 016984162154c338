// Shows the files of a work tree as git sees them: in the form that git would store, and with the modes of its index.
import { join } from 'node:path'
import { rethrowIfBug } from '../../errors.js'
import { isUnder } from '../../text/paths.js'
import { withTemporaryFolder } from '../../workspace/temporary-folder.js'
import type { WorkTree } from '../../workspace/work-tree.js'
import { Blobs } from '../blobs.js'
import { nulSeparated } from '../git.js'
import { copyIndex, indexByPath, type IndexEntry } from '../index-entries.js'
import { openRepository, refuseIfUnusable, type Repository } from '../repository.js'
import { addAndRead, Converter, withScratchIndexAndObjects, type Contents } from './converter.js'
import { attributeFilesOnDisk, ConversionHints, type AttributeFiles, type Conversion } from './hints.js'

/** Paths start at the top of the work tree. git is asked only about files that it might convert. */
export class WorkTreeView {
  private readonly hints: ConversionHints
  private opened: { repository: Repository; converter: Converter } | 'unusable' | undefined
  private index: Map<string, IndexEntry> | undefined
  private ignoresFileMode: boolean | undefined

  constructor(
    readonly workTree: WorkTree,
    private readonly attributeFiles: AttributeFiles = attributeFilesOnDisk(workTree),
  ) {
    this.hints = new ConversionHints(workTree, attributeFiles)
  }

  mayConvert(path: string): boolean {
    return this.hints.conversionOf(path) !== undefined
  }

  /** Returns how git converts each path, for those that it converts. `only` leaves out conversions of line ends. */
  conversionsOf(paths: Iterable<string>, only?: 'content'): Map<string, Conversion> {
    const isWanted = (conversion: Conversion | undefined): conversion is Conversion =>
      conversion !== undefined && (only === undefined || conversion === only)
    const hinted = [...paths].filter((path) => isWanted(this.hints.conversionOf(path)))
    const converter = hinted.length > 0 ? this.open()?.converter : undefined
    converter?.expect(hinted)
    const conversions = new Map<string, Conversion>()
    for (const path of hinted) {
      const conversion = converter?.conversionOf(path)
      if (isWanted(conversion)) conversions.set(path, conversion)
    }
    return conversions
  }

  /** Returns the file's mode in the index if `core.fileMode` is off. Otherwise the mode on disk counts. */
  indexedMode(path: string): number | undefined {
    if (!this.hints.mayIgnoreFileMode) return undefined
    this.ignoresFileMode ??=
      this.open()?.repository.git.attempt(['config', '--type=bool', 'core.fileMode']) === 'false'
    return this.ignoresFileMode ? this.indexed().get(path)?.mode : undefined
  }

  isTracked(path: string): boolean {
    return this.indexed().has(path)
  }

  tracksAnyIn(folder: string): boolean {
    return [...this.indexed().keys()].some((path) => isUnder(folder, path))
  }

  /** Returns what `git add` would store for these regular files on disk. The paths must come from `conversionsOf`. */
  readStored(paths: readonly string[]): Contents {
    if (paths.length === 0) return new Map()
    const { repository } = this.open()!
    return withTemporaryFolder((folder) => {
      copyIndex(repository, join(folder, 'index'))
      const git = withScratchIndexAndObjects(folder, repository.git, repository)
      // git skips a file that is marked assume-unchanged or skip-worktree, so the marks are cleared in the copy.
      const clearMark = (flag: string, hasMark: (entry: IndexEntry) => boolean): void => {
        const marked = paths.filter((path) => this.isTracked(path) && hasMark(this.indexed().get(path)!))
        if (marked.length > 0) git.bytes(['update-index', flag, '-z', '--stdin'], nulSeparated(marked))
      }
      clearMark('--no-assume-unchanged', (entry) => entry.isAssumedUnchanged)
      clearMark('--no-skip-worktree', (entry) => entry.skipsWorkTree)
      return addAndRead(git, paths)
    })
  }

  /** Returns what `git add` would store for these contents. */
  toStored(written: Contents): Contents {
    // The hints know only what a checkout converts, but `git add` may also turn CRLF into LF where a checkout does not.
    const suspects = [...written.keys()].filter(
      (path) => this.mayConvert(path) || written.get(path)!.includes('\r\n'),
    )
    const opened = suspects.length > 0 ? this.open() : undefined
    if (!opened) return written
    const { repository, converter } = opened
    converter.expect(suspects)
    const paths = suspects.filter((path) => converter.conversionOf(path))
    if (paths.length === 0) return written
    const ids = paths.flatMap((path) =>
      this.isTracked(path) ? [[path, this.indexed().get(path)!.id] as const] : [],
    )
    const blobs = new Blobs(repository)
    blobs.load(ids.map(([, id]) => id))
    const indexed = new Map(ids.map(([path, id]) => [path, blobs.content(id)]))
    return new Map([...written, ...converter.toStored(pick(written, paths), indexed)])
  }

  /** Returns what a checkout would write for each file that git converts. Other files are left out. */
  toWorkTree(stored: Contents, only?: 'content'): Contents {
    const paths = [...this.conversionsOf(stored.keys(), only).keys()]
    return paths.length === 0 ? new Map() : this.open()!.converter.toWorkTree(pick(stored, paths))
  }

  private indexed(): Map<string, IndexEntry> {
    const repository = this.open()?.repository
    return (this.index ??= repository ? indexByPath(repository.git) : new Map<string, IndexEntry>())
  }

  /**
   * Returns undefined if git is not installed or refuses the repository. The files are then used as they are on disk.
   */
  private open(): { repository: Repository; converter: Converter } | undefined {
    if (this.opened === undefined) {
      try {
        const repository = openRepository(this.workTree)
        refuseIfUnusable(repository)
        this.opened = { repository, converter: new Converter(repository, this.attributeFiles, this.hints) }
      } catch (error) {
        rethrowIfBug(error)
        this.opened = 'unusable'
      }
    }
    return this.opened === 'unusable' ? undefined : this.opened
  }
}

/** Like `WorkTreeView.toStored`, for a list of files. Paths start at the top of the work tree. */
export function storedForms(
  workTree: WorkTree,
  files: readonly { path: string; content: string }[],
): string[] {
  const stored = new WorkTreeView(workTree).toStored(
    new Map(files.map(({ path, content }) => [path, content])),
  )
  return files.map(({ path }) => stored.get(path)!)
}

function pick(contents: Contents, paths: readonly string[]): Contents {
  return new Map(paths.map((path) => [path, contents.get(path)!]))
}
