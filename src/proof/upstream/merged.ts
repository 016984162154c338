// Which patches the source has whole. They are undone from last to first, so those that build on each other are found together.
import { addTo, remembered } from '../../collections.js'
import type { Condition } from '../../guards/condition.js'
import type { Change } from '../../patch/changes.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../../queue/queue.js'
import { trySteps } from '../attempt.js'
import type { ProofContext } from '../coverage.js'
import { isTiedTo, restsOn } from './ties.js'
import { undo } from './reverse-patch.js'

/** Each merged patch, with the later ones that build on it and are merged too. */
export type Merged = ReadonlyMap<QueuePatch, readonly QueuePatch[]>

type Parts = Map<QueuePatch, { group: FileGroup; step: Step }[]>

/**
 * Those of the `failing` patches that are merged, and the patches that were taken with them.
 * Dropping them all loses nothing, under any selection.
 */
export function findMerged(proofContext: ProofContext, failing: ReadonlySet<QueuePatch>): Merged {
  const { groups, source, fuzz } = proofContext
  const parts: Parts = new Map()
  const nearby = new Set<QueuePatch>()
  for (const group of groups) {
    let follows = false
    for (const step of group.steps) {
      addTo(parts, step.patch, { group, step })
      if ((follows ||= failing.has(step.patch)) && isWhole(step.patch)) nearby.add(step.patch)
    }
  }
  const basesOf = earlierPatches(parts, restsOn)
  const tiesOf = earlierPatches(parts, (own, earlier) => isTiedTo(source, own, earlier))
  // One that applies changes some selection's tree, whatever else the source has.
  const aloneFails = new Map<QueuePatch, boolean | undefined>()
  const failsAlone = (patch: QueuePatch): boolean | undefined =>
    remembered(aloneFails, patch, () => {
      const steps = parts.get(patch)!.map(({ step }) => step)
      return trySteps(new Tree(source), steps, fuzz).get(patch)?.some(isReject)
    })

  let candidates = [...nearby].sort((a, b) => a.entry.index - b.entry.index)
  // A patch that falls out may have been what let another come off, so its files are tried again.
  for (let unsettled = new Set(groups), isFirst = true; unsettled.size > 0; isFirst = false) {
    const undone = undoAll(proofContext, parts, candidates, unsettled)
    const kept = new Set<QueuePatch>()
    for (const patch of undone) {
      const isWanted = failing.has(patch) || basesOf(patch).some((base) => kept.has(base))
      if (isWanted && tiesOf(patch).every((other) => kept.has(other)) && failsAlone(patch)) kept.add(patch)
    }
    const fallen = (isFirst ? undone : candidates).filter((patch) => !kept.has(patch))
    unsettled = new Set(fallen.flatMap((patch) => parts.get(patch)!.map(({ group }) => group)))
    candidates = [...kept]
  }
  const merged = new Map(candidates.map((patch) => [patch, [] as QueuePatch[]]))
  for (const patch of candidates) for (const base of basesOf(patch)) merged.get(base)?.push(patch)
  return merged
}

/** For each patch, the earlier ones in its files to which it is `related`. */
function earlierPatches(
  parts: Parts,
  related: (own: Change, earlier: Change) => boolean,
): (patch: QueuePatch) => QueuePatch[] {
  const known = new Map<QueuePatch, QueuePatch[]>()
  const find = (patch: QueuePatch): QueuePatch[] =>
    parts.get(patch)!.flatMap(({ group: { steps }, step }) =>
      steps
        .slice(0, steps.indexOf(step))
        .filter(({ changes }) => changes.some((earlier) => step.changes.some((own) => related(own, earlier))))
        .map((earlier) => earlier.patch),
    )
  return (patch) => remembered(known, patch, () => [...new Set(find(patch))])
}

/** The patches that come off the files of `groups`. Each finds undone only the later ones that are pushed whenever it is. */
function undoAll(
  { source, space, budget }: ProofContext,
  parts: Parts,
  patches: readonly QueuePatch[],
  groups: ReadonlySet<FileGroup>,
): QueuePatch[] {
  const undone = new Map<FileGroup, Step[]>()
  const states = new Map<string, { tree: Tree; caughtUp: number }>()
  const implications = new Map<string, boolean>()
  const implies = (one: Condition, other: Condition): boolean =>
    remembered(implications, `${one.key}\n${other.key}`, () => {
      space.enter()
      const counterExample = space.assume(one, true) && space.exampleWhere(other, false)
      space.leave()
      return !counterExample
    })
  const stateFor = (group: FileGroup, condition: Condition): { tree: Tree; caughtUp: number } => {
    const state = remembered(states, `${group.path}\n${condition.key}`, () => ({
      tree: new Tree(source),
      caughtUp: 0,
    }))
    const { tree } = state
    for (const step of undone.get(group)?.slice(state.caughtUp) ?? []) {
      state.caughtUp++
      tree.forget()
      if (implies(condition, step.patch.entry.condition) && !(budget.spend(1) && undo(tree, step))) {
        tree.rollBack(0)
      }
    }
    tree.forget()
    return state
  }
  const comesOff = (patch: QueuePatch): boolean => {
    const own = parts
      .get(patch)!
      .filter(({ group }) => groups.has(group))
      .map((part) => ({ ...part, state: stateFor(part.group, patch.entry.condition) }))
    const isIn = own.every(({ step, state }) => budget.spend(1) && undo(state.tree, step))
    for (const { group, step, state } of own) {
      if (!isIn) state.tree.rollBack(0)
      else state.caughtUp = remembered(undone, group, () => []).push(step)
    }
    return isIn
  }
  return patches.toReversed().filter(comesOff).reverse()
}
