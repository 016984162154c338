// Finds the files whose patches differ from the base's. Nothing else needs to be applied or compared.
import { remembered } from '../collections.js'
import { distinctConditions, holds, type Condition } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import { comparableFormOf } from '../proof/same-trees.js'
import { eachFileGroup, type Step } from '../queue/file-groups.js'
import { isFullyRead, touchedPaths, type QueuePatch } from '../queue/queue.js'
import { ancestorsOf } from '../text/paths.js'
import { differsFromBase, type PatchPair } from './pair-patches.js'

/** A "step" is the part of one patch that changes one group of files. This holds that part for both sides. */
export interface StepPair {
  pair: PatchPair
  base?: Step
  head?: Step
  /** The two have the same hunks at the same lines, so they do the same to the same file. */
  isSame: boolean
}

/** One group of files, as in `groupFiles`, with the steps of both sides in the order of their series. */
export interface ComparedGroup {
  paths: string[]
  baseSteps: StepPair[]
  headSteps: StepPair[]
  /** All steps, each once. */
  steps: StepPair[]
  conditions: Condition[]
}

/** `willApply` says that the patches will be applied to a source. */
export function findGroupsToCompare(
  pairs: readonly PatchPair[],
  { willApply }: { willApply: boolean },
): ComparedGroup[] {
  // The patches that did not change are needed only to apply the others, or to tell what a moved patch has passed.
  const needsAll = willApply || pairs.some(({ isMoved }) => isMoved)
  const sides = new Map<QueuePatch, { pair: PatchPair; side: 'base' | 'head' }>()
  for (const pair of needsAll ? pairsNear(pairs) : pairs.filter(differsFromBase)) {
    for (const side of ['base', 'head'] as const) {
      // Both sides may hold the same object, and a copy keeps them apart.
      const patch = pair[side]
      if (patch && isFullyRead(patch)) sides.set({ ...patch }, { pair, side })
    }
  }
  const groups: ComparedGroup[] = []
  for (const { paths, steps } of eachFileGroup([...sides.keys()])) {
    if (!steps.some(({ patch }) => differsFromBase(sides.get(patch)!.pair))) continue
    const byPair = new Map<PatchPair, StepPair>()
    for (const step of steps) {
      const { pair, side } = sides.get(step.patch)!
      byPair.set(pair, { pair, isSame: false, ...byPair.get(pair), [side]: step })
    }
    const group = groupOf(paths, [...byPair.values()])
    const isUntouched = group.steps.every(({ isSame, pair }) => isSame && !pair.hasNewGuards)
    if (!isUntouched || !isSameList(group.baseSteps, group.headSteps)) groups.push(group)
  }
  return groups
}

/** Whether the step can make the two sides differ under some selection. */
export function mayDiffer({ isSame, pair }: StepPair): boolean {
  return !isSame || pair.hasNewGuards || pair.isMoved
}

/** The steps that a selection pushes on each side. */
export function pushedSteps(
  { baseSteps, headSteps }: ComparedGroup,
  selection: Selection,
): { base: StepPair[]; head: StepPair[] } {
  return {
    base: baseSteps.filter(({ base }) => holds(base!.patch.entry.condition, selection)),
    head: headSteps.filter(({ head }) => holds(head!.patch.entry.condition, selection)),
  }
}

/** Whether both sides push the same hunks in the same order. They then give the same result on any source. */
export function pushesSame(group: ComparedGroup, selection: Selection): boolean {
  const { base, head } = pushedSteps(group, selection)
  return isSameList(base, head) && base.every(({ isSame }) => isSame)
}

/**
 * Returns the pairs that differ, and all that share a file with them, directly or through renames. Only these need to
 * be sorted into groups, so the cost of a review follows the change and not the length of the queue.
 */
function pairsNear(pairs: readonly PatchPair[]): PatchPair[] {
  const patchesOf = ({ base, head }: PatchPair): QueuePatch[] =>
    [base, head].filter((patch) => patch !== undefined)
  const paths = new Set(touchedPaths(pairs.filter(differsFromBase).flatMap(patchesOf)))
  if (paths.size === 0) return []
  for (;;) {
    const folders = new Set([...paths].flatMap(ancestorsOf))
    // A file can also be in the way of a folder of the same name, and the other way round.
    const touches = (path: string): boolean =>
      paths.has(path) || folders.has(path) || ancestorsOf(path).some((each) => paths.has(each))
    const answers = new Map<string, boolean>()
    const isNear = (path: string): boolean => remembered(answers, path, touches)
    const count = paths.size
    const near = pairs.filter((pair) => {
      const changes = (pair.head ?? pair.base)!.changes.filter((change) => change.paths.some(isNear))
      for (const change of changes) for (const path of change.paths) paths.add(path)
      return changes.length > 0 || differsFromBase(pair)
    })
    if (paths.size === count) return near
  }
}

function groupOf(paths: string[], steps: StepPair[]): ComparedGroup {
  const contentOfStep = ({ patch, changes }: Step): string =>
    JSON.stringify([patch.entry.fuzz, changes.map(comparableFormOf)])
  for (const step of steps) {
    const { base, head, pair } = step
    if (!base || !head) continue
    step.isSame =
      pair.change === undefined || pair.change === 'renamed' || contentOfStep(base) === contentOfStep(head)
  }
  const inOrder = (side: 'base' | 'head'): StepPair[] =>
    steps.filter((step) => step[side]).sort((a, b) => a[side]!.patch.entry.index - b[side]!.patch.entry.index)
  const conditions = steps
    .flatMap(({ base, head }) => [base, head])
    .flatMap((step) => step?.patch.entry.condition ?? [])
  return {
    paths,
    steps,
    baseSteps: inOrder('base'),
    headSteps: inOrder('head'),
    conditions: distinctConditions(conditions),
  }
}

function isSameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at])
}

/** The conditions of the patches that differ, on both sides. */
export function conditionsOfChangedPatches({ steps }: ComparedGroup): Condition[] {
  const own = steps.filter(({ pair }) => differsFromBase(pair)).flatMap(({ base, head }) => [base, head])
  return [...new Set(own.flatMap((step) => step?.patch.entry.condition ?? []))]
}
