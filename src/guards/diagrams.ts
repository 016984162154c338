// Sets of selections as binary decision diagrams. Equal sets are the same number.
import { remembered } from '../collections.js'
import type { Condition } from './condition.js'
import type { Selection } from './guard.js'
import { NodeTable, type Meter } from './node-table.js'

/** Twice its top node, and one more for the opposite of that node. */
export type Diagram = number

export const ALL: Diagram = 0
export const NONE: Diagram = 1

const [AND, MEETS, SOME_CHOICE] = [0, 1, 2]
/** Operations recurse once for each variable on a path, and the call stack has room for about this many. */
const DEEPEST = 4000

export function not(diagram: Diagram): Diagram {
  return diagram ^ 1
}

export class Diagrams {
  /** For each variable its guard, or nothing for an open choice. */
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

  selected(guard: string): Diagram {
    return this.neverSelected.has(guard)
      ? NONE
      : remembered(this.ofGuards, guard, () => this.addVariable(guard))
  }

  /** Stands for something that is true under some selections, without saying which. */
  openChoice(): Diagram {
    return this.addVariable(undefined)
  }

  where({ key, tests, otherwise }: Condition): Diagram {
    return remembered(this.ofConditions, key, () =>
      tests.reduceRight(
        (rest, { guard, selected, push }) =>
          this.choose(this.selected(guard) ^ Number(!selected), push ? ALL : NONE, rest),
        otherwise ? ALL : NONE,
      ),
    )
  }

  and(a: Diagram, b: Diagram, depth = 0): Diagram {
    if (a > b) return this.and(b, a, depth)
    if (a === ALL || a === b) return b
    if (a === NONE || a === not(b)) return NONE
    const known = this.table.recall(AND, a, b)
    if (known >= 0) return known
    if (depth > DEEPEST) this.meter(Infinity)
    const top = Math.max(this.top(a), this.top(b))
    const low = this.and(this.low(a, top), this.low(b, top), depth + 1)
    const high = this.and(this.high(a, top), this.high(b, top), depth + 1)
    return this.table.remember(AND, a, b, this.node(top, low, high))
  }

  or(a: Diagram, b: Diagram): Diagram {
    return not(this.and(not(a), not(b)))
  }

  choose(test: Diagram, then: Diagram, otherwise: Diagram): Diagram {
    return then === otherwise ? then : this.or(this.and(test, then), this.and(not(test), otherwise))
  }

  /** Whether the two have a selection in common. Unlike `and`, it makes no node. */
  meets(a: Diagram, b: Diagram): boolean {
    if (a > b) return this.meets(b, a)
    if (a === NONE || b === NONE || a === not(b)) return false
    if (a === ALL || a === b) return true
    const known = this.table.recall(MEETS, a, b)
    if (known >= 0) return known === 1
    const top = Math.max(this.top(a), this.top(b))
    const meets =
      this.meets(this.low(a, top), this.low(b, top)) || this.meets(this.high(a, top), this.high(b, top))
    return this.table.remember(MEETS, a, b, Number(meets)) === 1
  }

  /** The selections that are in it if the open choices fall its way. */
  possibly(diagram: Diagram): Diagram {
    return this.forSome(diagram, SOME_CHOICE, (variable) => this.guards[variable] === undefined)
  }

  /** Those that are in it however they fall. */
  surely(diagram: Diagram): Diagram {
    return not(this.possibly(not(diagram)))
  }

  /** The same whether the guard is selected or not: in it if either is. */
  ignoring(diagram: Diagram, guard: string): Diagram {
    const own = this.top(this.selected(guard))
    return this.forSome(diagram, SOME_CHOICE + 1 + own, (variable) => variable === own, own)
  }

  guardsIn(diagram: Diagram): Set<string> {
    const names = new Set<string>()
    const nodes = new Set([diagram & ~1])
    for (const node of nodes) {
      if (node === ALL) continue
      const top = this.top(node)
      if (this.guards[top] !== undefined) names.add(this.guards[top])
      nodes.add(this.low(node, top) & ~1).add(this.high(node, top) & ~1)
    }
    this.meter(nodes.size)
    return names
  }

  top(diagram: Diagram): number {
    return this.table.nodes[3 * (diagram >> 1)]!
  }

  /** What is left without the variable, which must be the top one or above it. */
  low(diagram: Diagram, variable: number): Diagram {
    return this.top(diagram) === variable
      ? this.table.nodes[3 * (diagram >> 1) + 1]! ^ (diagram & 1)
      : diagram
  }

  high(diagram: Diagram, variable: number): Diagram {
    return this.top(diagram) === variable
      ? this.table.nodes[3 * (diagram >> 1) + 2]! ^ (diagram & 1)
      : diagram
  }

  private forSome(
    diagram: Diagram,
    operation: number,
    isFree: (variable: number) => boolean,
    lowest = 0,
  ): Diagram {
    const top = this.top(diagram)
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
    // Of a set and its opposite, only the one with an even `high` is stored.
    const flip = high & 1
    return (this.table.node(variable, low ^ flip, high ^ flip) << 1) ^ flip
  }
}
