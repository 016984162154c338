// The warning that commands give while a merge is unfinished.
import { resolve } from 'node:path'
import { describeMerge, readMergeState } from '../stack/merge/merge-state.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { seriesPathFrom } from '../workspace/locate.js'
import { findWorkTree } from '../workspace/work-tree.js'

/** Returns a warning if "git qpush --merge" is unfinished. This check starts no git process. */
export function mergeWarning({ workspace, settings }: Pick<OpenQueue, 'workspace' | 'settings'>): string[] {
  const workTree = findWorkTree(resolve(workspace.root, settings.source))
  const merge = workTree && readMergeState(workTree)
  if (!merge) return []
  return [`warning: ${describeMerge(merge, seriesPathFrom(workTree.top, workspace))}`]
}
