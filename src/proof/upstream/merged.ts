// Finds the patches that upstream has merged: the source has all their changes, and dropping them loses nothing under
// any selection. docs/fates.md states the rule.
//
// Patches are reversed from last to first, so that those which build on each other are found together. Say that A turns
// `x = 1` into `x = 2`, B turns that into `x = 3`, and the source has `x = 3`. A does not reverse in the source, but it
// does once B is reversed. If the source has `x = 1` and B turns `x = 2` back into that, B reverses too, but it is not
// merged: A stays in the queue, and B is needed to undo it.
import { addTo, remembered } from '../../collections.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { trySteps } from '../attempt.js'
import { StepIndex } from '../cause/step-index.js'
import type { ProofContext } from '../coverage.js'
import { Reverser, type PatchPart } from './reverse-patch.js'
import { dependsOn, isNeededWith } from './dependencies.js'
import type { UpgradeEvidence } from './upgrade-evidence.js'

/** Each merged patch, with the later ones that build on it and are merged too. */
export type Merged = ReadonlyMap<QueuePatch, readonly QueuePatch[]>

/** Those of the `failing` patches that are merged, and the later patches that upstream took with them. */
export function findMerged(
  proofContext: ProofContext,
  failing: ReadonlySet<QueuePatch>,
  upgrade: UpgradeEvidence | undefined,
): Merged {
  return new MergedFinder(proofContext, failing, upgrade).find()
}

class MergedFinder {
  private readonly parts = new Map<QueuePatch, PatchPart[]>()

  constructor(
    private readonly proofContext: ProofContext,
    private readonly failing: ReadonlySet<QueuePatch>,
    private readonly upgrade: UpgradeEvidence | undefined,
  ) {
    for (const group of proofContext.groups) {
      for (const step of group.steps) addTo(this.parts, step.patch, { group, step })
    }
  }

  find(): Merged {
    let candidates = this.presentInSource(this.atOrAfterFailure(), new Set(this.proofContext.groups))
    let droppable = this.droppableAmong(candidates)
    // A candidate that has to stay may have been what let another one reverse, so its files are tried again without it.
    while (droppable.size < candidates.length) {
      const staying = candidates.filter((patch) => !droppable.has(patch))
      const groups = new Set(staying.flatMap((patch) => this.parts.get(patch)!.map(({ group }) => group)))
      candidates = [...droppable]
      droppable = this.droppableAmong(this.presentInSource(candidates, groups))
    }

    const merged = new Map(candidates.map((patch) => [patch, [] as QueuePatch[]]))
    for (const patch of candidates) for (const base of this.basesOf(patch)) merged.get(base)?.push(patch)
    return merged
  }

  /** The patches that could be merged, in series order: those that fail, and those after them in the same files. */
  private atOrAfterFailure(): QueuePatch[] {
    const patches = new Set<QueuePatch>()
    for (const { steps } of this.proofContext.groups) {
      let followsFailure = false
      for (const { patch } of steps) {
        followsFailure ||= this.failing.has(patch)
        if (followsFailure && isFullyRead(patch)) patches.add(patch)
      }
    }
    return [...patches].sort((a, b) => a.entry.index - b.entry.index)
  }

  /** Those of the patches whose changes to these groups of files the source is certain to have, in series order. */
  private presentInSource(patches: readonly QueuePatch[], groups: ReadonlySet<FileGroup>): QueuePatch[] {
    const reverser = new Reverser(this.proofContext)
    const isPresent = (patch: QueuePatch): boolean => {
      const parts = this.parts.get(patch)!.filter(({ group }) => groups.has(group))
      return reverser.reverse(patch, parts) || this.isTaken(patch)
    }
    return patches.toReversed().filter(isPresent).reverse()
  }

  /** Of patches that are present in the source, those that the rest of the queue can do without. */
  private droppableAmong(present: readonly QueuePatch[]): Set<QueuePatch> {
    const { failing } = this
    const droppable = new Set<QueuePatch>()
    for (const patch of present) {
      const hasReasonToGo = failing.has(patch) || this.basesOf(patch).some((base) => droppable.has(base))
      // If upstream took a patch, it also had the earlier lines that the patch rewrites. That is a risk only if the
      // earlier patch would apply, and so put those lines back.
      const isHarmless = (earlier: QueuePatch): boolean =>
        droppable.has(earlier) || (this.isTaken(patch) && failing.has(earlier))
      if (hasReasonToGo && this.patchesThatNeed(patch).every(isHarmless) && this.failsAlone(patch)) {
        droppable.add(patch)
      }
    }
    return droppable
  }

  /** The earlier patches that the patch builds on. */
  private readonly basesOf = cached((patch) => this.earlierPatches(patch, dependsOn))

  /** The earlier patches that would give another result if they stayed and the patch were dropped. */
  private readonly patchesThatNeed = cached((patch) =>
    this.earlierPatches(patch, (own, earlier) => isNeededWith(this.proofContext.source, own, earlier)),
  )

  /** A patch that applies to the unpatched source changes some selection's tree, whatever else the source has. */
  private readonly failsAlone = cached((patch) => {
    const { source, fuzz } = this.proofContext
    const steps = this.parts.get(patch)!.map(({ step }) => step)
    return trySteps(new Tree(source), steps, fuzz).get(patch)?.some(isReject) ?? false
  })

  /**
   * Whether the previous source or upstream's history shows that upstream took the patch. Such a patch need not
   * reverse, since upstream may have changed its lines or their context afterwards.
   */
  private readonly isTaken = cached((patch) => this.upgrade?.isTaken(patch) ?? false)

  /** The earlier patches in the same files with a change to which one of the patch's own `isRelated`. */
  private earlierPatches(
    patch: QueuePatch,
    isRelated: (own: Change, earlier: Change) => boolean,
  ): QueuePatch[] {
    const related = this.parts.get(patch)!.flatMap(({ group, step }) =>
      StepIndex.of(group)
        .relatedTo(step.changes)
        .filter((earlier) => earlier.patch.entry.index < patch.entry.index)
        .filter(({ changes }) =>
          changes.some((earlier) => step.changes.some((own) => isRelated(own, earlier))),
        ),
    )
    return [...new Set(related.map((earlier) => earlier.patch))]
  }
}

function cached<T>(compute: (patch: QueuePatch) => T): (patch: QueuePatch) => T {
  const results = new Map<QueuePatch, T>()
  return (patch) => remembered(results, patch, compute)
}
