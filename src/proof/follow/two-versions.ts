// The two versions of a file that a hunk is followed between, and one edit of that hunk.
import type { Pieces } from '../../patch/pieces/pieces.js'
import { linesOf } from '../../text/line-ends.js'
import type { LineRange } from './followed.js'
import { matchLines, type LineMatch } from './match-lines.js'

/** Both have the earlier patches applied. Their lines end in LF, whatever the files have. */
export interface TwoVersions extends LineMatch {
  oldFile: Pieces
  newFile: Pieces
  old: readonly string[]
  fresh: readonly string[]
}

/** Lines `start` to `end` of the old file are replaced by `added`. */
export interface Replacement extends LineRange {
  added: readonly string[]
}

export function twoVersionsOf(oldFile: Pieces, newFile: Pieces): TwoVersions {
  const old = linesOf(oldFile.withLf.text)
  const fresh = linesOf(newFile.withLf.text)
  return { oldFile, newFile, old, fresh, ...matchLines(old, fresh) }
}

export function hasLinesAt(lines: readonly string[], start: number, wanted: readonly string[]): boolean {
  return start >= 0 && wanted.every((text, at) => lines[start + at] === text)
}
