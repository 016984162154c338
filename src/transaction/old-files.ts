// The folder in which the record of `apply: files` keeps the files as they were before the patches, like quilt's
// `.pc/`.
//
// A file there counts only once a record names it. So the folder is filled before the transaction writes the record,
// and whatever a failed or killed run left in it is removed later.
import { randomUUID } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { FinishedFile, type File } from '../patch/apply/tree.js'
import type { Mode } from '../patch/patch.js'
import { DiskFile } from '../workspace/disk-file.js'
import { ifPresent, lstatOf } from '../workspace/paths.js'
import { removeFile, removeIfEmpty } from '../workspace/remove.js'
import { createFile, tryHardLink } from './content.js'
import { makeFolder } from './open-state-folder.js'

export class OldFiles {
  private readonly folder: string
  /** Keeps this run's names apart from those of earlier runs. */
  private readonly prefix = randomUUID().slice(0, 8)
  private added = 0

  /** `permissions` are those for new files in the state folder. */
  constructor(
    recordPath: string,
    private readonly permissions?: number,
  ) {
    this.folder = `${recordPath}.old`
  }

  /** Returns the old file of that name, or undefined if it is gone. It is not read until its content is needed. */
  open(name: string, mode: Mode): File | undefined {
    const path = join(this.folder, name)
    const stat = lstatOf(path)
    return stat && new DiskFile(path, path, stat, mode)
  }

  /** Keeps a file that is about to be replaced, and gives its name in the folder. */
  add(file: File): string {
    const { folder, permissions } = this
    if (this.added === 0) makeFolder(folder, permissions)
    const name = `${this.prefix}-${this.added++}`
    const path = join(folder, name)
    // A hard link spares reading, writing and later freeing the bytes, which is a fifth of the time on Xen's history.
    // A file that has another name already is copied, since it could be edited under that name.
    const isLinked = file instanceof DiskFile && !file.hasHardLinks && tryHardLink(file.absolutePath, path)
    if (!isLinked) {
      createFile(path, { kind: 'file', bytes: FinishedFile.of(file).bytes, permissions }, false)
    }
    return name
  }

  removeAllBut(names: ReadonlySet<string>): void {
    for (const name of ifPresent(() => readdirSync(this.folder)) ?? []) {
      if (!names.has(name)) removeFile(join(this.folder, name))
    }
    if (names.size === 0) removeIfEmpty(this.folder)
  }
}
