// Finds the reasons why the project's tool would not apply a patch to one source as qgate does. qgate applies the
// patches file by file, under some selections or under all, and each step is compared with a model of the tool.
import { holds } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { variantsOf } from '../../guards/variants.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { costOf } from '../../proof/budget.js'
import type { ProofContext } from '../../proof/coverage.js'
import { oneForEachVariant, FEW_VARIANTS, hasManyVariants, walkVariants } from '../../proof/walk-variants.js'
import type { Frontier } from '../../proof/weave/frontier.js'
import { FEW_CASES } from '../../proof/weave/weave-steps.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { hunkObstacles } from './hunk-obstacles.js'
import type { Obstacle, Tool } from './obstacle.js'
import { isReadable } from './patch-form.js'
import { fileObstacles } from './target-file.js'
import { findDoubts, newFrontier } from './woven-doubts.js'

/** The obstacles of one patch in one group of files, under one selection. */
export interface ObstaclesInGroup {
  patch: QueuePatch
  group: FileGroup
  selection: Selection
  obstacles: Obstacle[]
}

export class ObstacleFinder {
  /** The selections that have not failed in any woven file so far. */
  private frontier: Frontier | undefined

  /** A file with more variants than `fewVariants` is woven. */
  constructor(
    private readonly tool: Tool,
    private readonly context: ProofContext,
    private readonly fewVariants = FEW_VARIANTS,
  ) {}

  /**
   * Checks one group of files under the given selections. A patch that qgate cannot apply has a finding of its own, so
   * that patch and the later ones are not checked.
   */
  under(
    group: FileGroup,
    selections: readonly Selection[],
    steps: readonly Step[] = group.steps,
  ): ObstaclesInGroup[] {
    const { tool, context } = this
    const found: ObstaclesInGroup[] = []
    let current: ObstaclesInGroup | undefined
    const finishStep = (): void => {
      if (current?.obstacles.length) found.push(current)
      current = undefined
    }
    walkVariants(steps, oneForEachVariant(group, selections), context, {
      landings(step, selection, followsFailure, tree) {
        finishStep()
        const { patch } = step
        if (followsFailure || !isReadable(tool, patch)) return undefined
        const obstacles = fileObstacles(tool, step, tree)
        current = { patch, group, selection, obstacles }
        const fuzz = patch.entry.fuzz ?? context.fuzz
        return (change, file, landings) =>
          obstacles.push(...hunkObstacles(tool, change, file, landings, fuzz))
      },
      issues(_, issues) {
        if (issues.some(isReject)) current = undefined
      },
      end: finishStep,
    })
    return found
  }

  /** Runs `underAll` on every group of files. `unfinished` has the groups for which the budget did not suffice. */
  everywhere(): { found: ObstaclesInGroup[]; unfinished: FileGroup[] } {
    // The failures of files with few guards rule out many selections for those with many.
    const groups = this.context.groups.toSorted((a, b) => a.conditions.length - b.conditions.length)
    const results = groups.map((group) => this.underAll(group))
    return {
      found: results.flatMap(({ found }) => found),
      unfinished: groups.filter((_, at) => !results[at]!.isComplete),
    }
  }

  /**
   * Checks one group of files under every valid selection. In a file with many variants it stops once it has found an
   * obstacle. `isComplete` is false if the budget ran out before anything was found.
   */
  underAll(group: FileGroup): { found: ObstaclesInGroup[]; isComplete: boolean } {
    const { tool, context } = this
    const { space, budget } = context
    if (!hasManyVariants(space, group, this.fewVariants)) {
      return { found: this.under(group, variantsOf(space, group.conditions, Infinity)), isComplete: true }
    }
    // Some obstacles are the same under every selection, so any one that pushes the patch shows them.
    const pushing = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? [])
    const found = this.under(group, [space.example()!, ...pushing])
    for (const mostCases of [FEW_CASES, Infinity]) {
      const doubts = findDoubts(
        tool,
        context,
        group,
        mostCases,
        () => (this.frontier ??= newFrontier(context)),
      )
      if (!doubts) break
      found.push(...this.under(group, doubts))
      if (doubts.length === 0 || found.length > 0) return { found, isComplete: true }
    }
    if (found.length > 0) return { found, isComplete: true }

    // The weave has not settled it, so the variants are tried one by one.
    const most = Math.max(0, budget.variants)
    const variants = variantsOf(space, group.conditions, most)
    budget.variants -= variants.length
    if (variants.length > most) return { found, isComplete: false }
    return { found: this.under(group, variants), isComplete: true }
  }

  /** Takes guards out of the selection for as long as the patch keeps an obstacle, and the budget lasts. */
  smallestSelection({ patch, group, selection }: ObstaclesInGroup): string[] {
    const { space, budget } = this.context
    const ownGuards = new Set(group.conditions.flatMap(({ tests }) => tests.map(({ guard }) => guard)))
    return space.minimize(selection, (smaller) => {
      if (!holds(patch.entry.condition, smaller)) return false
      if ([...selection].every((guard) => smaller.has(guard) || !ownGuards.has(guard))) return true
      return (
        budget.spend(costOf(group.steps)) && this.under(group, [smaller]).some((each) => each.patch === patch)
      )
    })
  }
}
