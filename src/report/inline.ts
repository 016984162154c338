// Text for Markdown. Whatever the queue's writer controls goes in code, where it forms no markup, link or mention.
import { printable, shorten } from '../text/words.js'

const LONGEST = 4000
/** A quotation or a word, between the punctuation around it. */
const TOKEN = /(?<=^|\s)(\(?)(?:"(.{1,1000}?)"|(\S+?))([.,:;?)]{0,3})(?=\s|$)/g
/** Letters, or a number that is too short for a commit's id. */
const PLAIN_WORD = /^(?![a-f]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d{1,6}|\d{1,3}(?:,\d{3})+)$/i

/** Safe in a table's cell too, which a bar would end even inside code. */
export function code(text: string): string {
  return span(text.replaceAll('|', '\\x7c'))
}

/** Code outside a table. */
export function span(text: string): string {
  if (text === '') return ''
  if (/^[\w.+/-][\w.+/ -]*$/.test(text) && text.length < 1000) return `\`${text}\``
  const safe = printable(shorten(text, LONGEST))
  const fence = '`'.repeat(longestTicks(safe) + 1)
  return `${fence} ${safe} ${fence}`
}

export function codeBlock(lines: readonly string[]): string {
  const text = shorten(lines.map(printable).join('\n'), 2 * LONGEST)
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1))
  return `${fence}text\n${text}\n${fence}`
}

/**
 * A sentence that wraps. A stranger's text may stand anywhere in it, and may hold quotes, so only
 * plain words stay outside code.
 */
export function prose(sentence: string, asCode = span): string {
  return shorten(printable(sentence), LONGEST).replace(
    TOKEN,
    (token, before: string, quoted: string | undefined, word: string, after: string) =>
      quoted === undefined && PLAIN_WORD.test(word) ? token : `${before}${asCode(quoted ?? word)}${after}`,
  )
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
}
