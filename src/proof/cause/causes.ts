// Finds the other patches that a patch's issues come from, by leaving them out, adding them or moving them.
import { remembered } from '../../collections.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../../queue/queue.js'
import { lineOf } from '../attempt.js'
import type { Experiments, Fault, Result } from './experiments.js'
import type { Suspects } from './suspects.js'

export interface Cause {
  /**
   * The issue goes if `patches` are left out (`clash`), pushed (`skipped`) or moved above it (`later`),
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

/** The other patches of a file: those above the patch, by what the selection makes of them, and those below. */
type Others = Record<'pushed' | 'skipped' | 'later', readonly Step[]>

/** For one patch under one selection. */
export class CauseFinder {
  private readonly rejectedLines: ReadonlySet<number>
  /** Patches that break more of this one if they go before it. Most are other versions of it. */
  private readonly harmful = new Set<QueuePatch>()
  private readonly verdicts = new Map<string, boolean>()
  private readonly others = new Map<FileGroup, Others>()
  private wasCutShort = false

  constructor(
    private readonly experiments: Experiments,
    private readonly suspects: Suspects,
    private readonly groupsOf: (patch: QueuePatch) => readonly FileGroup[],
    private readonly patch: QueuePatch,
    issues: readonly ApplyIssue[],
    private readonly choice: Choice,
  ) {
    const linesIn = ({ hunk, change }: ApplyIssue): number[] =>
      hunk ? [hunk.line] : [change.line, ...change.hunks.map(({ line }) => line)]
    this.rejectedLines = new Set(issues.filter(isReject).flatMap(linesIn))
  }

  causeOf(issue: ApplyIssue, group: FileGroup): Cause {
    const { pushed, skipped, later } = remembered(this.others, group, () => this.othersIn(group))
    const patchesOf = (steps: readonly Step[]): QueuePatch[] => steps.map((step) => step.patch)
    const fits = (result: Result | undefined, exactly = !isReject(issue)): boolean =>
      result?.faults.some((fault) => isStill(issue, fault, exactly)) === false
    const likeliest = (steps: readonly Step[]): Step[] => this.suspects.among(steps, issue, group)
    const suspects = (steps: readonly Step[]): QueuePatch[] =>
      patchesOf(steps.length === 1 ? steps : likeliest(steps))
    const harmless = (steps: readonly Step[]): Step[] => steps.filter((step) => !this.harmful.has(step.patch))

    const clashing = this.fewest(suspects(pushed), (out) => fits(this.tryWith(group, [], out)))
    if (clashing) return { kind: 'clash', patches: clashing }
    const lacking = this.fewest(
      suspects(harmless(skipped)),
      (more) => fits(this.tryWith(group, more)) && this.mayAdd(more),
    )
    if (lacking) return { kind: 'skipped', patches: lacking }
    const moved = patchesOf(likeliest(harmless(later))).find(
      (other) => fits(this.tryWith(group, [other]), true) && this.mayAdd([other]) && this.mayMove(other),
    )
    return moved
      ? { kind: 'later', patches: [moved] }
      : { kind: this.wasCutShort ? 'unknown' : 'source', patches: [] }
  }

  private othersIn({ steps }: FileGroup): Others {
    const { patch, choice } = this
    const others = steps.filter((step) => step.patch !== patch && isWhole(step.patch))
    const earlier = others.filter((step) => step.patch.entry.index < patch.entry.index)
    return {
      pushed: earlier.filter((step) => choice.isPushed(step.patch)),
      skipped: earlier.filter((step) => choice.isSkipped(step.patch)),
      later: others.slice(earlier.length),
    }
  }

  /** One of the suspects that `cures` alone, or else several of which none can be spared. */
  private fewest(suspects: QueuePatch[], cures: (some: QueuePatch[]) => boolean): QueuePatch[] | undefined {
    const one = suspects.find((suspect) => cures([suspect]))
    if (one) return [one]
    let needed = suspects.filter((suspect) => !this.harmful.has(suspect))
    if (needed.length < 2 || !cures(needed)) return undefined
    for (const spared of needed.toReversed()) {
      const rest = needed.filter((suspect) => suspect !== spared)
      if (cures(rest)) needed = rest
    }
    return this.wasCutShort ? undefined : needed.sort((a, b) => a.entry.index - b.entry.index)
  }

  /** Pushes the patch on those that are pushed before it, with `more` and without `out`. */
  private tryWith(
    group: FileGroup,
    more: readonly QueuePatch[],
    out: readonly QueuePatch[] = [],
  ): Result | undefined {
    const { index } = this.patch.entry
    const before = group.steps.filter(
      ({ patch }) =>
        more.includes(patch) ||
        (patch.entry.index < index && this.choice.isPushed(patch) && !out.includes(patch)),
    )
    const result = this.run(group, [...before, group.steps.find(({ patch }) => patch === this.patch)!])
    if (more.length === 1 && result && this.breaksMore(result)) this.harmful.add(more[0]!)
    return result
  }

  /** Whether they go on in the patch's files, and break nothing of it that fits without them. */
  private mayAdd(more: readonly QueuePatch[]): boolean {
    return remembered(this.verdicts, `add ${more.map(({ entry }) => entry.index).join()}`, () =>
      this.groupsOf(this.patch).every((group) => {
        if (!group.steps.some(({ patch }) => more.includes(patch))) return true
        const result = this.tryWith(group, more)
        return result && !this.breaksMore(result) && !more.some((patch) => result.rejected.has(patch))
      }),
    )
  }

  /** Whether it goes on whole just above the patch, and makes no other fail. */
  private mayMove(moved: QueuePatch): boolean {
    return remembered(this.verdicts, `move ${moved.entry.index}`, () =>
      this.groupsOf(moved).every((group) => {
        const plan = group.steps.filter(({ patch }) => this.choice.isPushed(patch))
        const rest = plan.filter(({ patch }) => patch !== moved)
        const at = rest.findLastIndex(({ patch }) => patch.entry.index < this.patch.entry.index) + 1
        const before = this.run(group, plan)
        const after = this.run(
          group,
          rest.toSpliced(
            at,
            0,
            group.steps.find(({ patch }) => patch === moved)!,
          ),
        )
        return (
          before &&
          after &&
          [...after.rejected].every((patch) => patch !== moved && before.rejected.has(patch))
        )
      }),
    )
  }

  private breaksMore({ faults }: Result): boolean {
    return faults.some((fault) => isReject(fault) && !this.rejectedLines.has(fault.line))
  }

  private run(group: FileGroup, steps: readonly Step[]): Result | undefined {
    const result = this.experiments.run(group, steps)
    this.wasCutShort ||= !result
    return result
  }
}

function isStill(issue: ApplyIssue, fault: Fault, exactly: boolean): boolean {
  const isSamePart =
    fault.change === issue.change && (!fault.inHunk || !issue.hunk || fault.line === lineOf(issue))
  return isSamePart && (isReject(fault) || (exactly && fault.kind === 'fuzzy'))
}
