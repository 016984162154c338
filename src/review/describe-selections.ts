// Says in terms of guards which selections get a change, such as "with fips, without debug".
import { addTo, remembered } from '../collections.js'
import type { SourceDiff, GuardTerm } from '../gate/review.js'
import { guardsIn, isSelected, outcomeOf, type Condition } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import { variantsOf } from '../guards/variants.js'
import { conditionsOfChangedPatches, type ComparedGroup } from './touched-files.js'

const MOST_TERMS = 4
/** A change is described from a table of every combination of the group's guards, up to this size. */
const MOST_COMBINATIONS = 2048

/**
 * Gives a function that describes some outcomes of the conditions, as `outcomeOf` writes them, against all that were
 * compared. `variants` has a selection for each outcome, or only for some if it is not complete.
 */
export function selectionDescriber(
  space: SelectionSpace,
  group: ComparedGroup,
  conditions: readonly Condition[],
  variants: readonly Selection[],
  isComplete: boolean,
): (outcomes: ReadonlySet<string>, compared: ReadonlySet<string>) => SourceDiff['when'] {
  // The guards of the patches that differ explain a change best, so they are the last to be left out.
  const own = guardsIn(conditionsOfChangedPatches(group))
  const guards = [...guardsIn(conditions).filter((guard) => !own.includes(guard)), ...own]
  const descriptions = new Map<string, SourceDiff['when']>()
  let table: Map<string, Selection[]> | undefined
  let isExact = true
  const makeTable = (): Map<string, Selection[]> => {
    const combinations = isComplete ? variantsOf(space, guards.map(isSelected), MOST_COMBINATIONS) : []
    isExact = combinations.length <= MOST_COMBINATIONS
    const byOutcome = new Map<string, Selection[]>()
    for (const each of isComplete && isExact ? combinations : variants) {
      addTo(byOutcome, outcomeOf(conditions, each), each)
    }
    return byOutcome
  }
  return (outcomes, compared) =>
    remembered(descriptions, [...outcomes].join(), () => {
      if (outcomes.size === variants.length) return undefined
      table ??= makeTable()
      const selectionsOf = (some: Iterable<string>): Selection[] =>
        [...some].flatMap((each) => table!.get(each) ?? [])
      const others = [...compared].filter((outcome) => !outcomes.has(outcome))
      const when = describeSelections(selectionsOf(outcomes), selectionsOf(others), guards)
      return when && { ...when, hasMore: when.hasMore || !isExact }
    })
}

/**
 * Finds a few short terms that match every selection of `inside` and none of `outside`. Any other selection is invalid
 * or was not compared, so a term may match it or not. Of `guards`, the earlier ones are left out first.
 */
function describeSelections(
  inside: readonly Selection[],
  outside: readonly Selection[],
  guards: readonly string[],
): SourceDiff['when'] {
  if (outside.length === 0) return undefined
  const terms: GuardTerm[] = []
  let left = inside.toSorted((a, b) => a.size - b.size)
  while (left[0] && terms.length < MOST_TERMS) {
    const term = shortestTerm(left[0], outside, guards)
    terms.push(term)
    left = left.filter((selection) => !matches(term, selection))
  }
  const isNeeded = (term: GuardTerm): boolean =>
    inside.some(
      (each) => matches(term, each) && !terms.some((other) => other !== term && matches(other, each)),
    )
  for (const term of [...terms]) if (!isNeeded(term)) terms.splice(terms.indexOf(term), 1)
  return { terms, hasMore: left.length > 0 }
}

function matches(term: GuardTerm, selection: Selection): boolean {
  return (
    term.with.every((guard) => selection.has(guard)) && !term.without.some((guard) => selection.has(guard))
  )
}

/** Starts with every guard as the selection has it, and drops each that is not needed to tell it from the outside. */
function shortestTerm(
  selection: Selection,
  outside: readonly Selection[],
  guards: readonly string[],
): GuardTerm {
  const differsIn = (other: Selection, guard: string): boolean => other.has(guard) !== selection.has(guard)
  const distances = outside.map((other) => guards.filter((guard) => differsIn(other, guard)).length)
  const keeps = (guard: string): boolean => {
    if (outside.some((other, at) => distances[at] === 1 && differsIn(other, guard))) return true
    outside.forEach((other, at) => differsIn(other, guard) && distances[at]!--)
    return false
  }
  // Absent guards go first, since "with v1" is plainer than "without v2".
  const without = guards.filter((guard) => !selection.has(guard)).filter(keeps)
  return {
    with: guards
      .filter((guard) => selection.has(guard))
      .filter(keeps)
      .sort(),
    without: without.sort(),
  }
}
