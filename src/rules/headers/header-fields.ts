// Finds the `Name: value` lines above a patch's diffs. Projects put them in the mail's header, among the trailers of
// its message, or below its `---` line. The checkers of Yocto and Buildroot accept all three, and DEP-3 the first two.
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'

export interface HeaderField {
  name: string
  /** The text after the colon. If that is empty, it is the next line, provided that this is indented. */
  value: string
  /** The whole line. */
  text: string
}

/** It allows an indent, spaces in the name and a semicolon for the colon, so that a misspelt field is found too. */
const LOOSE_FIELD = /^[\s#*>-]{0,8}([A-Za-z][\w -]{0,40}?)\s*[:;]\s*(.*)$/

/** What `dpkg-source --commit` and `quilt header --dep3` write for the author to replace. */
const PLACEHOLDER = /^<(short (summary|description)|name and email|url |version>)|^[<(][\w-]+\|/i

export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value)
}

export function headerLinesOf({ headers }: QueuePatch): string[] {
  return headers.flatMap(trimmedLinesOf)
}

export function headerFieldsOf(patch: QueuePatch): HeaderField[] {
  return fieldsIn(headerLinesOf(patch))
}

/** DEP-3 ends a header at a line of three dashes. Below it, dpkg-source lists fields that the author might add. */
export function dep3FieldsOf({ headers }: QueuePatch): HeaderField[] {
  return headers.map(trimmedLinesOf).flatMap((lines) => {
    const end = lines.indexOf('---')
    return fieldsIn(end < 0 ? lines : lines.slice(0, end))
  })
}

function trimmedLinesOf(header: string): string[] {
  return header.split('\n').map((line) => readable(line).trimEnd())
}

function fieldsIn(lines: readonly string[]): HeaderField[] {
  return lines.flatMap((text, at) => {
    const [, name, value] = LOOSE_FIELD.exec(text.slice(0, 2000)) ?? []
    if (!name) return []
    const next = lines[at + 1] ?? ''
    return { name, value: value || (/^[ \t]/.test(next) ? next.trim() : ''), text }
  })
}

/**
 * The fields that have one of these names and a value. As in mail and DEP-3, the letter case does not matter, and DEP-3
 * allows a "# " in front.
 */
export function fieldsNamed(fields: readonly HeaderField[], ...names: string[]): HeaderField[] {
  const starts = names.map((name) => `${name.toLowerCase()}:`)
  return fields.filter(({ text, value }) => {
    const bare = text.replace(/^# ?/, '').toLowerCase()
    return value !== '' && starts.some((start) => bare.startsWith(start))
  })
}
