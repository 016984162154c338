// Applies the patches of a group of files under one selection after another.
// A variant of the group is a set of its patches that some valid selection pushes.
import { holds, outcomeOf } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import { variantsOf } from '../guards/variants.js'
import type { LandingWatcher } from '../patch/apply/apply-change.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { isReject, type ApplyIssue } from '../patch/apply/apply-issue.js'
import { Tree } from '../patch/apply/tree.js'
import type { FileGroup, Step } from '../queue/file-groups.js'
import { isFullyRead } from '../queue/queue.js'
import type { ProofContext } from './coverage.js'

/** With no more variants than this, trying each is quicker than weaving. */
export const FEW_VARIANTS = 32

export interface Visitor {
  /** Called for a step that did not apply cleanly. */
  issues?: (step: Step, issues: readonly ApplyIssue[], selection: Selection) => void
  /**
   * Called before a step is applied to `tree`, and may return a callback that is told where its hunks apply.
   * `followsFailure` says that an earlier patch of the group failed.
   */
  landings?: (
    step: Step,
    selection: Selection,
    followsFailure: boolean,
    tree: Tree,
  ) => LandingWatcher | undefined
  /** Called after the last step. The tree must not be kept, since the next selection changes it. */
  end?: (tree: Tree, selection: Selection, failed: boolean) => void
}

/**
 * Applies the steps that each selection pushes. Where a selection starts like the one before it, those steps are not
 * applied again, and the visitor is not told of them again. So after A B C, the variant A B D only undoes C and applies
 * D.
 */
export function walkVariants(
  steps: readonly Step[],
  selections: Iterable<Selection>,
  { source, fuzz, results }: Pick<ProofContext, 'source' | 'fuzz' | 'results'>,
  visitor: Visitor,
): void {
  const tree = new Tree(source, results)
  // For each step so far: whether it was pushed, the tree's state before it, and whether it or an earlier one failed.
  const trail: { pushed: boolean; mark: number; failed: boolean }[] = []
  const hasGuards = steps.some(({ patch }) => patch.entry.guards.length > 0)
  for (const selection of selections) {
    let at = 0
    while (at < trail.length && trail[at]!.pushed === holds(steps[at]!.patch.entry.condition, selection)) at++
    if (at < trail.length) tree.rollBack(trail[at]!.mark)
    for (trail.length = at; at < steps.length; at++) {
      const step = steps[at]!
      const { entry } = step.patch
      const { mark } = tree
      const pushed = holds(entry.condition, selection)
      let failed = trail.at(-1)?.failed ?? false
      if (pushed && !isFullyRead(step.patch)) failed = true
      else if (pushed) {
        const watch = visitor.landings?.(step, selection, failed, tree)
        const issues = applyPatch(tree, step.changes, entry.fuzz ?? fuzz, watch)
        if (issues.length > 0) visitor.issues?.(step, issues, selection)
        failed ||= issues.some(isReject)
        // Without guards nothing is ever undone, so the older contents can be freed.
        if (!hasGuards) tree.discardUndo()
      }
      trail.push({ pushed, mark, failed })
    }
    visitor.end?.(tree, selection, trail.at(-1)?.failed ?? false)
  }
}

/** Keeps one of the selections for each variant of the group, in the order that lets `walkVariants` share most work. */
export function oneForEachVariant({ conditions }: FileGroup, selections: readonly Selection[]): Selection[] {
  const byOutcome = new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection]))
  return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome)!)
}

/** Lists all variants of the group and charges the budget for them. Undefined if it does not suffice. */
export function variantsWithinBudget(
  { space, budget }: Pick<ProofContext, 'space' | 'budget'>,
  { conditions }: FileGroup,
): Selection[] | undefined {
  const variants = variantsOf(space, conditions, Math.max(1, budget.variants))
  // A file without guards is free.
  if (conditions.length === 0) return variants
  budget.variants -= variants.length
  return budget.variants < 0 ? undefined : variants
}

/** Whether the group has so many variants that it is better woven. */
export function hasManyVariants(
  space: SelectionSpace,
  { conditions }: FileGroup,
  few = FEW_VARIANTS,
): boolean {
  return 2 ** conditions.length > few && variantsOf(space, conditions, few).length > few
}
