// The cursor that all the parsers of a patch file share, which also collects their results.
import { LIMITS, pastLimit } from '../../limits.js'
import type { Explanation } from '../../text/explanation.js'
import type { ParsedPatch, PatchProblem } from '../patch.js'

export const CONFLICT_START = /^<{7}( |$)/
export const REMAKE = 'Make the patch again.'
const MAX_PROBLEMS = 20

export class PatchReader {
  readonly patch: ParsedPatch = {
    headers: [],
    decoded: false,
    diffs: [],
    problems: [],
    hasContext: false,
    binaryBytes: 0,
  }
  /** The index in the text at which the current line starts. `end` is the index of its newline. */
  start = 0
  end: number
  /** The number of the current line, counted from 1. */
  line = 1
  /** The index of the current mail or changeset, counted from 0. */
  section = 0
  hunkCount = 0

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

  /** Returns a later line without its line end, and does not move to it. */
  peek(ahead = 1): string {
    let start = this.end + 1
    for (let skipped = 1; skipped < ahead; skipped++) start = this.endOfLine(start) + 1
    return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, '')
  }

  advance(): void {
    this.start = this.end + 1
    this.end = this.endOfLine(this.start)
    this.line++
  }

  report(rule: PatchProblem['rule'], explanation: Explanation, line = this.line): void {
    if (this.patch.problems.length < MAX_PROBLEMS) this.patch.problems.push({ rule, ...explanation, line })
  }

  /**
   * Reports a malformed patch, unless the current line is a conflict marker. The marker is then the real cause, and is
   * reported later as a merge conflict.
   */
  reportDamage(explanation: Explanation, line = this.line): void {
    if (!CONFLICT_START.test(this.content)) this.report('malformed-patch', explanation, line)
  }

  /** Reports a stray change, unless a merge conflict has been reported, which explains the damage that follows it. */
  reportStray(stray: PatchProblem | undefined): void {
    if (!stray || this.patch.problems.some(({ rule }) => rule === 'merge-conflict')) return
    const { rule, problem, advice, identity, line } = stray
    this.report(rule, { problem, advice, identity }, line)
  }

  /** Returns whether a number in a hunk's header is within the limit, and reports it if it is not. */
  acceptsNumber(number: number): boolean {
    if (number <= LIMITS.hunkNumber.most) return true
    this.report('malformed-patch', { problem: `The hunk is ${pastLimit('hunkNumber')}.`, advice: REMAKE })
    return false
  }

  private endOfLine(start: number): number {
    const end = this.text.indexOf('\n', start)
    return end < 0 ? this.text.length : end
  }
}
