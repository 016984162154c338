// Edits the text of a series. Every character that an edit does not concern stays as it was.
// The entries that these functions take must have been read from that same text.
import { formatGuard, type Guard } from '../guards/guard.js'
import { startOfTail } from './mq-line.js'
import type { Entry, Series } from './series.js'

/** A line of the suse dialect that ends in a backslash, before any comment. */
const CONTINUED = /^(?:(?!(?<!\S)#).)*\\(?:\s+#.*)?$/

/** Each line with its line end, which in a series may also be a lone CR. */
function seriesLinesOf(text: string): string[] {
  return text === '' ? [] : text.split(/(?<=\n|\r(?!\n))/)
}

/** The first and last line of an entry. In the suse dialect, a backslash joins a line to the next. */
function extentOf({ dialect, lines }: Series, { line }: Entry): [first: number, last: number] {
  const continues = (at: number): boolean => dialect === 'suse' && CONTINUED.test(lines[at - 1] ?? '')
  let [first, last] = [line, line]
  while (continues(first - 1)) first--
  while (continues(last) && last < lines.length) last++
  return [first, last]
}

/** An entry's whole line is removed, with its guards and its comment, unless the line lists another patch too. */
export function removeEntries(text: string, series: Series, entries: readonly Entry[]): string {
  const lines = seriesLinesOf(text)
  const removed = new Set(entries.map(({ index }) => index))
  const inUse = new Set(series.entries.filter(({ index }) => !removed.has(index)).map(({ line }) => line))
  for (const entry of series.entries.filter(({ index }) => removed.has(index)).reverse()) {
    const [first, last] = extentOf(series, entry)
    if (lines.slice(first - 1, last).every((_, at) => !inUse.has(first + at))) {
      lines.fill('', first - 1, last)
      continue
    }
    const content = lines[entry.line - 1]!
    const before = content.slice(0, entry.column - 1)
    const after = content.slice(entry.column - 1 + entry.length)
    lines[entry.line - 1] = /^[ \t]/.test(after)
      ? before + after.replace(/^[ \t]+/, '')
      : before.trimEnd() + after
  }
  return lines.join('')
}

/** Adds lines right below the line of the entry `above`. If that is undefined, they go to the top of the file. */
export function insertNames(
  text: string,
  series: Series,
  above: Entry | undefined,
  added: readonly string[],
): string {
  return insertAt(text, above ? extentOf(series, above)[1] : 0, added)
}

function insertAt(text: string, linesAbove: number, added: readonly string[]): string {
  const lines = seriesLinesOf(text)
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  if (linesAbove > 0 && !/[\r\n]$/.test(lines[linesAbove - 1]!)) lines[linesAbove - 1] += lineEnd
  return lines.toSpliced(linesAbove, 0, ...added.map((line) => line + lineEnd)).join('')
}

/**
 * Moves an entry's line to just above that of `next`, which must come earlier in the series. An entry that shares its
 * line, or that a pattern brought in, gets a new line.
 */
export function moveAbove(text: string, series: Series, entry: Entry, next: Entry): string {
  const [first, last] = extentOf(series, entry)
  const isShared = series.entries.some(
    (other) => other !== entry && other.line >= first && other.line <= last,
  )
  const hasOwnLine = entry.pattern === undefined && !isShared
  const moved = hasOwnLine ? series.lines.slice(first - 1, last) : [lineLike(series, entry, entry.name)]
  // A pattern leaves out a patch that has a line of its own, so it needs no edit.
  const rest = entry.pattern === undefined ? removeEntries(text, series, [entry]) : text
  return insertAt(rest, extentOf(series, next)[0] - 1, moved)
}

/** A line that lists `name` with the options and guards of an entry. */
export function lineLike(
  { dialect, lines }: Series,
  { line, column, length, guards }: Entry,
  name: string,
): string {
  if (dialect === 'suse') return [...guards.map(formatGuard), name].join(' ')
  const content = lines[line - 1]!
  const options = content.slice(column - 1 + length, startOfTail(content)).trimEnd()
  return [name + options, ...guards.map((guard) => `#${formatGuard(guard)}`)].join(' ')
}

export function renameEntry(text: string, { line, column, length }: Entry, name: string): string {
  const lines = seriesLinesOf(text)
  const content = lines[line - 1]!
  return lines
    .with(line - 1, content.slice(0, column - 1) + name + content.slice(column - 1 + length))
    .join('')
}

/** Replaces the guards on an entry's line, and keeps its options and its comment. It is not for the suse dialect. */
export function replaceGuards(text: string, entry: Entry, guards: readonly Guard[]): string {
  const lines = seriesLinesOf(text)
  const at = entry.line - 1
  lines[at] = lines[at]!.replace(/[^\r\n]*/, (content) => withGuards(content, entry, guards))
  return lines.join('')
}

function withGuards(content: string, entry: Entry, guards: readonly Guard[]): string {
  const tailAt = startOfTail(content)
  const head = content.slice(0, tailAt).trimEnd()
  // This becomes the line's tail without its old guards.
  let rest = ''
  let from = head.length
  for (const { column, length } of entry.guards) {
    rest += content.slice(from, column - 1).trimEnd()
    from = column - 1 + length
  }
  rest += content.slice(from)
  // Words after a guard are a comment only because of its "#". Without one they would become part of the name.
  rest = rest.replace(/^(\s+)(?=[^\s#])/, '$1# ')
  if (guards.length === 0) return head + rest
  const gap = entry.guards[0]?.column === tailAt + 1 ? content.slice(head.length, tailAt) : ''
  return head + (gap || ' ') + guards.map((guard) => `#${formatGuard(guard)}`).join(' ') + rest
}
