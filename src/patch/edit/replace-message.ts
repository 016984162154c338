// Gives a patch another message, in the form that its header has. The header's other fields stay.
import { withoutCr } from '../../text/line-ends.js'
import { describePatch, type Description } from '../mail/description.js'
import { firstLineOfDiff } from './diff-lines.js'
import { KNOWN_FIELD } from '../mail/fields.js'
import { parsePatch } from '../read/parse.js'
import { PatchEditor } from './patch-editor.js'

/** With its continuation lines. A leading tag in brackets is captured. */
function wholeField(name: string): RegExp {
  return new RegExp(`^${name}:[ \\t]*(\\[[^\\]]*\\] )?.*\\n(?:[ \\t].*\\n)*`, 'im')
}

/** The text is a byte string, the message is not. */
export function replaceMessage(text: string, message: string): string {
  const editor = new PatchEditor(text, false)
  const { diffs, headers } = parsePatch(text)
  const [diff] = diffs
  const limit = diff ? firstLineOfDiff(editor, diff) - 1 : editor.lastLine
  let header = ''
  let last = 0
  while (last < limit && !/^---\s*$/.test(editor.line(last + 1))) header += editor.line(++last)

  const old = withoutCr(header)
    .replace(/^\n+/, '')
    .replace(/[^\n]$/, '$&\n')
  const gap = diff && last === limit && (header === '' || old.endsWith('\n\n')) ? '\n' : ''
  const withHeader = (written: string): string => {
    const edited = new PatchEditor(text, false)
    const crlf = editor.line(1).endsWith('\r\n')
    edited.replaceLines(1, last, crlf ? (written + gap).replaceAll('\n', '\r\n') : written + gap)
    return edited.text
  }

  // The later commits of the file keep their messages, which that of the whole repeats.
  const own = headers
    .slice(1)
    .reduce((rest, later) => rest.replace(describePatch([later]).message, ''), message)
    .trim()
  const inForm = withHeader(headerWith(old, Buffer.from(`${own}\n`).toString('latin1')))
  const [was, is] = [headers, parsePatch(inForm).headers].map((all) => describePatch(all.slice(0, 1)))
  const creditOf = ({ author, date }: Description): string => JSON.stringify([author, date])
  // The credit can stand in the old message, as below a packager's note.
  const keepsCredit = !(was!.author ?? was!.date) || creditOf(was!) === creditOf(is!)
  return keepsCredit ? inForm : withHeader(headerOf({ ...was, message: own }))
}

function headerWith(old: string, message: string): string {
  if (old.startsWith('# HG changeset patch')) return /^(#.*\n)*/.exec(old)![0] + message
  const block = /^(.+\n)*/.exec(old)![0]
  if (/^commit [0-9a-f]{7}/.test(block)) return `${block}\n${message.replace(/^(?=.)/gm, '    ')}`
  if (!block.split('\n').some((line) => KNOWN_FIELD.test(line))) return message

  // A commit's message ends with the fields that git has no place for, such as DEP-3's.
  const fields = block.replace(wholeField('subject'), '').split('\n')
  const [summary, ...rest] = message
    .split('\n')
    .filter((line) => !(/^[\w-]+: /.test(line) && fields.includes(line)))
  const details = rest.join('\n').replace(/^\n+|\n+$/g, '')
  if (/^subject:/im.test(block)) {
    const subject = (_: string, tag = ''): string =>
      `Subject: ${/PATCH|RFC/.test(tag) ? tag : ''}${summary}\n`
    const head = block.replace(wholeField('subject'), subject).replace(wholeField('description'), '')
    const charset = /[\x80-\xff]/.test(message) ? head.replace(/(?<=\bcharset=)"?[\w-]+"?/i, 'UTF-8') : head
    return `${charset}\n${details && `${details}\n`}`
  }
  if (!/^description:/im.test(block)) return `${block}\n${message}`
  const continued = details ? details.split('\n').map((line) => ` ${line || '.'}\n`) : []
  return block.replace(wholeField('description'), () => `Description: ${summary}\n${continued.join('')}`)
}

/** A plain mail header that says the same, as a byte string. */
export function headerOf({ author, date, message }: Description): string {
  const [subject, ...body] = message.split('\n')
  const fields = [
    author && `From: ${author.name} <${author.email}>`,
    date && `Date: ${mailDate(date.seconds, date.zone)}`,
    `Subject: ${subject}`,
  ]
  const details = body.join('\n').replace(/^\n+/, '')
  return Buffer.from(`${fields.filter(Boolean).join('\n')}\n\n${details && `${details}\n`}`).toString(
    'latin1',
  )
}

function mailDate(seconds: number, zone: string): string {
  const minutesEast = Number(`${zone.charAt(0)}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3)))
  return new Date((seconds + 60 * minutesEast) * 1000).toUTCString().replace('GMT', zone)
}
