// Chooses the rows of `matrix: covering`: a few selections that together build every variant of every file. The fewest
// is a hard problem, so it fills rows greedily, tries that in several orders, and keeps the shortest result.
import { holds, outcomeOf, type Condition } from './condition.js'
import type { Selection } from './guard.js'
import { seededRandom } from './random.js'
import type { SelectionSpace } from './space.js'

/** The conditions of one file's patches, and a selection for each of its variants. */
export interface FileVariants {
  conditions: readonly Condition[]
  variants: readonly Selection[]
}

/** The variants of a target that no row has yet. */
interface Remainder {
  conditions: readonly Condition[]
  uncovered: Map<string, Selection>
  rank: number
}

const MAX_ATTEMPTS = 40
const VARIANTS_IN_ALL_ATTEMPTS = 20_000

/** As few selections as can be found that show every variant of every target. Stops after `most + 1`. */
export function coverVariants(
  space: SelectionSpace,
  targets: readonly FileVariants[],
  most: number,
): Selection[] {
  const fewestPossible = targets.reduce((rows, { variants }) => Math.max(rows, variants.length), 1)
  const size = targets.reduce((sum, { variants }) => sum + variants.length, 1)
  const attempts = Math.min(MAX_ATTEMPTS, VARIANTS_IN_ALL_ATTEMPTS / size)
  let best = coverGreedily(space, targets, most, 0)
  for (let seed = 1; seed < attempts && best.length > fewestPossible; seed++) {
    const rows = coverGreedily(space, targets, most, seed)
    if (rows.length < best.length) best = rows
  }
  return best
}

function coverGreedily(
  space: SelectionSpace,
  targets: readonly FileVariants[],
  most: number,
  seed: number,
): Selection[] {
  const random = seededRandom(seed)
  let open: Remainder[] = targets.map(({ conditions, variants }) => ({
    conditions,
    uncovered: new Map(variants.map((variant) => [outcomeOf(conditions, variant), variant])),
    rank: 0,
  }))
  const rows: Selection[] = []
  do {
    for (const remainder of open) remainder.rank = remainder.uncovered.size + random()
    const row = fullestRow(
      space,
      open.sort((a, b) => b.rank - a.rank),
    )
    rows.push(row)
    for (const { conditions, uncovered } of open) uncovered.delete(outcomeOf(conditions, row))
    open = open.filter(({ uncovered }) => uncovered.size > 0)
  } while (open.length > 0 && rows.length <= most)
  return rows
}

/** Takes one uncovered variant from each target in turn, wherever one still fits. */
function fullestRow(space: SelectionSpace, open: readonly Remainder[]): Selection {
  let row = space.example() ?? new Set<string>()
  let steps = 0
  for (const { conditions, uncovered } of open) {
    for (const variant of uncovered.values()) {
      space.enter()
      const fits = conditions.every((condition) => space.assume(condition, holds(condition, variant)))
      const unchanged =
        fits && conditions.every((condition) => holds(condition, row) === holds(condition, variant))
      const found = unchanged ? row : fits ? space.example() : undefined
      if (found) {
        row = found
        steps++
        break
      }
      space.leave()
    }
  }
  while (steps-- > 0) space.leave()
  return row
}
