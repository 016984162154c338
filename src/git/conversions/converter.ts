// Has git convert file contents between the form that it stores and the form that it writes to a work tree. The two
// differ under `core.autocrlf`, and under attributes such as `eol` and `filter`.
//
// git looks for a file's attributes in the work tree around it. So each batch is written to a temporary work tree that
// has its own index and object folder. The real repository supplies the config, and is not changed.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { remembered } from '../../collections.js'
import { ancestorsOf, within } from '../../text/paths.js'
import { withTemporaryFolder } from '../../workspace/temporary-folder.js'
import { commonDirOf } from '../../workspace/work-tree.js'
import { Blobs } from '../blobs.js'
import { Git, nulSeparated, quotedPath, readGitConfig } from '../git.js'
import { indexByPath, withIndexIn } from '../index-entries.js'
import type { Setting } from '../job.js'
import { Pack } from '../pack.js'
import type { Repository } from '../repository.js'
import { ATTRIBUTES_FILE, ConversionHints, type AttributeFiles, type Conversion } from './hints.js'

/** The contents of regular files, as byte strings, by their paths from the top of the repository. */
export type Contents = ReadonlyMap<string, string>

const ATTRIBUTES = ['text', 'crlf', 'eol', 'filter', 'ident', 'working-tree-encoding']
const FILTER_COMMAND = /^filter\..*\.(clean|smudge|process)$/

/** All converters of one repository share its config. */
const configs = new WeakMap<Repository, Map<string, string>>()

export class Converter {
  private readonly conversions = new Map<string, Conversion | undefined>()
  private readonly expected = new Set<string>()

  constructor(
    private readonly repository: Repository,
    private readonly attributeFiles: AttributeFiles,
    private readonly hints = new ConversionHints(repository, attributeFiles),
  ) {}

  /** Announces paths that may be asked about later. The first question to git then covers all of them. */
  expect(paths: Iterable<string>): void {
    for (const path of paths) if (!this.conversions.has(path)) this.expected.add(path)
  }

  /** Returns the conversion that the attributes ask for. git may still leave the line ends of a binary file alone. */
  conversionOf(path: string): Conversion | undefined {
    if (!this.conversions.has(path)) this.readAttributes([...this.expected.add(path)])
    return this.conversions.get(path)
  }

  /** Returns what a checkout would write for these stored contents. */
  toWorkTree(stored: Contents): Contents {
    return this.inTemporaryTree(stored.keys(), (git, tree) => {
      this.checkOut(git, stored)
      return new Map([...stored.keys()].map((path) => [path, readFileSync(join(tree, path), 'latin1')]))
    })
  }

  /**
   * Returns what `git add` would store for files with these contents. `indexed` holds their present versions in the
   * index, which matter because git leaves the line ends of a file alone if it has already stored that file with CRLF.
   */
  toStored(written: Contents, indexed: Contents): Contents {
    return this.inTemporaryTree(written.keys(), (git, tree) => {
      writeAll(tree, written)
      return this.add(git, [...written.keys()], indexed)
    })
  }

  /** Whether `toCommitted` might change the file's content. For most files, no git process is needed to say no. */
  mayChangeOnCommit(path: string, hasCrlf: () => boolean): boolean {
    if (this.hints.conversionOf(path) !== 'content' && !hasCrlf()) return false
    const conversion = this.conversionOf(path)
    return conversion === 'content' || (conversion === 'line-ends' && hasCrlf())
  }

  /** Returns what a commit should hold for patched contents: what `git add` would store once they are checked out. */
  toCommitted(patched: Contents, indexed: Contents): Contents {
    const files = new Map(
      [...patched].filter(([path, content]) => this.mayChangeOnCommit(path, () => content.includes('\r\n'))),
    )
    if (files.size === 0) return patched
    const committed = this.inTemporaryTree(files.keys(), (git, tree) => {
      // An LFS pointer comes back as itself, so there is no need to download what it points to.
      this.checkOut(git.withEnvironment({ GIT_LFS_SKIP_SMUDGE: '1' }), this.only('content', files))
      writeAll(tree, this.only('line-ends', files))
      return this.add(git.withIndex(join(tree, '..', 'second-index')), [...files.keys()], indexed)
    })
    return new Map([...patched, ...committed])
  }

  /** Does the same as `toCommitted`, for a single file. */
  committedForm(path: string, content: string, indexed = ''): string {
    return this.toCommitted(new Map([[path, content]]), new Map([[path, indexed]])).get(path)!
  }

  private readAttributes(paths: readonly string[]): void {
    const fields = this.inTemporaryTree(paths, (git) =>
      git.fields(['check-attr', '--stdin', '-z', ...ATTRIBUTES], nulSeparated(paths)),
    )
    // For each path and attribute, git gives three fields, of which the last is the value.
    for (const [at, path] of paths.entries()) {
      const values = ATTRIBUTES.map((_, index) => fields[3 * (at * ATTRIBUTES.length + index) + 2]!)
      this.conversions.set(path, this.conversionFor(values))
    }
    this.expected.clear()
  }

  private only(conversion: Conversion, files: Contents): Contents {
    return new Map([...files].filter(([path]) => this.conversionOf(path) === conversion))
  }

  private conversionFor([text, crlf, eol, filter, ident, encoding]: string[]): Conversion | undefined {
    const isGiven = (value: string | undefined): boolean => value !== 'unspecified' && value !== 'unset'
    const config = this.readConfig()
    const hasFilter = ['clean', 'smudge', 'process'].some((step) => config.get(`filter.${filter}.${step}`))
    if (hasFilter || isGiven(ident) || isGiven(encoding)) return 'content'
    if (text === 'unset') return undefined
    const autocrlf = config.get('core.autocrlf') ?? 'false'
    return [text, crlf, eol].some(isGiven) || autocrlf !== 'false' ? 'line-ends' : undefined
  }

  private checkOut(git: Git, stored: Contents): void {
    if (stored.size === 0) return
    this.fillIndex(git, stored)
    git.bytes(['checkout-index', '--all', '--force'])
  }

  private add(git: Git, paths: readonly string[], indexed: Contents): Contents {
    this.fillIndex(git, new Map([...indexed].filter(([, content]) => content.includes('\r'))))
    return addAndRead(git, paths)
  }

  private fillIndex(git: Git, files: Contents): void {
    if (files.size === 0) return
    const pack = new Pack({ git, algorithm: this.repository.algorithm })
    const rows = [...files].map(([path, content]) => {
      return `100644 ${pack.add('blob', Buffer.from(content, 'latin1'))}\t${path}`
    })
    pack.store()
    git.bytes(['update-index', '-z', '--index-info'], nulSeparated(rows))
  }

  private inTemporaryTree<T>(paths: Iterable<string>, work: (git: Git, tree: string) => T): T {
    const { gitDir, top } = this.repository
    // A filter's command may name a script by its path from the top of the real work tree.
    const filters = [...this.readConfig()]
      .filter(([key, command]) => FILTER_COMMAND.test(key) && command !== '')
      .map(([key, command]): Setting => [key, `cd "$QGATE_TOP" && ${command}`])
    return withTemporaryFolder((folder) => {
      const tree = join(folder, 'tree')
      mkdirSync(tree)
      writeAll(tree, this.attributeFilesFor(paths))
      const git = new Git({ top: tree, gitDir })
        .withEnvironment({ GIT_DIR: gitDir, GIT_WORK_TREE: tree, QGATE_TOP: top })
        .withSettings(filters)
      return work(withScratchIndexAndObjects(folder, git, this.repository), tree)
    })
  }

  private attributeFilesFor(paths: Iterable<string>): Contents {
    const files = new Map<string, string>()
    for (const path of attributeFilesAbove(paths)) {
      const content = this.attributeFiles(path)
      if (content !== undefined) files.set(path, content)
    }
    return files
  }

  private readConfig(): Map<string, string> {
    return remembered(configs, this.repository, ({ git }) => new Map(readGitConfig(git)))
  }
}

/** Returns the paths of all .gitattributes files that could apply to these paths, whether they exist or not. */
export function attributeFilesAbove(paths: Iterable<string>): string[] {
  const folders = new Set(['', ...[...paths].flatMap(ancestorsOf)])
  return [...folders].map((folder) => within(folder, ATTRIBUTES_FILE))
}

/** Returns a git that keeps its index and its new objects in `folder`. It can still read the repository's objects. */
export function withScratchIndexAndObjects(folder: string, git: Git, repository: Repository): Git {
  mkdirSync(join(folder, 'objects'))
  return withIndexIn(folder, git).withEnvironment({
    GIT_OBJECT_DIRECTORY: join(folder, 'objects'),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: quotedPath(join(commonDirOf(repository), 'objects')),
  })
}

/** Stages files of the work tree as `git add` does, and returns what was stored. */
export function addAndRead(git: Git, paths: readonly string[]): Contents {
  git.bytes(['update-index', '--add', '--replace', '-z', '--stdin'], nulSeparated(paths))
  const entries = indexByPath(git)
  const added = paths.filter((path) => entries.has(path))
  const blobs = new Blobs({ git })
  blobs.load(added.map((path) => entries.get(path)!.id))
  return new Map(added.map((path) => [path, blobs.content(entries.get(path)!.id)]))
}

function writeAll(tree: string, files: Contents): void {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(tree, path)), { recursive: true })
    writeFileSync(join(tree, path), content, 'latin1')
  }
}
