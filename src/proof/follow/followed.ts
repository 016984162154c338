// The results of following a patch, which is what this folder does when the source is upgraded.
//
// On the new source alone, similar code nearby looks just like the code that a hunk was written for. So qgate applies
// the queue to the previous source, where each hunk's place is known, and compares the two sources to see where those
// lines are now and what upstream did to them. Upstream has "taken" a hunk if it made the same change itself.
//
// follower.ts follows the whole queue, follow-group.ts the patches of one file, and follow-hunks.ts the hunks of one
// diff. match-lines.ts compares two versions of a file.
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
  /** It only removes lines or a file, and upstream removed just those. They may have moved to another file. */
  | 'gone'
  /** Upstream changed the same lines in another way, or took only a part of the hunk. */
  | 'conflict'
  /** Its place in the new source is not certain, or its state differs between selections. */
  | 'unclear'

/** What became of one hunk, over all the selections that were followed. */
export interface FollowedHunk {
  change: Change
  /** Which of the change's hunks it is. Undefined for a change that is judged whole, such as a new or a binary file. */
  index: number | undefined
  state: HunkState
  /** The file's path in the previous source, and in the new one. */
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
  /**
   * One for each hunk, and for each change that is judged whole. If selections disagree, the state is `unclear`, unless
   * the one that is shown has a `conflict`. `unchanged` and `context-changed` count as agreeing.
   */
  hunks: FollowedHunk[]
  /** Each of its files that upstream moved. */
  moved: { from: string; to: string }[]
}
