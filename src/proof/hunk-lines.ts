// Hunks as lists of lines, to compare one patch with another or with a file that it does not fit.
import { addTo } from '../collections.js'
import { fillsEmptyFile, shapesOf } from '../patch/apply-change.js'
import type { Change } from '../patch/changes.js'
import { splitLines } from '../patch/shape.js'

export interface HunkLines {
  before: string[]
  after: string[]
  edits: EditLines[]
  removed: ReadonlySet<string>
  added: ReadonlySet<string>
}

/** A run of changed lines, and where it starts on each side. */
interface EditLines {
  inBefore: number
  inAfter: number
  removed: string[]
  added: string[]
}

/** Fewer lines than this can stand in a file by chance. */
export const FEW_LINES = 3
/** A line that stands in more places than this says nothing about where a hunk belongs. */
export const MOST_PLACES = 100

const known = new WeakMap<Change, HunkLines[]>()
const placesAfter = new WeakMap<HunkLines, Map<string, number[]>>()

export function linesOf(change: Change): readonly HunkLines[] {
  let hunks = known.get(change)
  if (hunks) return hunks
  hunks = shapesOf(change).map((shape) => {
    const before = splitLines(shape.before)
    let growth = 0
    const edits = shape.edits.map(({ at, removed, added }): EditLines => {
      const edit = {
        inBefore: at,
        inAfter: at + growth,
        removed: before.slice(at, at + removed),
        added: splitLines(added),
      }
      growth += edit.added.length - removed
      return edit
    })
    const [removed, added] = [edits.flatMap((edit) => edit.removed), edits.flatMap((edit) => edit.added)]
    return { before, after: splitLines(shape.after), edits, removed: new Set(removed), added: new Set(added) }
  })
  known.set(change, hunks)
  return hunks
}

/** Blank lines and lone brackets stand everywhere. */
export function isTelling(line: string): boolean {
  return /[\w\x80-\xff]/.test(line)
}

/** Where each telling line stands, or each of those that is `wanted`. */
export function placesOf(lines: readonly string[], wanted?: ReadonlySet<string>): Map<string, number[]> {
  const places = new Map<string, number[]>()
  lines.forEach((line, at) => (wanted?.has(line) ?? true) && isTelling(line) && addTo(places, line, at))
  return places
}

/** Whether it makes, removes, moves or replaces its file, and does not just edit lines. */
export function isWholeFile(change: Change): boolean {
  return change.action !== 'modify' || change.to.binary !== undefined || fillsEmptyFile(change)
}

/** Whether the later hunk, laid over what the earlier one leaves, agrees with it across one of its edits. */
export function buildsOn(later: HunkLines, earlier: HunkLines): boolean {
  let places = placesAfter.get(earlier)
  if (!places) placesAfter.set(earlier, (places = placesOf(earlier.after)))
  const shifts = new Set<number>()
  for (const [at, line] of later.before.entries()) {
    const found = places.get(line) ?? []
    if (found.length <= MOST_PLACES) for (const place of found) shifts.add(place - at)
  }
  for (const shift of shifts) {
    const end = Math.min(earlier.after.length, later.before.length + shift)
    const start = Math.max(0, shift)
    let at = start
    while (at < end && earlier.after[at] === later.before[at - shift]) at++
    if (
      at === end &&
      earlier.edits.some(({ inAfter, added }) => inAfter < end && inAfter + added.length > start)
    ) {
      return true
    }
  }
  return false
}
