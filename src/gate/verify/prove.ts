import { remembered } from '../../collections.js'
import { guardsIn, outcomeOf } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { samplePairs } from '../../guards/pairs.js'
import { variantsOf } from '../../guards/variants.js'
import { lineOf, isFailure, type PatchMisfit } from '../../proof/attempt.js'
import type { Coverage, Prover, Witness } from '../../proof/coverage.js'
import { walkVariants } from '../../proof/walk.js'
import { keyOf, type FileGroup } from '../../queue/file-groups.js'

/** Once the budget is spent, a file with no more variants than this is still proven. */
const SMALL_FILE = 256

/** Tries every variant of every file. */
export function proveAll(prover: Prover): Coverage {
  const { space, budget } = prover
  const known = new Map<string, Selection[]>()
  const sampled: Coverage['sampled'] = []
  let left = budget.size
  const coverage = cover(prover, (group) => {
    const most = Math.max(left, Math.min(budget.size, SMALL_FILE))
    const list = (): Selection[] => variantsOf(space, group.conditions, most)
    let variants = group.conditions.length <= 2 ? remembered(known, keyOf(group.conditions), list) : list()
    if (group.conditions.length > 0) left -= variants.length
    if (variants.length > most) {
      const guards = guardsIn(group.conditions).filter((name) => !space.neverSelected.has(name))
      variants = distinctFor(group, samplePairs(space, guards))
      sampled.push({ group, guards, samples: variants.length })
    }
    return variants
  })
  return { ...coverage, sampled }
}

export function trySelections(prover: Prover, selections: readonly Selection[]): Coverage {
  return cover(prover, (group) => distinctFor(group, selections))
}

function cover(
  { groups, space, source, fuzz, budget }: Prover,
  variantsFor: (group: FileGroup) => Selection[],
): Coverage {
  const status = { files: 0, ofFiles: groups.length, variants: 0 }
  function* counting(selections: readonly Selection[]): Generator<Selection> {
    for (const selection of selections) {
      if (++status.variants % 256 === 0) budget.progress?.(status)
      yield selection
    }
  }
  const keyOfMisfit = (seen: PatchMisfit): string =>
    `${seen.patch.entry.index} ${isFailure(seen) ? 'reject' : `${seen.misfit.kind} ${lineOf(seen.misfit)}`}`
  const found = new Map<string, Witness[]>()
  for (const group of groups.toSorted((a, b) => a.conditions.length - b.conditions.length)) {
    walkVariants(group.steps, counting(variantsFor(group)), source, fuzz, (seen, selection) => {
      const key = keyOfMisfit(seen)
      const witnesses = remembered(found, key, () => [])
      if (witnesses.some(({ guards }) => !isFailure(seen) || guards.every((name) => selection.has(name))))
        return
      const guards = space.minimize(selection, (smaller) => {
        let shows = false
        walkVariants(group.steps, [smaller], source, fuzz, (other) => (shows ||= keyOfMisfit(other) === key))
        return shows
      })
      const own = isFailure(seen)
        ? groups.filter(({ steps }) => steps.some(({ patch }) => patch === seen.patch))
        : [group]
      const smallest = witnesses.filter((other) => !guards.every((name) => other.guards.includes(name)))
      found.set(key, [...smallest, { patch: seen.patch, guards, groups: own }])
    })
    status.files++
  }
  const those = (rejects: boolean): Witness[] =>
    [...found]
      .flatMap(([key, witnesses]) => (key.endsWith('reject') === rejects ? witnesses : []))
      .sort((a, b) => a.patch.entry.index - b.patch.entry.index)
  return {
    rejected: those(true),
    inexact: those(false),
    unlisted: { count: 0n, isExact: true },
    wandering: [],
    sampled: [],
    variants: status.variants,
  }
}

/** One selection for each variant of the group, in an order that shares the most work. */
export function distinctFor({ conditions }: FileGroup, selections: readonly Selection[]): Selection[] {
  const byOutcome = new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection]))
  return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome)!)
}
