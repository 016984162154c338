// The last phase of a run: turns what was found into one verdict for each queue.
import { withQueueInRows, verdictOfQueueError, type Outcome } from '../gate/outcome.js'
import type { Report, Verdict } from '../gate/report.js'
import { verdictOf } from '../gate/verdict.js'
import type { Fixed } from './fix-queues.js'
import type { CheckedQueue } from './open-queues.js'
import type { GateRun } from './run.js'

interface PhaseResults {
  fixed: Fixed | undefined
  deletedQueues: readonly string[]
  isApplied: boolean
}

export function gatherOutcome(
  { workspaces, usesQueuesInput, queueErrors }: GateRun,
  queues: readonly CheckedQueue[],
  { fixed, deletedQueues, isApplied }: PhaseResults,
): Outcome {
  const verdicts = new Map<string, Verdict>()
  for (const [path, error] of queueErrors.bySeriesPath) verdicts.set(path, verdictOfQueueError(path, error))
  for (const checked of queues) {
    const { workspace, settings, evaluation, findings, target } = checked
    const { upstream, comparison, inventory, vendored, review } = checked
    // The evaluation has a tree only if the whole plan applied in memory.
    const applied = isApplied && settings.apply !== 'none' ? settings.apply : evaluation.tree && 'verified'
    const fixes = fixed?.reports.get(workspace.seriesPath)
    const extras: Partial<Report> = { upstream, comparison, inventory, vendored, applied, ...fixes }
    const verdict = verdictOf(evaluation, findings, extras, target.previous?.get(settings.source)?.commit)
    verdicts.set(workspace.seriesPath, { ...(usesQueuesInput ? withQueueInRows(verdict) : verdict), review })
  }
  const vendoredPatches = queues.flatMap(({ vendoredPatch }) => vendoredPatch ?? [])
  return {
    usesQueuesInput,
    verdicts: workspaces.map(({ seriesPath }) => verdicts.get(seriesPath)!),
    fixPatch: fixed?.patch ?? new Uint8Array(),
    vendoredPatch: vendoredPatches.length > 0 ? Buffer.concat(vendoredPatches) : undefined,
    deletedQueues,
  }
}
