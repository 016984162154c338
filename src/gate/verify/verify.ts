import { pushedBy } from '../plan.js'
import type { Source, Tree } from '../../patch/tree.js'
import { triesSelection, type Settings } from '../../settings/settings.js'
import type { UnratedFinding } from '../findings.js'
import { groupFiles } from '../../queue/file-groups.js'
import type { RowChoice } from '../matrix.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import type { Proof } from '../report.js'
import type { QueueGuards } from '../../queue/queue-guards.js'
import { Failures } from './failures.js'
import type { Progress } from '../../proof/budget.js'
import { distinctFor, proveAll } from './prove.js'
import { checkStrip } from './strip.js'
import { tryPlan } from './try-plan.js'

export interface VerifyRequest {
  queue: Queue
  queueGuards: QueueGuards
  settings: Settings
  planned: readonly QueuePatch[]
  rows: readonly RowChoice[]
}

export interface Verified {
  unrated: UnratedFinding[]
  proof?: Proof
  /** The source with the plan on it, if the plan was tried and went on whole. */
  tree?: Tree
}

/** Tries against the source all that `verify` and `apply` ask for. Nothing is written. */
export function verify(
  { queue, queueGuards, settings, planned, rows }: VerifyRequest,
  source: Source,
  progress?: Progress,
): Verified {
  const verified: Verified = { unrated: [] }
  const tried = new Set<QueuePatch>()
  let reported = new Map<string, UnratedFinding[]>()

  if (settings.verify === 'all' || settings.verify === 'matrix') {
    const prover = { queue, groups: groupFiles(queue.patches), space: queueGuards.space, source, settings }
    const failures = new Failures(prover)
    if (settings.verify === 'all') {
      Object.assign(verified, proveAll(prover, failures, queueGuards, progress))
      for (const patch of queue.patches) if (queueGuards.exampleFor(patch.entry.condition)) tried.add(patch)
    } else {
      const selections = rows.map(({ guards }) => new Set(guards))
      for (const group of prover.groups) failures.walk(group, distinctFor(group, selections))
      for (const selection of selections) for (const patch of pushedBy(queue, selection)) tried.add(patch)
    }
    reported = failures.report()
  }
  if (triesSelection(settings)) {
    const { tree, unrated } = tryPlan(queue, planned, new Set(settings.guards), source, settings.fuzz)
    verified.tree = tree
    for (const [key, finding] of unrated) if (!reported.has(key)) reported.set(key, [finding])
    for (const patch of planned) tried.add(patch)
  }
  verified.unrated = [
    ...[...reported.values()].flat(),
    ...verified.unrated,
    ...checkStrip([...tried], source),
  ]
  return verified
}
