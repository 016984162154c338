// Says in terms of guards which selections get a change, such as "with fips, without debug".
import { addTo, remembered } from '../collections.js'
import type { SourceDiff, GuardTerm } from '../gate/review.js'
import { guardsIn, conditionOfGuard, outcomeOf, type Condition } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import { variantsOf } from '../guards/variants.js'
import { conditionsOfChangedPatches, type ComparedGroup } from './touched-files.js'

const MOST_TERMS = 4
/** A change is described from a table of every combination of the group's guards, up to this size. */
const MOST_COMBINATIONS = 2048

/**
 * The variants of a group of files. An "outcome" names a variant: it says which of the `conditions` hold, in the form
 * that `outcomeOf` gives.
 */
export interface Variants {
  conditions: readonly Condition[]
  /** A selection for each outcome. */
  selections: ReadonlyMap<string, Selection>
  /** False if there are too many variants, so that `selections` are only samples. */
  isComplete: boolean
}

/** Gives a function that describes the selections with some outcomes, as against the other `compared` outcomes. */
export function selectionDescriber(
  space: SelectionSpace,
  group: ComparedGroup,
  variants: Variants,
  compared: ReadonlySet<string>,
): (outcomes: ReadonlySet<string>) => SourceDiff['when'] {
  // The guards of the patches that differ explain a change best. They go last, since earlier ones are dropped first.
  const preferred = guardsIn(conditionsOfChangedPatches(group))
  const guards = [
    ...guardsIn(variants.conditions).filter((guard) => !preferred.includes(guard)),
    ...preferred,
  ]
  const descriptions = new Map<string, SourceDiff['when']>()
  let table: OutcomeTable | undefined
  return (outcomes) =>
    remembered(descriptions, [...outcomes].join(), () => {
      if (outcomes.size === variants.selections.size) return undefined
      const { byOutcome, isCutShort } = (table ??= tableOf(space, guards, variants))
      const selectionsOf = (some: Iterable<string>): Selection[] =>
        [...some].flatMap((outcome) => byOutcome.get(outcome) ?? [])
      const others = [...compared].filter((outcome) => !outcomes.has(outcome))
      const when = describeSelections(selectionsOf(outcomes), selectionsOf(others), guards)
      return when && { ...when, hasMore: when.hasMore || isCutShort }
    })
}

interface OutcomeTable {
  byOutcome: Map<string, Selection[]>
  /** The guards have too many combinations, so the table has only one selection for each outcome. */
  isCutShort: boolean
}

/** Sorts every valid combination of the guards by its outcome. If the variants are samples, it sorts only those. */
function tableOf(space: SelectionSpace, guards: readonly string[], variants: Variants): OutcomeTable {
  const { conditions, selections, isComplete } = variants
  const combinations = isComplete ? variantsOf(space, guards.map(conditionOfGuard), MOST_COMBINATIONS) : []
  const isCutShort = combinations.length > MOST_COMBINATIONS
  const byOutcome = new Map<string, Selection[]>()
  for (const selection of isComplete && !isCutShort ? combinations : selections.values()) {
    addTo(byOutcome, outcomeOf(conditions, selection), selection)
  }
  return { byOutcome, isCutShort }
}

/**
 * Finds a few short terms that match the selections of `inside` and none of `outside`, and sets `hasMore` if those do
 * not cover `inside`. Any other selection is invalid or was not compared, so a term may match it or not.
 *
 * For example, `inside` has "fips" and "fips tls", and `outside` has "tls" and "fips debug". The smallest selection
 * inside gives the term "with fips, without tls and debug". Leaving out "tls" lets in nothing from outside, and then
 * both other guards are needed. The rest, "with fips, without debug", also matches "fips tls", so it is enough.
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
  // For each selection outside, how many of the term's guards still tell it apart. None may drop to zero.
  const distances = outside.map((other) => guards.filter((guard) => differsIn(other, guard)).length)
  const term: GuardTerm = { with: [], without: [] }
  // Absent guards are dropped first, since "with v1" is plainer than "without v2".
  for (const guard of guards.toSorted((a, b) => Number(selection.has(a)) - Number(selection.has(b)))) {
    const toldApart = [...outside.keys()].filter((at) => differsIn(outside[at]!, guard))
    if (toldApart.some((at) => distances[at] === 1)) {
      term[selection.has(guard) ? 'with' : 'without'].push(guard)
    } else for (const at of toldApart) distances[at]!--
  }
  return { with: term.with.sort(), without: term.without.sort() }
}
