// Renders the summary's table of the patches that need work from their maintainer.
import { remembered } from '../collections.js'
import { isClash } from '../gate/report.js'
import { code, commitLink, prose } from './inline.js'
import { commitRole, reasonOf, type ToDo, type Task } from './to-do.js'
import { MOST_IN_A_CELL, ROWS, table, type Section } from './section.js'

/** From this many on, patches with the same task and reason share a row. */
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

export function toDoTable(toDos: readonly ToDo[], { hasClashTable }: { hasClashTable: boolean }): Section {
  return table({
    items: rowsOf(toDos, hasClashTable),
    columns: ['To do', 'Patch', 'Fate', 'Why'],
    cells: cellsOf,
    noun: ROWS,
    isFolded: false,
  })
}

interface ToDoRow {
  task: Task
  reason: string
  toDos: ToDo[]
}

/** Many patches with the same reason share a row, so that they do not bury the others. */
function rowsOf(toDos: readonly ToDo[], hasClashTable: boolean): ToDoRow[] {
  const rows = new Map<string, ToDoRow>()
  for (const toDo of toDos) {
    const { task, fate, findings } = toDo
    const errors = findings.filter(({ severity }) => severity === 'error')
    const onlyClashes =
      hasClashTable && task === 'resolve or guard' && errors.length > 0 && errors.every(isClash)
    const reason = onlyClashes ? 'The guards clash, as the next table shows.' : reasonOf(toDo)
    const key = [task, fate.fate, fate.commit?.id, reason].join('\n')
    remembered(rows, key, (): ToDoRow => ({ task, reason, toDos: [] })).toDos.push(toDo)
  }
  return [...rows.values()].flatMap((row) => {
    const size = row.toDos.length < SHARED_FROM ? 1 : MOST_IN_A_CELL
    return Array.from({ length: Math.ceil(row.toDos.length / size) }, (_, at) => ({
      ...row,
      toDos: row.toDos.slice(at * size, (at + 1) * size),
    }))
  })
}

function cellsOf({ task, reason, toDos }: ToDoRow): string[] {
  const label = `${TASK_MARKS[task]} ${task}`
  const names = toDos.map(
    ({ fate, findings }) => code(fate.name) + (findings.some((each) => each.new) ? ' (new finding)' : ''),
  )
  const patches =
    names.length > 1
      ? `<details><summary>${names.length} patches</summary>${names.join('<br>')}</details>`
      : names[0]!
  const { fate } = toDos[0]!
  const why = [prose(reason, code), fate.commit && `${commitRole(fate)} ${commitLink(fate.commit)}.`]
  return [label.replaceAll(' ', '&nbsp;'), patches, fate.fate, why.filter(Boolean).join(' ')]
}
