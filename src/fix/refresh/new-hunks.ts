// Makes the new form of a hunk for `refresh` or `offsets`, from where the old hunk landed under each selection. The
// lines that the hunk adds and removes stay as they are.
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Shape } from '../../patch/apply/shape.js'
import type { Change } from '../../patch/changes.js'
import type { HunkEdit } from '../../patch/edit/edit-hunks.js'
import { marked, USUAL_CONTEXT } from '../../patch/edit/write-hunk.js'
import { firstEditedLine } from '../../proof/landing-places.js'
import { linesOf } from '../../text/line-ends.js'
import { NO_SHARED_CONTEXT, sharedContext, type EditedLines } from '../shared-context.js'
import { landingOf, type Placement } from './placements.js'

/**
 * Hunk number `index` of the change, with the context that all the placements share. `rewritten` has the indexes of all
 * the change's hunks that get new context.
 */
export function withFreshContext(
  change: Change,
  index: number,
  placements: readonly Placement[],
  rewritten: readonly number[],
): HunkEdit | { because: string } {
  const shape = shapesOf(change)[index]!
  const mostContext = Math.max(shape.lead, shape.trail) || USUAL_CONTEXT
  const context = sharedContext(placements.map((each) => editedLinesOf(each, index, mostContext, rewritten)))
  if (!context) return { because: NO_SHARED_CONTEXT }
  const lead = context.above.length
  // The first edit keeps its stated line, so that the patch changes little. But git applies a hunk that is numbered as
  // line 1 only at the top of the file, so no other hunk may get that number.
  const isAtTop = placements.every((each) => firstEditedLine(landingOf(each, index)!) === lead)
  const keptStart = Math.max(shape.start + shape.lead - lead, isAtTop ? 0 : 1)
  const start = isAtTop && lead < context.below.length ? 0 : keptStart
  return {
    hunk: change.hunks[index]!,
    start,
    resultStart: Math.max(0, start + shape.reversed.start - shape.start),
    lines: [...context.above, ...withoutOuterContext(shape), ...context.below],
  }
}

/**
 * The lines that the hunk edits in one placement, and its room for context. git refuses hunks that overlap, so the
 * context stops short of the neighbouring hunks.
 */
function editedLinesOf(
  placement: Placement,
  index: number,
  mostContext: number,
  rewritten: readonly number[],
): EditedLines {
  const { file, landings } = placement
  const landing = landingOf(placement, index)!
  const previous = landings[landings.indexOf(landing) - 1]
  const next = landings[landings.indexOf(landing) + 1]
  const top = firstEditedLine(landing)
  const bottom = afterLastEdit(landing)
  let roomAbove = top
  let roomBelow = file.count - bottom
  // A neighbour that is rewritten too can give up its context down to half of the lines between them.
  if (previous) {
    const free = top - previous.start - previous.search.shape.length
    const half = Math.floor((top - afterLastEdit(previous)) / 2)
    roomAbove = Math.max(0, free, rewritten.includes(previous.index) ? half : 0)
  }
  if (next) {
    const half = Math.ceil((firstEditedLine(next) - bottom) / 2)
    roomBelow = Math.max(0, next.start - bottom, rewritten.includes(next.index) ? half : 0)
  }
  return {
    file,
    start: top,
    end: bottom,
    mostAbove: Math.min(mostContext, roomAbove),
    mostBelow: Math.min(mostContext, roomBelow),
  }
}

function afterLastEdit({ start, search: { shape } }: Landing): number {
  return start + shape.length - shape.trail
}

/** The hunk's lines from its first edit to its last. */
function withoutOuterContext({ before, edits, lead }: Shape): string[] {
  const old = linesOf(before)
  let next = lead
  return edits.flatMap(({ at, removed, added }) => {
    const between = marked(' ', old.slice(next, at))
    next = at + removed
    return [...between, ...marked('-', old.slice(at, next)), ...marked('+', linesOf(added))]
  })
}

/** The right line numbers for each hunk whose header is off in this placement, by the hunk's index. */
export function withFreshNumbers(change: Change, { landings }: Placement): Map<number, HunkEdit> {
  const edits = new Map<number, HunkEdit>()
  let growth = 0
  for (const { index, start, search } of landings) {
    const { shape } = search
    if (start !== shape.start || start + growth !== shape.reversed.start) {
      edits.set(index, { hunk: change.hunks[index]!, start, resultStart: start + growth })
    }
    growth += shape.reversed.length - shape.length
  }
  return edits
}
