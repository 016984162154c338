// Sets of selections as binary decision diagrams, which can hold billions of selections in a few nodes.
//
// A node asks whether one guard is selected. Its `low` branch is the answer no, and its `high` branch is yes. Following
// the answers for a selection ends at ALL if the selection is in the set, and at NONE if not. For example, these are
// the selections that push a patch with the guards `+linux -stable`:
//
//     stable? --yes--> NONE
//        | no
//     linux?  --yes--> ALL
//        | no
//       NONE
//
// That takes two nodes, however many other guards there are. Every diagram asks about the guards in the same order, and
// no node is stored twice, so two sets are equal exactly if they are the same number. To intersect two sets, `and`
// takes the topmost guard of either, intersects their low branches and their high branches, and caches the result.
//
// Most variables stand for a guard. The others are unknown facts: a weave makes one for a comparison of line numbers
// that would cost too much to work out. `possibly` and `surely` turn a set that depends on them into one that does not.
import { remembered } from '../collections.js'
import type { Condition } from './condition.js'
import type { Selection } from './guard.js'
import { NodeTable, type Meter } from './node-table.js'

/** The index of the top node, times 2. The low bit negates the set, so `not` costs nothing. */
export type Diagram = number

export const ALL: Diagram = 0
export const NONE: Diagram = 1

/** The operations, as keys of the cache. `ignoring` uses the numbers above these, one for each variable. */
const AND = 0
const INTERSECTS = 1
const POSSIBLY = 2

/**
 * `and` recurses once for each variable on a path. Past this depth it asks the meter for more than any budget has,
 * which throws before the call stack overflows.
 */
const MAX_DEPTH = 4000

export function not(diagram: Diagram): Diagram {
  return diagram ^ 1
}

export class Diagrams {
  /** The guard of each variable, or undefined for an unknown fact. Later variables are nearer the top. */
  readonly guards: (string | undefined)[] = []
  private readonly table: NodeTable
  private readonly ofGuards = new Map<string, Diagram>()
  private readonly ofConditions = new Map<string, Diagram>()

  constructor(
    private readonly neverSelected: Selection,
    readonly meter: Meter,
  ) {
    this.table = new NodeTable(1, meter)
  }

  /** The selections that have this guard. */
  selected(guard: string): Diagram {
    return this.neverSelected.has(guard)
      ? NONE
      : remembered(this.ofGuards, guard, () => this.addVariable(guard))
  }

  /** A new variable for a fact that holds under some selections, where working out which would cost too much. */
  unknownFact(): Diagram {
    return this.addVariable(undefined)
  }

  /** The selections under which the condition holds. */
  where({ key, tests, otherwise }: Condition): Diagram {
    return remembered(this.ofConditions, key, () =>
      tests.reduceRight(
        (rest, { guard, selected, push }) =>
          this.choose(selected ? this.selected(guard) : not(this.selected(guard)), push ? ALL : NONE, rest),
        otherwise ? ALL : NONE,
      ),
    )
  }

  /** The selections that are in both sets. `depth` is only for the recursion. */
  and(a: Diagram, b: Diagram, depth = 0): Diagram {
    if (a > b) return this.and(b, a, depth)
    if (a === ALL || a === b) return b
    if (a === NONE || a === not(b)) return NONE
    const known = this.table.recall(AND, a, b)
    if (known >= 0) return known
    if (depth > MAX_DEPTH) this.meter(Infinity)
    const top = Math.max(this.topVariable(a), this.topVariable(b))
    const low = this.and(this.low(a, top), this.low(b, top), depth + 1)
    const high = this.and(this.high(a, top), this.high(b, top), depth + 1)
    return this.table.remember(AND, a, b, this.node(top, low, high))
  }

  or(a: Diagram, b: Diagram): Diagram {
    return not(this.and(not(a), not(b)))
  }

  /** The selections of `then` that are in `test`, and those of `otherwise` that are not. */
  choose(test: Diagram, then: Diagram, otherwise: Diagram): Diagram {
    return then === otherwise ? then : this.or(this.and(test, then), this.and(not(test), otherwise))
  }

  /** Whether the two have a selection in common. Unlike `and`, it makes no node. */
  intersects(a: Diagram, b: Diagram): boolean {
    if (a > b) return this.intersects(b, a)
    if (a === NONE || b === NONE || a === not(b)) return false
    if (a === ALL || a === b) return true
    const known = this.table.recall(INTERSECTS, a, b)
    if (known >= 0) return known === 1
    const top = Math.max(this.topVariable(a), this.topVariable(b))
    const meets =
      this.intersects(this.low(a, top), this.low(b, top)) ||
      this.intersects(this.high(a, top), this.high(b, top))
    return this.table.remember(INTERSECTS, a, b, Number(meets)) === 1
  }

  /** The selections that are in the set for at least one way that the unknown facts can come out. */
  possibly(diagram: Diagram): Diagram {
    return this.forSome(diagram, POSSIBLY, (variable) => this.guards[variable] === undefined)
  }

  /** The selections that are in the set however the unknown facts come out. */
  surely(diagram: Diagram): Diagram {
    return not(this.possibly(not(diagram)))
  }

  /** Makes the set independent of a guard. A selection is in the result if the set has it with or without the guard. */
  ignoring(diagram: Diagram, guard: string): Diagram {
    const own = this.topVariable(this.selected(guard))
    return this.forSome(diagram, POSSIBLY + 1 + own, (variable) => variable === own, own)
  }

  /** The guards that the set depends on. */
  guardsIn(diagram: Diagram): Set<string> {
    const names = new Set<string>()
    // Clearing the low bit visits a node once, negated or not. The loop also reaches the nodes that it adds.
    const nodes = new Set([diagram & ~1])
    for (const node of nodes) {
      if (node === ALL) continue
      const top = this.topVariable(node)
      if (this.guards[top] !== undefined) names.add(this.guards[top])
      nodes.add(this.low(node, top) & ~1).add(this.high(node, top) & ~1)
    }
    this.meter(nodes.size)
    return names
  }

  /** The variable of the top node, or -1 for ALL and NONE. */
  topVariable(diagram: Diagram): number {
    return this.table.nodes[3 * (diagram >> 1)]!
  }

  /** The set that remains if the variable is false. It must be the top variable, or one above that. */
  low(diagram: Diagram, variable: number): Diagram {
    return this.topVariable(diagram) === variable
      ? this.table.nodes[3 * (diagram >> 1) + 1]! ^ (diagram & 1)
      : diagram
  }

  /** The set that remains if the variable is true. */
  high(diagram: Diagram, variable: number): Diagram {
    return this.topVariable(diagram) === variable
      ? this.table.nodes[3 * (diagram >> 1) + 2]! ^ (diagram & 1)
      : diagram
  }

  /**
   * Removes the variables that `isFree` accepts, and keeps what is in the set for some value of them (existential
   * quantification). No such variable is below `lowest`, so the search stops there.
   */
  private forSome(
    diagram: Diagram,
    operation: number,
    isFree: (variable: number) => boolean,
    lowest = 0,
  ): Diagram {
    const top = this.topVariable(diagram)
    if (top < lowest || top < 0) return diagram
    const known = this.table.recall(operation, diagram, 0)
    if (known >= 0) return known
    const low = this.forSome(this.low(diagram, top), operation, isFree, lowest)
    const high = this.forSome(this.high(diagram, top), operation, isFree, lowest)
    return this.table.remember(
      operation,
      diagram,
      0,
      isFree(top) ? this.or(low, high) : this.node(top, low, high),
    )
  }

  private addVariable(guard: string | undefined): Diagram {
    return this.node(this.guards.push(guard) - 1, NONE, ALL)
  }

  private node(variable: number, low: Diagram, high: Diagram): Diagram {
    if (low === high) return low
    // A set and its negation share one node: the form whose `high` is not negated.
    const flip = high & 1
    return (this.table.node(variable, low ^ flip, high ^ flip) << 1) ^ flip
  }
}
