// Decodes the body of a mail from quoted-printable or base64. The header alone cannot be trusted: many patches keep it
// above a body that was decoded or refreshed long ago. So the body must look encoded too, and one that could be read
// both ways is refused.
import type { PatchProblem } from '../patch.js'
import { textOfMail, mailLinesOf, splitAtDiffs, STARTS_HUNK_LINE, type MailLine } from './mail-lines.js'

/** An encoder writes "=" only before two hex digits or a line end, so any other shows text that is not encoded. */
const BARE_EQUALS = /=(?![0-9A-F]{2}|\r?\n|$)/i
/** The escapes that encoders write and source code hardly has: for "=", for white space, and for UTF-8. */
const USUAL_ESCAPE = /=3D|=09|=0D|^=2[0D]|=20\r?$|=[C-F][0-9A-F]=[89AB][0-9A-F]/im
const SOFT_BREAK = /=\r?\n?$/
const SOFT_BREAK_IN_LONG_LINE = /^.{60,76}=\r?$/m
const BASE64_LINE = /^[A-Za-z0-9+/]+={0,2}\s*$/
const FULL_BASE64_LINE = /^[A-Za-z0-9+/]{60}/

/** `encoding` is the value of Content-Transfer-Encoding. Gives undefined if the body is not encoded. */
export function decodeBody(body: MailLine[], encoding: string): MailLine[] | PatchProblem | undefined {
  if (/base64/i.test(encoding)) return decodeBase64(body)
  return /quoted-printable/i.test(encoding) ? decodeQuotedPrintable(body) : undefined
}

/** The message and the diffs are judged separately, since `quilt refresh` rewrites only the diffs. */
function decodeQuotedPrintable(body: MailLine[]): MailLine[] | PatchProblem | undefined {
  const { message, diffs } = splitAtDiffs(body)
  const messageIsEncoded = ['encoded', 'possibly encoded'].includes(judgeQuotedPrintable(message))
  // MIME boundaries and signatures start with two dashes, and are not encoded.
  const evidence = withoutFooter(diffs).filter(({ text }) => !text.startsWith('--'))
  const verdict = judgeQuotedPrintable(evidence)
  if (verdict === 'plain') return messageIsEncoded ? [...unescapeLines(message), ...diffs] : undefined
  if (verdict === 'encoded' || (verdict === 'possibly encoded' && messageIsEncoded)) {
    return unescapeLines(body)
  }
  const doubtful = evidence.find(({ text }) => /=[0-9A-F]{2}|=\r?$/im.test(text))!
  return {
    rule: 'unsupported-patch',
    line: doubtful.line,
    problem: 'This "=" may or may not be still encoded as quoted-printable.',
    advice:
      'Export the patch with "git format-patch", or remove its Content-Transfer-Encoding if it is decoded.',
  }
}

/**
 * Judges by their "=" signs whether the lines are still encoded. `x =3D 1` is encoded, and `x = 1` is plain. `x=10` is
 * possibly encoded, since "=10" is an escape too. Lines that have both `=3D` and a bare "=" are mixed.
 */
function judgeQuotedPrintable(
  lines: readonly MailLine[],
): 'plain' | 'encoded' | 'possibly encoded' | 'mixed' {
  const text = textOfMail(lines)
  if (!text.includes('=')) return 'plain'
  if (!BARE_EQUALS.test(text)) {
    return USUAL_ESCAPE.test(text) || SOFT_BREAK_IN_LONG_LINE.test(text) ? 'encoded' : 'possibly encoded'
  }
  // Either someone edited an encoded mail, or plain code holds what looks like an escape.
  return USUAL_ESCAPE.test(text) ? 'mixed' : 'plain'
}

/** A mailing list adds its footer below the last hunk, often without encoding it. */
function withoutFooter(diffs: readonly MailLine[]): readonly MailLine[] {
  const lastHeading = diffs.findLastIndex(({ text }) => /^(@@ -\d|\*{15}|diff -)/.test(text))
  const endsInHunk = diffs[lastHeading]?.text.startsWith('diff -') === false
  const footer = diffs.findIndex(({ text }, at) => {
    if (at <= lastHeading || SOFT_BREAK.test(diffs[at - 1]?.text ?? '')) return false
    // The rows of a binary diff look like any text, so only a signature or a rule shows where they end.
    if (!endsInHunk) return /^(-- ?|--=20|_{5,})\s*$/.test(text)
    return !STARTS_HUNK_LINE.test(text) && !/^=[0-9A-F]{2}/i.test(text)
  })
  return footer < 0 ? diffs : diffs.slice(0, footer)
}

/** Joins each line that ends in "=" with the next, and turns each `=XX` into its byte. */
function unescapeLines(lines: readonly MailLine[]): MailLine[] {
  const joined: MailLine[] = []
  let continues = false
  for (const { text, line } of lines) {
    const unbroken = text.replace(SOFT_BREAK, '')
    if (continues) joined.at(-1)!.text += unbroken
    else joined.push({ text: unbroken, line })
    continues = unbroken !== text
  }
  const byteOf = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16))
  return joined.flatMap(({ text, line }) => mailLinesOf(text.replace(/=([0-9A-F]{2})/gi, byteOf), () => line))
}

/** A mailing list's footer may follow the data. All decoded lines get the number of the data's first line. */
function decodeBase64(body: MailLine[]): MailLine[] | PatchProblem | undefined {
  const filled = body.filter(({ text }) => text.trim() !== '')
  const end = filled.findIndex(({ text }) => !BASE64_LINE.test(text))
  const rows = end < 0 ? filled : filled.slice(0, end)
  const footer = filled.slice(rows.length)
  const [first] = rows
  if (!first) return undefined

  const data = textOfMail(rows).replace(/\s/g, '')
  const text = Buffer.from(data, 'base64').toString('latin1')
  const decoded = mailLinesOf(text.endsWith('\n') ? text : `${text}\n`, () => first.line)
  const isFullRow = ({ text }: MailLine): boolean => FULL_BASE64_LINE.test(text)
  // A plain message may start with a line of one word, which is valid base64 too.
  if (footer.length > 0 && !isFullRow(first) && splitAtDiffs(decoded).diffs.length === 0) return undefined
  if (data.length % 4 !== 0 || /=[^=]/.test(data) || footer.some(isFullRow)) {
    return {
      rule: 'malformed-patch',
      line: (footer[0] ?? rows.at(-1)!).line,
      problem: "The mail's base64 is damaged.",
      advice: 'Save the mail again.',
    }
  }
  return [...decoded, ...footer]
}
