// Which patches the source has whole. They are undone from last to first, so those that build on each other are found together.
import { remembered } from '../collections.js'
import type { Condition } from '../guards/condition.js'
import type { Change } from '../patch/changes.js'
import { isReject } from '../patch/misfit.js'
import { isFile, Tree } from '../patch/tree.js'
import type { FileGroup, Step } from '../queue/file-groups.js'
import { changesOf, isWhole, type QueuePatch } from '../queue/queue.js'
import { withoutCr } from '../text/line-ends.js'
import { trySteps } from './attempt.js'
import type { Prover } from './coverage.js'
import { buildsOn, isTelling, isWholeFile, linesOf, type HunkLines } from './hunk-lines.js'
import { undo } from './undo.js'

/** Each merged patch, with the later ones that build on it and are merged too. */
export type Merged = ReadonlyMap<QueuePatch, readonly QueuePatch[]>

type Parts = Map<QueuePatch, { group: FileGroup; at: number }[]>

/**
 * Those of the `failing` patches that are merged, and the patches that were taken with them.
 * Dropping them all loses nothing, under any selection.
 */
export function findMerged(prover: Prover, failing: ReadonlySet<QueuePatch>): Merged {
  const parts: Parts = new Map()
  const nearby = new Set<QueuePatch>()
  for (const group of prover.groups) {
    let follows = false
    group.steps.forEach(({ patch }, at) => {
      remembered(parts, patch, () => []).push({ group, at })
      if ((follows ||= failing.has(patch)) && isWhole(patch)) nearby.add(patch)
    })
  }
  const earlierSteps = (
    patch: QueuePatch,
    related: (own: Change, earlier: Change) => boolean,
  ): QueuePatch[] =>
    parts.get(patch)!.flatMap(({ group: { steps }, at }) =>
      steps
        .slice(0, at)
        .filter(({ changes }) =>
          changes.some((earlier) => steps[at]!.changes.some((own) => related(own, earlier))),
        )
        .map((step) => step.patch),
    )
  const bases = new Map<QueuePatch, QueuePatch[]>()
  const basesOf = (patch: QueuePatch): QueuePatch[] =>
    remembered(bases, patch, () => earlierSteps(patch, restsOn))
  const needs = new Map<QueuePatch, QueuePatch[]>()
  const needsOf = (patch: QueuePatch): QueuePatch[] =>
    remembered(needs, patch, () => earlierSteps(patch, (own, earlier) => isTiedTo(prover, own, earlier)))

  let candidates = [...nearby].sort((a, b) => a.entry.index - b.entry.index)
  for (;;) {
    const kept = new Set<QueuePatch>()
    for (const patch of undoAll(prover, parts, candidates)) {
      const isWanted = failing.has(patch) || basesOf(patch).some((base) => kept.has(base))
      if (
        isWanted &&
        needsOf(patch).every((other) => kept.has(other)) &&
        !appliesAlone(prover, parts, patch)
      ) {
        kept.add(patch)
      }
    }
    if (kept.size === candidates.length) break
    candidates = [...kept]
  }
  const merged = new Map(candidates.map((patch) => [patch, [] as QueuePatch[]]))
  for (const patch of candidates) for (const base of new Set(basesOf(patch))) merged.get(base)?.push(patch)
  return merged
}

/** The patches that come off the source. Each finds undone only the later ones that are pushed whenever it is. */
function undoAll(
  { source, space, budget }: Prover,
  parts: Parts,
  patches: readonly QueuePatch[],
): QueuePatch[] {
  const undone = new Map<FileGroup, Step[]>()
  const trees = new Map<string, { tree: Tree; caughtUp: number }>()
  const implications = new Map<string, boolean>()
  const implies = (one: Condition, other: Condition): boolean =>
    remembered(implications, `${one.key}\n${other.key}`, () => {
      space.enter()
      const counterExample = space.assume(one, true) && space.exampleWhere(other, false)
      space.leave()
      return !counterExample
    })
  const treeFor = (group: FileGroup, condition: Condition): Tree => {
    const state = remembered(trees, `${group.path}\n${condition.key}`, () => ({
      tree: new Tree(source),
      caughtUp: 0,
    }))
    const steps = undone.get(group) ?? []
    for (; state.caughtUp < steps.length; state.caughtUp++) {
      const step = steps[state.caughtUp]!
      const { mark } = state.tree
      if (!implies(condition, step.patch.entry.condition)) continue
      if (!budget.spend(1) || !undo(state.tree, step)) state.tree.rollBack(mark)
    }
    state.tree.forget()
    return state.tree
  }

  const comesOff = (patch: QueuePatch): boolean => {
    const isIn = parts.get(patch)!.every(({ group, at }) => {
      const tree = treeFor(group, patch.entry.condition)
      const cameOff = budget.spend(1) && undo(tree, group.steps[at]!)
      tree.rollBack(0)
      return cameOff
    })
    if (isIn)
      for (const { group, at } of parts.get(patch)!)
        remembered(undone, group, () => []).push(group.steps[at]!)
    return isIn
  }
  return patches.toReversed().filter(comesOff).reverse()
}

/** Such a patch changes some selection's tree, whatever else the source has. */
function appliesAlone({ source, fuzz }: Prover, parts: Parts, patch: QueuePatch): boolean {
  const steps = parts.get(patch)!.map(({ group, at }) => group.steps[at]!)
  return !trySteps(new Tree(source), steps, fuzz).get(patch)?.some(isReject)
}

/** Whether one of the others makes some change that the patch makes. */
export function repeatsAny(patch: QueuePatch, others: readonly QueuePatch[]): boolean {
  const shares = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
    [...a].some((line) => isTelling(line) && b.has(line))
  const repeats = (own: Change, other: Change): boolean =>
    own.paths.some((path) => other.paths.includes(path)) &&
    (isWholeFile(own) ||
      linesOf(own).some((a) =>
        linesOf(other).some((b) => shares(a.added, b.added) || shares(a.removed, b.removed)),
      ))
  return others.some((other) =>
    changesOf(other).some((change) => changesOf(patch).some((own) => repeats(own, change))),
  )
}

function restsOn(own: Change, earlier: Change): boolean {
  return (
    isWholeFile(own) ||
    isWholeFile(earlier) ||
    linesOf(own).some((hunk) => linesOf(earlier).some((base) => buildsOn(hunk, base)))
  )
}

/**
 * Whether the change is needed for as long as the earlier one is kept: it reverts or rewrites that one,
 * or is meant for a place that that one has yet to write.
 */
function isTiedTo({ source }: Prover, own: Change, earlier: Change): boolean {
  const setsMode = ({ from, to }: Change): boolean => from.mode !== to.mode && from.mode !== undefined
  if (setsMode(own) && setsMode(earlier)) return true
  if (isWholeFile(own)) return isWholeFile(earlier)
  const entry = earlier.paths.map((path) => source.entry(path)).find(isFile)
  const isPending = ({ before, after }: HunkLines): boolean => {
    const content = withoutCr(entry?.content ?? '')
    return before.length > 0 && content.includes(before.join('\n')) && !content.includes(after.join('\n'))
  }
  const rewrites = (hunk: HunkLines, base: HunkLines): boolean =>
    [...hunk.removed].some((line) => base.added.has(line)) ||
    [...hunk.added].some((line) => base.removed.has(line))
  return linesOf(own).some((hunk) =>
    linesOf(earlier).some(
      (base) => reverts(hunk, base) || (buildsOn(hunk, base) && (rewrites(hunk, base) || isPending(base))),
    ),
  )
}

/** Context is not compared, since one of the two may have gone on with fuzz. */
function reverts({ edits }: HunkLines, base: HunkLines): boolean {
  return edits.some((edit) => {
    const [removed, added] = [edit.removed.filter(isTelling), edit.added.filter(isTelling)]
    return (
      removed.length + added.length > 0 &&
      removed.every((line) => base.added.has(line)) &&
      added.every((line) => base.removed.has(line))
    )
  })
}
