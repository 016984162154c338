// Pushes other sets and orders of a file's patches than any selection does. Each is paid for, and only once.
import { remembered } from '../../collections.js'
import type { Change } from '../../patch/changes.js'
import { isReject, type Misfit } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { lineOf, trySteps } from '../attempt.js'
import { costOf } from '../budget.js'
import type { Prover } from '../coverage.js'

/** A misfit without the file that it met, which is too much to keep. */
export interface Fault {
  line: number
  change: Change
  kind: Misfit['kind']
  inHunk: boolean
}

export interface Result {
  /** Those of the last step. */
  faults: readonly Fault[]
  rejected: ReadonlySet<QueuePatch>
}

export class Experiments {
  private readonly results = new Map<string, Result>()

  constructor(private readonly prover: Prover) {}

  /** Undefined past the budget. */
  run(group: FileGroup, steps: readonly Step[]): Result | undefined {
    const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`
    const { source, fuzz, budget } = this.prover
    if (!this.results.has(key) && !budget.spend(costOf(steps))) {
      return undefined
    }
    return remembered(this.results, key, () => {
      const misfits = trySteps(new Tree(source, this.prover.results), steps, fuzz)
      const last = steps.at(-1)
      const faults = ((last && misfits.get(last.patch)) ?? []).map((misfit) => ({
        line: lineOf(misfit),
        change: misfit.change,
        kind: misfit.kind,
        inHunk: misfit.hunk !== undefined,
      }))
      return {
        faults,
        rejected: new Set([...misfits.keys()].filter((patch) => misfits.get(patch)!.some(isReject))),
      }
    })
  }
}
