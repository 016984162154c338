// Chooses the context of a new hunk, for `refresh` and `rebase`. The context has to match under every selection that
// pushes the patch, so it ends at the first line that differs between them.
//
// Say that the lines above an edit are `a b c` under one selection, and `a X c` under another. Only `c` can be context
// above the edit, and so the hunk gets just one line of context below it too.
import { marked } from '../patch/edit/write-hunk.js'
import type { Pieces } from '../patch/pieces/pieces.js'
import { linesOf, withoutCr } from '../text/line-ends.js'

/** The lines from `start` up to `end` that a hunk edits under one selection, and how much context it may have. */
export interface EditedLines {
  file: Pieces
  start: number
  end: number
  mostAbove: number
  mostBelow: number
}

/**
 * The lines on one side of a hunk's edits that may serve as context, nearest first, and whether the file ends there.
 */
interface Neighbours {
  lines: readonly string[]
  atEdge: boolean
}

export const NO_SHARED_CONTEXT = 'the lines next to it differ between selections, so no context fits them all'

/** The context that all the files share, as lines of a hunk. Undefined if a side has none, short of the file's edge. */
export function sharedContext(all: readonly EditedLines[]): { above: string[]; below: string[] } | undefined {
  const above = sharedPart(all.map(neighboursAbove))
  const below = sharedPart(all.map(neighboursBelow))
  // git and GNU patch take less context on one side to mean that the file ends there. So both sides get the same number
  // of lines, unless the file does end on one side.
  const even = Math.min(above.lines.length, below.lines.length)
  const lead = below.atEdge ? above.lines.length : even
  const trail = above.atEdge ? below.lines.length : even
  if ((lead === 0 && !above.atEdge) || (trail === 0 && !below.atEdge)) return undefined
  return {
    above: marked(' ', above.lines.slice(0, lead).reverse()),
    below: marked(' ', below.lines.slice(0, trail)),
  }
}

function neighboursAbove({ file, start, mostAbove }: EditedLines): Neighbours {
  const lines = linesOf(file.slice(Math.max(0, start - mostAbove), start)).reverse()
  return { lines, atEdge: lines.length === start }
}

function neighboursBelow({ file, end, mostBelow }: EditedLines): Neighbours {
  const lines = linesOf(file.slice(end, end + mostBelow))
  return { lines, atEdge: end + lines.length === file.count }
}

/** The lines that all selections have, up to the first difference. */
function sharedPart(sides: readonly Neighbours[]): Neighbours {
  const [{ lines }] = sides as [Neighbours]
  const firstDifferent = lines.findIndex((line, at) =>
    sides.some((side) => withoutCr(side.lines[at] ?? '') !== withoutCr(line)),
  )
  const count = firstDifferent < 0 ? lines.length : firstDifferent
  return {
    lines: lines.slice(0, count),
    atEdge: sides.every((side) => side.atEdge && side.lines.length === count),
  }
}
