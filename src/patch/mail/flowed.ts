// Undoes `format=flowed` (RFC 3676). Such a mail breaks long lines after a space, and puts one more space in front of
// each line that starts with a space, with ">" or with "From ". The header alone cannot be trusted, since it may be
// left over above a body that is no longer flowed.
import type { PatchProblem } from '../patch.js'
import { textOfMail, splitAtDiffs, STARTS_HUNK_LINE, type MailLine } from './mail-lines.js'

/**
 * A line that starts with a single space, which shows that a body is not flowed. A diff nearly always has one, as
 * context or in its diffstat.
 */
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

/**
 * Some mailers break lines without adding the spaces in front. This finds an added or removed line that seems to be
 * broken in that way. If it is a hunk's last line, its rest would otherwise pass for prose, and be lost.
 */
function findBrokenLine(diffs: readonly MailLine[]): PatchProblem | undefined {
  const broken = diffs.find(({ text }, at) => {
    const next = diffs[at + 1]?.text ?? '\n'
    const nextStandsAlone = STARTS_HUNK_LINE.test(next) || /^(@@ |diff -|Index: |From )/.test(next)
    return /^[+!-]/.test(text) && endsInSoftBreak(text) && !nextStandsAlone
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
