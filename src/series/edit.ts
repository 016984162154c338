import { formatGuard, type Guard } from '../guards/guard.js'
import { startOfTail } from './mq-line.js'
import type { Entry } from './series.js'

/** The series text with other guards on one entry, and every other character as it was. */
export function replaceGuards(text: string, entry: Entry, guards: readonly Guard[]): string {
  // Lines are at even places, their line ends at odd ones.
  const pieces = text.split(/(\r\n?|\n)/)
  const at = 2 * (entry.line - 1)
  pieces[at] = rewriteLine(pieces[at]!, entry, guards)
  return pieces.join('')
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
