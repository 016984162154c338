// Removes the MIME framing and encodings from the mails in a patch file. A mail library will not do, since it gives
// text without line numbers: a diff needs its exact bytes, and a finding needs its line.
import type { PatchProblem } from '../patch.js'
import { MAIL_START } from '../read/landmarks.js'
import { unflowBody } from './flowed.js'
import { textOfMail, mailLinesOf, type MailLine } from './mail-lines.js'
import { decodeBody } from './transfer-encoding.js'

/** Matches a field, which may be folded over several lines, that calls for decoding. */
const MIME_FIELD =
  /^Content-(?:Transfer-Encoding|Type):(?:.|\r?\n[ \t]){0,1000}?(?:quoted-printable|base64|multipart\/|flowed)/im
const HEADER_LINE = /^([\w-]+:|[ \t]+\S)/
const DIFF_LINE = /^(@@ -\d|diff --git |\*{15})/
const NEVER_A_PATCH = /^(image\/|text\/(x-)?vcard|application\/(x-)?(pgp|pkcs7)-)/i
const MAX_NESTING = 10

export interface Unwrapped {
  text: string
  /** For each line of `text`, its line in the patch file. */
  fileLines: number[]
  /** Whether some body had to be decoded, and was not only wrapped in MIME parts. */
  decoded: boolean
}

/** Whether the header says that its body is encoded, flowed or made of several parts. */
export function declaresMime(header: string): boolean {
  return MIME_FIELD.test(header)
}

/** Gives the patch file with the body of each mail decoded, and its attachments in line. Text outside a mail stays. */
export function unwrapMails(text: string): Unwrapped | PatchProblem {
  const unwrapper = new Unwrapper()
  const lines = unwrapper.unwrapMails(
    mailLinesOf(text, (index) => index + 1),
    0,
  )
  const { problem, decoded } = unwrapper
  return problem ?? { text: textOfMail(lines), fileLines: lines.map(({ line }) => line), decoded }
}

/** The value of a header's field on one line, or the empty string. If it is repeated, the last counts, as for git. */
export function fieldOf(header: string, name: string): string {
  const last = [...header.matchAll(new RegExp(`^${name}:(.*(?:\\r?\\n[ \\t].*)*)`, 'gim'))].at(-1)
  return last?.[1]!.replace(/\s+/g, ' ').trim() ?? ''
}

class Unwrapper {
  decoded = false
  /** The first thing that could not be decoded. */
  problem?: PatchProblem
  /** The Content-Type of the current mail's first text part, which has the charset of its message. */
  private messageType?: string

  /** Looks for a mail's header in each paragraph, and keeps all other lines as they are. */
  unwrapMails(lines: readonly MailLine[], depth: number): MailLine[] {
    const output: MailLine[][] = []
    for (let start = 0, end; start < lines.length; start = end) {
      end = findFrom(lines, start, isBlankLine) + 1
      const paragraph = lines.slice(start, end)
      const text = textOfMail(paragraph)
      if (!declaresMime(text) || (start > 0 && !/^(From|Subject):/im.test(text))) {
        output.push(paragraph)
        continue
      }
      const headerLines = paragraph.slice(0, endOfHeader(paragraph))
      const header = textOfMail(headerLines)
      const bodyStart = start + headerLines.length
      end = endOfMail(lines, bodyStart, boundaryOf(header))
      const outerType = this.messageType
      this.messageType = undefined
      const body = this.unwrapBody(header, lines.slice(bodyStart, end), depth)
      output.push(withContentType(headerLines, this.messageType), body)
      this.messageType = outerType
    }
    return output.flat()
  }

  /** Decodes the body of a mail, or of one of its parts. `depth` counts the parts and mails that it lies in. */
  private unwrapBody(header: string, body: MailLine[], depth: number): MailLine[] {
    if (depth > MAX_NESTING) {
      return this.refuse(body, `The mail has more than ${MAX_NESTING} levels of parts.`)
    }
    const boundary = boundaryOf(header)
    if (boundary) return this.unwrapParts(header, body, boundary, depth)
    const type = fieldOf(header, 'Content-Type')
    this.messageType ??= type
    const decoded = this.accept(decodeBody(body, fieldOf(header, 'Content-Transfer-Encoding')))
    if (decoded?.some(({ text }) => text.includes('\0')) && !decoded.some(isDiffLine)) {
      return this.refuse(body, 'This attachment is compressed or binary, so a patch in it would be lost.')
    }
    const content = this.accept(unflowBody(decoded ?? body, type)) ?? decoded ?? body
    // An attachment may be a whole mail itself.
    return depth > 0 || decoded ? this.unwrapMails(content, depth + 1) : content
  }

  /** Joins the parts of a multipart body. Images, signatures and the HTML copy of a message are left out. */
  private unwrapParts(header: string, body: MailLine[], boundary: string, depth: number): MailLine[] {
    const isBoundary = ({ text }: MailLine): boolean => [boundary, `${boundary}--`].includes(text.trimEnd())
    const first = findFrom(body, 0, isBoundary)
    const prologue = body.slice(0, first)
    // The prologue only says "This is a multi-part message", unless the framing was removed and this is the patch.
    const output = first === body.length || prologue.some(isDiffLine) ? [prologue] : []
    const hasAlternatives = /^multipart\/alternative/i.test(fieldOf(header, 'Content-Type'))
    for (let start = first, end; start < body.length; start = end) {
      end = findFrom(body, start + 1, isBoundary)
      const part = body.slice(start + 1, end)
      const headerLength = findFrom(part, 0, ({ text }) => !HEADER_LINE.test(text))
      const partHeader = textOfMail(part.slice(0, headerLength))
      const type = fieldOf(partHeader, 'Content-Type')
      if (NEVER_A_PATCH.test(type) || (hasAlternatives && /^text\/html/i.test(type))) continue
      const content = /^Content-/im.test(partHeader) ? part.slice(headerLength) : part
      output.push(this.unwrapBody(partHeader, content, depth + 1))
    }
    return output.flat()
  }

  /**
   * Takes the result of one step of decoding, where undefined means that there was nothing to decode. A problem is
   * recorded, and gives no lines.
   */
  private accept(result: MailLine[] | PatchProblem | undefined): MailLine[] | undefined {
    if (result && 'rule' in result) {
      this.problem ??= result
      return []
    }
    if (result) this.decoded = true
    return result
  }

  private refuse(body: readonly MailLine[], problem: string): MailLine[] {
    const line = body.find((each) => !isBlankLine(each))?.line ?? 1
    this.problem ??= {
      rule: 'unsupported-patch',
      line,
      problem,
      advice: 'Save the patch itself as a plain file.',
    }
    return []
  }
}

/** A header ends with its blank line or, if a diff follows it directly, where that starts. */
function endOfHeader(paragraph: readonly MailLine[]): number {
  const mimeField = findFrom(paragraph, 0, ({ text }) => /^Content-(Transfer-Encoding|Type):/i.test(text))
  return findFrom(paragraph, mimeField, ({ text }) => /^(diff -|Index: |---|\*\*\* )/.test(text))
}

/**
 * The index at which the next mail starts, or the number of lines. An attached patch may start like a mail, so the
 * parts are always read up to their closing boundary.
 */
function endOfMail(lines: readonly MailLine[], start: number, boundary: string | undefined): number {
  let inParts = false
  let pastDiff = false
  let previous = ''
  return findFrom(lines, start, ({ text }) => {
    if (boundary && text.startsWith(boundary)) inParts = text.trimEnd() !== `${boundary}--`
    pastDiff ||= DIFF_LINE.test(text)
    // Quoted-printable may break a long line so that its rest happens to start with "From: ".
    const followsSoftBreak = /^.{60,}=\r?\n$/.test(previous)
    previous = text
    return !inParts && (MAIL_START.test(text) || (pastDiff && !followsSoftBreak && text.startsWith('From: ')))
  })
}

/** Puts the type of the message's own part into the mail's header, where its charset is looked for later. */
function withContentType(header: MailLine[], type: string | undefined): MailLine[] {
  if (!type) return header
  // The mail may follow a diff with no blank line between, and that diff must stay as it is.
  const start = header.findLastIndex(({ text }) => MAIL_START.test(text))
  return header.map((line, at) =>
    at > start && /^Content-Type:/i.test(line.text) ? { ...line, text: `Content-Type: ${type}\n` } : line,
  )
}

function boundaryOf(header: string): string | undefined {
  const found = /^multipart\/.*?\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(fieldOf(header, 'Content-Type'))
  return found ? `--${found[1] ?? found[2]}` : undefined
}

/** The index of the first line from `start` on that passes the test, or the number of lines. */
function findFrom(lines: readonly MailLine[], start: number, test: (line: MailLine) => boolean): number {
  let at = start
  while (at < lines.length && !test(lines[at]!)) at++
  return Math.min(at, lines.length)
}

function isBlankLine({ text }: MailLine): boolean {
  return text.trim() === ''
}

function isDiffLine({ text }: MailLine): boolean {
  return DIFF_LINE.test(text)
}
