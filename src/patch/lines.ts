import { LineIndex } from './line-index.js'

/** Hunks rarely move further than this, and so near it is quicker to look than to build an index. */
const NEARBY = 200

/** A text addressed by lines, which count from 0. */
export class Lines {
  // Hunks that are where they should be need only a cursor. Every line's start is listed when one is not.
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
    if (wanted === '') return line <= this.count
    const offset = this.offset(line)
    return (
      this.text.startsWith(wanted, offset) &&
      (wanted.endsWith('\n') || offset + wanted.length === this.text.length)
    )
  }

  /** The place of `wanted` that is nearest to `guess` and not above `least`. Of two as near, the later. */
  nearest(wanted: string, guess: number, least: number): number | undefined {
    if (guess >= least && this.hasAt(guess, wanted)) return guess
    const from = Math.max(least, Math.min(guess, this.count))
    for (let distance = 0; distance <= NEARBY; distance++) {
      if (this.hasAt(from + distance, wanted)) return from + distance
      if (distance > 0 && from - distance >= least && this.hasAt(from - distance, wanted)) {
        return from - distance
      }
      if (from + distance > this.count && from - distance < least) return undefined
    }
    return wanted === ''
      ? undefined
      : (this.index ??= new LineIndex(this)).nearest(new Lines(wanted), from, least)
  }
}
