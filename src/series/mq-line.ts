// Parses one line of a series in the git-mq and mercurial dialects, which write guards after the name.
import { ALWAYS, conditionOf } from '../guards/condition.js'
import { LIMITS } from '../limits.js'
import { composed } from '../text/encoding.js'
import { quote } from '../text/words.js'
import { readOptions } from './options.js'
import { patchName, type Entry, type PlacedGuard, type Series } from './series.js'
import { findGuardTypos } from './guard-typos.js'

/** Adds a line's entries and problems to the series. Returns its guards, or 'too-many' if they exceed the limit. */
export type LineReader = (
  series: Series,
  content: string,
  line: number,
) => readonly PlacedGuard[] | 'too-many'

const GUARD = /#([+-])([^\s#+-][^\s#]*)/g
/** Matches the `#12.patch` of `bug#12.patch`. */
const REST_OF_NAME = /^#[^\s#+-][^\s#]*\.(?:patch|diff)(?:\.gz)?(?![^\s#])/
const NO_GUARDS: readonly PlacedGuard[] = []

/**
 * Where the line's "tail" begins, which is its guards and its comment. A `#` inside a name like `bug#12.patch` belongs
 * to the name.
 */
export function startOfTail(content: string): number {
  const hash = content.indexOf('#')
  if (hash < 0) return content.length
  if (hash === 0 || /\s/.test(content.charAt(hash - 1))) return hash
  const restOfName = REST_OF_NAME.exec(content.slice(hash))
  const next = restOfName ? content.indexOf('#', hash + restOfName[0].length) : hash
  return next < 0 ? content.length : next
}

/** Reads `NAME [options] [guards] [# comment]`, as Git-MQ and Mercurial write it. */
export const readMqLine: LineReader = (series, content, line) => {
  const tailAt = startOfTail(content)
  const head = content.slice(0, tailAt).trim()
  if (head === '') return NO_GUARDS
  const guards = tailAt < content.length ? guardsFrom(content, tailAt, line) : NO_GUARDS
  if (guards.length > LIMITS.guardsOnLine.most) return 'too-many'

  const column = content.indexOf(head.charAt(0)) + 1
  const { written, strip, reverse, fuzz, badOptions } = readOptions(head)
  const entry: Entry = {
    index: series.entries.length,
    name: patchName(written),
    line,
    column,
    length: written.length,
    strip,
    reverse,
    fuzz,
    guards,
    condition: guards.length > 0 ? conditionOf(guards, series.dialect) : ALWAYS,
    hasBadOption: badOptions.length > 0,
  }
  series.entries.push(entry)
  for (const { at, word, advice } of badOptions) {
    series.problems.push({
      rule: 'bad-option',
      problem: `${quote(word)} is not an option.`,
      advice,
      patch: entry.name,
      line,
      column: column + at,
      length: word.length,
    })
  }
  if (tailAt < content.length) series.problems.push(...findGuardTypos(entry, content, tailAt))
  return guards
}

/** Stops at one guard past the limit, which is enough for the caller to refuse the line. */
function guardsFrom(content: string, tailAt: number, line: number): PlacedGuard[] {
  const guards: PlacedGuard[] = []
  GUARD.lastIndex = tailAt
  for (let match; guards.length <= LIMITS.guardsOnLine.most && (match = GUARD.exec(content));) {
    const sign = match[1] === '+' ? '+' : '-'
    guards.push({ sign, name: composed(match[2]!), line, column: match.index + 1, length: match[0].length })
  }
  return guards
}
