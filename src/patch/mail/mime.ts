// Takes the MIME framing and encodings off the mails in a patch file. A mail library gives text and
// loses the lines; a diff needs its bytes, and a finding needs its line.

import { MAIL_START } from '../read/landmarks.js'
import type { PatchProblem } from '../patch.js'
import { decodeBody, joinLines, splitLines, type Line } from './transfer-encoding.js'

const WRAPPING = /^Content-(Transfer-Encoding:[ \t]*(quoted-printable|base64)|Type:[ \t]*multipart\/)/im
const DIFF_LINE = /^(@@ -\d|diff --git |\*{15})/
const NEVER_A_PATCH = /^(image\/|text\/(x-)?vcard|application\/(x-)?(pgp|pkcs7)-)/i
const DEEPEST = 10

export interface Unwrapped {
  text: string
  /** For each of its lines, the line of the file. */
  fileLines: number[]
  decoded: boolean
}

export function mayBeWrapped(header: string): boolean {
  return header.includes('ontent-') && WRAPPING.test(header)
}

export function unwrapMails(text: string): Unwrapped | PatchProblem {
  const unwrapper = new Unwrapper()
  const lines = unwrapper.mails(
    splitLines(text, (index) => index + 1),
    0,
  )
  const { problem, decoded } = unwrapper
  return problem ?? { text: joinLines(lines), fileLines: lines.map(({ line }) => line), decoded }
}

/** The value of a header's field, unfolded. */
export function fieldOf(header: string, name: string): string {
  return (
    new RegExp(`^${name}:(.*(?:\\r?\\n[ \\t].*)*)`, 'im').exec(header)?.[1]!.replace(/\s+/g, ' ').trim() ?? ''
  )
}

const isBlank = ({ text }: Line): boolean => text.trim() === ''

function indexFrom(lines: readonly Line[], start: number, test: (line: Line) => boolean): number {
  let at = start
  while (at < lines.length && !test(lines[at]!)) at++
  return Math.min(at, lines.length)
}

function boundaryOf(header: string): string | undefined {
  const found = /^multipart\/.*?\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(fieldOf(header, 'Content-Type'))
  return found ? `--${found[1] ?? found[2]}` : undefined
}

/** An attached patch may open like a mail, so parts are read to their closing boundary. */
function endOfMail(lines: readonly Line[], start: number, boundary: string | undefined): number {
  let inParts = false
  let pastDiff = false
  return indexFrom(lines, start, ({ text }) => {
    if (boundary && text.startsWith(boundary)) inParts = text.trimEnd() !== `${boundary}--`
    pastDiff ||= DIFF_LINE.test(text)
    return !inParts && (MAIL_START.test(text) || (pastDiff && text.startsWith('From: ')))
  })
}

class Unwrapper {
  decoded = false
  problem?: PatchProblem
  /** The Content-Type of the mail's first text, which holds the message. */
  private messageType?: string

  mails(lines: readonly Line[], depth: number): Line[] {
    const pieces: Line[][] = []
    for (let start = 0, end; start < lines.length; start = end) {
      end = indexFrom(lines, start, isBlank) + 1
      const paragraph = lines.slice(start, end)
      const header = joinLines(paragraph)
      if (!mayBeWrapped(header) || (start > 0 && !/^(From|Subject): /m.test(header))) {
        pieces.push(paragraph)
        continue
      }
      // A mail may follow a diff with no blank line between.
      const lastOfDiff = paragraph.findLastIndex(({ text }) => MAIL_START.test(text))
      const bodyStart = end
      end = endOfMail(lines, bodyStart, boundaryOf(header))
      const outerType = this.messageType
      this.messageType = undefined
      const body = this.body(header, lines.slice(bodyStart, end), depth)
      const typed = (line: Line, at: number): Line =>
        at > lastOfDiff && this.messageType && /^Content-Type:/i.test(line.text)
          ? { ...line, text: `Content-Type: ${this.messageType}\n` }
          : line
      pieces.push(paragraph.map(typed), body)
      this.messageType = outerType
    }
    return pieces.flat()
  }

  private body(header: string, body: Line[], depth: number): Line[] {
    if (depth > DEEPEST) return this.refuse(body, `The mail has more than ${DEEPEST} levels of parts.`)
    const boundary = boundaryOf(header)
    if (boundary) return this.parts(header, body, boundary, depth)
    const decoded = decodeBody(body, fieldOf(header, 'Content-Transfer-Encoding'))
    this.messageType ??= fieldOf(header, 'Content-Type')
    if (!decoded) return depth > 0 ? this.mails(body, depth + 1) : body
    if ('rule' in decoded) {
      this.problem ??= decoded
      return []
    }
    this.decoded = true
    return decoded.some(({ text }) => text.includes('\0')) &&
      !decoded.some(({ text }) => DIFF_LINE.test(text))
      ? this.refuse(body, 'This attachment is compressed or binary, so a patch in it would be lost.')
      : this.mails(decoded, depth + 1)
  }

  private parts(header: string, body: Line[], boundary: string, depth: number): Line[] {
    const isBoundary = ({ text }: Line): boolean => [boundary, `${boundary}--`].includes(text.trimEnd())
    const first = indexFrom(body, 0, isBoundary)
    const prologue = body.slice(0, first)
    // "This is a multi-part message", unless the framing is gone and this is the patch.
    const pieces =
      first === body.length || prologue.some(({ text }) => DIFF_LINE.test(text)) ? [prologue] : []
    const hasAlternatives = /^multipart\/alternative/i.test(fieldOf(header, 'Content-Type'))
    for (let start = first, end; start < body.length; start = end) {
      end = indexFrom(body, start + 1, isBoundary)
      const part = body.slice(start + 1, end)
      const fields = indexFrom(part, 0, ({ text }) => !/^([\w-]+:|[ \t]+\S)/.test(text))
      const partHeader = joinLines(part.slice(0, fields))
      const type = fieldOf(partHeader, 'Content-Type')
      if (NEVER_A_PATCH.test(type) || (hasAlternatives && /^text\/html/i.test(type))) continue
      const content = /^Content-/im.test(partHeader) ? part.slice(fields) : part
      pieces.push(this.body(partHeader, content, depth + 1))
    }
    return pieces.flat()
  }

  private refuse(body: readonly Line[], cause: string): Line[] {
    const message = `${cause} Save the patch itself as a plain file.`
    this.problem ??= {
      rule: 'unsupported-patch',
      line: body.find((line) => !isBlank(line))?.line ?? 1,
      message,
    }
    return []
  }
}
