// Stores the nodes of decision diagrams, each exactly once, and caches the results of operations on them. A proof makes
// millions of nodes, so they are numbers in typed arrays and not objects.

/** Counts steps of work against a budget, and throws when that is spent. */
export type Meter = (steps: number) => void

const INITIAL_SIZE = 1 << 10
/** Steps are reported to the meter this many at a time, since a step takes less time than the call. */
const BATCH = 256

function hashOfThree(a: number, b: number, c: number): number {
  const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35)
  return mixed ^ (mixed >>> 15)
}

export class NodeTable {
  /** Three numbers for each node: its variable, its low branch and its high branch. A leaf has the variable -1. */
  nodes = new Int32Array(3 * INITIAL_SIZE)
  /** A hash table of the nodes, with linear probing. 0 marks a free slot. */
  private slots = new Int32Array(2 * INITIAL_SIZE)
  /** Four numbers for each entry: two operands, the operation and the result. A collision overwrites the entry. */
  private cache = new Int32Array(4 * INITIAL_SIZE).fill(-1)
  private count: number
  private steps = 0

  constructor(
    leaves: number,
    private readonly meter: Meter,
  ) {
    this.count = leaves
    this.nodes.fill(-1, 0, 3 * leaves)
  }

  /** Returns the index of the node, and adds the node if it is new. */
  node(variable: number, low: number, high: number): number {
    const { nodes, slots } = this
    const mask = slots.length - 1
    let slot = hashOfThree(variable, low, high) & mask
    for (let node; (node = slots[slot]!) !== 0; slot = (slot + 1) & mask) {
      if (nodes[3 * node] === variable && nodes[3 * node + 1] === low && nodes[3 * node + 2] === high) {
        return node
      }
    }
    const node = (slots[slot] = this.count++)
    nodes[3 * node] = variable
    nodes[3 * node + 1] = low
    nodes[3 * node + 2] = high
    if (3 * this.count === nodes.length) this.grow()
    return node
  }

  /** The cached result of an operation, or -1 if there is none. A miss counts as one step of work. */
  recall(operation: number, a: number, b: number): number {
    const { cache } = this
    const at = (hashOfThree(operation, a, b) << 2) & (cache.length - 1)
    if (cache[at] === a && cache[at + 1] === b && cache[at + 2] === operation) return cache[at + 3]!
    if (++this.steps % BATCH === 0) this.meter(BATCH)
    return -1
  }

  /** Caches the result of an operation, and returns it. */
  remember(operation: number, a: number, b: number, result: number): number {
    const { cache } = this
    const at = (hashOfThree(operation, a, b) << 2) & (cache.length - 1)
    cache[at] = a
    cache[at + 1] = b
    cache[at + 2] = operation
    return (cache[at + 3] = result)
  }

  /** Doubles all three arrays. The cache starts empty again. */
  private grow(): void {
    const nodes = new Int32Array(2 * this.nodes.length)
    nodes.set(this.nodes)
    const slots = new Int32Array(2 * this.slots.length)
    const mask = slots.length - 1
    for (let node = 0; node < this.count; node++) {
      if (nodes[3 * node]! < 0) continue
      let slot = hashOfThree(nodes[3 * node]!, nodes[3 * node + 1]!, nodes[3 * node + 2]!) & mask
      while (slots[slot] !== 0) slot = (slot + 1) & mask
      slots[slot] = node
    }
    this.nodes = nodes
    this.slots = slots
    this.cache = new Int32Array(2 * this.cache.length).fill(-1)
  }
}
