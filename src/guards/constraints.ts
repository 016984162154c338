// The constraints of the config, which say what selections are valid: exactly-one, at-most-one, requires and forbid.
import { formatGuard, type Guard, type Selection } from './guard.js'

/** No valid selection has all of `guards` and none of `without`. */
export interface Forbidden {
  kind: 'forbid'
  guards: readonly string[]
  without: readonly string[]
}

export type Constraint =
  | { kind: 'exactly-one' | 'at-most-one'; guards: readonly string[] }
  | { kind: 'requires'; guard: string; guards: readonly string[] }
  | Forbidden

export function satisfies(selection: Selection, constraint: Constraint): boolean {
  let selected = 0
  for (const guard of constraint.guards) if (selection.has(guard)) selected++
  const hasAll = selected === constraint.guards.length
  switch (constraint.kind) {
    case 'requires':
      return hasAll || !selection.has(constraint.guard)
    case 'forbid':
      return !hasAll || constraint.without.some((guard) => selection.has(guard))
    case 'exactly-one':
      return selected === 1
    case 'at-most-one':
      return selected <= 1
  }
}

export function guardsOfConstraint(constraint: Constraint): readonly string[] {
  if (constraint.kind === 'forbid') return [...constraint.guards, ...constraint.without]
  return constraint.kind === 'requires' ? [constraint.guard, ...constraint.guards] : constraint.guards
}

export function signedGuardsOf({ guards, without }: Forbidden): Guard[] {
  return [
    ...guards.map((name): Guard => ({ sign: '+', name })),
    ...without.map((name): Guard => ({ sign: '-', name })),
  ]
}

/** An entry of `forbid`, like `+a -b`. */
export function formatForbidden(entry: Forbidden): string {
  return signedGuardsOf(entry).map(formatGuard).join(' ')
}

/** The constraint as the config spells it. */
export function formatConstraint(constraint: Constraint): string {
  if (constraint.kind === 'forbid') return `forbid: ['${formatForbidden(constraint)}']`
  const list = `[${constraint.guards.join(', ')}]`
  return constraint.kind === 'requires'
    ? `requires: {${constraint.guard}: ${list}}`
    : `${constraint.kind}: ${list}`
}

/**
 * Given constraints that are `impossible` together, returns a subset that is still impossible, and from which no
 * constraint can be removed. An error message then names only those.
 */
export function constraintsToBlame(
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
