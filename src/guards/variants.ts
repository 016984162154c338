// Lists the variants of a file: the different sets of its patches that valid selections push. With one patch under `+a`
// and one under `+a +b`, there are three: neither patch, the first, and both.
import { holds, type Condition } from './condition.js'
import type { Selection } from './guard.js'
import type { SelectionSpace } from './space.js'

/**
 * Returns one valid selection for each variant. It stops after `most + 1`, so that the caller can tell that there are
 * too many. Neighbours in the list agree on as many leading conditions as they can, and so can share the work of
 * applying those patches.
 */
export function variantsOf(
  space: SelectionSpace,
  conditions: readonly Condition[],
  most: number,
): Selection[] {
  const variants: Selection[] = []
  const first = space.example()
  if (!first) return variants
  // This is a depth-first search, with one entry of `path` for each condition. The entry has a selection that shows the
  // condition's current outcome, and `triedOther` is set once that is the second of its two outcomes.
  const path: { selection: Selection; triedOther: boolean }[] = []
  // Decides all the remaining conditions as this selection does, which needs no search.
  const descend = (selection: Selection): void => {
    while (path.length < conditions.length) {
      const condition = conditions[path.length]!
      space.enter()
      space.assume(condition, holds(condition, selection))
      path.push({ selection, triedOther: false })
    }
    variants.push(selection)
  }
  descend(first)
  for (let step = path.pop(); step; step = path.pop()) {
    space.leave()
    if (step.triedOther || variants.length > most) continue
    const condition = conditions[path.length]!
    space.enter()
    const other = space.assume(condition, !holds(condition, step.selection)) ? space.example() : undefined
    if (other) {
      path.push({ selection: other, triedOther: true })
      descend(other)
    } else {
      space.leave()
    }
  }
  return variants
}
