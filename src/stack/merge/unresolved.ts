// The checks that `git qrefresh` makes before it finishes a merge.
import { QgateError } from '../../errors.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import { Tree } from '../../patch/apply/tree.js'
import { conflictMarkersIn } from '../../patch/merge/conflicts.js'
import type { QueuePatch } from '../../queue/queue.js'
import { within } from '../../text/paths.js'
import { listed, quote } from '../../text/words.js'
import { readIndexRows, indexRowsOf, sameRows } from '../../transaction/index-and-work-tree.js'
import type { Branch } from '../branch.js'
import type { MergeState } from './merge-state.js'
import type { OpenStack } from '../open-stack.js'
import type { PatchUpdate } from '../patch-update.js'

/** Refuses if conflicts remain, or if the work tree no longer holds the merge. */
export function refuseUnresolved(
  { branch }: OpenStack,
  merge: MergeState,
  patch: QueuePatch,
  update: PatchUpdate,
): void {
  const { wanted } = update
  const before = new Tree(wanted.source)
  const marked = [...wanted.changed].filter(([path, file]) => {
    const text = file?.content ?? ''
    const wasMarked = merge.marked.includes(within(branch.prefix, path))
    if (!wasMarked && !text.includes(`>>>>>>> ${merge.patch}`)) return false
    return hasNewMarkers(text, [before.file(path)?.content ?? '', ...textsAddedTo(path, patch)])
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

/** Returns the new lines that the patch has for a file. If upstream moved the file, any of its changes may be meant. */
function textsAddedTo(path: string, { changes }: QueuePatch): string[] {
  const own = changes.filter(({ paths }) => paths.includes(path))
  const shapes = (own.length > 0 ? own : changes).flatMap(shapesOf)
  return shapes.flatMap(({ edits }) => edits.map(({ added }) => added))
}

/** Whether the text has a conflict marker more often than the `known` texts together, where such lines are content. */
function hasNewMarkers(text: string, known: readonly string[]): boolean {
  const allowed = new Map<string, number>()
  for (const marker of known.flatMap(conflictMarkersIn)) allowed.set(marker, (allowed.get(marker) ?? 0) + 1)
  return conflictMarkersIn(text).some((marker) => {
    const left = allowed.get(marker) ?? 0
    allowed.set(marker, left - 1)
    return left === 0
  })
}

/** Whether the index shows no trace of the merge: no conflict, no resolved one, and nothing staged in its files. */
function wasReset({ repository }: Branch, { changes }: MergeState): boolean {
  const [index, resolved] = [readIndexRows(repository.git), readIndexRows(repository.git, '--resolve-undo')]
  return changes.every(
    ({ path, from }) => sameRows(index.get(path), indexRowsOf(from)) && !resolved.has(path),
  )
}
