import { LineIndex } from './line-index.js'

/** Hunks rarely move further than this, and so near it is quicker to look than to build an index. */
const NEARBY = 200

/** A text whose lines are found only as far as they are asked for. Lines count from 0. */
export class Lines {
  private readonly starts = [0]
  private complete: boolean
  private index: LineIndex | undefined

  constructor(readonly text: string) {
    this.complete = text === ''
  }

  get count(): number {
    this.offset(Infinity)
    return this.starts.length - 1
  }

  /** Where a line starts. Past the last line, the end of the text. */
  offset(line: number): number {
    const { starts, text } = this
    for (let start = starts[starts.length - 1]!; !this.complete && starts.length <= line;) {
      start = text.indexOf('\n', start) + 1 || text.length
      starts.push(start)
      this.complete = start === text.length
    }
    return line < starts.length ? starts[line]! : text.length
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
