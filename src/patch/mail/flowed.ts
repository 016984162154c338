// Undoes `format=flowed` (RFC 3676). Such a mail breaks long lines after a space, and puts one more space in front of
// each line that starts with a space, with ">" or with "From ". As with the transfer encodings, the header may be left
// over above a body that is no longer flowed.
import type { PatchProblem } from '../patch.js'
import { textOfMail, splitAtDiffs, STARTS_HUNK_LINE, type MailLine } from './mail-lines.js'

/** A flowed body would have a second space here. A plain diff nearly always has such a context line, or a diffstat. */
const UNSTUFFED_LINE = /^ (?![ >]|From )/
const FLOWED_BREAK = / \r?\n$/
const SIGNATURE_LINE = /^-- \r?\n?$/

/** Gives undefined if the body is not flowed, or if that makes no difference to its diffs. */
export function unflowBody(body: MailLine[], contentType: string): MailLine[] | PatchProblem | undefined {
  if (!/\bformat ?= ?"?flowed/i.test(contentType)) return undefined
  const { diffs } = splitAtDiffs(body)
  if (diffs.length > 0 && body.some(({ text }) => UNSTUFFED_LINE.test(text))) return findBrokenLine(diffs)
  const unflowed = unflow(body, /\bdelsp ?= ?"?yes/i.test(contentType))
  return textOfMail(splitAtDiffs(unflowed).diffs) === textOfMail(diffs) ? undefined : unflowed
}

/** `deletesSpace` says that the space before each break was added by the mailer. */
function unflow(body: readonly MailLine[], deletesSpace: boolean): MailLine[] {
  const joined: MailLine[] = []
  let continues = false
  body.forEach(({ text, line }, at) => {
    const unstuffed = text.replace(/^ /, '')
    const next = body[at + 1]?.text
    const breaks = endsInSoftBreak(unstuffed) && next !== undefined && !SIGNATURE_LINE.test(next)
    const part = breaks ? unstuffed.replace(FLOWED_BREAK, deletesSpace ? '' : ' ') : unstuffed
    if (continues) joined.at(-1)!.text += part
    else joined.push({ text: part, line })
    continues = breaks
  })
  return joined
}

/** Some mailers break lines without adding the spaces. The rest of a hunk's last line would then pass for prose. */
function findBrokenLine(diffs: readonly MailLine[]): PatchProblem | undefined {
  const broken = diffs.find(({ text }, at) => {
    const next = diffs[at + 1]?.text ?? '\n'
    const endsHunkLine = STARTS_HUNK_LINE.test(next) || /^(@@ |diff -|Index: |From )/.test(next)
    return /^[+!-]/.test(text) && endsInSoftBreak(text) && !endsHunkLine
  })
  if (!broken) return undefined
  return {
    rule: 'unsupported-patch',
    line: broken.line,
    problem: 'The mail is format=flowed, and this line may continue on the next.',
    advice: 'Export the patch with "git format-patch", or remove "format=flowed" if the line is whole.',
  }
}

function endsInSoftBreak(text: string): boolean {
  return FLOWED_BREAK.test(text) && !SIGNATURE_LINE.test(text)
}
