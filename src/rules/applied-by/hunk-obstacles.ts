// Runs the model of the project's tool on the hunks of one diff, and compares its result with qgate's.
import { applyHunks, type Landing } from '../../patch/apply/apply-hunks.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { quote } from '../../text/words.js'
import { placeLikeGit } from './git-hunks.js'
import { placeLikeGnuPatch } from './gnu-patch-hunks.js'
import { differs, misreads, SORT_THE_HUNKS, type Obstacle, type Tool } from './obstacle.js'
import { MATCH_LINE_ENDS, nameOfHunk, type AppliedChange } from './tool-result.js'

/** `file` is the file before the change, `landings` say where qgate put the hunks, and `fuzz` is the most allowed. */
export function hunkObstacles(
  tool: Tool,
  change: Change,
  file: Pieces,
  landings: readonly Landing[],
  fuzz: number,
): Obstacle[] {
  const shapes = shapesOf(change)
  // A hunk that qgate rejects has a finding of its own.
  if (landings.length < shapes.length) return []
  const applied: AppliedChange = { change, file, landings: landings.toSorted((a, b) => a.index - b.index) }
  const { refusals, moved, result } =
    tool === 'git' ? placeLikeGit(applied) : placeLikeGnuPatch(applied, fuzz)
  if (refusals.length > 0) {
    // What becomes of the later hunks after one has gone astray is not modelled exactly.
    return moved ? [moved, ...refusals].map((obstacle) => ({ ...obstacle, outcome: 'misreads' })) : refusals
  }
  const joining = landings.find((landing) => joinsLastLine(tool, file, landing))
  if (joining) {
    const cause = `${nameOfHunk(change, joining.index)} adds lines after a last line that has no newline, and the tool joins the two.`
    return [misreads(change.hunks[joining.index]!.line, cause)]
  }
  const hasCr = result.mayHaveCr || shapes.some(({ hasCr }) => hasCr)
  // Two hunks that insert at one place give another file if they are taken in another order.
  const wasReordered = landings.some(({ index }, at) => index !== at)
  // If the same hunks went to the same places in the same order, only line ends could still differ.
  if (!moved && !hasCr && !wasReordered) return []
  if (result.text === applyHunks(file, shapes, fuzz).file.text) return []
  if (!moved && wasReordered) {
    const cause = `The hunks of ${quote(change.paths[0])} are out of order, and the tool takes them as they are written.`
    return [differs(change.line, cause, SORT_THE_HUNKS)]
  }
  const cause = `The lines that it adds to ${quote(change.paths[0])} would get other line ends.`
  return [moved ?? differs(change.line, cause, MATCH_LINE_ENDS)]
}

/**
 * Whether the hunk adds lines below a last line that has no newline, and the tool would join the two. qgate adds the
 * missing newline first. GNU patch does that only for a hunk without old lines, and git never does.
 */
function joinsLastLine(tool: Tool, file: Pieces, { start, search: { shape } }: Landing): boolean {
  const { count } = file
  const appends = shape.edits.some(({ at }) => start + at === count)
  return (
    appends &&
    count > 0 &&
    (tool === 'git' || shape.length > 0) &&
    !file.slice(count - 1, count).endsWith('\n')
  )
}
