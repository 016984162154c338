// The previous source, which is the one that a queue last applied to. With it, qgate knows which lines each hunk was
// written for (followed.ts). The gate and the fixes ask about it through this interface.
import { remembered } from '../../collections.js'
import type { SelectionSpace } from '../../guards/space.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import type { UpstreamHistory } from '../history/history.js'
import type { FollowedPatch } from './followed.js'
import { Follower } from './follower.js'

export interface Previous {
  source: Source
  /** Its commit, unless it is a folder. */
  commit?: string
  /** Upstream's commits since then, where they can be read. */
  history?: UpstreamHistory
  /** Follows the patch into the new source. Undefined if it does not apply to the previous one. Results are cached. */
  follow(patch: QueuePatch, into: { source: Source }): FollowedPatch | undefined
  /** The object behind `follow`, for `fix: rebase`, which needs the result of each selection. */
  followerInto(source: Source): Follower
}

/** `queue` is the queue before any fix. `space` has the valid selections that are meant for this source. */
export function previousOf(
  opened: Pick<Previous, 'source' | 'commit' | 'history'>,
  { queue, space, fuzz }: { queue: Queue; space: SelectionSpace; fuzz: number },
): Previous {
  const followers = new WeakMap<Source, Follower>()
  const followerInto = (source: Source): Follower =>
    remembered(followers, source, () => new Follower(queue, opened.source, { source, space, fuzz }))
  return { ...opened, followerInto, follow: (patch, { source }) => followerInto(source).follow(patch) }
}
