// The checks that `git qrefresh` makes before it finishes a merge.
import { QgateError } from '../../errors.js'
import { Tree } from '../../patch/apply/tree.js'
import { countConflictMarkers } from '../../patch/merge/conflicts.js'
import type { QueuePatch } from '../../queue/queue.js'
import { within } from '../../text/paths.js'
import { listed, quote } from '../../text/words.js'
import { readIndexRows, indexRowsOf, sameRows } from '../../transaction/index-and-work-tree.js'
import type { Branch } from '../branch.js'
import type { MergeState } from './merge-state.js'
import type { OpenStack } from '../open-stack.js'
import type { PatchUpdate } from '../patch-update.js'

/**
 * Refuses if conflicts remain, or if the work tree no longer holds the merge. A file may have as many lines that look
 * like conflict markers as it had before, plus as many as the whole patch adds.
 */
export function refuseUnresolved(
  { branch }: OpenStack,
  merge: MergeState,
  patch: QueuePatch,
  update: PatchUpdate,
): void {
  const { wanted } = update
  const before = new Tree(wanted.source)
  const addedLines = patch.text.split('\n').flatMap((line) => (line.startsWith('+') ? line.slice(1) : []))
  const added = countConflictMarkers(addedLines.join('\n'))
  const marked = [...wanted.changed].filter(([path, file]) => {
    const wasMarked = merge.marked.includes(within(branch.prefix, path))
    const text = file?.content ?? ''
    return (
      (wasMarked || text.includes(`>>>>>>> ${merge.patch}`)) &&
      countConflictMarkers(text) > countConflictMarkers(before.file(path)?.content ?? '') + added
    )
  })
  if (marked.length > 0) {
    const names = listed(marked.map(([path]) => quote(within(branch.prefix, path))))
    throw new QgateError(`Conflict markers remain in ${names}. Resolve them, or run "git qpush --abort".`)
  }
  const unresolved = [...branch.status.unmerged.keys()].filter((path) => !merge.marked.includes(path))
  if (unresolved.length > 0) {
    throw new QgateError(
      `The conflict in ${listed(unresolved.map(quote))} is not settled. Make the file right, then run "git add" or "git rm" on it.`,
    )
  }
  if (!update.isEmpty && wasReset(branch, merge)) {
    throw new QgateError(
      `git has taken the merge of ${quote(merge.patch)} back, as "git reset" and "git stash" do, so a refresh might replace the patch with other edits. ` +
        'If the work tree does hold your resolution, "git add" it and refresh again. Otherwise run "git qpush --abort".',
    )
  }
  if (update.isEmpty) {
    throw new QgateError(
      `Nothing of ${quote(merge.patch)} is left in the work tree, so a refresh would empty it. Run "git qpush --abort", and then "git qdelete" if it is no longer needed.`,
    )
  }
}

/** Whether the index shows no trace of the merge: no conflict, no resolved one, and nothing staged in its files. */
function wasReset({ repository }: Branch, { changes }: MergeState): boolean {
  const [index, resolved] = [readIndexRows(repository.git), readIndexRows(repository.git, '--resolve-undo')]
  return changes.every(
    ({ path, from }) => sameRows(index.get(path), indexRowsOf(from)) && !resolved.has(path),
  )
}
