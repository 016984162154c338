// Which guards fail together, from the smallest selections that fail.
import { remembered } from '../collections.js'
import { isClash, type Finding } from '../gate/report.js'
import { byText } from '../text/words.js'

/** Fewer clashes than this are easy enough to read one by one. */
const MANY = 4

export interface Clash {
  guard: string
  /** Each is one guard, or several that are all needed for the failure, separated by spaces. */
  others: string[]
}

/** A row for each guard, those with the most clashes first. None if the clashes are few. */
export function clashTable(findings: readonly Finding[]): Clash[] {
  const clashes = findings.filter(isClash)
  if (clashes.length < MANY) return []
  const rows = new Map<string, Set<string>>()
  for (const { selection = [] } of clashes) {
    for (const guard of selection) {
      remembered(rows, guard, () => new Set()).add(selection.filter((other) => other !== guard).join(' '))
    }
  }
  const size = (guards: string): number => guards.split(' ').length
  return [...rows]
    .map(([guard, others]) => ({
      guard,
      others: [...others].sort((a, b) => size(a) - size(b) || byText(a, b)),
    }))
    .sort((a, b) => b.others.length - a.others.length || byText(a.guard, b.guard))
}
