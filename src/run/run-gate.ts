import { checkOverlaps, withoutFalseOrphans } from '../gate/across-queues.js'
import { evaluateWith } from '../gate/evaluation.js'
import { findingOf } from '../gate/findings.js'
import { amongOthers, refusalOfQueue, type Outcome } from '../gate/queues.js'
import type { Verdict } from '../gate/report.js'
import { passes, verdictOf } from '../gate/verdict.js'
import type { Progress } from '../proof/budget.js'
import { usesSource } from '../settings/settings.js'
import type { Workspace } from '../workspace/locate.js'
import type { BaseFinder } from './base.js'
import { openQueues, type CheckedQueue, type OpenedQueue } from './open-queues.js'
import { trackProgress, type Meter } from './progress.js'
import { Refusals } from './refusals.js'

export interface RunOptions {
  findBase?: BaseFinder
  meter?: Meter
  /** Called for each queue whose source is about to be used. */
  onOpened?: (queue: OpenedQueue) => void
  /** The run may tune Node itself, which a library must not. */
  ownsProcess?: boolean
}

/** The whole run, for the action, the command and the library alike. Each phase covers all queues before the next. */
export async function runGate(
  workspaces: readonly Workspace[],
  { findBase, meter, onOpened, ownsProcess = false }: RunOptions = {},
): Promise<Outcome> {
  const many = workspaces.some(({ given }) => given.queues !== undefined)
  const refusals = new Refusals(many)
  let opened = await openQueues(workspaces, refusals, ownsProcess)
  for (const each of opened) if (usesSource(each.settings)) onOpened?.(each)
  const progressOf = trackProgress(meter, opened.length)
  const asksForFix = opened.some(({ settings }) => settings.fix.length > 0)
  const fixed = asksForFix
    ? await (await import('./fix-queues.js')).fixQueues(opened, refusals, progressOf)
    : undefined
  if (fixed?.patch.length) opened = await openQueues(workspaces, refusals, ownsProcess)
  opened = opened.filter(({ workspace }) => !refusals.errors.has(workspace.seriesPath))
  const queues = await evaluateAll(opened, refusals, progressOf)
  if (findBase) await (await import('./base.js')).compareWithBase(queues, findBase)
  if (queues.length > 1) checkTogether(queues)
  const isApplied = await apply(queues, refusals.errors.size === 0)

  const verdicts = new Map<string, Verdict>()
  for (const [path, error] of refusals.errors) verdicts.set(path, refusalOfQueue(path, error))
  for (const { workspace, settings, evaluation, findings, comparison } of queues) {
    const applied = isApplied && settings.apply !== 'none' ? settings.apply : evaluation.tree && 'verified'
    const verdict = verdictOf(evaluation, findings, {
      comparison,
      applied,
      ...fixed?.reports.get(workspace.seriesPath),
    })
    verdicts.set(workspace.seriesPath, many ? amongOthers(verdict) : verdict)
  }
  return {
    many,
    verdicts: workspaces.map(({ seriesPath }) => verdicts.get(seriesPath)!),
    fixPatch: fixed?.patch ?? new Uint8Array(),
  }
}

async function evaluateAll(
  opened: readonly OpenedQueue[],
  refusals: Refusals,
  progressOf: (at: number) => Progress | undefined,
): Promise<CheckedQueue[]> {
  const needsSources = opened.some(({ settings }) => usesSource(settings))
  const trier = needsSources && new (await import('./try-queues.js')).QueueTrier(opened)
  return refusals.each(opened, (each, at) => {
    const progress = progressOf(at)
    if (trier) return trier.try(each, progress)
    const evaluation = evaluateWith(each.queue, each.settings, each.files)
    return { ...each, evaluation, findings: evaluation.findings }
  })
}

function checkTogether(queues: readonly CheckedQueue[]): void {
  const listed = new Set(queues.flatMap(({ queue }) => queue.patches.map(({ path }) => path)))
  const overlaps = checkOverlaps(
    queues.map(({ queue, target }) => ({ queue, folders: [...target.sources.keys()] })),
  )
  queues.forEach((each, at) => {
    each.findings = withoutFalseOrphans(each.findings, listed)
    if (!overlaps[at]) return
    each.findings.push(overlaps[at])
    const { proof } = each.evaluation
    each.evaluation = { ...each.evaluation, proof: proof && { ...proof, proven: false }, tree: undefined }
  })
}

/** Writes nothing unless every queue passes. True if the plans went on; otherwise the findings say why not. */
async function apply(queues: readonly CheckedQueue[], allWereRead: boolean): Promise<boolean> {
  const refuse = ({ findings }: CheckedQueue, why: string | undefined): void => {
    if (why) {
      findings.push(findingOf({ rule: 'apply-failed', problem: 'Nothing was applied.', cause: why }))
    }
  }
  const allPass = (): boolean => queues.every(({ findings, settings }) => passes(findings, settings.failOn))
  for (const each of queues) refuse(each, each.target.obstacle)
  if (queues.every(({ settings }) => settings.apply === 'none') || !allWereRead || !allPass()) return false

  const { applyPlans, whyNotWhole } = await import('./apply.js')
  for (const each of queues) refuse(each, whyNotWhole(each))
  const failure = allPass() && (await applyPlans(queues))
  if (failure) refuse(failure.queue, failure.why)
  return allPass()
}
