// Recognises a submodule that is not checked out: an empty folder that a .gitmodules above it names.
import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { remembered } from '../collections.js'
import { isEmptyFolder, lstatOf, relativePath } from './paths.js'

export class Submodules {
  /** For each folder, the folders at or above it that have a .gitmodules. */
  private readonly tops = new Map<string, readonly string[]>()

  isNotCheckedOut(folder: string): boolean {
    const tops = this.topsFrom(dirname(resolve(folder)))
    return (
      tops.length > 0 &&
      isEmptyFolder(folder) &&
      tops.some((top) => listsSubmodule(top, relativePath(top, folder)))
    )
  }

  private topsFrom(folder: string): readonly string[] {
    return remembered(this.tops, folder, () => {
      const above = dirname(folder) === folder ? [] : this.topsFrom(dirname(folder))
      return lstatOf(join(folder, '.gitmodules'))?.isFile() ? [folder, ...above] : above
    })
  }
}

function listsSubmodule(top: string, path: string): boolean {
  return readFileSync(join(top, '.gitmodules'), 'utf8')
    .split('\n')
    .some((line) => /^path\s*=\s*"?([^"]*)/.exec(line.trim())?.[1] === path)
}
