// Finds the smallest valid selections in a set, which are the ones that a finding names.
import { remembered } from '../collections.js'
import { guardsOfConstraint, type Constraint } from './constraints.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from './diagrams.js'
import { Families, NO_SELECTIONS, type Family } from './families.js'

/** The selections that satisfy a constraint. `selected` gives the set for each guard. */
export function satisfying(
  diagrams: Diagrams,
  constraint: Constraint,
  selected = (guard: string): Diagram => diagrams.selected(guard),
): Diagram {
  const members = constraint.guards
    .map(selected)
    .sort((a, b) => diagrams.topVariable(a) - diagrams.topVariable(b))
  const all = (sets: readonly Diagram[]): Diagram => sets.reduce((a, b) => diagrams.and(a, b), ALL)
  if (constraint.kind === 'requires') return diagrams.or(not(selected(constraint.guard)), all(members))
  if (constraint.kind === 'forbid') {
    return not(all([...members, ...constraint.without.map(selected).map(not)]))
  }
  // The selections that have none of the members so far, and those that have exactly one.
  let none = ALL
  let one = NONE
  for (const member of members) {
    one = diagrams.choose(member, none, one)
    none = diagrams.and(none, not(member))
  }
  return constraint.kind === 'exactly-one' ? one : diagrams.or(none, one)
}

/** It never builds the set of all valid selections, which hundreds of `forbid` entries would make huge. */
export class SmallestValid {
  readonly families: Families
  /** The entries of `forbid` with only positive guards. Each rules out its supersets, so they can be applied last. */
  private forbidden = NO_SELECTIONS
  /** Those that are not in `forbidden` yet, since putting them there is work that a budget may refuse. */
  private readonly waiting: Constraint[] = []
  private readonly others: Constraint[] = []
  private readonly known = new Map<Diagram, Family>()

  constructor(
    private readonly diagrams: Diagrams,
    constraints: readonly Constraint[],
  ) {
    this.families = new Families(diagrams)
    for (const constraint of constraints) this.add(constraint)
  }

  add(constraint: Constraint): void {
    if (onlyExcludes(constraint)) this.waiting.push(constraint)
    else {
      this.others.push(constraint)
      this.known.clear()
    }
  }

  /** The valid selections of the set that are no superset of another such selection. */
  in(diagram: Diagram): Family {
    if (diagram === NONE) return NO_SELECTIONS
    const { families, waiting } = this
    for (; waiting.length > 0; waiting.pop()) {
      this.forbidden = families.union(this.forbidden, families.of(waiting.at(-1)!.guards))
    }
    const smallest = remembered(this.known, diagram, () => families.smallestIn(this.constrained(diagram)))
    return families.withoutSupersetsOf(smallest, this.forbidden)
  }

  /** A smallest selection has only guards that the set or a constraint asks for, so the others are taken as off. */
  private constrained(diagram: Diagram): Diagram {
    const { diagrams, others } = this
    if (others.length === 0) return diagram
    const asked = diagrams.guardsIn(diagram)
    for (let before = -1; before < asked.size;) {
      before = asked.size
      diagrams.meter(others.length)
      for (const constraint of others) {
        if (!asksForMore(constraint, asked)) continue
        for (const guard of guardsOfConstraint(constraint)) asked.add(guard)
      }
    }
    const selected = (guard: string): Diagram => (asked.has(guard) ? diagrams.selected(guard) : NONE)
    return others.reduce(
      (set, constraint) => diagrams.and(set, satisfying(diagrams, constraint, selected)),
      diagram,
    )
  }
}

function onlyExcludes(constraint: Constraint): boolean {
  return constraint.kind === 'forbid' && constraint.without.length === 0
}

/** Whether the constraint can force further guards into a selection of the `asked` ones. */
function asksForMore(constraint: Constraint, asked: ReadonlySet<string>): boolean {
  if (constraint.kind === 'requires') return asked.has(constraint.guard)
  if (constraint.kind === 'forbid') return constraint.guards.every((guard) => asked.has(guard))
  return constraint.kind === 'exactly-one'
}
