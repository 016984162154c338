// What `git qpush` plans, and what the gate says about it.
import type { Selection } from '../guards/guard.js'
import type { Source } from '../patch/apply/tree.js'
import type { Entry, Series } from '../series/series.js'
import type { Settings } from '../settings/settings.js'
import { checkGuards } from './checks/guards.js'
import { checkPatches } from './checks/patches.js'
import { checkSelected } from './checks/selection.js'
import { finish } from './findings.js'
import { planEntries, type PlannedEntries } from './plan.js'
import { hasConflict, type Queue } from '../queue/queue.js'
import type { Finding } from './report.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { checkStrip } from './verify/strip.js'
import { judge, type Examined } from './verify/judge.js'
import { tryPlan } from '../proof/attempt.js'
import { Budget } from '../proof/budget.js'
import { examine } from '../proof/examine.js'
import { groupFiles } from '../queue/file-groups.js'

/** The plan from above the topmost applied patch to the goal. */
export function planPush(
  series: Series,
  selection: Selection,
  top: Entry | undefined,
  applied: ReadonlySet<string>,
  goal: Entry | 'next' | 'all',
): PlannedEntries {
  const entries = series.entries.slice((top?.index ?? -1) + 1).filter(({ name }) => !applied.has(name))
  const ahead = { ...series, entries }
  if (typeof goal === 'object') return planEntries(ahead, selection, goal.name)
  const whole = planEntries(ahead, selection)
  return goal === 'next' && whole.pushed[0] ? planEntries(ahead, selection, whole.pushed[0].name) : whole
}

/**
 * The gate's findings that bear on pushing the patches of `queue`, and whether they may go on.
 * Faults elsewhere in the series do not stand in the way. `readWhole` opens the other patches, to explain a failure.
 */
export function checkPush(
  queue: Queue,
  settings: Settings,
  source: Source,
  readWhole: () => Queue,
): { findings: Finding[]; clear: boolean } {
  const selection = new Set(settings.guards)
  const indexes = new Set(queue.patches.map(({ entry }) => entry.index))
  const names = new Set(queue.patches.map(({ entry }) => entry.name))
  const queueGuards = new QueueGuards(queue.series, queue.config)
  const examineIn = (queue: Queue): Examined => {
    const patches = queue.patches.filter(({ entry }) => indexes.has(entry.index))
    const { fuzz, budget } = settings
    const proofContext = {
      queue,
      groups: groupFiles(queue.patches),
      space: queueGuards.space,
      source,
      fuzz,
      budget: new Budget(budget),
    }
    return { proofContext, examination: examine(proofContext, { selection, patches }), tried: patches }
  }
  const { tree, issues } = tryPlan(source, queue.patches, settings.fuzz)
  const examined = issues.size > 0 ? examineIn(readWhole()) : undefined
  const checks = [
    ...checkSelected(queue, queueGuards, settings),
    ...checkGuards(queue, queueGuards).filter(({ patch }) => patch === undefined || names.has(patch)),
    ...checkPatches(queue, () => false),
    ...(examined ? judge(examined, settings).findings : checkStrip(queue, queue.patches, source)),
  ]
  const findings = finish(checks, queue.config.rules)
  return {
    findings,
    clear:
      tree !== undefined &&
      !hasConflict(queue.series) &&
      findings.every(({ severity }) => severity !== 'error'),
  }
}
