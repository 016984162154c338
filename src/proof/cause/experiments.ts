// Pushes other sets and orders of a file's patches than any selection does. Each is paid for, and only once.
import { remembered } from '../../collections.js'
import type { Change } from '../../patch/changes.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { lineOf, trySteps } from '../attempt.js'
import { costOf } from '../budget.js'
import type { ProofContext } from '../coverage.js'

/** An issue without the file that it met, which is too much to keep. */
export interface Fault {
  line: number
  change: Change
  kind: ApplyIssue['kind']
  inHunk: boolean
}

export interface Result {
  /** Those of the last step. */
  faults: readonly Fault[]
  rejected: ReadonlySet<QueuePatch>
}

export class Experiments {
  private readonly results = new Map<string, Result>()

  constructor(private readonly proofContext: ProofContext) {}

  /** Undefined past the budget. */
  run(group: FileGroup, steps: readonly Step[]): Result | undefined {
    const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`
    const { source, fuzz, budget } = this.proofContext
    if (!this.results.has(key) && !budget.spend(costOf(steps))) {
      return undefined
    }
    return remembered(this.results, key, () => {
      const issues = trySteps(new Tree(source, this.proofContext.results), steps, fuzz)
      const last = steps.at(-1)
      const faults = ((last && issues.get(last.patch)) ?? []).map((issue) => ({
        line: lineOf(issue),
        change: issue.change,
        kind: issue.kind,
        inHunk: issue.hunk !== undefined,
      }))
      return {
        faults,
        rejected: new Set([...issues.keys()].filter((patch) => issues.get(patch)!.some(isReject))),
      }
    })
  }
}
