// Finds the hunks that a person must check before they are rewritten. Fuzz or an offset can be the only sign that a
// hunk does the wrong thing, and a rewrite would erase that warning.
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { isIntact } from '../../proof/follow/follow-hunks.js'
import { findWrongFunction } from '../../proof/hunk-heading.js'
import { findRepeatedLine } from '../../proof/repeated-lines.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { quote } from '../../text/words.js'
import type { GroupCheck } from './group-check.js'
import { landingOf, landsInSeveralPlaces } from './placements.js'

/** Why a person must check the hunk before it is rewritten, in words that follow "because". */
export function doubtAbout(
  patch: QueuePatch,
  change: Change,
  index: number,
  { placements, proofContext }: GroupCheck,
): string | undefined {
  const ofChange = placements.byChange.get(change) ?? []
  if (placements.ambiguous.has(change.hunks[index]!) || landsInSeveralPlaces(ofChange, index)) {
    return 'it matches in more than one place (ambiguous-hunk), and a rewrite would make a wrong place permanent'
  }
  const followed = proofContext.previous
    ?.follow(patch, proofContext)
    ?.hunks.find((hunk) => hunk.change === change && hunk.index === index)
  if (followed?.misplacedAt !== undefined) {
    return 'it applies to other code than it was written for (misplaced-hunk)'
  }
  // The previous source is better evidence than a heading, or than a line that looks alike.
  if (followed && isIntact(followed.state)) {
    return followed.repeatedLine === undefined ? undefined : repeatedLineReason(followed.repeatedLine)
  }

  const shapes = shapesOf(change)
  const shape = shapes[index]!
  for (const placement of ofChange) {
    const { start, search } = landingOf(placement, index)!
    const wrong =
      start !== shape.start || search.fuzz > 0
        ? findWrongFunction(patch, change.hunks[index]!, shape, placement.file, start)
        : undefined
    if (wrong) {
      return `its heading names ${quote(wrong.named)}, but it applies in ${quote(wrong.landedIn)}`
    }
    const editLines = shape.edits.map(({ at }) => start + at)
    const repeated = search.fuzz > 0 ? findRepeatedLine(shapes, index, placement.file, editLines) : undefined
    if (repeated !== undefined) return repeatedLineReason(repeated)
  }
  return undefined
}

export function repeatedLineReason(line: string): string {
  return `the source already has its line ${quote(readable(line))}, which may go in twice`
}
