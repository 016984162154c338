// Chooses the context of a new hunk, which has to match under every selection that pushes its patch.
import { withoutCr } from '../text/line-ends.js'

/** The lines on one side of a hunk's edits that may serve as context, nearest first, and whether the file ends there. */
export interface Side {
  lines: readonly string[]
  atEdge: boolean
}

export interface Surroundings {
  above: Side
  below: Side
}

/** How much context a hunk gets that had none. */
export const USUAL_CONTEXT = 3
export const NO_SHARED_CONTEXT = 'the lines next to it differ between selections, so no context fits them all'

/** The context that all the files share, as lines of a hunk. Undefined if one side would have none. */
export function sharedContext(
  all: readonly Surroundings[],
): { above: string[]; below: string[] } | undefined {
  const above = sharedPart(all.map((each) => each.above))
  const below = sharedPart(all.map((each) => each.below))
  // To git and GNU patch, less context on one side means that the file ends there. Otherwise both sides get as much.
  const even = Math.min(above.lines.length, below.lines.length)
  const lead = below.atEdge ? above.lines.length : even
  const trail = above.atEdge ? below.lines.length : even
  if ((lead === 0 && !above.atEdge) || (trail === 0 && !below.atEdge)) return undefined
  return {
    above: asContext(above.lines.slice(0, lead).reverse()),
    below: asContext(below.lines.slice(0, trail)),
  }
}

export function asContext(lines: readonly string[]): string[] {
  return lines.map((line) => ` ${line}`)
}

function sharedPart(sides: readonly Side[]): Side {
  const [{ lines }] = sides as [Side]
  const firstDifferent = lines.findIndex((line, at) =>
    sides.some((side) => withoutCr(side.lines[at] ?? '') !== withoutCr(line)),
  )
  const count = firstDifferent < 0 ? lines.length : firstDifferent
  return {
    lines: lines.slice(0, count),
    atEdge: sides.every((side) => side.atEdge && side.lines.length === count),
  }
}
