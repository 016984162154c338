import { asQgateError } from '../errors.js'
import { evaluate, type Evaluation } from '../gate/evaluate.js'
import { readQueue } from '../queue/read-patches.js'
import { readQueueHead } from '../queue/read-series.js'
import type { Report, Verdict } from '../gate/report.js'
import { passes, verdictOf } from '../gate/verdict.js'
import type { Progress } from '../proof/budget.js'
import { DiskFiles } from '../workspace/disk-files.js'
import type { Workspace } from '../workspace/locate.js'
import type { BaseFinder } from './base.js'
import { freezeYoungHeap } from './memory.js'
import { openTarget, type Target } from './target.js'

export interface RunOptions {
  findBase?: BaseFinder
  progress?: Progress
  /** The run may tune Node itself, which a library must not. */
  ownsProcess?: boolean
}

/** The whole run, for the action and the command alike: read, evaluate, compare, apply, decide. */
export async function runGate(
  workspace: Workspace,
  { findBase, progress, ownsProcess }: RunOptions = {},
): Promise<Verdict> {
  const files = new DiskFiles(workspace)
  const head = await readQueueHead(files, workspace.seriesPath, workspace.given)
  const { settings } = head
  if (ownsProcess) freezeYoungHeap()
  const queue = readQueue(files, head)
  const target = await openTarget(workspace, queue, settings)
  const evaluation = evaluate(queue, settings, { files, source: target.source, progress })
  const { findings, comparison } = findBase
    ? await (await import('./base.js')).compareWithBase(workspace, evaluation, target.source, findBase)
    : { findings: evaluation.findings, comparison: undefined }

  let applied: Report['applied'] = evaluation.tree && 'verified'
  let failure = target.obstacle
  if (settings.apply !== 'none' && !failure && passes(findings, settings.failOn)) {
    failure = await apply(target, evaluation)
    if (!failure) applied = settings.apply
  }
  if (failure) {
    findings.push({ rule: 'apply-failed', severity: 'error', message: `Nothing was applied. ${failure}` })
  }
  return verdictOf(evaluation, findings, { comparison, applied })
}

/** Gives the reason if it could not be done. */
async function apply(target: Target, evaluation: Evaluation): Promise<string | undefined> {
  if (!evaluation.tree) {
    return 'A planned patch is missing, damaged or has no place, and no setting lets part of a plan go on. Mend that patch.'
  }
  try {
    await target.apply?.(evaluation)
    return undefined
  } catch (error) {
    return asQgateError(error).message
  }
}
