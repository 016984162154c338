// The phase of a run that checks the queues: first each by itself, and then against each other.
import { checkOverlaps, withoutFalseOrphans } from '../gate/across-queues.js'
import { evaluateQueue } from '../gate/evaluation.js'
import { usesSource } from '../settings/settings.js'
import type { CheckedQueue, OpenedQueue } from './open-queues.js'
import { withProjectRules } from './project-rules.js'
import type { GateRun } from './run.js'

export async function checkQueues(
  { queueErrors, progressOf }: GateRun,
  opened: readonly OpenedQueue[],
): Promise<CheckedQueue[]> {
  const queues = queueErrors.remaining(opened)
  const needsSources = queues.some(({ settings }) => usesSource(settings))
  const trier = needsSources && new (await import('./try-queues.js')).QueueTrier(queues)
  return queueErrors.mapEach(queues, async (each, at) => {
    const progress = progressOf(at)
    if (trier) return trier.try(each, progress)
    const evaluation = await withProjectRules(evaluateQueue(each.queue, each.settings, each.files))
    return { ...each, evaluation, findings: evaluation.findings }
  })
}

/** Reports queues that patch the same file, and takes back the orphan findings for patches that another queue lists. */
export function checkTogether(queues: readonly CheckedQueue[]): void {
  if (queues.length < 2) return
  const listed = new Set(queues.flatMap(({ queue }) => queue.patches.map(({ path }) => path)))
  const overlaps = checkOverlaps(
    queues.map(({ queue, target }) => ({ queue, folders: [...target.sources.keys()] })),
  )
  queues.forEach((each, at) => {
    each.findings = withoutFalseOrphans(each.findings, listed)
    if (!overlaps[at]) return
    each.findings.push(overlaps[at])
    // The queue was tried without the other one, so its proof and its tree do not hold.
    const { proof } = each.evaluation
    each.evaluation = { ...each.evaluation, proof: proof && { ...proof, proven: false }, tree: undefined }
  })
}
