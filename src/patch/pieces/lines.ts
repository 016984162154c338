// A text that can be sliced and searched by line numbers, without a string for each line.
import { addTo } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'

/** Scanning the lines is quicker than building an index of them, until there are this many searches. */
const SEARCHES_BEFORE_INDEX = 100
const NOWHERE: readonly number[] = []

/** Lines count from 0. If the constructor is given their number, their starts are found only once they are needed. */
export class Lines {
  readonly count: number
  private cachedStarts: Int32Array | undefined
  private cachedWithLf: Lines | undefined
  /** The line numbers of each text that was searched for. After many searches, every line of the text is added. */
  private places: Map<string, number[]> | undefined

  constructor(
    readonly text: string,
    count?: number,
  ) {
    this.count = count ?? this.starts.length - 1
  }

  /** The same lines with LF for every line end. */
  get withLf(): Lines {
    return (this.cachedWithLf ??= this.text.includes('\r')
      ? new Lines(withoutCr(this.text), this.count)
      : this)
  }

  /** Returns the index in `text` at which a line starts. For a line past the last, that is the length of the text. */
  offset(line: number): number {
    return line <= 0 ? 0 : line < this.count ? this.starts[line]! : this.text.length
  }

  slice(from: number, to: number): string {
    return this.text.slice(this.offset(from), this.offset(to))
  }

  /** The numbers of the lines that equal `line`, which includes its line end. */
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
    // Comparing the length and one character first spares most lines a slice.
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
    return (this.cachedStarts ??= startsOf(this.text))
  }
}

/** Returns the index at which each line starts, followed by the length of the text. */
function startsOf(text: string): Int32Array {
  let count = 0
  for (let start = 0; start < text.length; start = nextLine(text, start)) count++
  const starts = new Int32Array(count + 1)
  for (let line = 1; line <= count; line++) starts[line] = nextLine(text, starts[line - 1]!)
  return starts
}

function nextLine(text: string, start: number): number {
  return text.indexOf('\n', start) + 1 || text.length
}
