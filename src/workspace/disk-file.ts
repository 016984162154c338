// A plain file of the source. Its content can be let go, since memory that is new to a process is slow to get.
import type { Stats } from 'node:fs'
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { EXECUTABLE, REGULAR, type Mode } from '../patch/patch.js'
import type { File } from '../patch/apply/tree.js'
import { quote } from '../text/words.js'
import { borrowBytes } from './byte-files.js'
import { ownStatOf } from './paths.js'

export class DiskFile implements File {
  readonly mode: Mode
  readonly size: number
  private readonly changedAt: number
  private text: string | undefined
  private wasRead = false

  /** `path` is for errors. */
  constructor(
    private readonly full: string,
    private readonly path: string,
    stat: Stats,
  ) {
    this.mode = stat.mode & 0o100 ? EXECUTABLE : REGULAR
    this.changedAt = stat.mtimeMs
    this.size = stat.size
  }

  get content(): string {
    return (this.text ??= this.borrowBytes().toString('latin1'))
  }

  borrowBytes(): Buffer {
    const bytes = this.wasRead && this.hasChanged() ? undefined : this.read()
    if (bytes?.length === this.size) return bytes
    throw new QgateError(
      `${quote(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`,
    )
  }

  release(): void {
    this.text = undefined
  }

  private read(): Buffer {
    const bytes = borrowBytes(this.full, LIMITS.fileBytes.most)
    if (!bytes) throw new QgateError(`${quote(this.path)} is ${pastLimit('fileBytes')}. Split the file.`)
    this.wasRead = true
    return bytes
  }

  private hasChanged(): boolean {
    const stat = ownStatOf(this.full)
    return !stat?.isFile() || stat.mtimeMs !== this.changedAt || stat.size !== this.size
  }
}
