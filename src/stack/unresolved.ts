// What keeps a merge from being finished.
import { QgateError } from '../errors.js'
import { unmergedPaths } from '../git/under-way.js'
import { Tree } from '../patch/apply/tree.js'
import type { QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { listed, quote } from '../text/words.js'
import { markersIn } from './merge.js'
import type { MergeState } from './merge-state.js'
import type { OpenStack } from './open-stack.js'
import type { Recording } from './record.js'

/** Lines like markers that the file had, or that the patch adds, are none. */
export function refuseUnresolved(
  { branch }: OpenStack,
  merge: MergeState,
  patch: QueuePatch,
  recording: Recording,
): void {
  const { wanted } = recording
  const before = new Tree(wanted.source)
  const added = markersIn(patch.text.replace(/(?<=^|\n)(?:\+|(?=[<|=>]))/g, (plus) => (plus ? '' : ' ')))
  const marked = [...wanted.changed].filter(([path, file]) => {
    const wasMarked = merge.marked.includes(within(branch.prefix, path))
    const text = file?.content ?? ''
    return (
      (wasMarked || text.includes(`>>>>>>> ${merge.patch}`)) &&
      markersIn(text) > markersIn(before.file(path)?.content ?? '') + added
    )
  })
  if (marked.length > 0) {
    const names = listed(marked.map(([path]) => quote(within(branch.prefix, path))))
    throw new QgateError(`Conflict markers remain in ${names}. Resolve them, or run "git qpush --abort".`)
  }
  const unsettled = unmergedPaths(branch.repository).filter((path) => !merge.marked.includes(path))
  if (unsettled.length > 0) {
    throw new QgateError(
      `The conflict in ${listed(unsettled.map(quote))} is not settled. Make the file right, then run "git add" or "git rm" on it.`,
    )
  }
  if (recording.isEmpty) {
    throw new QgateError(
      `Nothing of ${quote(merge.patch)} is left in the work tree, so a refresh would empty it. Run "git qpush --abort", and then "git qdelete" if it is no longer needed.`,
    )
  }
}
