// The phase of a run that decides whether the plans are applied. The code that writes is loaded only if they are.
import { findingOf } from '../gate/findings.js'
import { passes } from '../gate/verdict.js'
import type { CheckedQueue } from './open-queues.js'
import type { Run } from './run.js'

/** Writes nothing unless every queue passes. True if the plans were applied; otherwise the findings say why not. */
export async function applyIfAllPass(
  { refusals, transaction }: Run,
  queues: readonly CheckedQueue[],
): Promise<boolean> {
  const allPass = (): boolean =>
    refusals.errors.size === 0 && queues.every(({ findings, settings }) => passes(findings, settings.failOn))

  for (const each of queues) refuse(each, each.target.obstacle)
  if (queues.every(({ settings }) => settings.apply === 'none') || !allPass()) return false

  const { applyPlans, whyNotWhole } = await import('./apply.js')
  for (const each of queues) refuse(each, whyNotWhole(each))
  if (!allPass()) return false

  const failure = await applyPlans(queues, transaction)
  if (failure) refuse(failure.queue, failure.why)
  return !failure
}

function refuse({ findings }: CheckedQueue, cause: string | undefined): void {
  if (cause) findings.push(findingOf({ rule: 'apply-failed', problem: 'Nothing was applied.', cause }))
}
