// The source that a queue last applied to. With it, qgate knows which lines each hunk was written for.
import type { Source } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { History } from '../history/history.js'
import type { FollowedPatch } from './followed.js'
import type { Follower } from './follower.js'

export type { FollowedHunk, FollowedPatch, HunkState, LineRange } from './followed.js'

export interface Previous {
  source: Source
  /** What messages call it: a folder or a revision. */
  name: string
  /** Upstream's commits since then, where they can be read. */
  history?: History
  /** Follows the patch into the new source. Undefined if it does not apply to the previous one. Results are cached. */
  follow(patch: QueuePatch, into: { source: Source }): FollowedPatch | undefined
  followerInto(source: Source): Follower
}
