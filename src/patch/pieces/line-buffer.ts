// A file that is edited in place, for hunks that fit exactly at their stated lines. It is a gap buffer: the lines above
// the place of the last edit are on one stack and those below it on another, so the next edit moves only the lines
// between.
import type { Hunk } from '../patch.js'

/** A string for each line takes many times the room of the text, so larger files are left to the piece table. */
const MAX_SIZE = 16 * 1024 * 1024

export class LineBuffer {
  /** The lines below the gap, without their newlines, from the file's last line upwards. */
  private readonly below: string[] = []

  /** `above` has the lines above the gap, from the file's first line downwards. */
  private constructor(
    private readonly above: string[],
    /** In bytes. */
    public size: number,
  ) {}

  /**
   * Splits a file into lines. Returns undefined if the file lacks its last newline, or if it is too large together with
   * the hunks that will be applied to it.
   */
  static of(content: string, sizeOfHunks: number): LineBuffer | undefined {
    if (content.length + sizeOfHunks > MAX_SIZE) return undefined
    const lines = content.split('\n')
    return lines.pop() === '' ? new LineBuffer(lines, content.length) : undefined
  }

  /**
   * Applies the hunks of one change, and returns true if each matches exactly at its stated line, below the one before.
   * After false the buffer is half edited, and must be thrown away.
   */
  apply(hunks: readonly Hunk[], reverse: boolean): boolean {
    const countBefore = this.count
    for (const [index, hunk] of hunks.entries()) {
      const stated = reverse ? hunk.newStart : hunk.oldStart
      if (hunk.crlf || hunk.blankTail > 0 || stated > countBefore) return false
      const line = Math.max(0, stated - 1) + this.count - countBefore
      if (index > 0 && line < this.above.length) return false
      this.moveGapTo(line)
      const linesBelow = this.below.length
      if (!this.applyAtGap(hunk.body, reverse ? '-' : '+')) return false
      // A hunk without old lines is left to the matcher, unless it alone fills an empty file. Its header counts lines
      // differently, and its new lines take their line ends from their neighbours.
      if (this.below.length === linesBelow && (countBefore > 0 || hunks.length > 1)) return false
    }
    return true
  }

  /** Returns the file's bytes. */
  joined(): Buffer {
    this.moveGapTo(this.count)
    // The empty string gives the last line its newline.
    return Buffer.from(this.above.concat('').join('\n'), 'latin1')
  }

  private get count(): number {
    return this.above.length + this.below.length
  }

  private moveGapTo(line: number): void {
    const { above, below } = this
    while (above.length > line) below.push(above.pop()!)
    while (above.length < line && below.length > 0) above.push(below.pop()!)
  }

  /**
   * Applies a hunk's lines at the gap, which moves down through them, and returns whether they all matched. `addMark`
   * is the sign of the added lines, which is "-" for a reversed hunk.
   */
  private applyAtGap(body: string, addMark: '+' | '-'): boolean {
    if (!body.endsWith('\n')) return false
    const { above, below } = this
    let leadingContext: number | undefined
    let trailingContext = 0
    for (let start = 0, end; start < body.length; start = end + 1) {
      end = body.indexOf('\n', start)
      const mark = body[start]
      const text = body.slice(start + 1, end)
      if (mark === ' ') {
        const line = below.pop()
        if (line !== text) return false
        above.push(line)
        trailingContext++
        continue
      }
      if (mark === addMark) {
        above.push(text)
        this.size += text.length + 1
      } else if ((mark === '+' || mark === '-') && below.pop() === text) this.size -= text.length + 1
      else return false
      leadingContext ??= trailingContext
      trailingContext = 0
    }
    // The matcher looks for a hunk with less context below than above at the end of the file first.
    return trailingContext >= (leadingContext ?? 0) || below.length === 0
  }
}
