// Says in terms of guards which selections get a change, such as "with fips, without debug".
import type { SourceDiff, Term } from '../gate/review.js'
import type { Selection } from '../guards/guard.js'

const MOST_TERMS = 4

/**
 * Finds a few short terms that match every selection of `inside` and none of `outside`. Any other selection is invalid
 * or was not compared, so a term may match it or not. Of `guards`, the earlier ones are left out first.
 */
export function describeSelections(
  inside: readonly Selection[],
  outside: readonly Selection[],
  guards: readonly string[],
): SourceDiff['when'] {
  if (outside.length === 0) return undefined
  const terms: Term[] = []
  let left = inside.toSorted((a, b) => a.size - b.size)
  while (left[0] && terms.length < MOST_TERMS) {
    const term = shortestTerm(left[0], outside, guards)
    terms.push(term)
    left = left.filter((selection) => !matches(term, selection))
  }
  const isNeeded = (term: Term): boolean =>
    inside.some(
      (each) => matches(term, each) && !terms.some((other) => other !== term && matches(other, each)),
    )
  for (const term of [...terms]) if (!isNeeded(term)) terms.splice(terms.indexOf(term), 1)
  return { terms, hasMore: left.length > 0 }
}

function matches(term: Term, selection: Selection): boolean {
  return (
    term.with.every((guard) => selection.has(guard)) && !term.without.some((guard) => selection.has(guard))
  )
}

/** Starts with every guard as the selection has it, and drops each that is not needed to tell it from the outside. */
function shortestTerm(selection: Selection, outside: readonly Selection[], guards: readonly string[]): Term {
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
