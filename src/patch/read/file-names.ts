// Reads the file names in a diff's header, with their quoting and their dates.
import type { FileDiff, Side } from '../patch.js'
import type { PatchReader } from './reader.js'

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/
const DATE_AFTER_SPACES =
  / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/
const LONGEST_HEADER = 40_000

/** Undoes the C quoting that git and diff give to unusual names. */
export function unquote(written: string): string {
  const inner = QUOTED.exec(written)?.[1]
  if (inner === undefined) return written
  return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  )
}

/** Reads the two lines that name a file in a unified or a context diff, and says whether they end in CRLF. */
export function readSides(reader: PatchReader, diff: FileDiff): boolean {
  Object.assign(diff.old, readSide(reader.content.slice(4)))
  reader.advance()
  Object.assign(diff.new, readSide(reader.content.slice(4)))
  const crlf = reader.endsInCr
  reader.advance()
  return crlf
}

/** Reads what follows `--- `, `+++ ` or `*** `: a name, and perhaps a date or a note that the file is absent. */
export function readSide(written: string): Side {
  const quoted = QUOTED.exec(written)?.[0]
  let end = quoted?.length ?? written.indexOf('\t')
  const endsAtTab = end >= 0
  if (end < 0) end = written.search(DATE_AFTER_SPACES)
  if (end < 0) end = written.length
  const name = written.slice(0, end)
  const side = quoted ? { name: unquote(quoted) } : readBareName(endsAtTab ? name : trimSpaces(name))
  if (side.name === '/dev/null') return { absent: true }
  const stamp = written.slice(end).trim()
  if (stamp === '(nonexistent)' || stamp === '(revision 0)') return { ...side, absent: true }
  return isEpoch(stamp) ? { ...side, dated1970: true } : side
}

/**
 * Reads a name that has no quotes. A backslash is part of the name if quilt wrote it, and a folder separator if a tool
 * on Windows did. The first is more likely if a slash comes before the backslash, or if it starts one of systemd's
 * escapes.
 */
function readBareName(name: string): Side {
  if (!name.includes('\\')) return { name }
  const asFolders = name.replaceAll('\\', '/')
  const isLiteral = /^[^\\]*\//.test(name) || !/\\(?!x2[0d])/.test(name)
  return isLiteral ? { name, otherName: asFolders } : { name: asFolders, otherName: name }
}

/** Removes trailing spaces. `trimEnd` would also remove byte 0xa0, which ends many UTF-8 characters. */
function trimSpaces(name: string): string {
  let end = name.length
  while (name.charAt(end - 1) === ' ') end--
  return name.slice(0, end)
}

/** Whether the date is the start of 1970 in some time zone, which is how `diff -N` marks an absent file. */
function isEpoch(stamp: string): boolean {
  const iso = /^(19(?:69|70)-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.0+)?(?: ([+-]\d\d):?(\d\d))?$/.exec(stamp)
  if (iso) {
    const minutes = Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? '+00'}:${iso[4] ?? '00'}`) / 60_000
    return iso[3] ? minutes === 0 : minutes % 15 === 0 && minutes >= -12 * 60 && minutes <= 14 * 60
  }
  return /^(Thu Jan [ 0]?1 (0\d|1[0-4]):[034][05]:00 1970|Wed Dec 31 (1[2-9]|2\d):[03]0:00 1969)( [+-]\d{4})?$/.test(
    stamp,
  )
}

/**
 * Reads the two names after `diff --git `, or returns undefined if it is unclear where the first one ends. Unquoted
 * names with spaces can be told apart only if they are equal apart from their first folder.
 */
export function readGitNames(written: string): [string, string] | undefined {
  if (written.length > LONGEST_HEADER) return undefined
  const split = (at: number): [string, string] => [
    unquote(written.slice(0, at)),
    unquote(written.slice(at + 1)),
  ]
  const quotedAt = QUOTED.exec(written)?.[0].length ?? written.indexOf(' "')
  if (quotedAt >= 0) return written.charAt(quotedAt) === ' ' ? split(quotedAt) : undefined
  const first = written.indexOf(' ')
  if (first >= 0 && first === written.lastIndexOf(' ')) return split(first)
  const withoutPrefix = (name: string): string => name.slice(name.indexOf('/') + 1)
  for (let at = first; at >= 0; at = written.indexOf(' ', at + 1)) {
    if (withoutPrefix(written.slice(0, at)) === withoutPrefix(written.slice(at + 1))) return split(at)
  }
  return undefined
}
