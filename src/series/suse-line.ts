// Parses the lines of a SUSE `series.conf`, which writes guards before the names.
import { conditionOf } from '../guards/condition.js'
import { TYPOGRAPHIC_SIGNS } from '../guards/guard.js'
import { LIMITS } from '../limits.js'
import { composed } from '../text/encoding.js'
import { quote } from '../text/words.js'
import type { LineReader } from './mq-line.js'
import { patchName, type PlacedGuard } from './series.js'

const TYPOGRAPHIC_GUARD = new RegExp(`^[${TYPOGRAPHIC_SIGNS}]`)

/**
 * Gives a reader for the lines of one `series.conf`, in order. As in quilt's `guards`, a guard covers the names after
 * it up to the end of the line, and a backslash there continues the line.
 */
export function suseLineReader(): LineReader {
  let guards: readonly PlacedGuard[] = []
  let condition = conditionOf(guards, 'suse')
  const setGuards = (inForce: readonly PlacedGuard[]): void => {
    guards = inForce
    condition = conditionOf(guards, 'suse')
  }
  let continued = false
  return (series, content, line) => {
    if (!continued) setGuards([])
    const commentAt = content.search(/(?<!\S)#/)
    const code = commentAt < 0 ? content : content.slice(0, commentAt).trimEnd()
    continued = code.endsWith('\\')
    const named: PlacedGuard[] = []
    for (const { 0: word, index } of (continued ? code.slice(0, -1) : code).matchAll(/\S+/g)) {
      const span = { line, column: index + 1, length: word.length }
      const sign = word.charAt(0)
      if (sign === '+' || sign === '-') {
        const inverted = word.charAt(1) === '!'
        const guard: PlacedGuard = { sign, inverted, name: composed(word.slice(inverted ? 2 : 1)), ...span }
        if (guards.length >= LIMITS.guardsOnLine.most) return 'too-many'
        setGuards([...guards, guard])
        // A bare sign is valid, and has no name to check.
        if (word.length > 1) named.push(guard)
      } else if (TYPOGRAPHIC_GUARD.test(word)) {
        const problem = `${quote(word)} has a typographic dash or plus for its sign, so it guards nothing.`
        series.problems.push({ rule: 'invalid-guard', problem, advice: 'Write "-" or "+".', ...span })
      } else {
        const options = { strip: 1, reverse: false, fuzz: undefined, hasBadOption: false }
        series.entries.push({
          index: series.entries.length,
          name: patchName(word),
          ...span,
          ...options,
          guards,
          condition,
        })
      }
    }
    return named
  }
}
