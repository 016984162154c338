// Small helpers for maps, sorted arrays and groups, which JavaScript lacks.
/** A Map or a WeakMap. */
interface Store<K, V> {
  get(key: K): V | undefined
  has(key: K): boolean
  set(key: K, value: V): unknown
}

/** The value under `key`, made and stored first if there is none. */
export function remembered<K, V>(map: Store<K, V>, key: K, make: (key: K) => V): V {
  let value = map.get(key)
  if (value === undefined && !map.has(key)) map.set(key, (value = make(key)))
  return value as V
}

export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}

/** A binary search for the first index that holds `value` or more. It gives the length if there is none. */
export function firstAtLeast(ascending: ArrayLike<number>, value: number): number {
  let low = 0
  let high = ascending.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (ascending[middle]! < value) low = middle + 1
    else high = middle
  }
  return low
}

/** The indexes of a longest increasing subsequence of the values, in order. */
export function longestIncreasingRun(values: readonly number[]): number[] {
  // For each length, the run of that length that ends on the lowest value: that value, and its index.
  const lastValues: number[] = []
  const lastIndexes: number[] = []
  const previous = values.map((value, at) => {
    const length = firstAtLeast(lastValues, value)
    lastValues[length] = value
    lastIndexes[length] = at
    return lastIndexes[length - 1]
  })
  const run: number[] = []
  for (let at = lastIndexes.at(-1); at !== undefined; at = previous[at]) run.push(at)
  return run.reverse()
}

/** Union-find: items are in one group if they were joined, directly or through others. */
export class DisjointSets<T> {
  private readonly parents = new Map<T, T>()

  /** The item that represents the group. */
  leaderOf(item: T): T {
    let leader = item
    for (let up = this.parents.get(leader); up !== undefined; up = this.parents.get(leader)) leader = up
    for (let at = item; at !== leader;) {
      const up = this.parents.get(at)!
      this.parents.set(at, leader)
      at = up
    }
    return leader
  }

  join(a: T, b: T): void {
    const [first, second] = [this.leaderOf(a), this.leaderOf(b)]
    if (first !== second) this.parents.set(second, first)
  }
}
