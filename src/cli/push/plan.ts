// Works out which patches a push commits and which it skips, given those that are already applied.
import { QgateError } from '../../errors.js'
import type { PlannedEntries } from '../../gate/plan.js'
import { planPush } from '../../gate/push.js'
import { holds } from '../../guards/condition.js'
import type { QueueOutline } from '../../queue/read-series.js'
import type { Entry } from '../../series/series.js'
import type { OpenStack } from '../../stack/open-stack.js'
import type { PatchCommit } from '../../stack/commits.js'
import { quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import { topEntry } from '../open-branch.js'

/** How far to push: up to a given patch, only the next one, or all. */
export type Goal = Entry | 'next' | 'all'

export interface PushPlan extends PlannedEntries {
  /** The guards that `git qselect` has switched on. */
  guards: string[]
}

/** Plans the push up to `goal` under the stored selection. Refuses a goal below the topmost applied patch. */
export function planFor(stack: OpenStack, goal: Goal): PushPlan | 'at-the-top' {
  const applied = stack.branch.applied()
  const names = new Set(applied.map(({ patch }) => patch))
  const top = topEntry(stack, applied)
  if (goal === top) return 'at-the-top'
  if (typeof goal === 'object' && (names.has(goal.name) || goal.index < (top?.index ?? 0))) {
    throw new QgateError(`${quote(goal.name)} is below the topmost patch. Go back with "git qpop" first.`)
  }
  const guards = new SelectionStore(stack.workspace).guards()
  return { ...planPush(stack.series, new Set(guards), top, names, goal), guards }
}

/** Returns a warning if the applied patches are not the start of the selection's plan. */
export function planMismatchWarning(
  { series }: QueueOutline,
  applied: readonly PatchCommit[],
  guards: readonly string[],
): string[] {
  const selection = new Set(guards)
  const planned = series.entries
    .filter(({ condition }) => holds(condition, selection))
    .map(({ name }) => name)
  const mismatch = describeMismatch(
    applied.map(({ patch }) => patch),
    planned,
  )
  return mismatch ? [`warning: ${mismatch}. To match the plan, run "git qpop -a" and push again.`] : []
}

function describeMismatch(applied: readonly string[], planned: readonly string[]): string | undefined {
  const at = applied.findIndex((name, index) => name !== planned[index])
  if (at < 0) return undefined
  const found = applied[at]!
  const expected = planned[at]
  if (expected === undefined || !planned.includes(found)) {
    return `${quote(found)} is applied, but is not in the plan`
  }
  return applied.includes(expected)
    ? `${quote(expected)} comes before ${quote(found)} in the series, but is applied after it`
    : `${quote(expected)} belongs below the top, but is not there`
}
