import type { Selection } from '../guards/guard.js'
import type { Source } from '../patch/tree.js'
import type { Entry, Series } from '../series/series.js'
import type { Settings } from '../settings/settings.js'
import { checkGuards } from './checks/guards.js'
import { checkPatches } from './checks/patches.js'
import { checkSelected } from './checks/selection.js'
import { finish } from './findings.js'
import { planEntries, type PlannedEntries } from './plan.js'
import type { Queue } from '../queue/queue.js'
import type { Finding } from './report.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { checkStrip } from './verify/strip.js'
import { tryPlan } from './verify/try-plan.js'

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
  let tried = tryPlan(queue, queue.patches, selection, source, settings.fuzz)
  if (!tried.tree) {
    const whole = readWhole()
    tried = tryPlan(
      whole,
      whole.patches.filter(({ entry }) => indexes.has(entry.index)),
      selection,
      source,
      settings.fuzz,
    )
  }
  const queueGuards = new QueueGuards(queue.series, queue.config)
  const unrated = [
    ...checkSelected(queue, queueGuards, settings),
    ...checkGuards(queue, queueGuards).filter(({ patch }) => patch === undefined || names.has(patch)),
    ...checkPatches(queue, () => false),
    ...tried.unrated.values(),
    ...checkStrip(queue.patches, source),
  ]
  const findings = finish(unrated, queue.config.rules)
  return {
    findings,
    clear: tried.tree !== undefined && findings.every(({ severity }) => severity !== 'error'),
  }
}
