// The whole run, for the action, the command and the library alike. Each phase covers all queues before the next starts.
import type { Outcome } from '../gate/queues.js'
import type { Workspace } from '../workspace/locate.js'
import { applyIfAllPass } from './apply-if-all-pass.js'
import { checkQueues, checkTogether } from './check-queues.js'
import { enterQueues, enterSources } from './enter.js'
import { openQueues } from './open-queues.js'
import { outcomeOf } from './outcome.js'
import { startRun, type RunOptions } from './run.js'
import { checkUnusedInputs } from './unused-inputs.js'

export async function runGate(workspaces: readonly Workspace[], options: RunOptions = {}): Promise<Outcome> {
  const run = startRun(workspaces, options)
  const { transaction, refusals, progressOf, findBase } = run

  // Lock the queues if the run writes, read them, and open or fetch their sources.
  await enterQueues(transaction, workspaces)
  let opened = await openQueues(run)
  const wasOutOfDate = await enterSources(transaction, opened)
  if (wasOutOfDate) {
    refusals.errors.clear()
    opened = await openQueues(run)
  }
  options.onOpened?.(opened)

  // Fix the queues first, so that the verdict is about the files as the run leaves them.
  let fixed
  if (opened.some(({ settings }) => settings.fix.length > 0)) {
    const { fixQueues } = await import('./fix-queues.js')
    fixed = await fixQueues(opened, refusals, progressOf, transaction)
    if (fixed.patch.length > 0) opened = await openQueues(run)
    if (opened.some(({ settings }) => settings.fix.includes('vendor'))) {
      fixed = await (await import('./fix-vendored.js')).fixVendored(run, opened, fixed)
    }
  }

  // Plan each queue, check it, and try it on its source.
  const queues = await checkQueues(run, opened)
  const deletedQueues = findBase && (await (await import('./base.js')).compareWithBase(queues, findBase))
  checkTogether(queues)
  checkUnusedInputs(queues)

  const isApplied = await applyIfAllPass(run, queues)
  return outcomeOf(run, queues, { fixed, deletedQueues, isApplied })
}
