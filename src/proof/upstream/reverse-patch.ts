// Reverses patches in the source, as `patch -R` does, but only those that the source is certain to have. That is how
// merged.ts finds the patches that upstream took.
import { remembered } from '../../collections.js'
import type { Condition } from '../../guards/condition.js'
import { PresenceCheck } from '../../patch/already-applied/presence.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { Tree } from '../../patch/apply/tree.js'
import { oppositeOf } from '../../patch/changes.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { ProofContext } from '../coverage.js'
import type { FollowedPatch } from '../follow/followed.js'
import { knownPlacesOf } from './known-place.js'

/**
 * The check of whether a source has the patch. `followed` says where its hunks belong, if the previous source is known.
 */
export function presenceCheckFor(patch: QueuePatch, followed?: FollowedPatch): PresenceCheck {
  return new PresenceCheck(patch.changes, knownPlacesOf(patch, followed))
}

/** What one patch does to one group of files. */
export interface PatchPart {
  group: FileGroup
  step: Step
}

/** The files of one group as the patches with one condition find them, with later patches reversed. */
interface ReversedFiles {
  tree: Tree
  /** How many of the group's `reversedSteps` this tree has caught up with. */
  stepsSeen: number
}

/**
 * Reverses patches, which must be given from last to first. A later patch is reversed for an earlier one only if it is
 * pushed whenever the earlier one is. Otherwise some selection has the earlier patch alone, and the source lacks that
 * result. So each condition has a tree of its own.
 */
export class Reverser {
  /** For each group, the steps that have been reversed, in that order. */
  private readonly reversedSteps = new Map<FileGroup, Step[]>()
  /** By group and condition. */
  private readonly files = new Map<string, ReversedFiles>()
  private readonly implications = new Map<string, boolean>()

  constructor(private readonly proofContext: ProofContext) {}

  /** Reverses all the parts if the source is certain to have them, and otherwise none. Returns whether it did. */
  reverse(patch: QueuePatch, parts: readonly PatchPart[]): boolean {
    const own = parts.map((part) => ({ ...part, files: this.filesFor(part.group, patch.entry.condition) }))
    const isCertain = own.every(({ step, files }) => this.reverseIfCertain(files.tree, step))
    for (const { group, step, files } of own) {
      if (isCertain) files.stepsSeen = remembered(this.reversedSteps, group, () => []).push(step)
      else files.tree.rollBack(0)
    }
    return isCertain
  }

  /** If this returns false, some of the changes may have been reversed, and the caller must roll the tree back. */
  private reverseIfCertain(tree: Tree, { patch, changes }: Step): boolean {
    const { budget, previous } = this.proofContext
    const check = presenceCheckFor(patch, previous?.follow(patch, this.proofContext))
    if (!budget.spend(1)) return false
    for (const change of changes.toReversed()) {
      const presences = check.ofChange(tree, change)
      if (!presences.every((presence) => check.isCertainInWholePatch(presence))) return false
      applyPatch(tree, [oppositeOf(change)], 0)
    }
    return true
  }

  /** Brings the tree for this condition up to date with the steps that were reversed since it was last used. */
  private filesFor(group: FileGroup, condition: Condition): ReversedFiles {
    const files = remembered(this.files, `${group.path}\n${condition.key}`, () => ({
      tree: new Tree(this.proofContext.source),
      stepsSeen: 0,
    }))
    const { tree } = files
    for (const step of this.reversedSteps.get(group)?.slice(files.stepsSeen) ?? []) {
      files.stepsSeen++
      // After `discardUndo`, `rollBack(0)` undoes only this step.
      tree.discardUndo()
      if (this.implies(condition, step.patch.entry.condition) && !this.reverseIfCertain(tree, step)) {
        tree.rollBack(0)
      }
    }
    tree.discardUndo()
    return files
  }

  /** Whether `other` holds under every valid selection under which `one` does. */
  private implies(one: Condition, other: Condition): boolean {
    const { space } = this.proofContext
    return remembered(this.implications, `${one.key}\n${other.key}`, () => {
      space.enter()
      const counterExample = space.assume(one, true) && space.exampleWhere(other, false)
      space.leave()
      return !counterExample
    })
  }
}
