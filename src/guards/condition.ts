// Says when a patch is pushed. The guards of every dialect become the same kind of condition: a list of tests, in which
// the first that matches decides. In the git-mq dialect, `+a -b` becomes: if b is selected, skip; if a is not selected,
// skip; otherwise push.
import { formatGuard, type Dialect, type Guard, type Selection } from './guard.js'

export interface Test {
  guard: string
  /** True if the test matches when the guard is selected, and false if it matches when the guard is not. */
  selected: boolean
  /** Whether the patch is pushed if the test matches. */
  push: boolean
}

export interface Condition {
  /** Identifies the condition in caches. Equal keys mean the same condition, even across dialects. */
  key: string
  tests: readonly Test[]
  /** Whether the patch is pushed if no test matches. */
  otherwise: boolean
}

export const ALWAYS: Condition = { key: '', tests: [], otherwise: true }

export function conditionOf(guards: readonly Guard[], dialect: Dialect): Condition {
  if (guards.length === 0) return ALWAYS
  const written = guards.map(formatGuard).join(' ')
  if (dialect === 'suse') {
    const meansTheSameElsewhere = guards.length === 1 && guards[0]!.name !== '' && !guards[0]!.inverted
    return lastMatchDecides(guards, meansTheSameElsewhere ? written : `last of ${written}`)
  }
  const tests: Test[] = []
  for (const { sign, name } of guards) {
    if (sign === '-') tests.push({ guard: name, selected: true, push: false })
  }
  const negatives = tests.length
  // Mercurial pushes a patch if any of its positive guards is selected. Git-MQ skips it if any of them is not.
  const onePositiveSuffices = dialect === 'mercurial'
  for (const { sign, name } of guards) {
    if (sign === '+') tests.push({ guard: name, selected: onePositiveSuffices, push: onePositiveSuffices })
  }
  const positives = tests.length - negatives
  const key = onePositiveSuffices && positives > 1 ? `any of ${written}` : written
  return { key, tests, otherwise: !onePositiveSuffices || positives === 0 }
}

/**
 * In the suse dialect, the last guard that matches decides. If none matches, the patch is pushed only if its first
 * guard is negative.
 */
function lastMatchDecides(guards: readonly Guard[], key: string): Condition {
  const tests: Test[] = []
  for (const { sign, name, inverted } of guards.toReversed()) {
    if (name === '' && !inverted) return { key, tests, otherwise: sign === '+' }
    tests.push({ guard: name, selected: !inverted, push: sign === '+' })
  }
  return { key, tests, otherwise: guards[0]?.sign === '-' }
}

/** Whether the selection pushes a patch that has this condition. */
export function holds({ tests, otherwise }: Condition, selection: Selection): boolean {
  for (const test of tests) {
    if (selection.has(test.guard) === test.selected) return test.push
  }
  return otherwise
}

/** Tells the user why the selection skips a patch, as in "needs +linux". The condition must not hold. */
export function skipReason({ tests }: Condition, selection: Selection, dialect: Dialect): string {
  const matching = tests.filter((test) => selection.has(test.guard) === test.selected)
  const [first] = matching
  if (first?.selected) return `blocked by -${first.guard}`
  if (first && dialect === 'suse') return `blocked by -!${first.guard}`
  // A test that matches here is that of a missing positive guard, and every such guard is needed. If no test matches,
  // any one guard whose test pushes the patch would be enough.
  const wanted = first ? matching : tests.filter((test) => test.push)
  const asGuard = ({ guard, selected, push }: Test): string => `+${push && !selected ? '!' : ''}${guard}`
  const missing = [...new Set(wanted.map(asGuard))]
  // In the suse dialect, a "-" without a name switches a patch off under every selection.
  if (missing.length === 0) return 'parked with a bare -'
  return `needs ${!first && missing.length > 1 ? 'one of ' : ''}${missing.join(' ')}`
}

export function guardsIn(conditions: Iterable<Condition>): string[] {
  const names = new Set<string>()
  for (const { tests } of conditions) for (const { guard } of tests) names.add(guard)
  return [...names].sort()
}

/** The conditions that depend on some guard, without repeats, in the order in which they first appear. */
export function distinctConditions(conditions: Iterable<Condition>): Condition[] {
  const byKey = new Map<string, Condition>()
  for (const condition of conditions) if (condition.tests.length > 0) byKey.set(condition.key, condition)
  return [...byKey.values()]
}

/** Which of the conditions hold, as a string such as "101". Selections with equal strings push the same patches. */
export function outcomeOf(conditions: readonly Condition[], selection: Selection): string {
  return conditions.map((condition) => (holds(condition, selection) ? '1' : '0')).join('')
}

export function conditionOfGuard(guard: string): Condition {
  return conditionOf([{ sign: '+', name: guard }], 'git-mq')
}
