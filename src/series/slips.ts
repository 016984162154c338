import { formatGuard, TYPOGRAPHIC_SIGNS } from '../guards/guard.js'
import { unicodePattern } from '../text/unicode.js'
import { quote } from '../text/words.js'
import type { Entry, SeriesProblem } from './series.js'

const ONLY_GUARDS = /^(?:#[+-][^\s#+-][^\s#]*\s*)*$/
const DASHED = new RegExp(`#([${TYPOGRAPHIC_SIGNS}])([^\\s#]+)`, 'g')
const wrongSigns = unicodePattern(String.raw`#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)`, 'g')
const looseSign = unicodePattern(String.raw`^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)`)
const MOST_SLIPS = 10

/** Text after a patch's name that does not do what its writer most likely meant. */
export function findSlips(entry: Entry, content: string, tailAt: number): SeriesProblem[] {
  const problems: SeriesProblem[] = []
  const report = (rule: SeriesProblem['rule'], at: number, length: number, message: string): void => {
    if (problems.length < MOST_SLIPS) {
      problems.push({ rule, message, patch: entry.name, line: entry.line, column: at + 1, length })
    }
  }

  const seen = new Set<string>()
  for (const guard of entry.guards) {
    const text = formatGuard(guard)
    if (seen.has(text)) {
      report('suspicious-guard', guard.column - 1, guard.length, `${quote(text)} is repeated. Remove one.`)
    }
    seen.add(text)
  }
  const tail = content.slice(tailAt)
  if (ONLY_GUARDS.test(tail)) return problems

  for (const { 0: text, 1: sign, 2: name, index } of tail.matchAll(DASHED)) {
    const meant = `#${sign === '\uff0b' ? '+' : '-'}${name}`
    const message = `${quote(text)} has a typographic dash or plus for its sign, so it guards nothing. Write ${quote(meant)}.`
    report('invalid-guard', tailAt + index, text.length, message)
  }
  for (const { 0: text, index } of tail.matchAll(wrongSigns())) {
    const message = `${quote(text)} is not a guard. Write one sign and then a name, like "#+linux".`
    report('invalid-guard', tailAt + index, text.length, message)
  }

  // What follows the leading guards is a comment, unless it only looks like one by accident.
  let commentAt = tailAt
  for (const guard of entry.guards) {
    if (/^[\s#]*$/.test(content.slice(commentAt, guard.column - 1))) {
      commentAt = guard.column - 1 + guard.length
    } else {
      const text = quote(`#${formatGuard(guard)}`)
      const message = `${text} stands inside a comment, but it is a live guard. Move it before the comment, or remove its "#".`
      report('suspicious-guard', guard.column - 1, guard.length, message)
    }
  }
  const comment = content.slice(commentAt)
  const loose = looseSign().exec(comment) ?? /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/.exec(comment)
  if (loose) {
    const [whole, space = '', sign, name] = loose
    const text = whole.slice(space.length)
    const message = `${quote(text)} is a comment, not a guard. If a guard is meant, write ${quote(`#${sign}${name}`)}.`
    report('suspicious-guard', commentAt + space.length, text.length, message)
  }
  return problems
}
