// Chooses the selections that become the rows of the build matrix.
import { QgateError } from '../errors.js'
import {
  holds,
  conditionOfGuard,
  distinctConditions,
  outcomeOf,
  type Condition,
} from '../guards/condition.js'
import { coverVariants, type FileVariants } from '../guards/cover.js'
import type { Selection } from '../guards/guard.js'
import { variantsOf } from '../guards/variants.js'
import type { Config, NamedSelection } from '../settings/config.js'
import type { Choice } from '../settings/options.js'
import { byText, quote } from '../text/words.js'
import { inSeries, type DraftFinding } from './findings.js'
import { groupFiles, conditionsKey } from '../queue/file-groups.js'
import type { Queue } from '../queue/queue.js'
import type { QueueGuards } from '../queue/queue-guards.js'

/** A row of the matrix, before its digest is worked out. */
export interface RowChoice {
  name: string
  guards: readonly string[]
}

/** GitHub runs at most this many jobs from one matrix. */
export const MOST_ROWS = 256
/** The search for rows stops once it has more than this, since `distinct` can have millions. */
const MOST_LISTED = 1024
const LONGEST_NAME = 60

/** `named` are the config's named selections that have no error. */
export function chooseRows(
  queue: Queue,
  queueGuards: QueueGuards,
  mode: Choice<'matrix'>,
  named: readonly NamedSelection[],
): { rows: readonly RowChoice[]; drafts: DraftFinding[] } {
  if (mode === 'named' && queue.config.selections.length === 0) {
    throw new QgateError(
      'matrix is "named", but the config has no "selections". Add some, or use each, distinct or covering.',
    )
  }
  const usesNames = mode === 'named' && named.length > 0
  const rows = usesNames ? named : generateRows(queue, queueGuards, mode)
  const drafts = usesNames ? checkUnbuilt(queue, queueGuards, rows) : []
  if (rows.length > MOST_ROWS) {
    const size = rows.length > MOST_LISTED && !usesNames ? `more than ${MOST_LISTED}` : rows.length
    const advice =
      mode === 'covering'
        ? 'Add constraints, or name the selections in the config.'
        : 'Use "matrix: covering", which needs far fewer.'
    const excess = `has ${size} rows, and GitHub runs at most ${MOST_ROWS}.`
    drafts.push({
      rule: 'matrix-too-large',
      problem: `With "matrix: ${mode}", the matrix ${excess}`,
      advice,
      identity: `The ${mode} matrix ${excess} ${advice}`,
    })
  }
  return { rows, drafts }
}

function generateRows(queue: Queue, queueGuards: QueueGuards, mode: Choice<'matrix'>): RowChoice[] {
  const { space } = queueGuards
  const conditions = withSources(
    queue.config,
    queue.series.entries.map(({ condition }) => condition),
  )
  if (mode === 'named' || mode === 'each') return nameRows(eachGuard(queueGuards, conditions))

  const selections =
    mode === 'distinct'
      ? variantsOf(space, conditions, MOST_LISTED)
      : coverVariants(space, variantsOfEachFile(queue, queueGuards), MOST_LISTED)
  const byPlan = new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection]))
  // Each row keeps only the guards that it needs for its plan.
  const rows = [...byPlan.values()].map((selection) => {
    const outcomes = conditions.map((condition) => holds(condition, selection))
    return space.minimize(selection, (smaller) =>
      conditions.every((condition, at) => holds(condition, smaller) === outcomes[at]),
    )
  })
  return nameRows(rows.sort((a, b) => a.length - b.length || byText(a.join(' '), b.join(' '))))
}

/** Adds a condition for each source, since the same patches on another source need a row of their own. */
function withSources({ sources }: Config, conditions: readonly Condition[]): Condition[] {
  return distinctConditions([...conditions, ...sources.map(({ guard }) => conditionOfGuard(guard))])
}

/**
 * The rows of `matrix: each`: one for no guard and one for each guard, plus any guards that the constraints demand.
 * More are added until some row pushes each patch that can be pushed.
 */
function eachGuard(queueGuards: QueueGuards, conditions: readonly Condition[]): string[][] {
  const byPlan = new Map<string, string[]>()
  let unpushed = conditions
  /** Adds a row that meets the condition and has no needless guard, unless an earlier row has the same plan. */
  const add = (wanted: Condition | undefined): void => {
    const example = wanted ? queueGuards.exampleFor(wanted) : queueGuards.space.example()
    if (!example || byPlan.size > MOST_LISTED) return
    const guards = queueGuards.space.minimize(example, (smaller) => !wanted || holds(wanted, smaller))
    const selection = new Set(guards)
    const plan = outcomeOf(conditions, selection)
    if (!byPlan.has(plan)) byPlan.set(plan, guards)
    unpushed = unpushed.filter((condition) => condition !== wanted && !holds(condition, selection))
  }
  add(undefined)
  for (const guard of queueGuards.selectable) add(conditionOfGuard(guard))
  unpushed = unpushed.filter((condition) => queueGuards.exampleFor(condition))
  while (unpushed[0] && byPlan.size <= MOST_LISTED) add(mostAtOnce(queueGuards, unpushed))
  return [...byPlan.values()]
}

/** A condition for one row that meets the first of these conditions, and then each later one that it still can. */
function mostAtOnce({ space }: QueueGuards, conditions: readonly Condition[]): Condition {
  let row: Selection = new Set()
  space.enter()
  for (const condition of conditions) {
    const example = space.exampleWhere(condition)
    if (example && space.assume(condition, true)) row = example
  }
  space.leave()
  // The result holds only if each guard that the pushed patches mention is as in `row`: any difference fails a test.
  const mentioned = new Set(
    conditions
      .filter((condition) => holds(condition, row))
      .flatMap(({ tests }) => tests.map(({ guard }) => guard)),
  )
  const tests = [...mentioned].map((guard) => ({ guard, selected: !row.has(guard), push: false }))
  return {
    key: `only ${tests.map(({ guard, selected }) => `${selected ? '-' : '+'}${guard}`).join(' ')}`,
    tests,
    otherwise: true,
  }
}

/** What `matrix: covering` must cover: for each file, every combination of its patches that a selection can push. */
function variantsOfEachFile(queue: Queue, { space }: QueueGuards): FileVariants[] {
  // A patch that is empty or cannot be read changes no file, but some row must still push it.
  const fileless = queue.patches
    .filter(({ isEmpty }) => isEmpty)
    .map(({ entry }) => distinctConditions([entry.condition]))
  const ofFiles = groupFiles(queue.patches).map(({ conditions }) => conditions)
  // The empty list gives each source a row, even if the queue has no patches.
  const sets = [...ofFiles, ...fileless, []].map((conditions) => withSources(queue.config, conditions))
  const distinct = new Map(
    sets
      .filter((conditions) => conditions.length > 0)
      .map((conditions) => [conditionsKey(conditions), conditions]),
  )
  return [...distinct.values()].map((conditions) => ({
    conditions,
    variants: variantsOf(space, conditions, MOST_LISTED),
  }))
}

function nameRows(rows: readonly string[][]): RowChoice[] {
  const taken = new Set<string>()
  return rows.map((guards) => {
    const stem = nameFor(guards)
    let name = stem
    for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`
    taken.add(name)
    return { name, guards }
  })
}

/** Like `linux+debug`. A name that would be too long ends in a count, like `linux+debug+7-more`. */
function nameFor(guards: readonly string[]): string {
  let name = guards.join('+') || 'no-guards'
  // Each guard takes at least two characters, so no more than this many can fit.
  let shown = Math.min(guards.length - 1, LONGEST_NAME / 2)
  for (; name.length > LONGEST_NAME && shown >= 1; shown--) {
    name = `${guards.slice(0, shown).join('+')}+${guards.length - shown}-more`
  }
  return name
}

function checkUnbuilt(queue: Queue, queueGuards: QueueGuards, rows: readonly RowChoice[]): DraftFinding[] {
  const selections = rows.map(({ guards }) => new Set(guards))
  return queue.series.entries
    .filter(
      ({ condition }) =>
        !selections.some((selection) => holds(condition, selection)) && queueGuards.exampleFor(condition),
    )
    .map((entry) => ({
      rule: 'unbuilt-patch',
      problem: `No named selection pushes ${quote(entry.name)}, so no job builds it.`,
      advice: 'Add a selection that does, or park its guard.',
      ...inSeries(queue, entry, entry.name),
    }))
}
