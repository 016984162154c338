// The short way through all the changes of one file, where every hunk fits byte for byte at the line that it names.
// It gives what `applyPatch` would, and gives up on anything else.
import { isFree, isOfPlainText, modeAfter } from './apply-change.js'
import type { Change } from '../changes.js'
import { LineBuffer } from '../pieces/line-buffer.js'
import { LINK } from '../patch.js'
import { FinishedFile, type Tree } from './tree.js'

/** The changes name `path` alone. False if they need a closer look, and the tree is then as it was. */
export function applyExactly(tree: Tree, path: string, changes: readonly Change[]): boolean {
  if (!changes.every(isOfPlainText)) return false
  const old = tree.file(path)
  if (old ? old.mode === LINK : !isFree(tree, path)) return false
  const lines = LineBuffer.of(
    old?.borrowBytes?.() ?? Buffer.from(old?.content ?? '', 'latin1'),
    sizeOfHunks(changes),
  )
  if (!lines) return false

  let mode = old?.mode
  for (let next = 0; next < changes.length; next++) {
    const change = changes[next]!
    if ((change.action === 'create') !== (mode === undefined)) return false
    if (!lines.apply(change.hunks, change.reverse)) return false
    if (change.action === 'delete' && lines.size > 0) return false
    mode = change.action === 'delete' ? undefined : modeAfter(change, mode)
  }
  tree.set(path, mode === undefined ? null : new FinishedFile(lines.joined(), mode))
  return true
}

function sizeOfHunks(changes: readonly Change[]): number {
  let size = 0
  for (let next = 0; next < changes.length; next++) {
    const { hunks } = changes[next]!
    for (let index = 0; index < hunks.length; index++) size += hunks[index]!.body.length
  }
  return size
}
