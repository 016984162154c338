// Says when a patch is pushed. The guards of every dialect become the same kind of condition: a list of tests, in which
// the first that matches decides. In the git-mq dialect, `+a -b` becomes: if b is selected, skip; if a is not selected,
// skip; otherwise push.
import { formatGuard, type Dialect, type Guard, type Selection } from './guard.js'

export interface Test {
  guard: string
  /** Whether the test matches when the guard is selected, or when it is not. */
  selected: boolean
  /** Whether the patch is pushed if the test matches. */
  push: boolean
}

export interface Condition {
  /** Equal only for conditions that are written alike and mean the same, even if their dialects differ. */
  key: string
  tests: readonly Test[]
  /** Whether the patch is pushed if no test matches. */
  otherwise: boolean
}

export const ALWAYS: Condition = { key: '', tests: [], otherwise: true }

export function conditionOf(guards: readonly Guard[], dialect: Dialect): Condition {
  if (guards.length === 0) return ALWAYS
  const written = guards.map(formatGuard).join(' ')
  if (dialect === 'suse') return lastMatchDecides(guards, guards.length > 1 ? `last of ${written}` : written)
  const tests: Test[] = []
  for (const { sign, name } of guards) {
    if (sign === '-') tests.push({ guard: name, selected: true, push: false })
  }
  const negatives = tests.length
  const onePositiveSuffices = dialect === 'mercurial'
  for (const { sign, name } of guards) {
    if (sign === '+') tests.push({ guard: name, selected: onePositiveSuffices, push: onePositiveSuffices })
  }
  const key = onePositiveSuffices && tests.length > negatives + 1 ? `any of ${written}` : written
  return { key, tests, otherwise: !onePositiveSuffices || tests.length === negatives }
}

/** The suse dialect. */
function lastMatchDecides(guards: readonly Guard[], key: string): Condition {
  const tests: Test[] = []
  for (const { sign, name, inverted } of guards.toReversed()) {
    if (name === '' && !inverted) return { key, tests, otherwise: sign === '+' }
    tests.push({ guard: name, selected: !inverted, push: sign === '+' })
  }
  return { key, tests, otherwise: guards[0]?.sign === '-' }
}

export function holds({ tests, otherwise }: Condition, selection: Selection): boolean {
  for (const test of tests) {
    if (selection.has(test.guard) === test.selected) return test.push
  }
  return otherwise
}

/** Why a condition that does not hold keeps its patch out. */
export function skipReason({ tests, otherwise }: Condition, selection: Selection, dialect: Dialect): string {
  const matching = tests.filter((test) => selection.has(test.guard) === test.selected)
  const [first] = matching
  if (first?.selected) return `blocked by -${first.guard}`
  if (first && dialect === 'suse') return `blocked by -!${first.guard}`
  const wanted = first || otherwise ? matching : tests.filter((test) => test.push)
  const signed = [...new Set(wanted.map((test) => `+${test.push && !test.selected ? '!' : ''}${test.guard}`))]
  if (signed.length === 0) return 'parked with a bare -'
  return `needs ${!first && signed.length > 1 ? 'one of ' : ''}${signed.join(' ')}`
}

export function guardsIn(conditions: Iterable<Condition>): string[] {
  const names = new Set<string>()
  for (const { tests } of conditions) for (const { guard } of tests) names.add(guard)
  return [...names].sort()
}

/** The conditions that depend on some guard, each once, in their first order. */
export function distinctConditions(conditions: Iterable<Condition>): Condition[] {
  const byKey = new Map<string, Condition>()
  for (const condition of conditions) if (condition.tests.length > 0) byKey.set(condition.key, condition)
  return [...byKey.values()]
}

/** Which of the conditions hold, as text that two selections can be compared by. */
export function outcomeOf(conditions: readonly Condition[], selection: Selection): string {
  return conditions.map((condition) => (holds(condition, selection) ? '1' : '0')).join('')
}

export function isSelected(guard: string): Condition {
  return conditionOf([{ sign: '+', name: guard }], 'git-mq')
}
