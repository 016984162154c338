// The result of every check in this folder: a reason why the project's own tool would not apply a patch as qgate does.
import type { Hunk } from '../../patch/patch.js'
import { quote } from '../../text/words.js'

/** `patch` is GNU patch, which quilt runs too. `git` is `git apply`, which `git am` runs too. */
export type Tool = 'patch' | 'git'

export interface Obstacle {
  /**
   * What the tool would do:
   * - `refuses`: it stops with an error.
   * - `differs`: it exits with 0, but leaves another tree than qgate.
   * - `misreads`: it does one of those two, and the model cannot tell which.
   */
  outcome: 'refuses' | 'differs' | 'misreads'
  /** The line of the patch file. */
  line: number
  /** One or more sentences, without line numbers. */
  cause: string
  advice: string
  /** The hunks to rewrite, if giving them fresh context can remove the obstacle. */
  refresh?: readonly Hunk[]
}

export const SPLIT_THE_PATCH = 'Split it into two patches.'
export const SORT_THE_HUNKS = 'Put the hunks in the order of their lines.'
const EXPORT_AGAIN = 'Apply it with qgate, and export it again with "git format-patch".'
const REFRESH = 'Refresh the patch.'

export function refuses(line: number, cause: string, advice = EXPORT_AGAIN): Obstacle {
  return { outcome: 'refuses', line, cause, advice }
}

export function differs(line: number, cause: string, advice = EXPORT_AGAIN): Obstacle {
  return { outcome: 'differs', line, cause, advice }
}

export function misreads(line: number, cause: string, advice = EXPORT_AGAIN): Obstacle {
  return { outcome: 'misreads', line, cause, advice }
}

export function needsRefresh(hunk: Hunk, cause: string): Obstacle {
  return { ...refuses(hunk.line, cause, REFRESH), refresh: [hunk] }
}

export function lacksFinalNewline(hunk: Hunk): Obstacle {
  return needsRefresh(hunk, 'The patch file does not end in a newline.')
}

export function buildsOnEarlierDiff(line: number, path: string): Obstacle {
  return misreads(
    line,
    `This diff builds on an earlier diff of ${quote(path)} in the same patch file.`,
    SPLIT_THE_PATCH,
  )
}
