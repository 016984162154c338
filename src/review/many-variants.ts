// Compares a group of files that has too many variants to list: by a proof where that works, and otherwise by samples.
import type { Condition } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import { compareTrees } from '../proof/same-trees.js'
import type { QueuePatch } from '../queue/queue.js'
import { sourceGuardsOf, type ReviewContext } from './context.js'
import { makesDifferentChange } from './pair-patches.js'
import { hasSameSource, stepsOnSide } from './patched-files.js'
import { conditionsOfChangedPatches, type ComparedGroup } from './touched-files.js'

const MOST_SAMPLES = 64

/** Tries to prove that both sides give the same files. If the proof finds a difference, `examples` shows it. */
export function proveSame(
  context: ReviewContext,
  group: ComparedGroup,
): { isSame: boolean; examples: Selection[] } {
  const { queue, space, budget } = context
  const patchesOn = (side: 'base' | 'head'): QueuePatch[] =>
    stepsOnSide(side === 'base' ? group.baseSteps : group.headSteps, side).map(({ patch, changes }) => ({
      ...patch,
      changes,
    }))
  if (group.steps.some(({ pair, isSame }) => !isSame && makesDifferentChange(pair))) {
    return { isSame: false, examples: [] }
  }
  for (const guard of sourceGuardsOf(queue)) {
    const sources = context.sources.get(guard)
    if (!sources || (sources.base && !hasSameSource(group, sources))) return { isSame: false, examples: [] }
    const { head: source, fuzz } = sources
    const within = guard === undefined ? space : space.requiring(guard)
    const comparison = compareTrees(
      { queue, space: within, source, fuzz, budget },
      patchesOn('base'),
      patchesOn('head'),
    )
    if (comparison.result === 'same') continue
    return { isSame: false, examples: 'selection' in comparison ? [comparison.selection] : [] }
  }
  return { isSame: true, examples: [] }
}

/** Selections that push each changed patch with as few others as possible, and then with each other guarded patch. */
export function samplesOf(
  space: SelectionSpace,
  group: ComparedGroup,
  conditions: readonly Condition[],
): Selection[] {
  const samples = [
    space.example(),
    ...conditionsOfChangedPatches(group).map((condition) => space.leastWhere(condition)),
  ]
  for (const own of conditionsOfChangedPatches(group)) {
    space.enter()
    const others = space.assume(own, true) ? conditions : []
    for (const other of others) if (samples.length < MOST_SAMPLES) samples.push(space.leastWhere(other))
    space.leave()
  }
  return samples.filter((sample) => sample !== undefined)
}
