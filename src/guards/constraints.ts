import type { Selection } from './guard.js'

export type Constraint =
  | { kind: 'exactly-one' | 'at-most-one'; guards: readonly string[] }
  | { kind: 'requires'; guard: string; guards: readonly string[] }

export function satisfies(selection: Selection, constraint: Constraint): boolean {
  let selected = 0
  for (const guard of constraint.guards) if (selection.has(guard)) selected++
  if (constraint.kind === 'requires') {
    return !selection.has(constraint.guard) || selected === constraint.guards.length
  }
  return constraint.kind === 'exactly-one' ? selected === 1 : selected <= 1
}

export function guardsOfConstraint(constraint: Constraint): readonly string[] {
  return constraint.kind === 'requires' ? [constraint.guard, ...constraint.guards] : constraint.guards
}

/** The constraint as the config spells it. */
export function formatConstraint(constraint: Constraint): string {
  const list = `[${constraint.guards.join(', ')}]`
  return constraint.kind === 'requires'
    ? `requires: {${constraint.guard}: ${list}}`
    : `${constraint.kind}: ${list}`
}

/** Narrows constraints that are `impossible` together to a set in which each one is needed. */
export function culprits(
  constraints: readonly Constraint[],
  impossible: (some: readonly Constraint[]) => boolean,
): Constraint[] {
  let needed = [...constraints]
  // Dropping long runs first keeps this quick when few of many constraints are to blame.
  for (let run = needed.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) {
    for (let at = 0; at < needed.length;) {
      const rest = needed.toSpliced(at, run)
      if (impossible(rest)) needed = rest
      else at += run
    }
  }
  return needed
}
