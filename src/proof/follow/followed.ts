// The results of following a hunk: finding its lines in the previous source, and then the same lines in the new one.
import type { LineRange } from '../../patch/apply/shape.js'
import type { Change } from '../../patch/changes.js'

/** What upstream did to the lines that a hunk was written for. */
export type HunkState =
  /** Its old lines and its context are still there. */
  | 'unchanged'
  /** Its own lines are still there, and upstream changed lines next to them. */
  | 'context-changed'
  /** Upstream made exactly this change, at this place. */
  | 'taken'
  /** The hunk only removes lines, and upstream removed just those. They may have moved to another file. */
  | 'gone'
  /** Upstream changed the same lines in another way, or took only a part of the hunk. */
  | 'conflict'
  /** The lines have several equally good counterparts in the new source. */
  | 'unclear'

export interface FollowedHunk {
  change: Change
  /** Which of the change's hunks it is. Undefined for a change that is judged whole, such as a new or a binary file. */
  index: number | undefined
  state: HunkState
  /** The file in the previous source, and the file in the new one. */
  previousPath: string
  path: string
  /** The hunk's lines, with their context, in the previous source and in the new one. Neither has any patch applied. */
  previousLines: LineRange
  lines: LineRange
  /** What upstream did to those lines, as a unified hunk in a byte string. Empty if it did nothing. */
  upstreamDiff(): string
  /** Set if the hunk applies to the new source, but to other code: the line at which it lands, counted from 0. */
  misplacedAt?: number
  /** A line that the hunk adds, and that upstream has added too, in another place. */
  repeatedLine?: string
  /** The guards of a selection that shows this state. */
  guards: string[]
}

export interface FollowedPatch {
  /** One for each hunk. Where selections disagree, its state is `conflict` if any has that, and otherwise `unclear`. */
  hunks: FollowedHunk[]
  /** Each of its files that upstream moved. */
  moved: { from: string; to: string }[]
}
