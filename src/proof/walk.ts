import { holds } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { Source } from '../patch/tree.js'
import type { Step } from '../queue/file-groups.js'
import { Attempt, type Mark, type PatchMisfit } from './attempt.js'

/**
 * Applies the steps under each selection in turn, redoing only those after the first that differs.
 * So a misfit is seen under the first of the neighbouring selections that share it.
 */
export function walkVariants(
  steps: readonly Step[],
  selections: Iterable<Selection>,
  source: Source,
  fuzz: number,
  see: (patchMisfit: PatchMisfit, selection: Selection) => void,
): void {
  const attempt = new Attempt(source, fuzz)
  const taken: { pushed: boolean; before: Mark }[] = []
  for (const selection of selections) {
    let at = 0
    while (at < taken.length && taken[at]!.pushed === holds(steps[at]!.patch.entry.condition, selection)) at++
    if (at < taken.length) attempt.rollBack(taken[at]!.before)
    for (taken.length = at; at < steps.length; at++) {
      const step = steps[at]!
      const pushed = holds(step.patch.entry.condition, selection)
      taken.push({ pushed, before: attempt.mark })
      if (pushed) for (const patchMisfit of attempt.push(step)) see(patchMisfit, selection)
    }
  }
}
