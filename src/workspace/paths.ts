// Looks at paths on disk, and treats a path that is not there as an answer and not as an error. text/paths.ts has the
// functions that need no disk.
import { lstatSync, opendirSync, realpathSync, statSync, type Stats } from 'node:fs'
import { dirname, isAbsolute, relative, sep } from 'node:path'
import { codeOf } from '../errors.js'

/** How many links in a row count as a loop. */
export const MOST_LINKS = 40

const NO_SUCH_PATH = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'EISDIR'])

/** Returns a file operation's result, or undefined if its path leads nowhere, or to a folder in place of a file. */
export function ifPresent<T>(look: () => T): T | undefined {
  try {
    return look()
  } catch (error) {
    if (NO_SUCH_PATH.has(codeOf(error) ?? '')) return undefined
    throw error
  }
}

export function statOf(path: string): Stats | undefined {
  return ifPresent(() => statSync(path, { throwIfNoEntry: false }))
}

/** Like `statOf`, but for a link itself. */
export function lstatOf(path: string): Stats | undefined {
  return ifPresent(() => lstatSync(path, { throwIfNoEntry: false }))
}

/** Follows links, and spells the path as the system does: its letter case, and its long names on Windows. */
export function realPathOf(path: string): string | undefined {
  return ifPresent(() => realpathSync.native(path))
}

/** Whether the folder is empty. This reads one name at most, however large the folder is. */
export function isEmptyFolder(folder: string): boolean {
  const listing = opendirSync(folder, { bufferSize: 1 })
  try {
    return listing.readSync() === null
  } finally {
    listing.closeSync()
  }
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}

/** Whether the path is the folder or lies inside it. Links are not followed. */
export function contains(folder: string, path: string): boolean {
  const way = relativePath(folder, path)
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way)
}

/** Like `contains`, but false for a path in a `.git` inside the folder, where a token may be stored. */
export function holdsSafely(folder: string, path: string): boolean {
  // Windows also takes "GIT~1" and ".git." for that folder.
  return (
    contains(folder, path) && !/(^|\/)(\.git|git~1)[. ]*(:[^/]*)?(\/|$)/i.test(relativePath(folder, path))
  )
}

/** The folder and each one above it. */
export function upwardFrom(folder: string): string[] {
  const folders = [folder]
  for (let at = folder; dirname(at) !== at;) folders.push((at = dirname(at)))
  return folders
}
