// The entry to this folder: applies the patches of one file under all selections at once, and tells a watcher where
// they land and where they fail. The proof calls it for a file with too many variants to try one by one. weave.ts
// explains the idea.
import type { Diagram } from '../../guards/diagrams.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import type { Change } from '../../patch/changes.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { Tree, type Source } from '../../patch/apply/tree.js'
import type { Step } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import type { PlacedHunk } from './place-hunks.js'
import type { Scope } from './weave.js'
import { WovenFile, wovenPath } from './woven-file.js'

/** On the first try, a comparison of line numbers that needs more cases than this is left open (line-numbers.ts). */
export const FEW_CASES = 20

/** A change whose hunks have been placed under the selections `among`. `file` does not have its edits yet. */
export interface PlacedChange {
  patch: QueuePatch
  change: Change
  hunks: readonly PlacedHunk[]
  among: Diagram
  file: WovenFile
}

export interface WeaveWatcher {
  rejected(patch: QueuePatch, when: Diagram): void
  placed?(placed: PlacedChange): void
}

/**
 * The unguarded patches at the start are applied in the ordinary way, and the rest are woven. Returns false unless
 * those all change one text file, since a weave cannot show a rename, a link or a binary file.
 */
export function weaveSteps(
  steps: readonly Step[],
  { source, fuzz }: { source: Source; fuzz: number },
  scope: Scope,
  mostCases: number,
  watcher: WeaveWatcher,
): boolean {
  const { diagrams } = scope
  const readable = steps.filter(({ patch }) => isFullyRead(patch))
  const firstGuarded = readable.findIndex(({ patch }) => patch.entry.guards.length > 0)
  const unguarded = firstGuarded < 0 ? readable : readable.slice(0, firstGuarded)
  const rest = readable.slice(unguarded.length)
  const tree = new Tree(source)
  for (const { patch, changes } of unguarded) {
    const issues = applyPatch(tree, changes, patch.entry.fuzz ?? fuzz)
    if (issues.some(isReject)) watcher.rejected(patch, diagrams.where(patch.entry.condition))
    tree.discardUndo()
  }
  const path = wovenPath(
    tree,
    rest.flatMap(({ changes }) => changes),
  )
  if (path === undefined) return false
  let woven: WovenFile | undefined
  for (const { patch, changes } of rest) {
    const when = diagrams.where(patch.entry.condition)
    for (const change of changes) {
      if (!scope.matters(when)) break
      const file = (woven ??= new WovenFile(scope, tree.file(path), mostCases))
      file.apply(change, patch.entry.fuzz ?? fuzz, when, {
        rejected: (rejected) => watcher.rejected(patch, rejected),
        placed: (hunks, among) => watcher.placed?.({ patch, change, hunks, among, file }),
      })
    }
  }
  return true
}
