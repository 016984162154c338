// rmSync throws on a link to a folder in some releases of Node 24, and skips non-ASCII paths on Windows.
import { unlinkSync } from 'node:fs'
import { codeOf } from '../errors.js'

/** Removes a file or a link, if it is there. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path)
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
  }
}
