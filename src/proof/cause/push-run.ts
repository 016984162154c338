// Answers questions about pushing the queue under one selection: which patches are pushed, and what issues each has.
// The search for causes asks these in the same way for the user's own plan and for a selection that the proof found.
import { firstAtLeast, remembered } from '../../collections.js'
import { holds } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { tryStep, type IssuesByPatch } from '../attempt.js'
import type { ProofContext } from '../coverage.js'

/** A patch that `git qpush` has applied earlier is neither pushed nor skipped. */
export type Status = 'pushed' | 'skipped'

/** Some of a group's steps, and the place of each in the series. */
interface StepList {
  steps: Step[]
  indexes: number[]
}

export abstract class PushRun {
  private readonly lists = { pushed: new Map<FileGroup, StepList>(), skipped: new Map<FileGroup, StepList>() }

  /** For each group, how many of its first pushed steps are known to have no reject. */
  private readonly withoutReject = new Map<FileGroup, number>()

  constructor(readonly selection: Selection) {}

  abstract isPushed(patch: QueuePatch): boolean

  /** The issues that a pushed patch has in the files of the group. */
  abstract issuesOf(patch: QueuePatch, group: FileGroup): readonly ApplyIssue[]

  has(status: Status, patch: QueuePatch): boolean {
    return status === 'pushed' ? this.isPushed(patch) : !holds(patch.entry.condition, this.selection)
  }

  /** The group's steps that have the status, in series order. Patches that could not be read are left out. */
  steps(status: Status, group: FileGroup): readonly Step[] {
    return this.listOf(status, group).steps
  }

  /** How many of those steps come before the patch. */
  countBefore(status: Status, group: FileGroup, { entry }: QueuePatch): number {
    return firstAtLeast(this.listOf(status, group).indexes, entry.index)
  }

  /** Whether a patch that is pushed before this one has a reject in the group. */
  hasRejectBefore(group: FileGroup, patch: QueuePatch): boolean {
    const steps = this.steps('pushed', group)
    const position = this.countBefore('pushed', group, patch)
    let count = this.withoutReject.get(group) ?? 0
    while (count < position && !this.issuesOf(steps[count]!.patch, group).some(isReject)) count++
    this.withoutReject.set(group, count)
    return count < position
  }

  private listOf(status: Status, group: FileGroup): StepList {
    return remembered(this.lists[status], group, () => {
      const steps = group.steps.filter(({ patch }) => isFullyRead(patch) && this.has(status, patch))
      return { steps, indexes: steps.map(({ patch }) => patch.entry.index) }
    })
  }
}

/** The run of the user's plan, which has been applied already, so that its issues are known. */
export class PlannedRun extends PushRun {
  private readonly pushed: ReadonlySet<QueuePatch>

  constructor(
    selection: Selection,
    patches: readonly QueuePatch[],
    private readonly issues: IssuesByPatch,
  ) {
    super(selection)
    this.pushed = new Set(patches)
  }

  isPushed(patch: QueuePatch): boolean {
    return this.pushed.has(patch)
  }

  issuesOf(patch: QueuePatch, { paths }: FileGroup): readonly ApplyIssue[] {
    return this.issues.get(patch)?.filter(({ change }) => paths.includes(change.paths[0])) ?? []
  }
}

/**
 * The run of a selection that the proof found. It applies a group's patches only up to the one that it is asked about,
 * and continues from there at the next question.
 */
export class ReplayedRun extends PushRun {
  private readonly progress = new Map<FileGroup, { tree: Tree; issues: ApplyIssue[][] }>()

  constructor(
    selection: Selection,
    private readonly proofContext: ProofContext,
  ) {
    super(selection)
  }

  isPushed({ entry }: QueuePatch): boolean {
    return holds(entry.condition, this.selection)
  }

  issuesOf(patch: QueuePatch, group: FileGroup): readonly ApplyIssue[] {
    const { source, fuzz, results } = this.proofContext
    const steps = this.steps('pushed', group)
    const position = this.countBefore('pushed', group, patch)
    if (steps[position]?.patch !== patch) return []
    const { tree, issues } = remembered(this.progress, group, () => ({
      tree: new Tree(source, results),
      issues: [],
    }))
    while (issues.length <= position) issues.push(tryStep(tree, steps[issues.length]!, fuzz))
    tree.discardUndo()
    return issues[position]!
  }
}
