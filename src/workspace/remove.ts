// Removes files and folders. rmSync is not used: it throws on a link to a folder in some releases of Node 24,
// and skips non-ASCII paths on Windows.
import { readdirSync, rmdirSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf } from '../errors.js'
import { ifPresent } from './paths.js'

/** Removes a file or a link, if it is there. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
  }
}

/** Removes a folder with all that it holds, if it is there. Links in it are not followed. */
export function removeFolder(path: string): void {
  const entries = ifPresent(() => readdirSync(path, { withFileTypes: true }))
  if (!entries) return
  for (const entry of entries) {
    if (entry.isDirectory()) removeFolder(join(path, entry.name))
    else removeFile(join(path, entry.name))
  }
  rmdirSync(path)
}

export function removeIfEmpty(folder: string): void {
  ifPresent(() => readdirSync(folder).length === 0 && rmdirSync(folder))
}
