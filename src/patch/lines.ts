import { addTo, firstAtLeast } from '../collections.js'
import { withoutCr } from '../text/line-ends.js'

/** A search through the text is quicker than an index of its lines, until there are many. */
const SEARCHES_BEFORE_INDEX = 40
const NOWHERE: readonly number[] = []

/** A text addressed by lines, which count from 0. Their starts are found once. */
export class Lines {
  private knownStarts: number[] | undefined
  private knownPlain: Lines | undefined
  private index: Map<string, number[]> | undefined
  private searches = 0
  private lastSearch: { line: string; places: readonly number[] } | undefined

  constructor(readonly text: string) {}

  get count(): number {
    return this.starts.length - 1
  }

  /** With LF for every line end. It has the same line numbers. */
  get plain(): Lines {
    return (this.knownPlain ??= this.text.includes('\r') ? new Lines(withoutCr(this.text)) : this)
  }

  /** Where a line starts. Past the last line, the end of the text. */
  offset(line: number): number {
    return this.starts[line] ?? this.text.length
  }

  slice(from: number, to: number): string {
    return this.text.slice(this.offset(from), this.offset(to))
  }

  /** The numbers of the lines that are `line`, which has its line end. */
  placesOf(line: string): readonly number[] {
    if (this.index) return this.index.get(line) ?? NOWHERE
    if (this.lastSearch?.line === line) return this.lastSearch.places
    const { text, starts } = this
    if (++this.searches > SEARCHES_BEFORE_INDEX) {
      this.index = new Map()
      for (let at = 0; at < this.count; at++) addTo(this.index, this.slice(at, at + 1), at)
      return this.placesOf(line)
    }
    const places = []
    for (let hit = text.indexOf(line); hit >= 0;) {
      const next = firstAtLeast(starts, hit + 1)
      if (starts[next - 1] === hit && starts[next] === hit + line.length) places.push(next - 1)
      hit = text.indexOf(line, starts[next])
    }
    this.lastSearch = { line, places }
    return places
  }

  private get starts(): number[] {
    if (this.knownStarts) return this.knownStarts
    const { text } = this
    const starts = [0]
    for (let start = 0; start < text.length;) {
      starts.push((start = text.indexOf('\n', start) + 1 || text.length))
    }
    return (this.knownStarts = starts)
  }
}
