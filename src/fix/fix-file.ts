// Writes what `fix` changed as a patch for `git apply`.
import { writeFileDiff, type Version } from '../patch/edit/file-diff.js'
import { EXECUTABLE, REGULAR } from '../patch/patch.js'

export interface ChangedFile {
  /** From the top of the repository. */
  path: string
  /** Byte strings. Undefined for a file that is absent. */
  old: string | undefined
  fresh: string | undefined
  mode: number
}

/** Returns a byte string. `algorithm` is the repository's hash, since git checks a binary file by its id. */
export function writeFixFile(files: readonly ChangedFile[], algorithm: string): string {
  const diffs = files.map(({ path, old, fresh, mode }) => {
    const versionOf = (content: string | undefined): Version =>
      content === undefined ? undefined : { content, mode: mode === EXECUTABLE ? mode : REGULAR }
    return writeFileDiff(path, versionOf(old), versionOf(fresh), algorithm)
  })
  return diffs.join('')
}
