// Undoes a mail's quoted-printable or base64. Many patches keep the mail's header over a body that
// was decoded or refreshed long ago, so the body has to look encoded too.

import { linesOf } from '../../text/line-ends.js'
import type { PatchProblem } from '../patch.js'

/** A line with its line end, and where it starts in the patch file. */
export interface Line {
  text: string
  line: number
}

const DIFF_START = /^(diff -|Index: |--- \S|\*\*\* \S)/
const BARE_EQUALS = /=(?![0-9A-F]{2}|\r?\n|$)/
/** What encoders write and source code hardly does: "=", white space, UTF-8, or a break in a long line. */
const SURELY_ENCODED = /=3D|=09|=0D|^=2[0D]|=[C-F][0-9A-F]=[89AB][0-9A-F]|^.{60,76}=(20)?\r?$/m
const BASE64_LINE = /^[A-Za-z0-9+/]+={0,2}\s*$/
const FULL_BASE64_LINE = /^[A-Za-z0-9+/]{60}/

export function splitLines(text: string, lineAt: (index: number) => number): Line[] {
  return linesOf(text).map((text, index) => ({ text, line: lineAt(index) }))
}

export function joinLines(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join('')
}

/** The decoded body, or undefined if it is not encoded. */
export function decodeBody(body: Line[], encoding: string): Line[] | PatchProblem | undefined {
  if (/^base64/i.test(encoding)) return decodeBase64(body)
  return /^quoted-printable/i.test(encoding) ? decodeQuoted(body) : undefined
}

/** Message and diffs are judged apart, since quilt's refresh renews only the diffs. */
function decodeQuoted(body: Line[]): Line[] | PatchProblem | undefined {
  const found = body.findIndex(({ text }) => DIFF_START.test(text))
  const message = found < 0 ? body : body.slice(0, found)
  const diffs = body.slice(message.length)
  const messageText = joinLines(message)
  const messageIsEncoded = messageText.includes('=') && !BARE_EQUALS.test(messageText)
  const diffText = joinLines(diffs.filter(({ text }) => !text.startsWith('--')))
  if (!diffText.includes('=') || BARE_EQUALS.test(diffText)) {
    return messageIsEncoded ? [...unquoteLines(message), ...diffs] : undefined
  }
  if (SURELY_ENCODED.test(diffText) || messageIsEncoded) return unquoteLines(body)
  return {
    rule: 'unsupported-patch',
    line: diffs.find(({ text }) => text.includes('='))!.line,
    message:
      'This "=" may or may not be still encoded as quoted-printable. Export the patch with "git format-patch", or remove its Content-Transfer-Encoding if it is decoded.',
  }
}

function unquoteLines(lines: readonly Line[]): Line[] {
  const whole: Line[] = []
  let continues = false
  for (const { text, line } of lines) {
    const unbroken = text.replace(/=\r?\n?$/, '')
    if (continues) whole.at(-1)!.text += unbroken
    else whole.push({ text: unbroken, line })
    continues = unbroken !== text
  }
  const byteOf = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16))
  return whole.flatMap(({ text, line }) => splitLines(text.replace(/=([0-9A-F]{2})/g, byteOf), () => line))
}

/** A list's footer may follow the data. */
function decodeBase64(body: Line[]): Line[] | PatchProblem | undefined {
  const filled = body.filter(({ text }) => text.trim() !== '')
  const end = filled.findIndex(({ text }) => !BASE64_LINE.test(text))
  const rows = end < 0 ? filled : filled.slice(0, end)
  const footer = filled.slice(rows.length)
  const isData = ({ text }: Line): boolean => FULL_BASE64_LINE.test(text)
  if (!filled[0] || (footer.length > 0 && !isData(filled[0]))) return undefined
  const data = joinLines(rows).replace(/\s/g, '')
  if (data.length % 4 !== 0 || /=[^=]/.test(data) || footer.some(isData)) {
    return {
      rule: 'malformed-patch',
      line: (footer[0] ?? rows.at(-1)!).line,
      message: "The mail's base64 is damaged. Save the mail again.",
    }
  }
  const { line } = filled[0]
  const text = Buffer.from(data, 'base64').toString('latin1')
  return [...splitLines(text.endsWith('\n') ? text : `${text}\n`, () => line), ...footer]
}
