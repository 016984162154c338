// Reads the author, date and message from the text above one commit's diffs. That text may be a mail, a Mercurial
// changeset, the output of `git show`, DEP-3 fields or plain prose.

import { isUtf8 } from 'node:buffer'
import { decodeWords } from 'postal-mime'
import { readable } from '../../text/encoding.js'
import { COMMIT_FIELD, readFields, takeInBodyFields, unfolded } from './fields.js'
import { CHANGESET_START, COMMIT_START, DIFF_HEADING, MAIL_START } from '../read/landmarks.js'
import { fieldOf } from './mime.js'
import { parseDate, type CommitDate } from './date.js'
import { peopleFrom, type Person } from './person.js'

export interface CommitHeader {
  authors: Person[]
  date?: CommitDate
  message: string
}

/** A line for Emacs or Vim, such as `-*- diff -*-`, which is not a part of the message. */
const EDITOR_MODE = /-\*-.*-\*-|\bvim?: ?(set |ft=)/

/** `bytes` is a byte string, and the result has ordinary strings. */
export function readHeader(bytes: string): CommitHeader {
  const text = decodeCharset(bytes).replaceAll('\0', '')
  const lines = text.split('\n').map((line) => line.trimEnd())
  const start = startOfHeader(lines)
  if (start < 0) return { authors: [], message: paragraphs(upToDiffs(lines)) }
  const own = upToDiffs(lines.slice(start))
  const { subject, body, authors, date } = CHANGESET_START.test(own[0]!)
    ? fromMercurial(own)
    : fromFields(own)
  const above = upToDiffs(lines.slice(0, start))
  // Text above the header is a packager's note, which goes below the author's message. If that text is a mail that
  // carries a changeset, only its body counts.
  const note =
    MAIL_START.test(above[0] ?? '') || above.some((line) => line.startsWith('Subject: '))
      ? above.slice(above.indexOf('') + 1 || above.length)
      : above.filter((line) => !EDITOR_MODE.test(line))
  return {
    authors,
    date,
    message: subject === undefined ? paragraphs(note, ...body) : paragraphs([subject], ...body, note),
  }
}

/**
 * Decodes the header line by line, since packagers add lines in another encoding, or save the whole header again as
 * UTF-8 and leave the old Content-Type.
 */
function decodeCharset(bytes: string): string {
  if (!/[\x1b\x80-\xff]/.test(bytes)) return bytes
  const charset = /charset ?= ?"?([\w-]+)/i.exec(fieldOf(bytes, 'Content-Type'))?.[1] ?? 'utf-8'
  const isUsual = /^(utf-?8|us-ascii|iso-8859-1|windows-1252)$/i.test(charset)
  // postal-mime decodes other charsets only as encoded words, so a line is wrapped into one.
  return bytes.replace(/[^\r\n]+/g, (line) =>
    isUsual || (isUtf8(Buffer.from(line, 'latin1')) && !line.includes('\x1b'))
      ? readable(line)
      : decodeWords(`=?${charset}?B?${btoa(line)}?=`),
  )
}

/** The index of the header's first line, or -1 if there is only prose. A packager may have put a note above it. */
function startOfHeader(lines: readonly string[]): number {
  const changeset = lines.findIndex((line) => CHANGESET_START.test(line))
  if (changeset >= 0) return changeset

  // The "From " line of a mail or the "commit" line of `git show` starts it, unless another mail's fields come earlier.
  const first = lines.findIndex((line) => line !== '')
  const opening = lines.findIndex(
    (line, at) =>
      (MAIL_START.test(line) && (at === first || /^[\w-]+:/.test(lines[at + 1] ?? ''))) ||
      (COMMIT_START.test(line) && /^(Author|Merge):/.test(lines[at + 1] ?? '')),
  )
  if (opening >= 0 && !lines.slice(0, opening).some((line) => /^(From:.*@|Subject:)/.test(line))) {
    return opening
  }

  // Otherwise it is the first paragraph with a subject, or with an author who has an address.
  const field = upToDiffs(lines).findIndex((line) =>
    /^(subject|description):|^(from|author):.*[@<]/i.test(line),
  )
  if (field >= 0) return lines.lastIndexOf('', field) + 1

  // A field such as "Date:" may be mere prose further down, so it counts only in the first paragraph.
  const end = lines.indexOf('', first)
  const firstParagraph = upToDiffs(lines.slice(first, end < 0 ? undefined : end))
  return firstParagraph.some((line) => COMMIT_FIELD.test(line)) ? first : -1
}

/** Cuts off the `---` line with the diffstat below it, or else the headings that introduce the first diff. */
function upToDiffs(lines: readonly string[]): readonly string[] {
  let end = lines.indexOf('---')
  if (end >= 0) return lines.slice(0, end)
  for (end = lines.length; end > 0 && (lines[end - 1] === '' || DIFF_HEADING.test(lines[end - 1]!));) end--
  return lines.slice(0, end)
}

interface HeaderParts extends Omit<CommitHeader, 'message'> {
  /** Undefined if the header has no field for it. */
  subject?: string
  /** The parts of the message below the subject, each as lines. */
  body: (readonly string[])[]
}

function fromMercurial(lines: readonly string[]): HeaderParts {
  const end = lines.findIndex((line) => !line.startsWith('# '))
  const fields = end < 0 ? lines : lines.slice(0, end)
  const value = (key: string): string | undefined =>
    fields.find((line) => line.startsWith(`# ${key} `))?.slice(key.length + 3)
  return {
    authors: peopleFrom(value('User')),
    date: parseDate(value('Date')),
    subject: '',
    body: [lines.slice(fields.length)],
  }
}

/** Reads a mail, the output of `git show`, or DEP-3 fields. */
function fromFields(lines: readonly string[]): HeaderParts {
  const isMail = MAIL_START.test(lines[0]!)
  const isCommit = COMMIT_START.test(lines[0]!)
  const blank = lines.includes('') ? lines.indexOf('') : lines.length
  const fields = readFields(lines.slice(isMail || isCommit ? 1 : 0, blank), isMail)
  const { values, coAuthors, prose, kept } = fields
  let body: readonly string[] = lines.slice(blank)
  if (isCommit) body = body.map((line) => line.replace(/^ {4}/, ''))
  else if (values.has('from') || values.has('subject')) body = takeInBodyFields(body, fields)

  const [summary, ...details] = values.get('description') ?? []
  const subject = withoutTags(unfolded(values.get('subject')))
  const date = values.get('date') ?? values.get('authordate') ?? values.get('last-update')
  return {
    authors: [values.get('from'), values.get('author'), ...coAuthors].flatMap((field) =>
      peopleFrom(unfolded(field)),
    ),
    date: parseDate(unfolded(date)),
    subject: subject ?? summary ?? (isCommit ? '' : undefined),
    body: [
      subject === undefined ? [] : [summary ?? ''],
      details.map((line) => line.replace(/^[ \t](\.$)?/, '')),
      prose,
      body,
      kept,
    ],
  }
}

/** Takes off "Re:" and all leading tags in brackets, as `git am` does. */
function withoutTags(subject: string | undefined): string | undefined {
  return subject?.replace(/^(?:re:|[\s:]|\[[^\]]*\]){1,100}/i, '').replace(/[ \t\r\n]+/g, ' ')
}

/**
 * Joins the parts with blank lines. As in any message of git's, a run of blank lines becomes one. Indentation stays.
 */
function paragraphs(...parts: (readonly string[])[]): string {
  return parts
    .map((lines) => lines.join('\n'))
    .join('\n\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd()
}
