// Chooses the rows of `matrix: covering`: a few selections that together build every variant of every file. Finding the
// fewest rows is a hard problem, so this fills rows greedily, tries that in several orders, and keeps the best result.
//
// If one file has a patch under `+a` and another has one under `+b`, the two rows {} and {a, b} cover them both.
import { holds, outcomeOf, type Condition } from './condition.js'
import type { Selection } from './guard.js'
import { seededRandom } from './random.js'
import type { SelectionSpace } from './space.js'

/** The conditions of one file's patches, and a selection for each of its variants. */
export interface FileVariants {
  conditions: readonly Condition[]
  variants: readonly Selection[]
}

/** The variants of one file that no row builds yet. */
interface Remainder {
  conditions: readonly Condition[]
  /** A selection for each such variant, by its `outcomeOf`. */
  uncovered: Map<string, Selection>
  /** The file with the most uncovered variants goes first in a row. A random fraction breaks ties. */
  rank: number
}

const MAX_ATTEMPTS = 40
/** A queue with many variants gets fewer attempts, so that all attempts together handle about this many. */
const VARIANTS_IN_ALL_ATTEMPTS = 20_000

/** The shortest list of selections found that builds every variant of every file. It stops after `most + 1`. */
export function coverVariants(
  space: SelectionSpace,
  files: readonly FileVariants[],
  most: number,
): Selection[] {
  const fewestPossible = files.reduce((rows, { variants }) => Math.max(rows, variants.length), 1)
  const variantCount = files.reduce((sum, { variants }) => sum + variants.length, 1)
  const attempts = Math.min(MAX_ATTEMPTS, VARIANTS_IN_ALL_ATTEMPTS / variantCount)
  let best = coverGreedily(space, files, most, 0)
  for (let seed = 1; seed < attempts && best.length > fewestPossible; seed++) {
    const rows = coverGreedily(space, files, most, seed)
    if (rows.length < best.length) best = rows
  }
  return best
}

function coverGreedily(
  space: SelectionSpace,
  files: readonly FileVariants[],
  most: number,
  seed: number,
): Selection[] {
  const random = seededRandom(seed)
  let open: Remainder[] = files.map(({ conditions, variants }) => ({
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

/** Builds one row. It takes an uncovered variant from each file in turn, if one fits with those taken so far. */
function fullestRow(space: SelectionSpace, open: readonly Remainder[]): Selection {
  let row = space.example() ?? new Set<string>()
  let openScopes = 0
  for (const { conditions, uncovered } of open) {
    for (const variant of uncovered.values()) {
      space.enter()
      const fits = conditions.every((condition) => space.assume(condition, holds(condition, variant)))
      const unchanged =
        fits && conditions.every((condition) => holds(condition, row) === holds(condition, variant))
      const found = unchanged ? row : fits ? space.example() : undefined
      if (found) {
        row = found
        openScopes++
        break
      }
      space.leave()
    }
  }
  while (openScopes-- > 0) space.leave()
  return row
}
