// Finds typos in the guards of a series line: text that looks like a guard and is not one, or the other way round.
import { formatGuard, TYPOGRAPHIC_SIGNS } from '../guards/guard.js'
import { quote } from '../text/words.js'
import type { Entry, SeriesProblem } from './series.js'

const ONLY_GUARDS = /^(?:#[+-][^\s#+-][^\s#]*\s*)*$/
const TYPOGRAPHIC_GUARD = new RegExp(`#([${TYPOGRAPHIC_SIGNS}])([^\\s#]+)`, 'g')
const WRONG_SIGNS = /#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)/gu
const GUARD_WITHOUT_HASH = /^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)/u
const MAX_TYPOS = 10

/** `tailAt` is where the guards and the comment begin in the line's `content`. */
export function findGuardTypos(entry: Entry, content: string, tailAt: number): SeriesProblem[] {
  const problems: SeriesProblem[] = []
  const report = (
    rule: SeriesProblem['rule'],
    at: number,
    length: number,
    problem: string,
    advice: string,
  ): void => {
    if (problems.length < MAX_TYPOS) {
      problems.push({ rule, problem, advice, patch: entry.name, line: entry.line, column: at + 1, length })
    }
  }

  const seen = new Set<string>()
  for (const guard of entry.guards) {
    const text = formatGuard(guard)
    if (seen.has(text)) {
      report('suspicious-guard', guard.column - 1, guard.length, `${quote(text)} is repeated.`, 'Remove one.')
    }
    seen.add(text)
  }
  const tail = content.slice(tailAt)
  if (ONLY_GUARDS.test(tail)) return problems

  for (const { 0: text, 1: sign, 2: name, index } of tail.matchAll(TYPOGRAPHIC_GUARD)) {
    const meant = `#${sign === '\uff0b' ? '+' : '-'}${name}`
    const problem = `${quote(text)} has a typographic dash or plus for its sign, so it guards nothing.`
    report('invalid-guard', tailAt + index, text.length, problem, `Write ${quote(meant)}.`)
  }
  for (const { 0: text, index } of tail.matchAll(WRONG_SIGNS)) {
    const problem = `${quote(text)} is not a guard.`
    report(
      'invalid-guard',
      tailAt + index,
      text.length,
      problem,
      'Write one sign and then a name, like "#+linux".',
    )
  }

  // The comment starts after the leading guards. A guard further on is inside it, and still counts.
  let commentAt = tailAt
  for (const guard of entry.guards) {
    if (/^[\s#]*$/.test(content.slice(commentAt, guard.column - 1))) {
      commentAt = guard.column - 1 + guard.length
    } else {
      const text = quote(`#${formatGuard(guard)}`)
      const problem = `${text} stands inside a comment, but it is a live guard.`
      const advice = 'Move it before the comment, or remove its "#".'
      report('suspicious-guard', guard.column - 1, guard.length, problem, advice)
    }
  }
  const comment = content.slice(commentAt)
  const loose = GUARD_WITHOUT_HASH.exec(comment) ?? /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/.exec(comment)
  if (loose) {
    const [whole, space = '', sign, name] = loose
    const text = whole.slice(space.length)
    const problem = `${quote(text)} is a comment, not a guard.`
    const advice = `If a guard is meant, write ${quote(`#${sign}${name}`)}.`
    report('suspicious-guard', commentAt + space.length, text.length, problem, advice)
  }
  return problems
}
