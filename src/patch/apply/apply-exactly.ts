// A fast path that applies all the changes of one file in place, if every hunk matches byte for byte at its stated
// line. It gives the same result as `applyPatch`, and saves a fifth of the time on a long queue that is up to date,
// such as Xen's history.
import { isFree, isTextOnlyChange, modeAfter } from './apply-change.js'
import type { Change } from '../changes.js'
import { LineBuffer } from '../pieces/line-buffer.js'
import { LINK } from '../patch.js'
import { FinishedFile, type Tree } from './tree.js'

/**
 * Applies the changes, which must name no other file than `path`, and returns true. If any of them needs the full
 * matcher, this returns false and leaves the tree as it was.
 */
export function applyExactly(tree: Tree, path: string, changes: readonly Change[]): boolean {
  if (!changes.every(isTextOnlyChange)) return false
  const old = tree.file(path)
  if (old ? old.mode === LINK : !isFree(tree, path)) return false
  const lines = LineBuffer.of(old?.content ?? '')
  if (!lines) return false

  let mode = old?.mode
  for (const change of changes) {
    if ((change.action === 'create') !== (mode === undefined)) return false
    if (!lines.apply(change.hunks, change.reverse)) return false
    if (change.action === 'delete' && !lines.isEmpty) return false
    mode = change.action === 'delete' ? undefined : modeAfter(change, mode)
  }
  tree.set(path, mode === undefined ? null : new FinishedFile(lines.joined(), mode))
  return true
}
