// Edits the text of a patch file line by line.
import { linesOf, withoutCr } from '../../text/line-ends.js'
import type { Hunk } from '../patch.js'
import { shapeOf } from '../apply/shape.js'
import { reversedHunk, writeHunk, type DiffStyle, type HunkPlace, type NewHunk } from './write-hunk.js'

const HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s

/**
 * Lines count from 1, and keep their numbers whatever is added or removed. Hunks are given in the direction in which
 * the patch is applied. For a patch with `-R`, they are reversed before they are written.
 */
export class PatchEditor {
  private readonly original: readonly string[]
  private readonly lines: string[]
  private readonly additions = new Map<number, string>()

  constructor(
    text: string,
    private readonly reverse: boolean,
  ) {
    this.original = linesOf(text)
    this.lines = [...this.original]
  }

  get text(): string {
    return joinWholeLines(['', ...this.lines].flatMap((line, at) => [line, this.additions.get(at) ?? '']))
  }

  get lastLine(): number {
    return this.lines.length
  }

  /** A line as it was before any edit. */
  line(line: number): string {
    return this.original[line - 1] ?? ''
  }

  replaceLines(first: number, last: number, text: string): void {
    this.lines.fill('', first - 1, last)
    this.addAfter(first - 1, text)
  }

  setLine(line: number, text: string): void {
    this.lines[line - 1] = text
  }

  addAfter(line: number, text: string): void {
    this.additions.set(line, (this.additions.get(line) ?? '') + text)
  }

  layoutOf({ line }: Hunk): { style: DiffStyle; heading: string } {
    const { unified, heading = '' } = HEADER.exec(this.line(line))?.groups ?? {}
    return { style: unified ? 'unified' : 'context', heading }
  }

  /**
   * The text of a new hunk, in the style and with the line ends of the old hunk `like`. It gets that hunk's heading
   * unless another is given. Without `hasCr`, lines of a CRLF file are written with LF.
   */
  formatHunk(hunk: NewHunk, like: Hunk, heading?: string, hasCr = like.body.includes('\r\n')): string {
    const layout = this.layoutOf(like)
    let text = writeHunk(this.reverse ? reversedHunk(hunk) : hunk, layout.style, heading ?? layout.heading)
    if (like.crlf || !hasCr) text = withoutCr(text)
    return like.crlf ? text.replaceAll('\n', '\r\n') : text
  }

  /** Replaces the `old` hunks of a diff. Each of `hunks` is a new text, or one of the old hunks, which then stays. */
  replaceHunks(old: readonly Hunk[], hunks: readonly (string | Hunk)[]): void {
    const kept = new Set(hunks)
    for (const hunk of old) if (!kept.has(hunk)) this.replaceLines(hunk.line, hunk.lastLine, '')
    let after = old[0]!.line - 1
    for (const hunk of hunks) {
      if (typeof hunk === 'string') this.addAfter(after, hunk)
      else after = hunk.lastLine
    }
  }

  renumber(hunk: Hunk, { start, resultStart }: HunkPlace): void {
    const [oldStart, newStart] = this.reverse ? [resultStart, start] : [start, resultStart]
    const oldShift = oldStart - shapeOf(hunk, false).start
    const newShift = newStart - shapeOf(hunk, true).start
    const { style } = this.layoutOf(hunk)
    const shift = (at: number, numbers: RegExp, by: number): void => {
      this.lines[at] = this.lines[at]!.replace(numbers, (found) =>
        found.replace(/\d+/g, (digits) => String(Number(digits) + by)),
      )
    }
    if (style === 'unified') {
      shift(hunk.line - 1, /-\d+/, oldShift)
      shift(hunk.line - 1, /\+\d+/, newShift)
      return
    }
    let second = hunk.line + 1
    while (!this.lines[second]!.startsWith('--- ')) second++
    shift(hunk.line, /[\d,]+/, oldShift)
    shift(second, /[\d,]+/, newShift)
  }
}

/** Joins runs of lines. A run that lacks its last newline gets one, if more follows. */
export function joinWholeLines(parts: readonly string[], lineEnd = '\n'): string {
  const filled = parts.filter(Boolean)
  return filled.map((part, at) => (part.endsWith('\n') || !filled[at + 1] ? part : part + lineEnd)).join('')
}
