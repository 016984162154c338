// Finds the smallest valid selections in a set, which are the ones that a finding names. A selection is smallest if it
// is not a superset of another. If a patch fails under {a}, {a, b} and {b, c}, the smallest are {a} and {b, c}.
// Sets of selections are binary decision diagrams (diagrams.ts).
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

/**
 * Finds the smallest selections of a set that meet the config's constraints.
 *
 * It never builds the set of all valid selections, which hundreds of `forbid` entries would make huge. An entry with
 * only positive guards rules out just its supersets, so it is applied afterwards, to the list of the smallest
 * selections. The other constraints are applied to the diagram first.
 */
export class SmallestValid {
  readonly families: Families
  /** The entries of `forbid` that have only positive guards. */
  private forbidden = NO_SELECTIONS
  /**
   * Such entries that are not in `forbidden` yet. Adding them can use up the proof's budget, so `smallestIn` does it.
   */
  private readonly waiting: Constraint[] = []
  private readonly otherConstraints: Constraint[] = []
  private readonly smallestBySet = new Map<Diagram, Family>()

  constructor(
    private readonly diagrams: Diagrams,
    constraints: readonly Constraint[],
  ) {
    this.families = new Families(diagrams)
    for (const constraint of constraints) this.add(constraint)
  }

  add(constraint: Constraint): void {
    if (forbidsOnlySupersets(constraint)) this.waiting.push(constraint)
    else {
      this.otherConstraints.push(constraint)
      this.smallestBySet.clear()
    }
  }

  /** The valid selections of the set that are no superset of another such selection. */
  smallestIn(diagram: Diagram): Family {
    if (diagram === NONE) return NO_SELECTIONS
    const { families, waiting } = this
    for (; waiting.length > 0; waiting.pop()) {
      this.forbidden = families.union(this.forbidden, families.of(waiting.at(-1)!.guards))
    }
    const smallest = remembered(this.smallestBySet, diagram, () =>
      families.smallestIn(this.constrained(diagram)),
    )
    return families.withoutSupersetsOf(smallest, this.forbidden)
  }

  /**
   * Applies `otherConstraints` to the set. A smallest selection has only guards that the set depends on, or that a
   * constraint then demands. All other guards are taken as not selected, which keeps the diagram small.
   */
  private constrained(diagram: Diagram): Diagram {
    const { diagrams, otherConstraints } = this
    if (otherConstraints.length === 0) return diagram
    const relevant = diagrams.guardsIn(diagram)
    for (let before = -1; before < relevant.size;) {
      before = relevant.size
      diagrams.meter(otherConstraints.length)
      for (const constraint of otherConstraints) {
        if (!demandsMoreGuards(constraint, relevant)) continue
        for (const guard of guardsOfConstraint(constraint)) relevant.add(guard)
      }
    }
    const selected = (guard: string): Diagram => (relevant.has(guard) ? diagrams.selected(guard) : NONE)
    return otherConstraints.reduce(
      (set, constraint) => diagrams.and(set, satisfying(diagrams, constraint, selected)),
      diagram,
    )
  }
}

function forbidsOnlySupersets(constraint: Constraint): boolean {
  return constraint.kind === 'forbid' && constraint.without.length === 0
}

/** Whether the constraint can force further guards into a selection that has only `relevant` ones. */
function demandsMoreGuards(constraint: Constraint, relevant: ReadonlySet<string>): boolean {
  if (constraint.kind === 'requires') return relevant.has(constraint.guard)
  if (constraint.kind === 'forbid') return constraint.guards.every((guard) => relevant.has(guard))
  return constraint.kind === 'exactly-one'
}
