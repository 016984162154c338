// A regular file of the source. It is read when it is needed, and read again if its content was released.
import type { Stats } from 'node:fs'
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { EXECUTABLE, REGULAR, type Mode } from '../patch/patch.js'
import type { File } from '../patch/apply/tree.js'
import { quote } from '../text/words.js'
import { readBytes } from './byte-files.js'
import { lstatOf } from './paths.js'

export class DiskFile implements File {
  readonly mode: Mode
  readonly size: number
  private readonly changedAt: number
  private text: string | undefined
  private wasRead = false

  /** `full` is the absolute path, and `path` is what messages call the file. */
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
    return (this.text ??= this.readBytes().toString('latin1'))
  }

  readBytes(): Buffer {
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
    const bytes = readBytes(this.full, LIMITS.fileBytes.most)
    if (!bytes) throw new QgateError(`${quote(this.path)} is ${pastLimit('fileBytes')}. Split the file.`)
    this.wasRead = true
    return bytes
  }

  private hasChanged(): boolean {
    const stat = lstatOf(this.full)
    return !stat?.isFile() || stat.mtimeMs !== this.changedAt || stat.size !== this.size
  }
}
