// Finds typos in the guards of a series line: text that looks like a guard and is not one, or the other way round.
import { formatGuard, TYPOGRAPHIC_SIGNS } from '../guards/guard.js'
import { quote } from '../text/words.js'
import type { Entry, SeriesProblem } from './series.js'

const ONLY_GUARDS = /^(?:#[+-][^\s#+-][^\s#]*\s*)*$/
const TYPOGRAPHIC_GUARD = new RegExp(`#([${TYPOGRAPHIC_SIGNS}])([^\\s#]+)`, 'g')
const FULL_WIDTH_PLUS = '\uff0b'
/** Matches two signs, as in `#+-linux`, or a sign without a name. */
const WRONG_SIGNS = /#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)/gu
/** Matches `+linux` or `# +linux`. */
const GUARD_WITHOUT_HASH = /^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)/u
/** Matches `#+ linux`. */
const GUARD_WITH_SPACE = /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/
const MOST_TYPOS = 10

type Typo = Omit<SeriesProblem, 'patch' | 'line'>

/** `tailAt` is where the guards and the comment begin in the line's `content`. */
export function findGuardTypos(entry: Entry, content: string, tailAt: number): SeriesProblem[] {
  const typos = ONLY_GUARDS.test(content.slice(tailAt))
    ? repeatedGuards(entry)
    : [...repeatedGuards(entry), ...wrongSigns(content, tailAt), ...typosInComment(entry, content, tailAt)]
  return typos.slice(0, MOST_TYPOS).map((typo) => ({ ...typo, patch: entry.name, line: entry.line }))
}

function repeatedGuards({ guards }: Entry): Typo[] {
  const typos: Typo[] = []
  const seen = new Set<string>()
  for (const guard of guards) {
    const text = formatGuard(guard)
    if (seen.has(text)) {
      const { column, length } = guard
      const problem = `${quote(text)} is repeated.`
      typos.push({ rule: 'suspicious-guard', problem, advice: 'Remove one.', column, length })
    }
    seen.add(text)
  }
  return typos
}

function wrongSigns(content: string, tailAt: number): Typo[] {
  const typos: Typo[] = []
  const tail = content.slice(tailAt)
  const add = ({ 0: text, index }: RegExpExecArray, problem: string, advice: string): void => {
    typos.push({ rule: 'invalid-guard', problem, advice, column: tailAt + index + 1, length: text.length })
  }
  for (const match of tail.matchAll(TYPOGRAPHIC_GUARD)) {
    if (typos.length === MOST_TYPOS) break
    const [text, sign, name] = match
    const meant = `#${sign === FULL_WIDTH_PLUS ? '+' : '-'}${name}`
    const problem = `${quote(text)} has a typographic dash or plus for its sign, so it guards nothing.`
    add(match, problem, `Write ${quote(meant)}.`)
  }
  for (const match of tail.matchAll(WRONG_SIGNS)) {
    if (typos.length === MOST_TYPOS) break
    add(match, `${quote(match[0])} is not a guard.`, 'Write one sign and then a name, like "#+linux".')
  }
  return typos
}

/** The comment starts after the leading guards. A guard further on is inside the comment, and still counts. */
function typosInComment({ guards }: Entry, content: string, tailAt: number): Typo[] {
  const typos: Typo[] = []
  let commentAt = tailAt
  for (const guard of guards) {
    const { column, length } = guard
    if (/^[\s#]*$/.test(content.slice(commentAt, column - 1))) commentAt = column - 1 + length
    else {
      const problem = `${quote(`#${formatGuard(guard)}`)} stands inside a comment, but it is a live guard.`
      const advice = 'Move it before the comment, or remove its "#".'
      typos.push({ rule: 'suspicious-guard', problem, advice, column, length })
    }
  }
  const comment = content.slice(commentAt)
  const almostGuard = GUARD_WITHOUT_HASH.exec(comment) ?? GUARD_WITH_SPACE.exec(comment)
  if (almostGuard) {
    const [whole, space = '', sign, name] = almostGuard
    const text = whole.slice(space.length)
    typos.push({
      rule: 'suspicious-guard',
      problem: `${quote(text)} is a comment, not a guard.`,
      advice: `If a guard is meant, write ${quote(`#${sign}${name}`)}.`,
      column: commentAt + space.length + 1,
      length: text.length,
    })
  }
  return typos
}
