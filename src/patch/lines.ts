import { LineIndex } from './line-index.js'

/** Hunks rarely move further than this, and so near it is quicker to look than to build an index. */
const NEARBY = 200

/** A text addressed by lines, which count from 0. */
export class Lines {
  // A cursor serves while hunks come in order and near their places. Otherwise every line's start is listed.
  private line = 0
  private start = 0
  private starts: number[] | undefined
  private index: LineIndex | undefined

  constructor(readonly text: string) {}

  get count(): number {
    return this.allStarts().length - 1
  }

  /** Where a line starts. Past the last line, the end of the text. */
  offset(line: number): number {
    const { text } = this
    if (line === 0) return 0
    if (this.starts || line < this.line) return this.allStarts()[line] ?? text.length
    let { line: at, start } = this
    for (; at < line && start < text.length; at++) start = text.indexOf('\n', start) + 1 || text.length
    this.line = at
    return (this.start = start)
  }

  private allStarts(): number[] {
    if (this.starts) return this.starts
    const { text } = this
    const starts = [0]
    for (let start = 0; start < text.length;) {
      starts.push((start = text.indexOf('\n', start) + 1 || text.length))
    }
    return (this.starts = starts)
  }

  slice(from: number, to: number): string {
    return this.text.slice(this.offset(from), this.offset(to))
  }

  /** Whether whole lines from `line` on are `wanted`. */
  hasAt(line: number, wanted: string): boolean {
    if (line < 0) return false
    return wanted === '' ? line <= this.count : this.hasFrom(this.offset(line), wanted)
  }

  /** The place of `wanted` that is nearest to `guess` and not above `least`. Of two as near, the later. */
  nearest(wanted: string, guess: number, least: number): number | undefined {
    const { text } = this
    let from = Math.max(least, guess)
    if (this.offset(from) === text.length) from = this.count
    if (from < least) return undefined
    if (wanted === '') return from

    let below = this.offset(from)
    let above = below
    for (let distance = 0; distance <= NEARBY; distance++) {
      if (this.hasFrom(below, wanted)) return from + distance
      if (from - distance >= least && this.hasFrom(above, wanted)) return this.moveTo(from - distance, above)
      if (below === text.length && from - distance <= least) return undefined
      below = text.indexOf('\n', below) + 1 || text.length
      above = above < 2 ? 0 : text.lastIndexOf('\n', above - 2) + 1
    }
    return (this.index ??= new LineIndex(this)).nearest(new Lines(wanted), from, least)
  }

  private hasFrom(offset: number, wanted: string): boolean {
    const { text } = this
    const end = offset + wanted.length
    // Most places fail on where the last line ends. Comparing a slice is quicker than startsWith.
    if (wanted.charCodeAt(wanted.length - 1) === 10 ? text.charCodeAt(end - 1) !== 10 : end !== text.length) {
      return false
    }
    return text.slice(offset, end) === wanted
  }

  private moveTo(line: number, start: number): number {
    this.start = start
    return (this.line = line)
  }
}
