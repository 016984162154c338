// Runs the gate from start to end, for the action, the command and the library alike. Each phase handles all queues
// before the next starts. The larger phases are loaded only when they are needed, which keeps an ordinary run short.
import type { Outcome } from '../gate/outcome.js'
import { passes } from '../gate/verdict.js'
import type { Workspace } from '../workspace/locate.js'
import { checkQueues, checkTogether } from './check-queues.js'
import { lockOrRecoverQueues, lockOrRecoverSources } from './lock-or-recover.js'
import type { Fixed } from './fix-queues.js'
import { addFinding, openQueues, type CheckedQueue, type OpenedQueue } from './open-queues.js'
import { gatherOutcome } from './gather-outcome.js'
import { listAndFilterHeaders } from './project-rules.js'
import { startRun, type GateRun, type RunOptions } from './run.js'
import { checkUnusedInputs, checkUnusedPins } from './unused-inputs.js'

export async function runGate(workspaces: readonly Workspace[], options: RunOptions = {}): Promise<Outcome> {
  const run = await startRun(workspaces, options)
  const opened = await openPreviousIfAny(run, await lockAndOpen(run))
  // The fix comes before the checks, so that the verdict is about the files as the run leaves them.
  const { queues: toCheck, fixed } = await fixIfAsked(run, opened)
  const queues = await checkQueues(run, toCheck)
  const deletedQueues = await compareIfBase(run, queues)
  await listAndFilterHeaders(queues)
  checkTogether(queues)
  checkUnusedInputs(queues)
  checkUnusedPins(queues)
  const isApplied = await applyIfAllPass(run, queues)
  return gatherOutcome(run, queues, { fixed, deletedQueues, isApplied })
}

/** Takes the locks if the run writes, reads the queues, and opens or fetches their sources. */
async function lockAndOpen(run: GateRun): Promise<OpenedQueue[]> {
  await lockOrRecoverQueues(run.transaction, run.workspaces)
  let queues = await openQueues(run)
  // The sources could not be locked until the configs were read, so another run may have been writing to one.
  const wasOutOfDate = await lockOrRecoverSources(run.transaction, queues)
  if (wasOutOfDate) {
    run.queueErrors.bySeriesPath.clear()
    queues = await openQueues(run)
  }
  run.onOpened?.(queues)
  return queues
}

/** Adds the source that each queue last applied to, if the run has a way to find one. */
async function openPreviousIfAny(run: GateRun, queues: OpenedQueue[]): Promise<OpenedQueue[]> {
  const wantsPrevious = ({ target, settings: { previous, given, fix } }: OpenedQueue): boolean =>
    target.sources.size > 0 &&
    Boolean(previous || given['upstream-ref'] || run.bases || fix.includes('rebase'))
  if (!queues.some(wantsPrevious)) return queues
  return (await import('./sources/previous.js')).openPrevious(run, queues)
}

/** Writes the fixes, and gives the queues as they are afterwards. */
async function fixIfAsked(
  run: GateRun,
  before: OpenedQueue[],
): Promise<{ queues: OpenedQueue[]; fixed?: Fixed }> {
  if (before.every(({ settings }) => settings.fix.length === 0)) return { queues: before }
  const { fixQueues } = await import('./fix-queues.js')
  const fixed = await fixQueues(run, before)
  const queues = fixed.patch.length > 0 ? await reopen(run, before) : before
  if (!queues.some(({ settings }) => settings.fix.includes('vendor'))) return { queues, fixed }
  const { fixVendored } = await import('./fix-vendored.js')
  return { queues, fixed: await fixVendored(run, queues, fixed) }
}

/** Reads the queues again after `fix`. Each keeps its previous source, which was opened with the unfixed patches. */
async function reopen(run: GateRun, before: readonly OpenedQueue[]): Promise<OpenedQueue[]> {
  const byPath = new Map(before.map((each) => [each.workspace.seriesPath, each]))
  return (await openQueues(run)).map((each) => {
    const old = byPath.get(each.workspace.seriesPath)
    return { ...each, target: { ...each.target, previous: old?.target.previous }, notices: old?.notices }
  })
}

/** Gives each queue its comparison and review. The result names the queues that only the base has. */
async function compareIfBase({ bases }: GateRun, queues: readonly CheckedQueue[]): Promise<string[]> {
  if (!bases) return []
  const deletedQueues = await (await import('./base/compare-with-base.js')).compareWithBase(queues, bases)
  // The commits of "git qpush" change the source, so a queue whose source is the same as the base's cannot have any.
  const withOtherSource = queues.filter(({ comparison }) => comparison && comparison.source !== 'same')
  if (withOtherSource.length > 0) (await import('./base/patch-commits.js')).notePatchCommits(withOtherSource)
  return deletedQueues
}

/** Applies the plans if `apply` is set and every queue passes. Returns whether it did. */
async function applyIfAllPass(
  { queueErrors, transaction }: GateRun,
  queues: readonly CheckedQueue[],
): Promise<boolean> {
  const allPass = (): boolean =>
    queueErrors.bySeriesPath.size === 0 &&
    queues.every(({ findings, settings }) => passes(findings, settings.failOn))

  for (const each of queues) reportNotApplied(each, each.target.obstacle)
  if (queues.every(({ settings }) => settings.apply === 'none') || !allPass()) return false

  const { applyPlans, whyCannotApply } = await import('./apply.js')
  for (const each of queues) reportNotApplied(each, whyCannotApply(each))
  if (!allPass()) return false

  const failure = await applyPlans(queues, transaction)
  if (failure) reportNotApplied(failure.queue, failure.why)
  return !failure
}

/** Fails the queue if there is a cause. */
function reportNotApplied(queue: CheckedQueue, cause: string | undefined): void {
  if (cause) addFinding(queue, { rule: 'apply-failed', problem: 'Nothing was applied.', cause })
}
