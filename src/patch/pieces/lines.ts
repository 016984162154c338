import { addTo } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'

/** Going through the lines is quicker than an index of them, until there are many searches. */
const SEARCHES_BEFORE_INDEX = 100
const NOWHERE: readonly number[] = []

/** A text addressed by lines, which count from 0. Their starts are found once, and only if they are needed. */
export class Lines {
  readonly count: number
  private knownStarts: Int32Array | undefined
  private knownPlain: Lines | undefined
  /** For the lines that were looked for or, once they are many, for all. */
  private places: Map<string, number[]> | undefined

  constructor(
    readonly text: string,
    count?: number,
  ) {
    this.count = count ?? this.starts.length - 1
  }

  /** With LF for every line end. It has the same line numbers. */
  get plain(): Lines {
    return (this.knownPlain ??= this.text.includes('\r') ? new Lines(withoutCr(this.text), this.count) : this)
  }

  /** Where a line starts. Past the last line, the end of the text. */
  offset(line: number): number {
    return line <= 0 ? 0 : line < this.count ? this.starts[line]! : this.text.length
  }

  slice(from: number, to: number): string {
    return this.text.slice(this.offset(from), this.offset(to))
  }

  /** The numbers of the lines that are `line`, which has its line end. */
  placesOf(line: string): readonly number[] {
    const places = (this.places ??= new Map<string, number[]>())
    const known = places.get(line)
    if (known || places.size > SEARCHES_BEFORE_INDEX) return known ?? NOWHERE
    const found = this.search(line)
    if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
      const searched = new Set(places.keys())
      for (let at = 0; at < this.count; at++) {
        const text = this.slice(at, at + 1)
        if (!searched.has(text)) addTo(places, text, at)
      }
    }
    return found
  }

  private search(line: string): number[] {
    const { text, starts, count } = this
    const { length } = line
    const middle = length >> 1
    const places = []
    // Few lines have the same length and the same middle.
    for (let at = 0; at < count; at++) {
      const start = starts[at]!
      if (starts[at + 1]! - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) {
        continue
      }
      if (text.slice(start, start + length) === line) places.push(at)
    }
    return places
  }

  private get starts(): Int32Array {
    return (this.knownStarts ??= startsOf(this.text))
  }
}

/** The starts of many texts share one array, which the garbage collector never has to copy. */
const POOL_SIZE = 32 * 1024
let pool = new Int32Array(0)
let used = 0

/** Where each line starts, and where the text ends. */
function startsOf(text: string): Int32Array {
  let starts = pool
  let first = used
  let end = first
  for (let start = 0; ; start = text.indexOf('\n', start) + 1 || text.length) {
    if (end === starts.length) {
      const found = starts.subarray(first)
      starts = new Int32Array(Math.max(POOL_SIZE, 2 * found.length))
      starts.set(found)
      first = 0
      end = found.length
    }
    starts[end++] = start
    if (start === text.length) break
  }
  if (starts.length === POOL_SIZE) {
    pool = starts
    used = end
  }
  return starts.subarray(first, end)
}
