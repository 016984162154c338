// The folder in which the record of `apply: files` keeps the files as they were before the patches, like quilt's
// `.pc/`.
//
// A file there counts only once a record names it. So the folder is filled before the transaction writes the record,
// and whatever a failed or killed run left in it is removed later.
import { randomUUID } from 'node:crypto'
import { linkSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '../errors.js'
import { FinishedFile, type File } from '../patch/apply/tree.js'
import type { Mode } from '../patch/patch.js'
import { DiskFile } from '../workspace/disk-file.js'
import { ifPresent, lstatOf } from '../workspace/paths.js'
import { removeFile, removeIfEmpty } from '../workspace/remove.js'
import { createFile } from './content.js'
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

  /** Undefined if it is gone. It is read only if its content is needed. */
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
    if (!tryToLink(file, path)) {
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

/**
 * A hard link spares reading, writing and later freeing the bytes, which is a fifth of the time on Xen's history.
 * A file that has another name already is not linked, since it could be edited under that name.
 */
function tryToLink(file: File, link: string): boolean {
  if (!(file instanceof DiskFile) || file.hasHardLinks) return false
  try {
    linkSync(file.absolutePath, link)
    return true
  } catch (error) {
    // The state folder may be on another file system, or on one without hard links.
    if (codeOf(error) === undefined) throw error
    return false
  }
}
