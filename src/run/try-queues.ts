// Tries the patches of each queue on its sources. A run that only plans does not load this.
import type { Evaluation } from '../gate/evaluation.js'
import { rateFindings } from '../gate/findings.js'
import { evaluateOnSource } from '../gate/verify/evaluate-on-source.js'
import type { Fate } from '../gate/report.js'
import type { Progress } from '../proof/budget.js'
import type { FixPreparer } from './prepare-fix.js'
import type { CheckedQueue, OpenedQueue } from './open-queues.js'
import { AppliedPatchCheck } from './sources/patched-source.js'
import { withProjectRules } from './project-rules.js'
import { sourcesToTry } from './sources/target.js'

const FIXABLE_FATES: readonly Fate[] = ['drifted', 'merged', 'conflicts']

/** A run has one of these, so that its queues share what is known about their sources. */
export class QueueTrier {
  private readonly appliedPatchCheck = new AppliedPatchCheck()
  private fixPreparer: FixPreparer | undefined

  constructor(private readonly allQueues: readonly OpenedQueue[]) {}

  async try(opened: OpenedQueue, progress: Progress | undefined): Promise<CheckedQueue> {
    const { queue, settings, files, target } = opened
    const tried = await this.appliedPatchCheck.evaluate(opened, target.sources, (sources) =>
      evaluateOnSource(queue, settings, { files, progress, ...sourcesToTry(opened, sources) }),
    )
    // An obstacle is a reason why `apply` must not write to the source, such as patches that are applied already.
    const { sources, obstacle = target.obstacle } = tried
    let evaluation = await withProjectRules(tried.evaluation, sourcesToTry(opened, sources))
    if (target.previous?.size || mayBeFixable(evaluation)) {
      this.fixPreparer ??= new (await import('./prepare-fix.js')).FixPreparer(this.allQueues)
      const { withHints } = await import('../fix/hints.js')
      const toFix = this.fixPreparer.prepare(opened, sources)
      evaluation = { ...evaluation, findings: await withHints(toFix, evaluation) }
    }
    const findings = [...evaluation.findings, ...rateFindings(opened.notices ?? [], queue.config.rules)]
    const checked = { ...opened, target: { ...target, sources, obstacle }, evaluation, findings }
    // A vendored folder is a committed copy of upstream with the patches applied.
    if (!settings.vendored || settings.verify === 'none') return checked
    return (await import('./vendored.js')).checkVendored(checked)
  }
}

/** Whether `fix` might fix any finding. Only then is it worth loading the code that adds such hints. */
function mayBeFixable({ fates, findings }: Evaluation): boolean {
  return (
    fates.some(({ fate }) => FIXABLE_FATES.includes(fate)) ||
    findings.some(({ rule }) => rule === 'not-portable')
  )
}
