// Works out what the maintainer has to do with each patch, and why, from its fate and its findings.
import { addTo } from '../collections.js'
import { isClash, type Finding, type PatchFate, type Report } from '../gate/report.js'
import type { RuleName } from '../settings/rules.js'
import { counted, describeSelection, listed, quote, withCommas } from '../text/words.js'

/**
 * The tasks, in the order in which a maintainer works through them. A conflict is one to "rebase" only if `fix: rebase`
 * was shown to handle it. docs/fates.md says how to do each.
 */
const TASKS = [
  'drop',
  'guard off',
  'look at',
  'edit series',
  'rebase',
  'resolve',
  'resolve or guard',
  'repair',
  'refresh',
  'retry',
] as const
export type Task = (typeof TASKS)[number]

const MOST_GUARDS = 6

/** A patch that needs work from its maintainer. */
export interface ToDo {
  task: Task
  fate: PatchFate
  /** The findings about the patch, worst first. */
  findings: Finding[]
}

export interface ToDoList {
  /** They are sorted by task, and then as in the series. */
  toDos: ToDo[]
  /** The findings that are not about any of those patches. */
  others: Finding[]
}

function taskForFate({ fate, because, neededElsewhere }: PatchFate): Task | undefined {
  switch (fate) {
    case 'merged':
      return neededElsewhere ? 'guard off' : 'drop'
    case 'partly-merged':
      return 'look at'
    case 'conflicts':
      return because?.length ? 'resolve or guard' : 'resolve'
    case 'broken':
      return 'repair'
    case 'drifted':
      return 'refresh'
    case 'blocked':
      return 'retry'
    default:
      return undefined
  }
}

/** The findings may show that a conflict has an easier remedy than to resolve it by hand. */
function taskOf(fate: PatchFate, findings: readonly Finding[]): Task {
  const rejects = fate.fate === 'conflicts' ? findings.filter(({ rule }) => rule === 'does-not-apply') : []
  if (rejects.length > 0 && rejects.every(({ editsSeries }) => editsSeries)) return 'edit series'
  if (rejects.length > 0 && rejects.every(({ fix }) => fix === 'rebase')) return 'rebase'
  return taskForFate(fate)!
}

/** Whether the fate can mean that the patch does not apply. One that only needs fuzz does apply. */
function isBadFate(fate: PatchFate): boolean {
  return fate.fate !== 'drifted' && taskForFate(fate) !== undefined
}

/** The names of the patches that do not apply under some selection that was tried. */
export function rejectedPatches({ fates, findings }: Pick<Report, 'fates' | 'findings'>): Set<string> {
  const patchesWith = (...rules: RuleName[]): Set<string | undefined> =>
    new Set(findings.filter(({ rule }) => rules.includes(rule)).map(({ patch }) => patch))
  const [fuzzy, refused] = [patchesWith('fuzzy-hunk'), patchesWith('does-not-apply', 'already-applied')]
  // A patch that applies with fuzz counts as partly merged if it may add lines that the source already has.
  const appliesAnyway = ({ fate, name }: PatchFate): boolean =>
    fate === 'partly-merged' && fuzzy.has(name) && !refused.has(name)
  return new Set(fates.filter((fate) => isBadFate(fate) && !appliesAnyway(fate)).map(({ name }) => name))
}

export function toDoListOf({
  fates,
  findings,
  unfixed = [],
}: Pick<Report, 'fates' | 'findings' | 'unfixed'>): ToDoList {
  // Where `fix` saw a reason not to drop a patch, a person should see it first.
  const kept = new Set(unfixed.filter(({ fix }) => fix === 'drop').map(({ patch }) => patch))
  const byPatch = new Map<string, Finding[]>()
  for (const finding of findings) if (finding.patch !== undefined) addTo(byPatch, finding.patch, finding)
  const byName = new Map<string, ToDo>()
  for (const fate of fates) {
    if (!taskForFate(fate) || byName.has(fate.name)) continue
    const own = byPatch.get(fate.name) ?? []
    const task = kept.has(fate.name) ? 'look at' : taskOf(fate, own)
    // Fuzz is no task if the config turns its rule off.
    if (isBadFate(fate) || own.some(({ rule }) => rule === 'fuzzy-hunk')) {
      byName.set(fate.name, { task, fate, findings: own })
    }
  }
  return {
    toDos: [...byName.values()].sort((a, b) => TASKS.indexOf(a.task) - TASKS.indexOf(b.task)),
    others: findings.filter(({ patch }) => patch === undefined || !byName.has(patch)),
  }
}

export function byTask(toDos: readonly ToDo[]): Map<Task, ToDo[]> {
  const groups = new Map<Task, ToDo[]>()
  for (const toDo of toDos) addTo(groups, toDo.task, toDo)
  return groups
}

/** Like "drop 3 patches", where `amount` is "3 patches". */
export function describeTask(task: Task, amount: string): string {
  return `${task === 'edit series' ? 'edit the series for' : task} ${amount}`
}

/** Of findings that are sorted worst first, those with the worst severity. */
export function onlyWorst(findings: readonly Finding[]): Finding[] {
  return findings.filter(({ severity }) => severity === findings[0]!.severity)
}

/** Names the guards, escaped by `mark`. Of a long selection it gives only the size. */
export function nameOfSelection(guards: readonly string[], mark: (text: string) => string): string {
  return guards.length > MOST_GUARDS
    ? `a selection of ${guards.length} guards`
    : mark(describeSelection(guards))
}

/** Why the patch needs work, for a row of a table. Text from the queue is quoted, as in a finding. */
export function reasonOf(toDo: ToDo): string {
  const { selection, source } = toDo.fate
  const clashing = new Set(toDo.findings.filter(isClash).flatMap(({ because = [] }) => because))
  if (toDo.task === 'resolve or guard' && clashing.size > 1) {
    return `It clashes with ${listed([...clashing].map(quote), 3)}.`
  }
  const selections = new Set(
    onlyWorst(toDo.findings).flatMap((finding) => finding.selection?.join(' ') ?? []),
  )
  const more = selections.size > 1 ? ` and ${counted(selections.size - 1, 'other selection')}` : ''
  const where = [
    selection?.length ? `with ${nameOfSelection(selection, quote)}${more}` : '',
    source === undefined ? '' : `on ${quote(source)}`,
  ].filter(Boolean)
  const cause = explainFate(toDo)
  return where.length > 0 ? `${cause} Seen ${where.join(', ')}.` : cause
}

/** The words that introduce the fate's upstream commit. */
export function commitRole({ fate, commit }: PatchFate): string {
  const tookIt = (fate === 'merged' || fate === 'partly-merged') && !commit?.broke
  return tookIt ? 'Upstream took it in' : 'Upstream broke it in'
}

function explainFate({ fate: { fate, found, because = [], selection }, findings, task }: ToDo): string {
  if (fate === 'merged') {
    return task !== 'guard off'
      ? 'All of it is in the source.'
      : 'One source has all of it, and another needs it.'
  }
  if (fate === 'partly-merged') {
    if (!found || found.lines === 0) return 'The source has some of it.'
    return found.lines === found.of
      ? 'The source has its lines, in another form.'
      : `The source has ${withCommas(found.lines)} of its ${counted(found.of, 'changed line')}.`
  }
  if (fate === 'blocked' && because[0] !== undefined) {
    const rest = because.length > 1 ? ` and ${because.length - 1} more, which fail` : ', which fails'
    return `It builds on ${quote(because[0])}${rest}.`
  }
  const rule = fate === 'drifted' ? 'fuzzy-hunk' : fate === 'conflicts' ? 'does-not-apply' : undefined
  const own = findings.filter((finding) => finding.rule === rule)
  const main =
    own.find((finding) => finding.selection?.join(' ') === selection?.join(' ')) ?? own[0] ?? findings[0]
  if (!main) return fate === 'broken' ? 'Its file is missing or damaged.' : 'It does not apply.'
  const advice = task === 'edit series' ? main.advice : undefined
  return [main.brief ?? main.problem, main.because?.length ? main.cause : undefined, advice]
    .filter(Boolean)
    .join(' ')
}
