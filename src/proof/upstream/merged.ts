// Finds the patches that the source has in full. They are reversed from last to first, so that those which build on
// each other are found together.
import { addTo, remembered } from '../../collections.js'
import type { Condition } from '../../guards/condition.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { trySteps } from '../attempt.js'
import { StepIndex } from '../cause/step-index.js'
import type { ProofContext } from '../coverage.js'
import { presenceCheckFor, reverseIfCertain } from './reverse-patch.js'
import { dependsOn, isNeededWith } from './ties.js'
import type { UpgradeEvidence } from './upgrade-evidence.js'

/** Each merged patch, with the later ones that build on it and are merged too. */
export type Merged = ReadonlyMap<QueuePatch, readonly QueuePatch[]>

/** For each patch, its step in each group of files that it touches. */
type Parts = Map<QueuePatch, { group: FileGroup; step: Step }[]>

/**
 * Those of the `failing` patches that are merged, and the patches that upstream took with them.
 * Dropping them all loses nothing, under any selection.
 */
export function findMerged(
  proofContext: ProofContext,
  failing: ReadonlySet<QueuePatch>,
  upgrade: UpgradeEvidence | undefined,
): Merged {
  const { groups, source, fuzz } = proofContext
  const parts: Parts = new Map()
  const atOrAfterFailure = new Set<QueuePatch>()
  for (const group of groups) {
    let followsFailure = false
    for (const step of group.steps) {
      addTo(parts, step.patch, { group, step })
      followsFailure ||= failing.has(step.patch)
      if (followsFailure && isFullyRead(step.patch)) atOrAfterFailure.add(step.patch)
    }
  }
  const basesOf = earlierPatches(parts, dependsOn)
  const neededWith = earlierPatches(parts, (own, earlier) => isNeededWith(source, own, earlier))
  // A patch that applies to the bare source changes some selection's tree, whatever else the source has.
  const failsAlone = cached((patch) => {
    const steps = parts.get(patch)!.map(({ step }) => step)
    return trySteps(new Tree(source), steps, fuzz).get(patch)?.some(isReject) ?? false
  })

  // Such a patch need not reverse, since upstream may have changed its lines or their context since.
  const isTaken = cached((patch) => upgrade?.isTaken(patch) ?? false)

  let candidates = [...atOrAfterFailure].sort((a, b) => a.entry.index - b.entry.index)
  // A candidate that falls out may have been what let another one reverse, so its files are tried again.
  for (let unsettled = new Set(groups), isFirstRound = true; unsettled.size > 0; isFirstRound = false) {
    const reverser = new Reverser(proofContext)
    const partsToTry = (patch: QueuePatch) => parts.get(patch)!.filter(({ group }) => unsettled.has(group))
    const reversed = candidates
      .toReversed()
      .filter((patch) => reverser.reverse(patch, partsToTry(patch)) || isTaken(patch))
      .reverse()
    const kept = new Set<QueuePatch>()
    for (const patch of reversed) {
      const isInQuestion = failing.has(patch) || basesOf(patch).some((base) => kept.has(base))
      // If upstream took a patch, it also had the earlier lines that the patch rewrites. That is a risk only if the
      // earlier patch would apply, and so put those lines back.
      const isSettled = (other: QueuePatch): boolean =>
        kept.has(other) || (isTaken(patch) && failing.has(other))
      if (isInQuestion && neededWith(patch).every(isSettled) && failsAlone(patch)) kept.add(patch)
    }
    const fallen = (isFirstRound ? reversed : candidates).filter((patch) => !kept.has(patch))
    unsettled = new Set(fallen.flatMap((patch) => parts.get(patch)!.map(({ group }) => group)))
    candidates = [...kept]
  }

  const merged = new Map(candidates.map((patch) => [patch, [] as QueuePatch[]]))
  for (const patch of candidates) for (const base of basesOf(patch)) merged.get(base)?.push(patch)
  return merged
}

function cached<T>(compute: (patch: QueuePatch) => T): (patch: QueuePatch) => T {
  const results = new Map<QueuePatch, T>()
  return (patch) => remembered(results, patch, compute)
}

/** For each patch, the earlier ones in its files to which it `isRelated`. */
function earlierPatches(
  parts: Parts,
  isRelated: (own: Change, earlier: Change) => boolean,
): (patch: QueuePatch) => QueuePatch[] {
  return cached((patch) => {
    const related = parts.get(patch)!.flatMap(({ group, step }) =>
      StepIndex.of(group)
        .relatedTo(step.changes)
        .filter((earlier) => earlier.patch.entry.index < patch.entry.index)
        .filter(({ changes }) =>
          changes.some((earlier) => step.changes.some((own) => isRelated(own, earlier))),
        ),
    )
    return [...new Set(related.map((earlier) => earlier.patch))]
  })
}

/** The files of one group, with some of the patches that were reversed so far taken out. */
interface ReversedFiles {
  tree: Tree
  /** How many of those patches have been considered for this tree. */
  seen: number
}

/** Reverses patches from last to first. Each finds only those later ones reversed that are pushed whenever it is. */
class Reverser {
  private readonly reversedSteps = new Map<FileGroup, Step[]>()
  /** By group and condition. */
  private readonly files = new Map<string, ReversedFiles>()
  private readonly implications = new Map<string, boolean>()

  constructor(private readonly proofContext: ProofContext) {}

  /** Reverses all the parts if the source is certain to have them, and otherwise none. */
  reverse(patch: QueuePatch, parts: readonly { group: FileGroup; step: Step }[]): boolean {
    const own = parts.map((part) => ({ ...part, files: this.filesFor(part.group, patch.entry.condition) }))
    const isCertain = own.every(({ step, files }) => this.reverseStep(files.tree, step))
    for (const { group, step, files } of own) {
      if (isCertain) files.seen = remembered(this.reversedSteps, group, () => []).push(step)
      else files.tree.rollBack(0)
    }
    return isCertain
  }

  private reverseStep(tree: Tree, { patch, changes }: Step): boolean {
    const { budget, previous } = this.proofContext
    const check = presenceCheckFor(patch, previous?.follow(patch, this.proofContext))
    return budget.spend(1) && reverseIfCertain(tree, changes, check)
  }

  private filesFor(group: FileGroup, condition: Condition): ReversedFiles {
    const files = remembered(this.files, `${group.path}\n${condition.key}`, () => ({
      tree: new Tree(this.proofContext.source),
      seen: 0,
    }))
    const { tree } = files
    for (const step of this.reversedSteps.get(group)?.slice(files.seen) ?? []) {
      files.seen++
      tree.forget()
      if (this.implies(condition, step.patch.entry.condition) && !this.reverseStep(tree, step)) {
        tree.rollBack(0)
      }
    }
    tree.forget()
    return files
  }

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
