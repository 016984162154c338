// Runs the experiments of causes.ts: applies some of a file's patches in a given order, whatever their guards say.
// Results are cached, so each experiment is charged to the budget once.
import { remembered } from '../../collections.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { patchLineOf, trySteps } from '../attempt.js'
import { costOf } from '../budget.js'
import type { ProofContext } from '../coverage.js'

/** An `ApplyIssue` without the content of its file, which would take too much memory to cache. */
export interface BriefIssue {
  patchLine: number
  change: Change
  kind: ApplyIssue['kind']
  isInHunk: boolean
}

export interface ExperimentResult {
  /** The issues of the last step. */
  issues: readonly BriefIssue[]
  rejected: ReadonlySet<QueuePatch>
}

export class Experiments {
  private readonly results = new Map<string, ExperimentResult>()

  constructor(private readonly proofContext: ProofContext) {}

  /** A quick test, which spares the work of listing the steps once the budget is spent. */
  canAfford(stepCount: number): boolean {
    return stepCount <= this.proofContext.budget.leftForExplaining
  }

  /** Applies the steps to the unpatched source. Undefined if the budget does not suffice. */
  run(group: FileGroup, steps: readonly Step[]): ExperimentResult | undefined {
    const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`
    const { source, fuzz, budget, results } = this.proofContext
    if (!this.results.has(key) && !budget.spend(costOf(steps))) return undefined
    return remembered(this.results, key, () => {
      const issues = trySteps(new Tree(source, results), steps, fuzz)
      const last = steps.at(-1)
      return {
        issues: ((last && issues.get(last.patch)) ?? []).map((issue) => ({
          patchLine: patchLineOf(issue),
          change: issue.change,
          kind: issue.kind,
          isInHunk: issue.hunk !== undefined,
        })),
        rejected: new Set([...issues.keys()].filter((patch) => issues.get(patch)!.some(isReject))),
      }
    })
  }
}
