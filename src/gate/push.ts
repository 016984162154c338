// What `git qpush` plans, and what the gate says about it.
import type { Selection } from '../guards/guard.js'
import type { Source } from '../patch/apply/tree.js'
import { tryPlan } from '../proof/attempt.js'
import { HeadingWatcher } from '../proof/upstream/misplaced-headings.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { hasConflictMarkers, type Queue, type QueueFiles } from '../queue/queue.js'
import type { Entry, Series } from '../series/series.js'
import type { Settings } from '../settings/settings.js'
import { checkGuards } from './checks/guards.js'
import { checkPatches } from './checks/patches.js'
import { checkSelected } from './checks/selection.js'
import { rateFindings, withPatternAdvice } from './findings.js'
import { planEntries, type PlannedEntries } from './plan.js'
import type { Finding, PatchFate } from './report.js'
import { checkStrip } from './verify/explain-strip.js'
import { untriedFates } from './verify/fates.js'
import { judge, type Judgement } from './verify/judge.js'
import { SourceTrier } from './verify/try-source.js'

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
 * The gate's findings that bear on pushing the patches of `queue`, and whether they may be pushed. Problems of other
 * patches do not stop them, but conflict markers anywhere in the series do. `readWhole` reads the other patches too,
 * to explain a failure. With `files`, a finding about a wrong source can name a better folder.
 */
export function checkPush(
  queue: Queue,
  settings: Settings,
  source: Source,
  readWhole: () => Queue,
  files?: QueueFiles,
): { findings: Finding[]; fates: PatchFate[]; clear: boolean } {
  const names = new Set(queue.patches.map(({ entry }) => entry.name))
  const queueGuards = new QueueGuards(queue.series, queue.config)
  const headings = new HeadingWatcher()
  const { tree, issues } = tryPlan(source, queue.patches, settings.fuzz, headings.watcherFor)

  const explain = (): Judgement => {
    const whole = readWhole()
    const planned = queue.patches.map(({ entry }) => whole.patches[entry.index]!)
    const request = { queue: whole, queueGuards, planned, rows: [], files }
    const trier = new SourceTrier({ ...request, settings: { ...settings, verify: 'selection' } })
    const { examined, refusal } = trier.try(source)
    return examined ? judge(examined, settings) : { findings: [refusal!], fates: untriedFates(whole) }
  }
  const isClean = issues.size === 0 && headings.found.length === 0
  const judgement = isClean ? { findings: checkStrip(queue, queue.patches, source), fates: [] } : explain()
  const drafts = [
    ...checkSelected(queue, queueGuards, settings),
    ...checkGuards(queue, queueGuards).filter(({ patch }) => patch === undefined || names.has(patch)),
    ...checkPatches(queue, () => false),
    ...judgement.findings,
  ]
  const findings = rateFindings(
    queue.series.isPattern ? drafts.map(withPatternAdvice) : drafts,
    queue.config.rules,
  )
  const hasError = findings.some(({ severity }) => severity === 'error')
  return {
    findings,
    fates: judgement.fates,
    clear: tree !== undefined && !hasConflictMarkers(queue.series) && !hasError,
  }
}
