// Compares what a tool would do with the hunks of one diff with what qgate did with them.
import { applyHunks, type Landing } from '../../patch/apply/apply-hunks.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { quote } from '../../text/words.js'
import { placeLikeGit } from './git-hunks.js'
import { placeLikeGnuPatch } from './gnu-patch-hunks.js'
import { differs, type Obstacle, type Tool } from './obstacle.js'
import type { AppliedChange } from './tool-result.js'

/** `file` is as the change found it, and `landings` say where qgate put the hunks. `fuzz` is the most that is allowed. */
export function hunkObstacles(
  tool: Tool,
  change: Change,
  file: Pieces,
  landings: readonly Landing[],
  fuzz: number,
): Obstacle[] {
  const shapes = shapesOf(change)
  if (landings.length < shapes.length) return []
  const applied: AppliedChange = { change, file, landings: landings.toSorted((a, b) => a.index - b.index) }
  const { refusals, movedHunk, result } =
    tool === 'git' ? placeLikeGit(applied) : placeLikeGnuPatch(applied, fuzz)
  if (refusals.length > 0) return refusals

  const path = quote(change.paths[0])
  const hasCr = result.mayHaveCr || shapes.some(({ hasCr }) => hasCr)
  if (movedHunk === undefined && !hasCr) return []
  if (result.text === applyHunks(file, shapes, fuzz).file.text) return []
  if (movedHunk === undefined) {
    const cause = `The lines that it adds to ${path} would get other line ends.`
    return [differs(change.line, cause, 'Give the patch the line ends of the file, and LF in its headers.')]
  }
  const cause = `Hunk ${movedHunk + 1} matches in several places of ${path}, and the tool picks another one than qgate.`
  return [
    differs(
      change.hunks[movedHunk]!.line,
      cause,
      'Check which place is right, and give the hunk more context.',
    ),
  ]
}
