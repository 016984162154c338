// Edits the text of a patch file line by line. The other files of this folder make their edits through it, so that
// every byte which they do not touch stays as it was.
import { linesOf, withoutCr } from '../../text/line-ends.js'
import type { Hunk } from '../patch.js'
import { shapeOf } from '../apply/shape.js'
import { reversedHunk, writeHunk, type DiffStyle, type HunkPlace, type NewHunk } from './write-hunk.js'

const HUNK_HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s

/**
 * Lines count from 1, and keep their numbers whatever is added or removed. Hunks are given in the direction in which
 * the patch is applied. For a patch with `-R`, they are reversed before they are written.
 */
export class PatchEditor {
  private readonly reverse: boolean
  private readonly original: readonly string[]
  /** The current text of each original line. A removed line is empty. */
  private readonly lines: string[]
  /** The text that is added after each line. Line 0 stands for the top of the file. */
  private readonly additions = new Map<number, string>()

  constructor(text: string, { reverse = false } = {}) {
    this.reverse = reverse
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

  /** The hunk's format, and its heading: the text after its second `@@`, which usually names a function. */
  layoutOf({ line }: Hunk): { style: DiffStyle; heading: string } {
    const { unified, heading = '' } = HUNK_HEADER.exec(this.line(line))?.groups ?? {}
    return { style: unified ? 'unified' : 'context', heading }
  }

  /**
   * The text of a new hunk, in the format and with the line ends of the old hunk `like`. It gets that hunk's heading
   * unless another is given. Lines from a CRLF source keep their CR only with `keepsCr`, or if the old hunk has CRs.
   */
  formatHunk(
    hunk: NewHunk,
    like: Hunk,
    { heading, keepsCr }: { heading?: string; keepsCr?: boolean } = {},
  ): string {
    const layout = this.layoutOf(like)
    const text = writeHunk(this.reverse ? reversedHunk(hunk) : hunk, layout.style, heading ?? layout.heading)
    if (like.crlf) return withoutCr(text).replaceAll('\n', '\r\n')
    return keepsCr || like.body.includes('\r\n') ? text : withoutCr(text)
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

  /** Changes the line numbers in the hunk's header, and nothing else. */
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
    // A context diff has the old range on the line below its stars, and the new range on a `---` line further down.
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
