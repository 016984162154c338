// The hunk that `refresh` or `offsets` would write, from what the old one meets.
import { shapesOf } from '../patch/apply/change-shapes.js'
import type { Change } from '../patch/changes.js'
import type { HunkEdit } from '../patch/edit/edit-hunks.js'
import type { Shape } from '../patch/apply/shape.js'
import { linesOf, withoutCr } from '../text/line-ends.js'
import { editLineOf, landingOf, type Meeting } from './sightings.js'

/** The lines beside a hunk's edits that every meeting has, nearest first, and whether the file ends there in all. */
interface Shared {
  lines: string[]
  atEdge: boolean
}

/** With the context that all meetings share. A string says why there is none, as words that follow "because". */
export function refreshed(change: Change, index: number, meetings: readonly Meeting[]): HunkEdit | string {
  const hunk = change.hunks[index]!
  const shape = shapesOf(change)[index]!
  const most = Math.max(shape.lead, shape.trail)
  const core = shape.length - shape.lead - shape.trail
  const sides = meetings.map((meeting) => {
    const { file, landings } = meeting
    const landing = landingOf(meeting, index)!
    const [top, at] = [editLineOf(landing), landings.indexOf(landing)]
    const [previous, next] = [landings[at - 1], landings[at + 1]]
    // git refuses hunks that overlap. A neighbour that needs fuzz may give way, and then takes half the room.
    const roomAbove = previous
      ? room(
          top - previous.start - previous.search.shape.length,
          previous.search.shape.trail,
          previous.search.fuzz,
          Math.floor,
        )
      : top
    const roomBelow = next
      ? room(next.start - top - core, next.search.shape.lead, next.search.fuzz, Math.ceil)
      : file.count
    const above = linesOf(file.slice(top - Math.min(most, roomAbove), top)).reverse()
    const below = linesOf(file.slice(top + core, top + core + Math.min(most, roomBelow)))
    return {
      top,
      above: { lines: above, atEdge: above.length === top },
      below: { lines: below, atEdge: top + core + below.length === file.count },
    }
  })
  const [above, below] = [shared(sides.map((side) => side.above)), shared(sides.map((side) => side.below))]
  // Less context at one end ties a hunk to the file's edge, for git and GNU patch. So the ends are even, unless it is there.
  const lead = below.atEdge ? above.lines.length : Math.min(above.lines.length, below.lines.length)
  const trail = above.atEdge ? below.lines.length : Math.min(above.lines.length, below.lines.length)
  if ((lead === 0 && !above.atEdge) || (trail === 0 && !below.atEdge)) {
    return 'the lines next to it differ between selections, so no context fits them all'
  }
  // The line numbers stay as they were, except that git ties line 1 to the top of the file.
  const kept = shape.start + shape.lead - lead
  const atTop = sides.every(({ top }) => top === lead)
  const start = atTop && lead < trail ? 0 : Math.max(kept, atTop ? 0 : 1)
  const context = (lines: readonly string[]): string[] => lines.map((line) => ` ${line}`)
  return {
    hunk,
    start,
    resultStart: Math.max(0, start + shape.reversed.start - shape.start),
    lines: [
      ...context(above.lines.slice(0, lead).reverse()),
      ...coreOf(shape),
      ...context(below.lines.slice(0, trail)),
    ],
  }
}

function room(
  free: number,
  neighbourContext: number,
  neighbourFuzz: number,
  round: (half: number) => number,
): number {
  const half = round((free + neighbourContext) / 2)
  return Math.max(0, neighbourFuzz > 0 ? Math.max(half, free) : free)
}

function shared(sides: readonly Shared[]): Shared {
  const [{ lines }] = sides as [Shared]
  const differs = lines.findIndex((line, at) =>
    sides.some((side) => withoutCr(side.lines[at] ?? '') !== withoutCr(line)),
  )
  const count = differs < 0 ? lines.length : differs
  return {
    lines: lines.slice(0, count),
    atEdge: sides.every((side) => side.atEdge && side.lines.length === count),
  }
}

/** The hunk's lines from its first edit to its last. */
function coreOf({ before, edits, lead }: Shape): string[] {
  const old = linesOf(before)
  let next = lead
  return edits.flatMap(({ at, removed, added }) => [
    ...old.slice(next, at).map((line) => ` ${line}`),
    ...old.slice(at, (next = at + removed)).map((line) => `-${line}`),
    ...linesOf(added).map((line) => `+${line}`),
  ])
}

/** The hunks with the line numbers that they have in this meeting, where those differ from their own. */
export function renumbered(change: Change, { landings }: Meeting): Map<number, HunkEdit> {
  const edits = new Map<number, HunkEdit>()
  let growth = 0
  for (const { index, start, search } of landings) {
    const hunk = change.hunks[index]!
    const undo = search.shape.reversed
    if (start !== search.shape.start || start + growth !== undo.start) {
      edits.set(index, { hunk, start, resultStart: start + growth })
    }
    growth += undo.length - search.shape.length
  }
  return edits
}
