// Makes the table of which guards fail together, from the smallest selections that fail.
import { remembered } from '../collections.js'
import { isClash, type Finding } from '../gate/report.js'
import { byText } from '../text/words.js'

/** Fewer clashes than this are easy enough to read one by one. */
const FEWEST_FOR_A_TABLE = 4

export interface ClashRow {
  guard: string
  /** What `guard` fails together with. Each item is one guard, or several that are all needed for the failure. */
  others: string[][]
}

/** A row for each guard, those with the most clashes first. None if the clashes are few. */
export function clashTable(findings: readonly Finding[]): ClashRow[] {
  const clashes = findings.filter(isClash)
  if (clashes.length < FEWEST_FOR_A_TABLE) return []
  const rows = new Map<string, Map<string, string[]>>()
  for (const { selection = [] } of clashes) {
    for (const guard of selection) {
      const others = selection.filter((other) => other !== guard)
      remembered(rows, guard, () => new Map()).set(others.join(' '), others)
    }
  }
  return [...rows]
    .map(([guard, others]) => ({
      guard,
      others: [...others.values()].sort((a, b) => a.length - b.length || byText(a.join(' '), b.join(' '))),
    }))
    .sort((a, b) => b.others.length - a.others.length || byText(a.guard, b.guard))
}
