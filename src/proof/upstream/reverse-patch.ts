// Reverses a patch in a tree, provided that the tree is certain to have it.
import { PresenceCheck } from '../../patch/already-applied/presence.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import type { Tree } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { FollowedPatch } from '../follow/followed.js'
import { knownPlacesOf } from './known-place.js'

const OPPOSITE_ACTIONS = { create: 'delete', delete: 'create' } as const

export function presenceCheckFor(patch: QueuePatch, followed?: FollowedPatch): PresenceCheck {
  return new PresenceCheck(patch.changes, knownPlacesOf(patch, followed))
}

/**
 * `changes` are some of those that `check` judges. If the answer is false, the tree may be left with some of them
 * reversed.
 */
export function reverseIfCertain(tree: Tree, changes: readonly Change[], check: PresenceCheck): boolean {
  for (const change of changes.toReversed()) {
    if (!check.ofChange(tree, change).every((presence) => check.isCertainInWholePatch(presence))) return false
    applyPatch(tree, [oppositeOf(change)], 0)
  }
  return true
}

function oppositeOf(change: Change): Change {
  const { action, paths, from, to } = change
  return {
    ...change,
    action: action === 'create' || action === 'delete' ? OPPOSITE_ACTIONS[action] : action,
    paths: action === 'rename' ? [paths[1]!, paths[0]] : paths,
    from: to,
    to: from,
    reverse: !change.reverse,
    keptShapes: undefined,
  }
}
