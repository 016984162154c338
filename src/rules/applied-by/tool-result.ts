// What the models of git (git-hunks.ts) and of GNU patch (gnu-patch-hunks.ts) are given, what they return, and the
// obstacles that both can report.
import type { Landing } from '../../patch/apply/apply-hunks.js'
import type { Change } from '../../patch/changes.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { quote } from '../../text/words.js'
import { differs, needsRefresh, refuses, type Obstacle } from './obstacle.js'

export const MATCH_LINE_ENDS = 'Give its hunks the line ends of the file, and its headers LF.'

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
  /** Set if the tool would put some hunk in another place than qgate. The file may still come out the same. */
  moved?: Obstacle
  /** The file as the tool would leave it, if it rejects nothing. */
  result: Pieces
}

export function nameOfHunk({ paths }: Change, index: number): string {
  return `Hunk ${index + 1} of ${quote(paths[0])}`
}

export function picksOtherPlace(change: Change, index: number): Obstacle {
  const cause = `${nameOfHunk(change, index)} matches in several places, and the tool picks another one than qgate.`
  return differs(
    change.hunks[index]!.line,
    cause,
    'Check which place is right, and give the hunk more context.',
  )
}

export function overlapsHunkBefore(change: Change, index: number): Obstacle {
  const obstacle = needsRefresh(change.hunks[index]!, `${nameOfHunk(change, index)} overlaps another hunk.`)
  return { ...obstacle, refresh: change.hunks.slice(Math.max(0, index - 1), index + 1) }
}

export function otherLineEnds(change: Change, index: number): Obstacle {
  const cause = `${nameOfHunk(change, index)} has other line ends than the file.`
  return refuses(change.hunks[index]!.line, cause, MATCH_LINE_ENDS)
}
