// Pushes other sets and orders of a file's patches than any selection does. Each is paid for, and only once.
import { remembered } from '../collections.js'
import type { Change } from '../patch/changes.js'
import { isReject, type Misfit } from '../patch/misfit.js'
import { Tree } from '../patch/tree.js'
import type { FileGroup, Step } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { lineOf, trySteps } from './attempt.js'
import { costOf } from './budget.js'
import type { Prover } from './coverage.js'
import { isTelling, isWholeFile, linesOf } from './hunk-lines.js'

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

const MOST_SUSPECTS = 12

export class Experiments {
  private readonly results = new Map<string, Result>()
  private readonly lines = new Map<Step, ReadonlySet<string>>()

  constructor(private readonly prover: Prover) {}

  /** Undefined past the budget. */
  run(group: FileGroup, steps: readonly Step[]): Result | undefined {
    const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`
    const { source, fuzz, budget } = this.prover
    if (!this.results.has(key) && !budget.spend(costOf(steps))) {
      return undefined
    }
    return remembered(this.results, key, () => {
      const misfits = trySteps(new Tree(source), steps, fuzz)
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

  /** The steps that are worth an experiment, the likeliest first. */
  suspects(misfit: Misfit, steps: readonly Step[]): Step[] {
    const needed = misfit.hunk ? linesOf(misfit.change)[misfit.index]!.before.filter(isTelling) : []
    const scoreOf = (step: Step): number => {
      if (step.changes.some(isWholeFile)) return needed.length + 1
      const lines = remembered(
        this.lines,
        step,
        () => new Set(step.changes.flatMap(linesOf).flatMap(({ before, added }) => [...before, ...added])),
      )
      return needed.length === 0 ? 1 : needed.filter((line) => lines.has(line)).length
    }
    return steps
      .map((step) => ({ step, score: scoreOf(step) }))
      .filter(({ score }) => score > 0)
      .reverse()
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST_SUSPECTS)
      .map(({ step }) => step)
  }
}
