// Renders the summary's table of the patches that need something.
import { remembered } from '../collections.js'
import { isClash } from '../gate/report.js'
import { code, commitLink, prose } from './inline.js'
import { commitRole, reasonOf, type Need, type Task } from './needs.js'
import { MOST_IN_A_CELL, table, type Section } from './section.js'

const SHARED_FROM = 5
const TASK_MARKS: Record<Task, string> = {
  drop: '🗑️',
  'guard off': '🗑️',
  'look at': '🔍',
  'edit series': '❌',
  rebase: '❌',
  resolve: '❌',
  'resolve or guard': '❌',
  repair: '❌',
  refresh: '⚠️',
  retry: '⏸️',
}

export function needsTable(needs: readonly Need[], hasClashTable: boolean): Section {
  return table(
    '',
    ['To do', 'Patch', 'Fate', 'Why'],
    needRows(needs, hasClashTable),
    needCells,
    ['row', 'rows'],
    false,
  )
}

interface NeedRow {
  task: Task
  reason: string
  needs: Need[]
}

/** Many patches with the same reason share a row, so that they do not bury the others. */
function needRows(needs: readonly Need[], hasClashTable: boolean): NeedRow[] {
  const rows = new Map<string, NeedRow>()
  for (const need of needs) {
    const { task, findings } = need
    const errors = findings.filter(({ severity }) => severity === 'error')
    const onlyClashes =
      hasClashTable && task === 'resolve or guard' && errors.length > 0 && errors.every(isClash)
    const reason = onlyClashes ? 'The guards clash, as the next table shows.' : reasonOf(need)
    remembered(rows, `${task}\n${need.fate.fate}\n${need.fate.commit?.id}\n${reason}`, () => ({
      task,
      reason,
      needs: [],
    })).needs.push(need)
  }
  return [...rows.values()].flatMap((row) => {
    const size = row.needs.length < SHARED_FROM ? 1 : MOST_IN_A_CELL
    return Array.from({ length: Math.ceil(row.needs.length / size) }, (_, at) => ({
      ...row,
      needs: row.needs.slice(at * size, (at + 1) * size),
    }))
  })
}

function needCells({ task, reason, needs }: NeedRow): string {
  const label = `${TASK_MARKS[task]} ${task}`
  const names = needs.map(
    ({ fate, findings }) => code(fate.name) + (findings.some((each) => each.new) ? ' (new finding)' : ''),
  )
  const patches =
    names.length > 1
      ? `<details><summary>${names.length} patches</summary>${names.join('<br>')}</details>`
      : names[0]
  const { fate } = needs[0]!
  const why = [prose(reason, code), fate.commit && `${commitRole(fate)} ${commitLink(fate.commit)}.`]
  return `${label.replaceAll(' ', '&nbsp;')} | ${patches} | ${fate.fate} | ${why.filter(Boolean).join(' ')}`
}
