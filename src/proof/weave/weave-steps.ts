// Pushes a group's patches into a weave, and tells what they do there.
import type { Diagram } from '../../guards/diagrams.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import type { Change } from '../../patch/changes.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { Tree, type Source } from '../../patch/apply/tree.js'
import type { Step } from '../../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../../queue/queue.js'
import type { PlacedHunk } from './place-hunks.js'
import type { Scope } from './weave.js'
import { WovenFile, wovenPath } from './woven-file.js'

/** How many cases a comparison of line numbers may take on a first try, past which it is left as an open choice. */
export const FEW_CASES = 20

/** A change whose hunks have their places, in a file that does not have them yet. */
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

/** False if the steps are more than edits of one plain file, the unguarded ones at the start aside. */
export function weaveSteps(
  steps: readonly Step[],
  { source, fuzz }: { source: Source; fuzz: number },
  scope: Scope,
  mostCases: number,
  watcher: WeaveWatcher,
): boolean {
  const { diagrams } = scope
  const whole = steps.filter(({ patch }) => isWhole(patch))
  const firstGuarded = whole.findIndex(({ patch }) => patch.entry.guards.length > 0)
  const rest = firstGuarded < 0 ? [] : whole.splice(firstGuarded)
  const tree = new Tree(source)
  for (const { patch, changes } of whole) {
    const issues = applyPatch(tree, changes, patch.entry.fuzz ?? fuzz)
    if (issues.some(isReject)) watcher.rejected(patch, diagrams.where(patch.entry.condition))
    tree.forget()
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
