// Escapes text for Markdown. Text from the queue goes in code, where it forms no markup, link or mention. Only plain
// words and numbers, which cannot form any, are left bare.
import type { UpstreamCommit } from '../gate/report.js'
import { printable, shorten } from '../text/words.js'

const LONGEST = 4000
/** Captures an opening bracket, then either a quotation or a word, and then the punctuation that follows. */
const TOKEN = /(?<=^|\s)(\(?)(?:"(.{1,1000}?)"|(\S+?))([.,:;?)]{0,3})(?=\s|$)/g
/** A word or a number that is safe outside code. GitHub would turn anything like a commit's id into a link. */
const PLAIN_WORD = /^(?![a-f]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d{1,6}|\d{1,3}(?:,\d{3})+)$/i

export function bold(markdown: string): string {
  return `**${markdown}**`
}

/** Inline code that is safe anywhere. A "|" would end a table's cell even inside code, so it is shown as \x7c. */
export function code(text: string): string {
  return codeOutsideTable(text.replaceAll('|', '\\x7c'))
}

/** Inline code that keeps its "|", so that a command in it can be copied. */
export function codeOutsideTable(text: string): string {
  if (text === '') return ''
  if (/^[\w.+/-][\w.+/ -]*$/.test(text) && text.length < 1000) return `\`${text}\``
  const safe = withShortTickRuns(printable(shorten(text, LONGEST)))
  const fence = '`'.repeat(longestTicks(safe) + 1)
  return `${fence} ${safe} ${fence}`
}

/** The block's fence is longer than any run of backticks in the lines, so none of them can end it. */
export function codeBlock(lines: readonly string[], language = 'text', longest = 2 * LONGEST): string {
  const text = withShortTickRuns(shorten(lines.map(printable).join('\n'), longest))
  const fence = '`'.repeat(Math.max(3, longestTicks(text) + 1))
  return `${fence}${language}\n${text}\n${fence}`
}

/**
 * Escapes a sentence so that it can still be wrapped. Untrusted text may be anywhere in it, and may hold quotes, so
 * everything but plain words is put in code.
 */
export function prose(sentence: string, asCode = codeOutsideTable): string {
  return shorten(printable(sentence), LONGEST).replace(
    TOKEN,
    (token, before: string, quoted: string | undefined, word: string, after: string) =>
      quoted === undefined && PLAIN_WORD.test(word) ? token : `${before}${asCode(quoted ?? word)}${after}`,
  )
}

/** The commit's short id, as a link if it has a web page, and its subject. */
export function commitLink({ id, subject, url = '' }: UpstreamCommit): string {
  const shortId = code(id.slice(0, 12))
  const isSafeUrl = /^https?:\/\/[\w.~:/%+-]+$/.test(url)
  return `${isSafeUrl ? `[${shortId}](${url})` : shortId} ${code(shorten(subject, 200))}`.trimEnd()
}

/**
 * Breaks up each run of 32 or more backticks. GitHub's parser has a limit on the length of a fence, so a very long run
 * could end a fence that is longer still.
 */
function withShortTickRuns(text: string): string {
  return text.replace(/(`{31})`/g, '$1\\x60')
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
}
