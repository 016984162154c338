import { LIMITS, pastLimit } from '../../limits.js'
import type { ParsedPatch, PatchProblem } from '../patch.js'

export const CONFLICT_START = /^<{7}( |$)/
const MOST_PROBLEMS = 20

/** A cursor over the lines of a patch, and the result so far. */
export class PatchReader {
  readonly patch: ParsedPatch = {
    headers: [],
    decoded: false,
    diffs: [],
    problems: [],
    hasContext: false,
    binaryBytes: 0,
  }
  start = 0
  end: number
  line = 1
  section = 0
  hunks = 0

  constructor(readonly text: string) {
    this.end = this.endOfLine(0)
  }

  get done(): boolean {
    return this.start >= this.text.length
  }

  /** The current line without its line end. */
  get content(): string {
    return this.text.slice(this.start, this.endsInCr ? this.end - 1 : this.end)
  }

  get endsInCr(): boolean {
    return this.end > this.start && this.text.charCodeAt(this.end - 1) === 13
  }

  /** The first character of the current line; empty for a blank line. */
  get mark(): string {
    const length = this.end - this.start
    return length <= 0 || (length === 1 && this.endsInCr) ? '' : this.text.charAt(this.start)
  }

  startsWith(prefix: string): boolean {
    return this.text.startsWith(prefix, this.start)
  }

  /** Whether a sticky pattern matches at the start of the current line. */
  matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.start
    return pattern.test(this.text)
  }

  /** Moves past so many whole `lines`, if a sticky pattern matches them. */
  take(pattern: RegExp, lines: number): RegExpExecArray | null {
    pattern.lastIndex = this.start
    const found = pattern.exec(this.text)
    if (found) this.moveTo(pattern.lastIndex, lines)
    return found
  }

  /** A later line, without moving to it. */
  peek(ahead = 1): string {
    let start = this.end + 1
    for (let skipped = 1; skipped < ahead; skipped++) start = this.endOfLine(start) + 1
    return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, '')
  }

  advance(): void {
    this.moveTo(this.end + 1, 1)
  }

  moveTo(start: number, linesAhead: number): void {
    this.start = start
    this.end = this.endOfLine(start)
    this.line += linesAhead
  }

  report(rule: PatchProblem['rule'], message: string, line = this.line): void {
    if (this.patch.problems.length < MOST_PROBLEMS) this.patch.problems.push({ rule, message, line })
  }

  /** Reports damage at the current line. A conflict marker there is the real cause, and is reported as that. */
  reportDamage(message: string, line = this.line): void {
    if (!CONFLICT_START.test(this.content)) this.report('malformed-patch', message, line)
  }

  /** What follows a conflict marker is damaged by the same cause. */
  reportLoss(loss: PatchProblem | undefined): void {
    if (!loss || this.patch.problems.some(({ rule }) => rule === 'merge-conflict')) return
    this.report(loss.rule, loss.message, loss.line)
  }

  acceptsNumber(number: number): boolean {
    if (number <= LIMITS.hunkNumber.most) return true
    this.report('malformed-patch', `The hunk is ${pastLimit('hunkNumber')}. Make the patch again.`)
    return false
  }

  private endOfLine(start: number): number {
    const end = this.text.indexOf('\n', start)
    return end < 0 ? this.text.length : end
  }
}
