// Gives hunks as lists of lines, to compare a patch with another patch, or with a file to which it does not apply.
import { addTo, remembered } from '../../collections.js'
import { fillsEmptyFile } from './apply-change.js'
import { shapesOf } from './change-shapes.js'
import type { Change } from '../changes.js'
import { splitLines, type Shape } from './shape.js'

/**
 * The old side (`before`) and the new side (`after`) of a hunk, as lines without their line ends. The parts that only
 * some comparisons need are made on demand.
 */
export class HunkLines {
  readonly before: readonly string[]
  readonly edits: readonly EditLines[]
  private cachedAfter: readonly string[] | undefined
  private cachedRemoved: ReadonlySet<string> | undefined
  private cachedAdded: ReadonlySet<string> | undefined
  private cachedPlaces: ReadonlyMap<string, number[]> | undefined

  constructor(private readonly shape: Shape) {
    this.before = splitLines(shape.before)
    let growth = 0
    this.edits = shape.edits.map(({ at, removed, added }): EditLines => {
      const edit = {
        inBefore: at,
        inAfter: at + growth,
        removed: this.before.slice(at, at + removed),
        added: splitLines(added),
      }
      growth += edit.added.length - removed
      return edit
    })
  }

  get after(): readonly string[] {
    return (this.cachedAfter ??= splitLines(this.shape.after))
  }

  get removed(): ReadonlySet<string> {
    return (this.cachedRemoved ??= new Set(this.edits.flatMap((edit) => edit.removed)))
  }

  get added(): ReadonlySet<string> {
    return (this.cachedAdded ??= new Set(this.edits.flatMap((edit) => edit.added)))
  }

  /** For each text of a line with words, the indexes in `after` at which it occurs. */
  get placesAfter(): ReadonlyMap<string, number[]> {
    return (this.cachedPlaces ??= placesOf(this.after))
  }
}

/** A run of changed lines, and where it starts on each side. */
interface EditLines {
  inBefore: number
  inAfter: number
  removed: string[]
  added: string[]
}

/** Fewer lines than this can be in a file by chance. */
export const FEW_LINES = 3
/** A line that a hunk has in more places than this says nothing about how another hunk overlaps it. */
const MOST_PLACES = 100

const linesByModel = new WeakMap<Shape, HunkLines>()
const linesByChange = new WeakMap<Change, readonly HunkLines[]>()

export function hunkLinesOf(change: Change): readonly HunkLines[] {
  return remembered(linesByChange, change, () => shapesOf(change).map(linesOfShape))
}

export function linesOfShape({ model }: Shape): HunkLines {
  return remembered(linesByModel, model, () => new HunkLines(model))
}

const WORD = /[\w\x80-\xff]/

/** Whether a line can help to identify a place. Blank lines and lone brackets cannot, since they are everywhere. */
export function hasWordCharacter(line: string): boolean {
  return WORD.test(line)
}

/** Removes spaces, tabs and CRs. The newlines stay, so this also works on a whole file. */
export function withoutSpaces(text: string): string {
  return text.replace(/[ \t\r]+/g, '')
}

/** The numbers of the lines that have each text. Lines without words are left out. */
function placesOf(lines: readonly string[]): Map<string, number[]> {
  const places = new Map<string, number[]>()
  lines.forEach((line, at) => hasWordCharacter(line) && addTo(places, line, at))
  return places
}

/** Whether the change creates, deletes, renames, copies or replaces its file, and does not just edit lines. */
export function isWholeFile(change: Change): boolean {
  return change.action !== 'modify' || change.to.binary !== undefined || fillsEmptyFile(change)
}

/** Whether the later hunk's old side overlaps the earlier hunk's new side, at lines that the earlier one changed. */
export function buildsOn(later: HunkLines, earlier: HunkLines): boolean {
  const { placesAfter } = earlier
  // Each line that the two have in common suggests one way to lay them over each other.
  const shifts = new Set<number>()
  later.before.forEach((line, at) => {
    const found = placesAfter.get(line)
    if (found && found.length <= MOST_PLACES) for (const place of found) shifts.add(place - at)
  })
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
