import type { Selection } from '../guards/guard.js'
import type { Source } from '../patch/tree.js'
import type { Entry, Series } from '../series/series.js'
import type { Settings } from '../settings/settings.js'
import { checkGuards } from './checks/guards.js'
import { checkPatches } from './checks/patches.js'
import { checkSelected } from './checks/selection.js'
import { finish } from './findings.js'
import { courseOf, type Course } from './plan.js'
import type { Queue } from '../queue/queue.js'
import type { Finding } from './report.js'
import { Universe } from '../queue/queue-guards.js'
import { checkStrip } from './verify/strip.js'
import { tryPlan } from './verify/try-plan.js'

/** The course from above the topmost applied patch to the goal. */
export function pushCourse(
  series: Series,
  selection: Selection,
  top: Entry | undefined,
  applied: ReadonlySet<string>,
  goal: Entry | 'next' | 'all',
): Course {
  const entries = series.entries.slice((top?.index ?? -1) + 1).filter(({ name }) => !applied.has(name))
  const ahead = { ...series, entries }
  if (typeof goal === 'object') return courseOf(ahead, selection, goal.name)
  const whole = courseOf(ahead, selection)
  return goal === 'next' && whole.pushed[0] ? courseOf(ahead, selection, whole.pushed[0].name) : whole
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
  let trial = tryPlan(queue, queue.patches, selection, source, settings.fuzz)
  if (!trial.tree) {
    const whole = readWhole()
    trial = tryPlan(
      whole,
      whole.patches.filter(({ entry }) => indexes.has(entry.index)),
      selection,
      source,
      settings.fuzz,
    )
  }
  const universe = new Universe(queue.series, queue.config)
  const drafts = [
    ...checkSelected(queue, universe, settings),
    ...checkGuards(queue, universe).filter(({ patch }) => patch === undefined || names.has(patch)),
    ...checkPatches(queue, () => false),
    ...trial.drafts.values(),
    ...checkStrip(queue.patches, source),
  ]
  const findings = finish(drafts, queue.config.rules)
  return {
    findings,
    clear: trial.tree !== undefined && findings.every(({ severity }) => severity !== 'error'),
  }
}
