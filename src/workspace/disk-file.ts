// A regular file of the source. It is read when it is needed, and read again if its content was released.
import type { Stats } from 'node:fs'
import { QgateError } from '../errors.js'
import { LIMITS, pastLimit } from '../limits.js'
import { EXECUTABLE, REGULAR, type Mode } from '../patch/patch.js'
import type { File } from '../patch/apply/tree.js'
import { quote } from '../text/words.js'
import { readBytes } from './file-bytes.js'
import { lstatOf } from './paths.js'

export class DiskFile implements File {
  readonly size: number
  readonly hasHardLinks: boolean
  private readonly changedAt: number
  private text: string | undefined
  private wasRead = false

  /** `path` is the file's path in the source, for messages. */
  constructor(
    readonly absolutePath: string,
    private readonly path: string,
    stat: Stats,
    readonly mode: Mode = stat.mode & 0o100 ? EXECUTABLE : REGULAR,
  ) {
    this.size = stat.size
    this.hasHardLinks = stat.nlink > 1
    this.changedAt = stat.mtimeMs
  }

  get content(): string {
    return (this.text ??= this.readBytes().toString('latin1'))
  }

  readBytes(): Buffer {
    if (this.wasRead) this.refuseIfChanged()
    const bytes = readBytes(this.absolutePath, LIMITS.fileBytes.most)
    if (!bytes) throw new QgateError(`${quote(this.path)} is ${pastLimit('fileBytes')}. Split the file.`)
    if (bytes.length !== this.size) throw this.changedError()
    this.wasRead = true
    return bytes
  }

  release(): void {
    this.text = undefined
  }

  /** Throws if the file's size or modification time has changed. Returns its current status. */
  refuseIfChanged(): Stats {
    const stat = lstatOf(this.absolutePath)
    if (stat?.isFile() && stat.mtimeMs === this.changedAt && stat.size === this.size) return stat
    throw this.changedError()
  }

  private changedError(): QgateError {
    return new QgateError(
      `${quote(this.path)} in the source changed while qgate ran. Run it again when nothing else writes there.`,
    )
  }
}
