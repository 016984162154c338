import { formatGuard, type Guard } from '../guards/guard.js'
import { startOfTail } from './mq-line.js'
import type { Entry, Series } from './series.js'

const CONTINUED = /^(?:(?!(?<!\S)#).)*\\(?:\s+#.*)?$/

/** Each line with its line end. */
function linesOf(text: string): string[] {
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

/**
 * The series text without these entries, which must have been read from it. A line goes whole, with its
 * guards and its remark, unless it lists another patch too. Every other character stays.
 */
export function removeEntries(text: string, series: Series, entries: readonly Entry[]): string {
  const lines = linesOf(text)
  const leaving = new Set(entries.map(({ index }) => index))
  const inUse = new Set(series.entries.filter(({ index }) => !leaving.has(index)).map(({ line }) => line))
  for (const entry of series.entries.filter(({ index }) => leaving.has(index)).reverse()) {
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

/** The series text with a line for each name, right below the line of `above` or else at the very top. */
export function insertNames(
  text: string,
  series: Series,
  above: Entry | undefined,
  names: readonly string[],
): string {
  const lines = linesOf(text)
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
  const at = above ? extentOf(series, above)[1] : 0
  if (at > 0 && !/[\r\n]$/.test(lines[at - 1]!)) lines[at - 1] += lineEnd
  return lines.toSpliced(at, 0, ...names.map((name) => name + lineEnd)).join('')
}

/** The series text with other guards on one entry, and every other character as it was. */
export function replaceGuards(text: string, entry: Entry, guards: readonly Guard[]): string {
  const lines = linesOf(text)
  const at = entry.line - 1
  lines[at] = lines[at]!.replace(/[^\r\n]*/, (content) => rewriteLine(content, entry, guards))
  return lines.join('')
}

function rewriteLine(content: string, entry: Entry, guards: readonly Guard[]): string {
  const tailAt = startOfTail(content)
  const head = content.slice(0, tailAt).trimEnd()
  let rest = ''
  let from = head.length
  for (const { column, length } of entry.guards) {
    rest += content.slice(from, column - 1).trimEnd()
    from = column - 1 + length
  }
  rest += content.slice(from)
  // Words that only a guard's "#" set apart would otherwise become part of the name.
  rest = rest.replace(/^(\s+)(?=[^\s#])/, '$1# ')
  if (guards.length === 0) return head + rest
  const gap = entry.guards[0]?.column === tailAt + 1 ? content.slice(head.length, tailAt) : ''
  return head + (gap || ' ') + guards.map((guard) => `#${formatGuard(guard)}`).join(' ') + rest
}
