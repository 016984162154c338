// Holds a mail as lines while it is decoded. Each line keeps its number in the patch file, for findings to point at.
import { linesOf } from '../../text/line-ends.js'

export interface MailLine {
  /** With its line end. */
  text: string
  /** The line of the patch file on which it starts. */
  line: number
}

/** How a line inside a unified or a context hunk can start. Blank context lines often lose their space. */
export const STARTS_HUNK_LINE = /^[ \t\r\n+!*\\-]/
const DIFF_START = /^(diff -|Index: |--- \S|\*\*\* \S)/

export function mailLinesOf(text: string, lineAt: (index: number) => number): MailLine[] {
  return linesOf(text).map((text, index) => ({ text, line: lineAt(index) }))
}

export function textOfMail(lines: readonly MailLine[]): string {
  return lines.map(({ text }) => text).join('')
}

/** Splits a body into the lines above its first diff, and all the rest. */
export function splitAtDiffs(body: readonly MailLine[]): { message: MailLine[]; diffs: MailLine[] } {
  const found = body.findIndex(({ text }) => DIFF_START.test(text))
  const start = found < 0 ? body.length : found
  return { message: body.slice(0, start), diffs: body.slice(start) }
}
