// The state of an unfinished `git qpush --merge`, in `.git/qgate/merge.json`. `git qrefresh` reads it to finish the
// merge, and `git qpush --abort` to cancel it.
import { join } from 'node:path'
import type { Difference } from '../../git/differences.js'
import { quote, shellWord } from '../../text/words.js'
import type { FileWrite } from '../../transaction/write.js'
import { bytesOf } from '../../workspace/file-bytes.js'
import { readJson } from '../../workspace/loose-files.js'
import type { WorkTree } from '../../workspace/work-tree.js'

export interface MergeState {
  version: 1
  queue: string
  patch: string
  /** The commit that the patch is merged into. */
  head: string
  /** A hash of the patch file and its options (`hashOfFile`), which shows whether it was edited during the merge. */
  file: string
  /** A hash of the source's path (`hashOfSource`). The names of these two fields are part of the stored format. */
  source: string
  /** Every file that the merge changed or that has a conflict, with its version before and after the merge. */
  changes: Difference[]
  /** The files that got markers. Any other conflict, such as in a binary file, needs `git add` or `git rm`. */
  marked: string[]
  /**
   * The index rows of each conflict, to tell it from a later conflict that git made. Older releases did not store them.
   */
  stages?: Record<string, readonly string[]>
}

function mergeStatePath({ gitDir }: WorkTree): string {
  return join(gitDir, 'qgate', 'merge.json')
}

export function readMergeState(workTree: WorkTree): MergeState | undefined {
  return readJson(mergeStatePath(workTree)) as MergeState | undefined
}

/** Returns the write that saves the state of a merge, or that removes it if `state` is undefined. */
export function mergeStateWrite(workTree: WorkTree, state: MergeState | undefined): FileWrite {
  const path = mergeStatePath(workTree)
  return { path, was: bytesOf(path), bytes: state && Buffer.from(JSON.stringify(state)) }
}

/** Says how to end the merge. `ownQueue` is the queue that the user's command works on. */
export function describeMerge({ queue, patch }: MergeState, ownQueue: string): string {
  const flag = queue === ownQueue ? '' : ` --queue ${shellWord(queue)}`
  return `The merge of ${quote(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`
}
