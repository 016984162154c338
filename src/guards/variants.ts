import { holds, type Condition } from './condition.js'
import type { Selection } from './guard.js'
import type { SelectionSpace } from './space.js'

/**
 * One valid selection for each way that the conditions can come out, stopping after `most + 1`.
 * Neighbours in the list agree on as many leading conditions as they can.
 */
export function variantsOf(
  space: SelectionSpace,
  conditions: readonly Condition[],
  most: number,
): Selection[] {
  const variants: Selection[] = []
  const first = space.example()
  if (!first) return variants
  // One step for each condition: the selection that follows it, and whether its other outcome was tried.
  const path: { selection: Selection; turned: boolean }[] = []
  const descend = (selection: Selection): void => {
    while (path.length < conditions.length) {
      const condition = conditions[path.length]!
      space.enter()
      space.assume(condition, holds(condition, selection))
      path.push({ selection, turned: false })
    }
    variants.push(selection)
  }
  descend(first)
  for (let step = path.pop(); step; step = path.pop()) {
    space.leave()
    if (step.turned || variants.length > most) continue
    const condition = conditions[path.length]!
    space.enter()
    const other = space.assume(condition, !holds(condition, step.selection)) ? space.example() : undefined
    if (other) {
      path.push({ selection: other, turned: true })
      descend(other)
    } else {
      space.leave()
    }
  }
  return variants
}
