// A file as an array of its lines, which is edited in place by hunks that fit exactly at their stated lines.
import type { Hunk } from '../patch.js'

/** Each hunk moves all the lines below it, so a longer file is left to the piece table (pieces.ts). */
const MOST_LINES = 50_000
/** A file and its hunks with more bytes than this are left to the matcher, which checks the limit on a file's size. */
const MOST_BYTES = 16 * 1024 * 1024

export class LineBuffer {
  /** `lines` have no newlines. `bytesSeen` counts the file and all the hunks so far. */
  private constructor(
    private readonly lines: string[],
    private bytesSeen: number,
  ) {}

  /** Splits a file into lines. Returns undefined if the file lacks its last newline, or is too large. */
  static of(content: string): LineBuffer | undefined {
    if (content.length > MOST_BYTES) return undefined
    const lines = content.split('\n', MOST_LINES + 2)
    return lines.pop() === '' && lines.length <= MOST_LINES
      ? new LineBuffer(lines, content.length)
      : undefined
  }

  get isEmpty(): boolean {
    return this.lines.length === 0
  }

  /**
   * Applies the hunks of one change, and returns true if each matches exactly at its stated line, below the one before.
   * After false the buffer is half edited, and must be thrown away.
   */
  apply(hunks: readonly Hunk[], reverse: boolean): boolean {
    const { lines } = this
    const countBefore = lines.length
    let endOfLastHunk = 0
    for (const hunk of hunks) {
      const stated = reverse ? hunk.newStart : hunk.oldStart
      const start = Math.max(0, stated - 1) + lines.length - countBefore
      if (hunk.crlf || hunk.blankTail > 0 || stated > countBefore || start < endOfLastHunk) return false
      this.bytesSeen += hunk.body.length
      const match = this.bytesSeen <= MOST_BYTES && this.matchAt(start, hunk.body, reverse ? '-' : '+')
      if (!match || lines.length + match.newLines.length > MOST_LINES) return false
      // A hunk without old lines is left to the matcher, unless it alone fills an empty file. Its header counts lines
      // differently, and its new lines take their line ends from their neighbours.
      if (match.oldCount === 0 && (countBefore > 0 || hunks.length > 1)) return false
      lines.splice(start, match.oldCount, ...match.newLines)
      endOfLastHunk = start + match.newLines.length
    }
    return true
  }

  /** Returns the file's bytes. */
  joined(): Buffer {
    // The empty string gives the last line its newline.
    return Buffer.from(this.lines.concat('').join('\n'), 'latin1')
  }

  /**
   * If the hunk's old side matches from line `start` on, returns its length and the lines that replace it. `addMark` is
   * the sign of the added lines, which is "-" for a reversed hunk.
   */
  private matchAt(
    start: number,
    body: string,
    addMark: '+' | '-',
  ): { oldCount: number; newLines: string[] } | undefined {
    if (!body.endsWith('\n')) return undefined
    const newLines: string[] = []
    let next = start
    let leadingContext: number | undefined
    let trailingContext = 0
    for (let from = 0, end; from < body.length; from = end + 1) {
      end = body.indexOf('\n', from)
      const mark = body[from]
      const text = body.slice(from + 1, end)
      if (mark !== ' ' && mark !== '+' && mark !== '-') return undefined
      if (mark !== addMark && this.lines[next++] !== text) return undefined
      if (mark === addMark || mark === ' ') newLines.push(text)
      if (mark !== ' ') leadingContext ??= trailingContext
      trailingContext = mark === ' ' ? trailingContext + 1 : 0
    }
    // The matcher looks for a hunk with less context below than above at the end of the file first.
    if (trailingContext < (leadingContext ?? 0) && next < this.lines.length) return undefined
    return { oldCount: next - start, newLines }
  }
}
