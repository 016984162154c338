// Reads the source from a folder on disk, as git sees it. That differs from the plain files where git converts a file
// on checkout, where `core.fileMode` is off, and where a sparse checkout leaves a file out.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { isFile, type SourceEntry, type Tree } from '../patch/apply/tree.js'
import { touchedPaths, type QueuePatch } from '../queue/queue.js'
import { listed, quote } from '../text/words.js'
import { DiskSource } from '../workspace/disk-source.js'
import { SourceForms } from './conversions/source-forms.js'
import { holdsContent, sourceEntryOf } from './snapshot.js'
import { LeftOut } from './sparse.js'

/** `SourceForms` chooses the form of each file on disk. Files that a sparse checkout leaves out are read from git. */
export class CheckoutSource extends DiskSource {
  private readonly leftOut = new LeftOut()
  /** Converts between a file's form on disk and the form that git stores. */
  private readonly forms: SourceForms
  private hasLoadedLeftOut = false

  constructor(
    folder: string,
    private readonly patches: readonly QueuePatch[],
  ) {
    super(folder)
    this.forms = new SourceForms(folder, patches)
  }

  /** Announces files that will be read, so that git is asked about all of them at once. */
  expect(paths: readonly string[]): void {
    this.forms.expect(paths)
    this.leftOut.load(paths.map((path) => this.absolutePath(path)))
  }

  /** Returns the bytes to write for those changed files that git would convert on checkout, such as to CRLF. */
  override toWorkTree(tree: Tree): ReadonlyMap<string, Buffer> {
    return this.forms.toWorkTree(tree)
  }

  override list(folder: string): string[] {
    return [...new Set([...super.list(folder), ...this.leftOut.list(this.absolutePath(folder)).keys()])]
  }

  /** Refuses to change a file that a sparse checkout leaves out, since git would not see the change. */
  refuseLeftOut({ changed }: Tree): void {
    const absent = [...changed.keys()].filter((path) =>
      holdsContent(this.leftOut.entry(this.absolutePath(path))),
    )
    if (absent.length === 0) return
    throw new QgateError(
      `The patches change files that are not checked out: ${listed(absent.map(quote), 3)}. ` +
        'Widen the sparse checkout, or use "apply: commits".',
    )
  }

  protected override read(path: string): SourceEntry {
    const onDisk = super.read(path)
    if (isFile(onDisk)) return this.forms.fileAt(path, onDisk)
    if (onDisk !== undefined) return onDisk
    const full = this.absolutePath(path)
    return sourceEntryOf(this.leftOut.entry(full), () => {
      if (!this.hasLoadedLeftOut) {
        this.leftOut.load(touchedPaths(this.patches).map((each) => this.absolutePath(each)))
      }
      this.hasLoadedLeftOut = true
      return this.leftOut.content(full)
    })
  }

  private absolutePath(path: string): string {
    return join(this.folder, path)
  }
}
