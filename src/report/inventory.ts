// Shows the inventory of a queue whose headers are checked: counts by upstream status, and a table of the patches.
import type { Report } from '../gate/report.js'
import { listed, withCommas } from '../text/words.js'
import { code } from './inline.js'
import { PATCHES, table, type Section } from './section.js'

const NOT_STATED = 'not stated'
const MOST_CVES_IN_A_CELL = 10

/** One sentence for all the reports, or the empty string. The statuses are qgate's own words, and need no escaping. */
export function inventoryLine(reports: readonly Pick<Report, 'inventory'>[]): string {
  const counts = new Map<string, number>()
  for (const { status = NOT_STATED } of reports.flatMap(({ inventory }) => inventory ?? [])) {
    counts.set(status, (counts.get(status) ?? 0) + 1)
  }
  const isLast = (status: string): number => Number(status === NOT_STATED)
  const parts = [...counts]
    .sort(([a, countA], [b, countB]) => isLast(a) - isLast(b) || countB - countA)
    .map(([status, count]) => `${withCommas(count)} ${status}`)
  return parts.length > 0 ? `Upstream status: ${parts.join(', ')}.` : ''
}

export function inventorySection({ inventory = [] }: Pick<Report, 'inventory'>): Section {
  return table({
    title: 'Inventory',
    items: inventory,
    columns: ['Patch', 'Subject', 'Author', 'Upstream status', 'CVEs'],
    cells: ({ name, subject = '', author = '', status = NOT_STATED, cves }) => [
      ...[name, subject, author].map(code),
      status,
      listed(cves.map(code), MOST_CVES_IN_A_CELL),
    ],
    noun: PATCHES,
    isFolded: true,
  })
}
