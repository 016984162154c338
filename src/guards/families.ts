// Lists of selections, however long, as zero-suppressed decision diagrams. The proof uses them for the smallest
// selections under which a patch fails.
//
// As in diagrams.ts, a node splits on one guard. The difference is in a guard that a path skips: there it may have
// either value, and here it is not selected. So the list [{a, b}, {c}] takes three nodes:
//
//     c? --yes--> ONLY_EMPTY                          gives {c}
//      | no
//     b? --yes--> a? --yes--> ONLY_EMPTY              gives {a, b}
//      | no        | no
//     NO_SELECTIONS
import { remembered } from '../collections.js'
import { ALL, NONE, type Diagram, type Diagrams } from './diagrams.js'
import { sorted } from './guard.js'
import { NodeTable } from './node-table.js'

/** A list of selections, as the index of its top node. */
export type Family = number

export const NO_SELECTIONS: Family = 0
/** The list whose only member is the selection without guards. */
const ONLY_EMPTY: Family = 1

/** The operations, as keys of the cache. */
const UNION = 0
const WITHOUT_SUPERSETS = 1
const SMALLEST = 2

export class Families {
  private readonly table: NodeTable
  private readonly counts = new Map<Family, bigint>([
    [NO_SELECTIONS, 0n],
    [ONLY_EMPTY, 1n],
  ])
  /** For each family, a bit mask in which bit n is set if some member has n guards. */
  private readonly sizes = new Map(this.counts)

  constructor(private readonly diagrams: Diagrams) {
    this.table = new NodeTable(2, diagrams.meter)
  }

  /** The family with this one selection. It is empty if one of the guards is never selected. */
  of(guards: Iterable<string>): Family {
    const { diagrams } = this
    const variables = [...guards].map((guard) => diagrams.topVariable(diagrams.selected(guard)))
    if (variables.includes(-1)) return NO_SELECTIONS
    return variables
      .sort((a, b) => a - b)
      .reduce((rest, top) => this.node(top, NO_SELECTIONS, rest), ONLY_EMPTY)
  }

  /** The selections of a set that are not a superset of another one in it. The set must depend on no unknown fact. */
  smallestIn(diagram: Diagram): Family {
    if (diagram === ALL || diagram === NONE) return diagram === ALL ? ONLY_EMPTY : NO_SELECTIONS
    const known = this.table.recall(SMALLEST, diagram, 0)
    if (known >= 0) return known
    const top = this.diagrams.topVariable(diagram)
    const low = this.smallestIn(this.diagrams.low(diagram, top))
    const high = this.withoutSupersetsOf(this.smallestIn(this.diagrams.high(diagram, top)), low)
    return this.table.remember(SMALLEST, diagram, 0, this.node(top, low, high))
  }

  /** Merges two lists of smallest selections, leaving out any member that is a superset of another. */
  smallestOfBoth(a: Family, b: Family): Family {
    const kept = this.withoutSupersetsOf(a, b)
    return this.union(kept, this.withoutSupersetsOf(b, kept))
  }

  union(a: Family, b: Family): Family {
    if (a > b) return this.union(b, a)
    if (a === NO_SELECTIONS || a === b) return b
    const known = this.table.recall(UNION, a, b)
    if (known >= 0) return known
    const top = Math.max(this.top(a), this.top(b))
    const low = this.union(this.low(a, top), this.low(b, top))
    const high = this.union(this.high(a, top), this.high(b, top))
    return this.table.remember(UNION, a, b, this.node(top, low, high))
  }

  /** The members of `a` that neither equal a member of `b` nor are a superset of one. */
  withoutSupersetsOf(a: Family, b: Family): Family {
    if (a === NO_SELECTIONS || b === NO_SELECTIONS) return a
    if (b === ONLY_EMPTY || a === b) return NO_SELECTIONS
    const top = this.top(a)
    if (this.top(b) > top) return this.withoutSupersetsOf(a, this.low(b, this.top(b)))
    const known = this.table.recall(WITHOUT_SUPERSETS, a, b)
    if (known >= 0) return known
    const low = this.withoutSupersetsOf(this.low(a, top), this.low(b, top))
    // A member that has the top guard can be a superset of a member of `b` with that guard, or of one without it.
    const high = this.withoutSupersetsOf(
      this.withoutSupersetsOf(this.high(a, top), this.low(b, top)),
      this.high(b, top),
    )
    return this.table.remember(WITHOUT_SUPERSETS, a, b, this.node(top, low, high))
  }

  count(family: Family): bigint {
    const top = this.top(family)
    return remembered(
      this.counts,
      family,
      () => this.count(this.low(family, top)) + this.count(this.high(family, top)),
    )
  }

  /** Lists the selections, those with the fewest guards first. */
  *members(family: Family): Generator<string[]> {
    for (let [size, sizes] = [0, this.sizesOf(family)]; sizes > 0n; size++, sizes >>= 1n) {
      yield* this.ofSize(family, size, [])
    }
  }

  /** Lists the members that have `size` guards, each together with the guards `chosen` on the way to this node. */
  private *ofSize(family: Family, size: number, chosen: readonly string[]): Generator<string[]> {
    if (size < 0 || ((this.sizesOf(family) >> BigInt(size)) & 1n) === 0n) return
    if (size === 0) {
      yield sorted(chosen)
      return
    }
    const top = this.top(family)
    yield* this.ofSize(this.low(family, top), size, chosen)
    yield* this.ofSize(this.high(family, top), size - 1, [...chosen, this.diagrams.guards[top]!])
  }

  private sizesOf(family: Family): bigint {
    const top = this.top(family)
    return remembered(
      this.sizes,
      family,
      () => this.sizesOf(this.low(family, top)) | (this.sizesOf(this.high(family, top)) << 1n),
    )
  }

  private top(family: Family): number {
    return this.table.nodes[3 * family]!
  }

  /** The members that lack the variable. It must be the top variable, or one above that. */
  private low(family: Family, variable: number): Family {
    return this.top(family) === variable ? this.table.nodes[3 * family + 1]! : family
  }

  /** The members that have the variable, with that variable taken out. */
  private high(family: Family, variable: number): Family {
    return this.top(family) === variable ? this.table.nodes[3 * family + 2]! : NO_SELECTIONS
  }

  private node(variable: number, low: Family, high: Family): Family {
    return high === NO_SELECTIONS ? low : this.table.node(variable, low, high)
  }
}
