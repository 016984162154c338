// Finds the other patches that cause a patch's reject or fuzz. It experiments: it applies the file again with a suspect
// left out, pushed although its guards skip it, or moved up, and blames the suspect only if the issue then goes away.
// If no one suspect is enough, it tries them all together, and then drops each that is not needed.
import { remembered } from '../../collections.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { buildsOn, hunkLinesOf } from '../../patch/apply/hunk-lines.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { patchLineOf } from '../attempt.js'
import type { BriefIssue, ExperimentResult, Experiments } from './experiments.js'
import { bySeries, StepIndex } from './step-index.js'
import type { Status, PushRun } from './push-run.js'

export interface Cause {
  /**
   * - `source`: no other patch was found to cause the issue.
   * - `unknown`: the budget ran out before that could be shown.
   * - `clash`: the issue goes away if `patches` are left out.
   * - `skipped`: it goes away if they are pushed.
   * - `later`: it goes away if they are moved above the patch, in the order given.
   * - `blocked`: the patch builds on them, and they failed.
   */
  kind: 'source' | 'unknown' | 'clash' | 'skipped' | 'later' | 'blocked'
  patches: readonly QueuePatch[]
}

/** For each issue, at most this many patches are tried in each way: left out, pushed, or moved up. */
const MOST_SUSPECTS = 12

/** Finds the causes for one patch under one selection. */
export class CauseFinder {
  /** The lines of the patch file at which its rejected hunks and changes start. */
  private readonly rejectedLines: ReadonlySet<number>
  /** Patches that break more of this one if they are pushed before it. Another version of it would do so. */
  private readonly harmful = new Set<QueuePatch>()
  /** The cached answers of `mayAdd` and `mayMove`. */
  private readonly verdicts = new Map<string, boolean>()
  private readonly laterBases = new Map<QueuePatch, QueuePatch[]>()
  private isOutOfBudget = false

  constructor(
    private readonly experiments: Experiments,
    private readonly groupsOf: (patch: QueuePatch) => readonly FileGroup[],
    private readonly patch: QueuePatch,
    issues: readonly ApplyIssue[],
    private readonly pushRun: PushRun,
  ) {
    const linesIn = ({ hunk, change }: ApplyIssue): number[] =>
      hunk ? [hunk.line] : [change.line, ...change.hunks.map(({ line }) => line)]
    this.rejectedLines = new Set(issues.filter(isReject).flatMap(linesIn))
  }

  causeOf(issue: ApplyIssue, group: FileGroup): Cause {
    const appliesWithoutFuzz = (result: ExperimentResult | undefined): boolean =>
      result?.issues.some(
        (other) => isInSamePart(issue, other) && (isReject(other) || other.kind === 'fuzzy'),
      ) === false
    const applies = (result: ExperimentResult | undefined): boolean =>
      result?.issues.some((other) => isInSamePart(issue, other) && isReject(other)) === false
    const isFixed = isReject(issue) ? applies : appliesWithoutFuzz

    const clashing = this.neededAmong(this.earlierSuspects('pushed', issue, group), (leftOut) =>
      isFixed(this.tryWith(group, [], leftOut)),
    )
    if (clashing) return { kind: 'clash', patches: clashing }

    const skipped = this.neededAmong(
      this.earlierSuspects('skipped', issue, group),
      (added) => isFixed(this.tryWith(group, added)) && this.mayAdd(added),
    )
    if (skipped) return { kind: 'skipped', patches: skipped }

    const fixesByMoving = (moved: readonly QueuePatch[]): boolean =>
      appliesWithoutFuzz(this.tryWith(group, moved)) && this.mayAdd(moved) && this.mayMove(moved)
    const later = this.suspects(issue, group, (other) => this.comesLater(other) && !this.harmful.has(other))
    const single = later.find((other) => fixesByMoving([other]))
    const moved = single ? [single] : this.neededTogether(this.laterBasesInOrder(later), fixesByMoving)
    if (moved) return { kind: 'later', patches: moved }
    return { kind: this.isOutOfBudget ? 'unknown' : 'source', patches: [] }
  }

  private comesLater({ entry }: QueuePatch): boolean {
    return entry.index > this.patch.entry.index
  }

  /**
   * The suspects among the earlier patches that are pushed, or that are skipped. If there is only one such patch, it is
   * a suspect even if it shares no line with the hunk.
   */
  private earlierSuspects(status: Status, issue: ApplyIssue, group: FileGroup): QueuePatch[] {
    const isCandidate = (other: QueuePatch): boolean =>
      other.entry.index < this.patch.entry.index &&
      this.pushRun.has(status, other) &&
      (status === 'pushed' || !this.harmful.has(other))
    const count = this.pushRun.countBefore(status, group, this.patch)
    if (count > 1) return this.suspects(issue, group, isCandidate)
    return count === 0 ? [] : [this.pushRun.steps(status, group)[0]!.patch].filter(isCandidate)
  }

  private suspects(
    issue: ApplyIssue,
    group: FileGroup,
    isCandidate: (other: QueuePatch) => boolean,
  ): QueuePatch[] {
    const suspects = []
    for (const { patch } of StepIndex.of(group).suspectsFor(issue)) {
      if (isFullyRead(patch) && isCandidate(patch) && suspects.push(patch) === MOST_SUSPECTS) break
    }
    return suspects
  }

  /**
   * Those of the `suspects` that the patch builds on, and the later patches that those build on in turn. Each comes
   * after all that it builds on, which is the order in which to move them up.
   */
  private laterBasesInOrder(suspects: readonly QueuePatch[]): QueuePatch[] {
    const ordered: QueuePatch[] = []
    const visited = new Set([this.patch])
    const visit = (patch: QueuePatch): void => {
      if (visited.has(patch) || visited.size > MOST_SUSPECTS) return
      visited.add(patch)
      this.laterBasesOf(patch).forEach(visit)
      ordered.push(patch)
    }
    const pushed = suspects.filter((suspect) => this.pushRun.isPushed(suspect))
    for (const group of pushed.length > 0 ? this.groupsOf(this.patch) : []) {
      const own = StepIndex.of(group).stepOf(this.patch)!
      for (const step of stepsOf(group, pushed).sort(bySeries)) if (stepBuildsOn(own, step)) visit(step.patch)
    }
    return ordered
  }

  /** The pushed patches that `patch` builds on directly, among those that come after the failing patch. */
  private laterBasesOf(patch: QueuePatch): QueuePatch[] {
    return remembered(this.laterBases, patch, () =>
      this.groupsOf(patch).flatMap((group) => {
        const index = StepIndex.of(group)
        const own = index.stepOf(patch)!
        return index
          .relatedTo(own.changes)
          .filter(
            (step) =>
              this.comesLater(step.patch) && this.pushRun.isPushed(step.patch) && isFullyRead(step.patch),
          )
          .filter((step) => step !== own && stepBuildsOn(own, step))
          .map((step) => step.patch)
      }),
    )
  }

  /** One of the suspects that `fixes` the issue alone, or else several that are all needed, in series order. */
  private neededAmong(
    suspects: readonly QueuePatch[],
    fixes: (some: readonly QueuePatch[]) => boolean,
  ): QueuePatch[] | undefined {
    const single = suspects.find((suspect) => fixes([suspect]))
    if (single) return [single]
    const harmless = suspects.filter((suspect) => !this.harmful.has(suspect))
    return this.neededTogether(harmless, fixes)?.sort((a, b) => a.entry.index - b.entry.index)
  }

  /** If all the suspects together fix the issue, drops those that are not needed. The order stays. */
  private neededTogether(
    suspects: QueuePatch[],
    fixes: (some: readonly QueuePatch[]) => boolean,
  ): QueuePatch[] | undefined {
    if (suspects.length < 2 || !fixes(suspects)) return undefined
    let needed = suspects
    for (const dropped of suspects.toReversed()) {
      const rest = needed.filter((suspect) => suspect !== dropped)
      if (fixes(rest)) needed = rest
    }
    return this.isOutOfBudget ? undefined : needed
  }

  /**
   * Applies the patch on top of those that are pushed before it, with `added` and without `leftOut`. An added patch
   * that is earlier in the series keeps its place. Later ones go just before the patch, in the order given.
   */
  private tryWith(
    group: FileGroup,
    added: readonly QueuePatch[],
    leftOut: readonly QueuePatch[] = [],
  ): ExperimentResult | undefined {
    const count = this.pushRun.countBefore('pushed', group, this.patch)
    const result = this.run(group, count - leftOut.length, () => {
      const pushed = this.pushRun.steps('pushed', group).slice(0, count)
      const above = stepsOf(
        group,
        added.filter((patch) => !this.comesLater(patch)),
      )
      const below = added.filter((patch) => this.comesLater(patch))
      const kept = pushed.filter(({ patch }) => !leftOut.includes(patch))
      return [...[...kept, ...above].sort(bySeries), ...stepsOf(group, [...below, this.patch])]
    })
    if (added.length === 1 && result && this.breaksMore(result)) this.harmful.add(added[0]!)
    return result
  }

  /** Whether the added patches apply in all of the patch's files, and break no part of it that applies now. */
  private mayAdd(added: readonly QueuePatch[]): boolean {
    return remembered(this.verdicts, `add ${keyOf(added)}`, () =>
      this.groupsOf(this.patch).every((group) => {
        if (stepsOf(group, added).length === 0) return true
        const result = this.tryWith(group, added)
        return result && !this.breaksMore(result) && !added.some((patch) => result.rejected.has(patch))
      }),
    )
  }

  /** Whether the moved patches apply in full just above the patch, and make no other patch fail. */
  private mayMove(moved: readonly QueuePatch[]): boolean {
    return remembered(this.verdicts, `move ${keyOf(moved)}`, () =>
      [...new Set(moved.flatMap((patch) => this.groupsOf(patch)))].every((group) => {
        const plan = this.pushRun.steps('pushed', group)
        const position = this.pushRun.countBefore('pushed', group, this.patch)
        const before = this.run(group, plan.length, () => plan)
        const after = this.run(group, plan.length, () =>
          plan.filter(({ patch }) => !moved.includes(patch)).toSpliced(position, 0, ...stepsOf(group, moved)),
        )
        if (!before || !after) return false
        return [...after.rejected].every((patch) => !moved.includes(patch) && before.rejected.has(patch))
      }),
    )
  }

  /** Whether the experiment rejects a part of the patch that is not rejected in the real series. */
  private breaksMore({ issues }: ExperimentResult): boolean {
    return issues.some((issue) => isReject(issue) && !this.rejectedLines.has(issue.patchLine))
  }

  /**
   * Runs an experiment, if the budget allows. `leastSteps` is a lower bound on the length of `listSteps()`, so that the
   * list need not be built once the budget is spent.
   */
  private run(
    group: FileGroup,
    leastSteps: number,
    listSteps: () => readonly Step[],
  ): ExperimentResult | undefined {
    const result = this.experiments.canAfford(leastSteps)
      ? this.experiments.run(group, listSteps())
      : undefined
    this.isOutOfBudget ||= !result
    return result
  }
}

function stepsOf(group: FileGroup, patches: readonly QueuePatch[]): Step[] {
  return patches.flatMap((patch) => StepIndex.of(group).stepOf(patch) ?? [])
}

function keyOf(patches: readonly QueuePatch[]): string {
  return patches.map(({ entry }) => entry.index).join()
}

/** Whether `base` creates, renames or copies a file, or writes lines that one of the step's hunks needs. */
function stepBuildsOn(step: Step, base: Step): boolean {
  if (base.changes.some(({ action }) => action !== 'modify' && action !== 'delete')) return true
  const baseHunks = base.changes.flatMap(hunkLinesOf)
  return step.changes.flatMap(hunkLinesOf).some((hunk) => baseHunks.some((other) => buildsOn(hunk, other)))
}

/** Whether the two issues are about the same hunk, or one of them is about the whole change that the other is in. */
function isInSamePart(issue: ApplyIssue, other: BriefIssue): boolean {
  return (
    other.change === issue.change &&
    (!other.isInHunk || !issue.hunk || other.patchLine === patchLineOf(issue))
  )
}
