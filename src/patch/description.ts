import { decodeWords } from 'postal-mime'
import { readable } from '../text/encoding.js'

export interface Person {
  name: string
  email: string
}

export interface Moment {
  seconds: number
  /** Like `+0100`. */
  zone: string
}

export interface Description {
  author?: Person
  date?: Moment
  /** Empty if the header says nothing. */
  message: string
}

const FIELD = /^([A-Za-z][\w-]*):[ \t]*(.*)$/s
const KNOWN_FIELD = /^(from|author|date|subject|description|last-update):/i
const MAIL_ONLY =
  /^(to|cc|message-id|in-reply-to|references|mime-version|content-[\w-]+|x-[\w-]+|received|return-path)$/
const END_OF_PROSE = /^(---\s*$|Index: \S|diff -|={20,}$)/

/** Reads a mail, Mercurial, `git show` or DEP-3 header, or plain prose. */
export function describePatch(header: string): Description {
  let lines = readable(header).replaceAll('\0', '').split(/\r?\n/)
  const end = lines.findIndex((line) => END_OF_PROSE.test(line))
  if (end >= 0) lines = lines.slice(0, end)
  lines = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => line.trim() !== ''),
    ),
  )
  const first = lines[0] ?? ''
  if (first.startsWith('# HG changeset patch')) return fromMercurial(lines)
  if (/^commit [0-9a-f]{7}/.test(first)) {
    return fromFields(lines.slice(1).map((line) => line.replace(/^ {4}/, '')))
  }
  return fromFields(/^From \S+ +\w{3} \w{3} /.test(first) ? lines.slice(1) : lines)
}

function fromMercurial(lines: readonly string[]): Description {
  const end = lines.findIndex((line) => !line.startsWith('# '))
  const fields = end < 0 ? lines : lines.slice(0, end)
  const value = (key: string): string | undefined =>
    fields.find((line) => line.startsWith(`# ${key} `))?.slice(key.length + 3)
  return {
    author: personFrom(value('User')),
    date: momentFrom(value('Date')),
    message: tidy(lines.slice(fields.length)),
  }
}

function fromFields(lines: readonly string[]): Description {
  const blank = lines.findIndex((line) => line === '')
  const block = blank < 0 ? lines : lines.slice(0, blank)
  if (!block.some((line) => KNOWN_FIELD.test(line))) return { message: tidy(lines) }

  const values = new Map<string, string[]>()
  const others: string[] = []
  let open = others
  for (const line of block) {
    const field = FIELD.exec(line)
    const key = field?.[1]?.toLowerCase() ?? ''
    if (field && (KNOWN_FIELD.test(line) || MAIL_ONLY.test(key)) && !values.has(key)) {
      values.set(key, (open = [field[2]!]))
    } else (/^[ \t]/.test(line) ? open : (open = others)).push(line)
  }
  const unfolded = (key: string): string | undefined => {
    const text = values
      .get(key)
      ?.map((part) => part.trim())
      .join(' ')
    return text?.includes('=?') ? decodeWords(text) : text
  }
  const [summary = '', ...details] = values.get('description') ?? []
  const subject = unfolded('subject')?.replace(/^(\[[^\]]*\b(PATCH|RFC)[^\]]*\]\s*)+/i, '') ?? ''
  const paragraphs = [
    [subject],
    [summary],
    details.map((line) => line.replace(/^[ \t](\.$)?/, '')),
    lines.slice(block.length),
    others,
  ]
  return {
    author: personFrom(unfolded('from') ?? unfolded('author')),
    date: momentFrom(unfolded('date') ?? unfolded('last-update')),
    message: paragraphs.map(tidy).filter(Boolean).join('\n\n'),
  }
}

function tidy(lines: readonly string[]): string {
  return lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trim()
}

function personFrom(written: string | undefined): Person | undefined {
  const text = written?.slice(0, 1000).trim()
  if (!text) return undefined
  const bracketed = /^([^<]*)<([^>]*)>/.exec(text)
  const bare = /^(\S+@\S+)(?: \((.*)\))?$/.exec(text)
  const email = bracketed?.[2] ?? bare?.[1] ?? ''
  const name = (bracketed?.[1] ?? (bare ? (bare[2] ?? '') : text))
    .trim()
    .replace(/^"(.*)"$/, (_, inner: string) => inner.replace(/\\(.)/g, '$1'))
  const clean = (part: string): string => part.replace(/[<>\0-\x1f]/g, '').trim()
  const shown = clean(name) || clean(email)
  return shown ? { name: shown, email: clean(email) } : undefined
}

function momentFrom(written: string | undefined): Moment | undefined {
  const text = written?.slice(0, 200).trim() ?? ''
  const stamp = /^(\d{1,11})(?:\.\d+)? (-?\d{1,5})$/.exec(text)
  // Mercurial counts the zone in seconds west of Greenwich.
  if (stamp) return { seconds: Number(stamp[1]), zone: zoneOf(-Number(stamp[2]) / 60) }
  if (!/\d{4}-\d\d-\d\d|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*\d{4}/i.test(text)) {
    return undefined
  }
  const offset = /\d:\d\d.*([+-])(\d\d):?(\d\d)(?: \(.*\))?$/.exec(text)
  // Without a zone the machine's own would be used, and the commit would differ from machine to machine.
  const zoned = offset ?? /(Z|\b(UTC?|GMT|[ECMP][SD]T))$/.test(text)
  const seconds = Math.floor(
    Date.parse(zoned ? text : /\dT\d/.test(text) ? `${text}Z` : `${text} UTC`) / 1000,
  )
  if (!(seconds >= 0 && seconds < 1e11)) return undefined
  return {
    seconds,
    zone: zoneOf(offset ? Number(`${offset[1]}1`) * (Number(offset[2]) * 60 + Number(offset[3])) : 0),
  }
}

function zoneOf(minutesEast: number): string {
  const minutes = Math.abs(minutesEast) > 14 * 60 ? 0 : Math.round(Math.abs(minutesEast))
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0')
  return `${minutesEast < 0 && minutes > 0 ? '-' : '+'}${digits}`
}
