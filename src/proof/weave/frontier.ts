// Keeps track of the selections that a proof still has to look at. Once {x, y} is known to fail, {x, y, z} is skipped:
// a superset of a failing selection is not a smallest failure, and cannot change the verdict. That keeps the diagrams
// small when many patches conflict.
//
// A `Diagram` is any set of selections. Here a `Family` (guards/families.ts) lists the smallest of such a set.
import { ALL, NONE, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import { NO_SELECTIONS, type Families, type Family } from '../../guards/families.js'
import { SmallestValid } from '../../guards/smallest.js'
import type { Constraint } from '../../guards/constraints.js'
import type { Scope } from './weave.js'

/** The selections that still matter: the valid ones that are not a superset of one that is known to fail. */
export class Frontier implements Scope {
  readonly families: Families
  private readonly smallestValid: SmallestValid
  private failing = NO_SELECTIONS
  /** The answers of `matters`. A set that matters may stop doing so at the next failure, but never the reverse. */
  private readonly knownToMatter = new Set<Diagram>()
  private readonly knownNotToMatter = new Set<Diagram>([NONE])

  constructor(
    readonly diagrams: Diagrams,
    constraints: readonly Constraint[],
  ) {
    this.smallestValid = new SmallestValid(diagrams, constraints)
    this.families = this.smallestValid.families
  }

  matters(when: Diagram): boolean {
    if (this.knownNotToMatter.has(when)) return false
    if (this.knownToMatter.has(when)) return true
    const matters = this.smallestPossible(when) !== NO_SELECTIONS
    if (matters) this.knownToMatter.add(when)
    else this.knownNotToMatter.add(when)
    return matters
  }

  example(when: Diagram): string[] | undefined {
    const [guards] = this.families.members(this.smallestPossible(when))
    return guards
  }

  /** The smallest valid selections in the set, whether they still matter or not. */
  smallestIn(when: Diagram): Family {
    return this.smallestValid.smallestIn(when)
  }

  /**
   * The smallest selections that still matter and may be in the set. A set is uncertain if it depends on a comparison
   * of line numbers that was left undecided (line-numbers.ts).
   */
  smallestPossible(when: Diagram): Family {
    return this.stillOpen(this.smallestIn(this.diagrams.possibly(when)))
  }

  /** The smallest selections that still matter and are in the set, however the undecided comparisons come out. */
  smallestSure(when: Diagram): Family {
    return this.stillOpen(this.smallestIn(this.diagrams.surely(when)))
  }

  /** Leaves out the supersets of the selections that are known to fail. */
  stillOpen(selections: Family): Family {
    return this.families.withoutSupersetsOf(selections, this.failing)
  }

  /** Whether every valid selection is a superset of one of these. */
  coversEverySelection(selections: Family): boolean {
    return this.families.withoutSupersetsOf(this.smallestIn(ALL), selections) === NO_SELECTIONS
  }

  /**
   * Skips the supersets of one patch's failing selections from now on. A patch that fails under every selection is not
   * recorded, since it would then hide the failures of all the others.
   */
  skipSupersetsOf(selections: Family): void {
    if (selections === NO_SELECTIONS || this.coversEverySelection(selections)) return
    this.failing = this.families.smallestOfBoth(this.failing, selections)
    this.knownToMatter.clear()
  }
}
