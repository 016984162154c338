// Gives a patch another message or author, as `git qrefresh -m` does. The header keeps its form, such as a mail or
// DEP-3, and its other fields. The text of a patch is a byte string here, while messages and names are ordinary
// strings.
import { isDeepStrictEqual } from 'node:util'
import { asBytes, isAscii } from '../../text/encoding.js'
import { withoutCr } from '../../text/line-ends.js'
import { describePatch, type Description } from '../mail/description.js'
import { lastLineOfHeader } from './diff-lines.js'
import { COMMIT_FIELD } from '../mail/fields.js'
import { formatMailDate } from '../mail/date.js'
import { formatPerson, type Person } from '../mail/person.js'
import { parsePatch } from '../read/parse.js'
import { PatchEditor } from './patch-editor.js'

/** Matches a field with its continuation lines, and captures a leading tag such as `[PATCH] `. */
function wholeField(name: string): RegExp {
  return new RegExp(`^${name}:[ \\t]*(\\[[^\\]]*\\] )?.*\\n(?:[ \\t].*\\n)*`, 'im')
}

interface EditableHeader {
  /** The header of the first commit up to its `---` line or first diff, with LF line ends. */
  old: string
  /** The whole patch with another header in its place. */
  replacedBy: (header: string) => string
}

function headerIn(text: string): EditableHeader {
  const editor = new PatchEditor(text)
  const limit = lastLineOfHeader(editor)
  let header = ''
  let last = 0
  while (last < limit && !/^---\s*$/.test(editor.line(last + 1))) header += editor.line(++last)

  // If a diff follows the header directly, the blank line between the two is kept. An empty header gets one.
  const endsAtDiff = last === limit && limit < editor.lastLine
  const gap = endsAtDiff && (header === '' || withoutCr(header).endsWith('\n\n')) ? '\n' : ''
  const hasCrlf = editor.line(1).endsWith('\r\n')
  return {
    old: withoutCr(header)
      .replace(/^\n+/, '')
      .replace(/[^\n]$/, '$&\n'),
    replacedBy(fresh) {
      const edited = new PatchEditor(text)
      const spaced = fresh.endsWith('\n\n') ? fresh : fresh + gap
      edited.replaceLines(1, last, hasCrlf ? spaced.replaceAll('\n', '\r\n') : spaced)
      return edited.text
    },
  }
}

function firstCommitOf(text: string): Description {
  return describePatch(parsePatch(text).headers.slice(0, 1))
}

/** Gives the first commit of the patch another message. */
export function replaceMessage(text: string, message: string): string {
  const { old, replacedBy } = headerIn(text)
  const ofFirstCommit = withoutLaterMessages(message, parsePatch(text).headers)
  const edited = replacedBy(headerWithMessage(old, asBytes(`${ofFirstCommit}\n`)))
  const original = firstCommitOf(text)
  const creditOf = ({ author, date }: Description): string => JSON.stringify([author, date])
  // The author and date may have been inside the old message, as when a packager put a note above the mail.
  const keepsCredit =
    !(original.author ?? original.date) || creditOf(original) === creditOf(firstCommitOf(edited))
  return keepsCredit ? edited : replacedBy(headerOf({ ...original, message: ofFirstCommit }))
}

/**
 * A file of several commits is pushed as one commit, whose message joins all of theirs. The later commits keep their
 * own in the file, so this takes those out of the edited message again. Each must still stand there whole, below a
 * blank line.
 */
function withoutLaterMessages(message: string, headers: readonly string[]): string {
  const [first, ...later] = headers.map((header) => describePatch([header]).message)
  // The start of the message is the first commit's, unless that commit has no message.
  let rest = `${first ? '' : '\n\n'}${message}\n`
  for (const text of later.filter(Boolean)) {
    const at = rest.lastIndexOf(`\n\n${text}\n`)
    if (at >= 0) rest = `${rest.slice(0, at)}\n${rest.slice(at + '\n\n'.length + text.length)}`
  }
  return rest.trim()
}

/** Gives the first commit of the patch another author. */
export function replaceAuthor(text: string, author: Person): string {
  const { old, replacedBy } = headerIn(text)
  const original = firstCommitOf(text)
  const person = asBytes(formatPerson(author))
  const withField = (field: RegExp): string =>
    old.replace(field, (line) => `${/^(# \w+|\w+:)/.exec(line)![0]} ${person}\n`)
  const candidates = [
    withField(wholeField('from')),
    // `git send-email` names the author in the body if somebody else sends the mail.
    withField(/(?<=\n\n)From:.*\n/),
    withField(wholeField('author')),
    withField(/^# User .*\n/m),
    old.replace(wholeField('description'), (field) => `${field}Author: ${person}\n`),
    old.replace(wholeField('subject'), (field) => `From: ${person}\n${field}`),
    `From: ${person}\n\n${old}`,
  ]
  // Headers come in many forms, so the right edit is the first after which the header parses with only the author
  // changed.
  const readsBack = (edited: string): boolean =>
    isDeepStrictEqual(firstCommitOf(edited), { ...original, author })
  return candidates.map(replacedBy).find(readsBack) ?? replacedBy(headerOf({ ...original, author }))
}

/** The old header with another message, in the same form: a mail, DEP-3, `git show`, Mercurial or plain prose. */
function headerWithMessage(old: string, message: string): string {
  if (old.startsWith('# HG changeset patch')) return /^(#.*\n)*/.exec(old)![0] + message
  // The fields, if there are any, are the lines above the first blank one.
  const block = /^(.+\n)*/.exec(old)![0]
  if (/^commit [0-9a-f]{7}/.test(block)) return `${block}\n${message.replace(/^(?=.)/gm, '    ')}`
  if (!block.split('\n').some((line) => COMMIT_FIELD.test(line))) return message

  // A commit's message repeats the fields that git has no place for, such as DEP-3's. The header needs them once.
  const fields = block.replace(wholeField('subject'), '').split('\n')
  const [summary, ...rest] = message
    .split('\n')
    .filter((line) => !(/^[\w-]+: /.test(line) && fields.includes(line)))
  const details = rest.join('\n').replace(/^\n+|\n+$/g, '')
  if (/^subject:/im.test(block)) {
    const subject = (_: string, tag = ''): string =>
      `Subject: ${/PATCH|RFC/.test(tag) ? tag : ''}${summary}\n`
    const head = block.replace(wholeField('subject'), subject).replace(wholeField('description'), '')
    const withCharset = isAscii(message) ? head : head.replace(/(?<=\bcharset=)"?[\w-]+"?/i, 'UTF-8')
    return `${withCharset}\n${details && `${details}\n`}`
  }
  if (!/^description:/im.test(block)) return `${block}\n${message}`
  // DEP-3 indents the further lines of a description, and writes a blank one as a dot.
  const continued = details ? details.split('\n').map((line) => ` ${line || '.'}\n`) : []
  return block.replace(wholeField('description'), () => `Description: ${summary}\n${continued.join('')}`)
}

/** A minimal mail header with this author, date and message, as a byte string. */
export function headerOf({ author, date, message }: Description): string {
  const [subject, ...body] = message.split('\n')
  const fields = [
    author && `From: ${formatPerson(author)}`,
    date && `Date: ${formatMailDate(date)}`,
    `Subject: ${subject}`,
  ]
  const details = body.join('\n').replace(/^\n+/, '')
  return asBytes(`${fields.filter(Boolean).join('\n')}\n\n${details && `${details}\n`}`)
}
