// Works out which patches a push commits and which it skips, given those that are already applied.
import { QgateError } from '../../errors.js'
import type { PlannedEntries } from '../../gate/plan.js'
import { planPush } from '../../gate/push.js'
import type { Entry } from '../../series/series.js'
import type { OpenStack } from '../../stack/open-stack.js'
import { quote } from '../../text/words.js'
import { SelectionStore } from '../../workspace/selection-store.js'
import { topEntry } from '../open-branch.js'

export type Goal = Entry | 'next' | 'all'

export interface PushPlan extends PlannedEntries {
  /** The selection. */
  guards: string[]
}

/** Refuses a goal below the topmost applied patch. */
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
