// Finds the other patches that a misfit comes from, by leaving them out, adding them or moving them.
import { remembered } from '../collections.js'
import type { Change } from '../patch/changes.js'
import { isReject, type Misfit } from '../patch/misfit.js'
import { Tree } from '../patch/tree.js'
import type { FileGroup, Step } from '../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../queue/queue.js'
import { lineOf, trySteps, type MisfitsByPatch } from './attempt.js'
import type { Prover } from './coverage.js'
import { isTelling, isWholeFile, linesOf } from './hunk-lines.js'

export interface Cause {
  /**
   * The misfit goes if `patches` are left out (`clash`), pushed (`skipped`) or moved above it (`later`),
   * or it builds on them and they failed (`blocked`). `unknown` is past the budget.
   */
  kind: 'source' | 'unknown' | 'clash' | 'skipped' | 'later' | 'blocked'
  patches: readonly QueuePatch[]
}

/** What a selection makes of the queue. A patch that is applied already is neither. */
export interface Choice {
  isPushed(patch: QueuePatch): boolean
  isSkipped(patch: QueuePatch): boolean
}

/** A misfit without the file that it met, which is too much to keep. */
interface Fault {
  line: number
  change: Change
  kind: Misfit['kind']
  inHunk: boolean
}

const MOST_SUSPECTS = 12

export class Experiments {
  private readonly results = new Map<string, readonly Fault[]>()
  private readonly words = new Map<Step, ReadonlySet<string>>()
  private wasCutShort = false

  constructor(
    private readonly prover: Prover,
    private readonly groupsOf: (patch: QueuePatch) => readonly FileGroup[],
  ) {}

  causeOf(patch: QueuePatch, misfit: Misfit, group: FileGroup, choice: Choice): Cause {
    this.wasCutShort = false
    const at = group.steps.findIndex((step) => step.patch === patch)
    const own = group.steps[at]!
    const earlier = group.steps.slice(0, at).filter((step) => isWhole(step.patch))
    const pushed = earlier.filter((step) => choice.isPushed(step.patch))
    const fits = (steps: readonly Step[], exactly = !isReject(misfit)): boolean =>
      this.faultsOf(group, steps, own)?.some((fault) => isStill(misfit, fault, exactly)) === false
    const cause = (kind: Cause['kind'], steps: readonly Step[]): Cause => ({
      kind,
      patches: steps.map((step) => step.patch),
    })

    const clashing = this.fewest(misfit, pushed, (out) => fits(pushed.filter((step) => !out.includes(step))))
    if (clashing) return cause('clash', clashing)
    const skipped = earlier.filter((step) => choice.isSkipped(step.patch))
    const lacking = this.fewest(misfit, skipped, (more) =>
      fits(earlier.filter((step) => choice.isPushed(step.patch) || more.includes(step))),
    )
    if (lacking) return cause('skipped', lacking)
    const later = group.steps.slice(at + 1).filter((step) => isWhole(step.patch))
    const moved = this.suspects(misfit, later).find(
      (step) => fits([...pushed, step], true) && this.mayMove(step.patch, patch, choice),
    )
    return moved ? cause('later', [moved]) : cause(this.wasCutShort ? 'unknown' : 'source', [])
  }

  /** One of the steps that `cures` alone, or else several of which none can be spared. */
  private fewest(
    misfit: Misfit,
    steps: readonly Step[],
    cures: (some: readonly Step[]) => boolean,
  ): Step[] | undefined {
    if (steps.length === 0) return undefined
    const suspects = steps.length === 1 ? steps : this.suspects(misfit, steps)
    const one = suspects.find((step) => cures([step]))
    if (one) return [one]
    if (suspects.length < 2 || !cures(suspects)) return undefined
    let needed = steps.filter((step) => suspects.includes(step))
    for (const spared of suspects.toReversed()) {
      const rest = needed.filter((step) => step !== spared)
      if (cures(rest)) needed = rest
    }
    return this.wasCutShort ? undefined : needed
  }

  /** The steps that are worth an experiment, the likeliest first. */
  private suspects(misfit: Misfit, steps: readonly Step[]): Step[] {
    const needed = misfit.hunk ? linesOf(misfit.change)[misfit.index]!.before.filter(isTelling) : []
    const scoreOf = (step: Step): number => {
      if (step.changes.some(isWholeFile)) return Infinity
      const words = remembered(
        this.words,
        step,
        () => new Set(step.changes.flatMap(linesOf).flatMap(({ before, added }) => [...before, ...added])),
      )
      return needed.length === 0 ? 1 : needed.filter((line) => words.has(line)).length
    }
    return steps
      .map((step) => ({ step, score: scoreOf(step) }))
      .filter(({ score }) => score > 0)
      .reverse()
      .sort((a, b) => (a.score === b.score ? 0 : b.score - a.score))
      .slice(0, MOST_SUSPECTS)
      .map(({ step }) => step)
  }

  /** Whether it goes on whole just above the other patch, and makes no patch fail. */
  private mayMove(moved: QueuePatch, other: QueuePatch, choice: Choice): boolean {
    return this.groupsOf(moved).every(({ steps }) => {
      const plan = steps.filter(({ patch }) => choice.isPushed(patch))
      const rest = plan.filter(({ patch }) => patch !== moved)
      const at = rest.findLastIndex(({ patch }) => patch.entry.index < other.entry.index) + 1
      const before = this.run(plan)
      const after =
        before &&
        this.run(
          rest.toSpliced(
            at,
            0,
            steps.find(({ patch }) => patch === moved)!,
          ),
        )
      const fails = (misfits: MisfitsByPatch, patch: QueuePatch): boolean =>
        misfits.get(patch)?.some(isReject) ?? false
      return (
        after &&
        [...after.keys()].every((patch) => !fails(after, patch) || (patch !== moved && fails(before, patch)))
      )
    })
  }

  private faultsOf(group: FileGroup, earlier: readonly Step[], own: Step): readonly Fault[] | undefined {
    const steps = [...earlier, own]
    const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`
    let faults = this.results.get(key)
    if (faults) return faults
    const misfits = this.run(steps)
    if (!misfits) return undefined
    faults = (misfits.get(own.patch) ?? []).map((misfit) => ({
      line: lineOf(misfit),
      change: misfit.change,
      kind: misfit.kind,
      inHunk: misfit.hunk !== undefined,
    }))
    this.results.set(key, faults)
    return faults
  }

  private run(steps: readonly Step[]): MisfitsByPatch | undefined {
    const { source, fuzz, budget } = this.prover
    if (budget.spend(steps.length)) return trySteps(new Tree(source), steps, fuzz)
    this.wasCutShort = true
    return undefined
  }
}

function isStill(misfit: Misfit, fault: Fault, exactly: boolean): boolean {
  const isSamePart =
    fault.change === misfit.change && (!fault.inHunk || !misfit.hunk || fault.line === lineOf(misfit))
  return isSamePart && (isReject(fault) || (exactly && fault.kind === 'fuzzy'))
}
