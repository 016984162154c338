// Pushes a group's patches into a weave, and tells what they do there.
import { NO_SELECTIONS, type Family } from '../../guards/families.js'
import { NONE, type Diagram } from '../../guards/diagrams.js'
import { applyPatch } from '../../patch/apply-patch.js'
import type { Change } from '../../patch/changes.js'
import { isReject } from '../../patch/misfit.js'
import { Tree, type Source } from '../../patch/tree.js'
import type { Step } from '../../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../../queue/queue.js'
import type { Frontier } from './frontier.js'
import type { PlacedHunk } from './place-hunks.js'
import { WovenFile, wovenPath } from './woven-file.js'

/** How many cases a comparison of line numbers may take on a first try, past which it is left as an open choice. */
export const FEW_CASES = 20

export interface WeaveWatcher {
  /** The smallest selections that still mattered, under which the patch is sure to fail. */
  rejected(patch: QueuePatch, selections: Family): void
  /** Sees the hunks placed, before the file changes. */
  placed?(patch: QueuePatch, change: Change, hunks: readonly PlacedHunk[], file: WovenFile): void
}

export interface Woven {
  file: WovenFile
  /** Some selection may fail, depending on a comparison that was left open. */
  isInDoubt: boolean
}

/** Undefined if the steps are more than edits of one plain file, the unguarded ones at the start aside. */
export function weaveSteps(
  steps: readonly Step[],
  { source, fuzz }: { source: Source; fuzz: number },
  frontier: Frontier,
  mostCases: number,
  watcher: WeaveWatcher,
): Woven | undefined {
  const { diagrams, families } = frontier
  const whole = steps.filter(({ patch }) => isWhole(patch))
  const firstGuarded = whole.findIndex(({ patch }) => patch.entry.guards.length > 0)
  const rest = whole.slice(Math.max(0, firstGuarded))
  let doubtful = NO_SELECTIONS
  const reject = (patch: QueuePatch, when: Diagram): void => {
    if (when === NONE) return
    const sure = frontier.smallestSure(when)
    doubtful = families.union(doubtful, families.notAbove(frontier.smallestPossible(when), sure))
    if (sure !== NO_SELECTIONS) watcher.rejected(patch, sure)
    frontier.retire(sure)
  }

  const tree = new Tree(source)
  for (const { patch, changes } of whole.slice(0, whole.length - rest.length)) {
    const misfits = applyPatch(tree, changes, patch.entry.fuzz ?? fuzz)
    if (misfits.some(isReject)) reject(patch, diagrams.where(patch.entry.condition))
    tree.forget()
  }
  const path = wovenPath(
    tree,
    rest.flatMap(({ changes }) => changes),
  )
  if (path === undefined) return undefined
  const file = new WovenFile(frontier, tree.file(path), mostCases)
  for (const { patch, changes } of rest) {
    const when = diagrams.where(patch.entry.condition)
    for (const change of changes) {
      if (!frontier.matters(when)) break
      file.apply(change, patch.entry.fuzz ?? fuzz, when, {
        rejected: (rejected) => reject(patch, rejected),
        placed: (hunks) => watcher.placed?.(patch, change, hunks, file),
      })
    }
  }
  return { file, isInDoubt: frontier.stillOpen(doubtful) !== NO_SELECTIONS }
}
