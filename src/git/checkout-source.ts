import { join } from 'node:path'
import { QgateError } from '../errors.js'
import type { SourceEntry, Tree } from '../patch/apply/tree.js'
import { pathsOf, type QueuePatch } from '../queue/queue.js'
import { listed, quote } from '../text/words.js'
import { DiskSource } from '../workspace/disk-source.js'
import { holdsContent, sourceEntryOf } from './snapshot.js'
import { LeftOut } from './sparse.js'

/** The source on disk, and from git what a sparse checkout leaves out of it. */
export class CheckoutSource extends DiskSource {
  private readonly leftOut = new LeftOut()
  private isLoaded = false

  constructor(
    folder: string,
    private readonly patches: readonly QueuePatch[],
  ) {
    super(folder)
  }

  override list(folder: string): string[] {
    return [...new Set([...super.list(folder), ...this.leftOut.list(this.full(folder)).keys()])]
  }

  /** git would not see a change to a file that is left out. */
  refuseLeftOut({ changed }: Tree): void {
    const paths = this.isLoaded ? [...changed.keys()] : []
    const absent = paths.filter((path) => holdsContent(this.leftOut.entry(this.full(path))))
    if (absent.length === 0) return
    throw new QgateError(
      `The patches change files that are not checked out: ${listed(absent.map(quote), 3)}. ` +
        'Widen the sparse checkout, or use "apply: commits".',
    )
  }

  protected override read(path: string): SourceEntry {
    const onDisk = super.read(path)
    if (onDisk !== undefined) return onDisk
    const full = this.full(path)
    return sourceEntryOf(this.leftOut.entry(full), () => {
      if (!this.isLoaded) this.leftOut.load(pathsOf(this.patches).map((each) => this.full(each)))
      this.isLoaded = true
      return this.leftOut.content(full)
    })
  }

  private full(path: string): string {
    return join(this.folder, path)
  }
}
