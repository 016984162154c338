// What the models of git and of GNU patch are given, and what they give back.
import type { Landing } from '../../patch/apply/apply-hunks.js'
import type { Change } from '../../patch/changes.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { quote } from '../../text/words.js'
import { refuses, type Obstacle } from './obstacle.js'

/** A change that qgate has applied. */
export interface AppliedChange {
  change: Change
  /** The file as the change found it. */
  file: Pieces
  /** Where qgate put each hunk, in the order in which they are written. */
  landings: readonly Landing[]
}

export interface ToolResult {
  /** One for each hunk that the tool would reject. */
  refusals: Obstacle[]
  /** The index of the first hunk that the tool would put in another place than qgate. */
  movedHunk?: number
  /** The file as the tool would leave it, if it rejects nothing. */
  result: Pieces
}

export function nameOfHunk({ paths }: Change, index: number): string {
  return `Hunk ${index + 1} of ${quote(paths[0])}`
}

export function otherLineEnds(change: Change, index: number): Obstacle {
  const cause = `${nameOfHunk(change, index)} has other line ends than the file.`
  return refuses(
    change.hunks[index]!.line,
    cause,
    'Give the patch the line ends of the file, and LF in its headers.',
  )
}
