// Helpers for messages: counts and lists in words, and making other people's text safe to print.

const NEEDS_NO_SHELL_QUOTES = /^[\p{L}\p{M}\p{N}_.+/:=@,-]+$/u
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g

/** Escapes control characters other than tabs, so that the text is one line that a terminal will not act on. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16)
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`
  })
}

/** Breaks up what a CI runner would obey as a command: `##[` anywhere in a line, and `::` after leading white space. */
export function withoutWorkflowCommands(text: string): string {
  const broken = text.replaceAll('##[', '##\\[')
  return broken.includes('::') ? broken.replace(/^([^\S\n]*):(?=:)/gm, '$1\\:') : broken
}

/** Cuts the text to at most `most` characters, the last of which is then "…". It never splits a surrogate pair. */
export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/** Puts a name or other text from a file in quotes, shortened and safe to print. */
export function quote(text: string): string {
  return `"${printable(shorten(text, 200))}"`
}

/** Quotes a word for a POSIX shell, if it needs that. */
export function shellWord(word: string): string {
  return NEEDS_NO_SHELL_QUOTES.test(word) ? word : `'${printable(word).replaceAll("'", `'\\''`)}'`
}

/** Writes 1234 as "1,234". `toLocaleString` would load locale data, which takes as long as checking a small queue. */
export function withCommas(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** Writes a count with its noun, such as "1 hunk" or "2 hunks". */
export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${Number(count) === 1 ? noun : plural}`
}

/** Joins the first `most` items with commas, and counts the rest: "a, b and 3 more". */
export function listed(items: readonly string[], most = 10): string {
  const rest = items.length - most
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

export function describeSelection(guards: readonly string[]): string {
  return guards.length > 0 ? guards.join(' ') : 'no guards'
}

/** Compares two strings for sorting. It goes by code units, so the order is the same in every locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
