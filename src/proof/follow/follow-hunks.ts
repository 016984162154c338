// Follows the hunks of one change from the file that they applied to into upstream's new version of that file.
import { applyHunks, type Landing } from '../../patch/apply/apply-hunks.js'
import type { Shape } from '../../patch/apply/shape.js'
import type { Pieces, Splice } from '../../patch/pieces/pieces.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'
import { findRepeatedLine } from '../repeated-lines.js'
import { counterpartOf, hasWord, matchLines, UNMATCHED, type LineMatch } from './match-lines.js'
import type { HunkState, LineRange } from './followed.js'

/** What became of one hunk. Lines are those of the two files with the earlier patches applied. */
export interface HunkInNewFile {
  state: HunkState
  oldLines: LineRange
  newLines: LineRange
  /** For each of its edits, the line of the new file at which it belongs. Undefined if upstream changed its lines. */
  editLines: (number | undefined)[]
  /** The line at which the matcher puts the hunk, if that is other code. */
  misplacedAt?: number
  repeatedLine?: string
  /** It needed fuzz in the old file already. */
  needsFuzz: boolean
  /** It lands in other code, and fits there better than it fitted the old file. So it has been rebased already. */
  suitsNewFile?: boolean
}

/** Lines `start` to `end` of the old file are replaced by `added`. */
interface Replacement extends LineRange {
  added: readonly string[]
}

/** A line of the new file, or why an edit has none. */
type Place = number | 'conflict' | 'unclear'

/** How far from an edit a line of context may be that shows where the edit lies in the new file. */
const CONTEXT = 3

/** `landings` say where every hunk applied in `oldFile`. The result has one entry for each hunk. */
export function followHunks(
  shapes: readonly Shape[],
  landings: readonly Landing[],
  oldFile: Pieces,
  newFile: Pieces,
  fuzz: number,
): HunkInNewFile[] {
  const inOrder = landings.toSorted((a, b) => a.index - b.index)
  if (oldFile === newFile || (oldFile.count === newFile.count && oldFile.text === newFile.text)) {
    return inOrder.map(({ start, search: { shape, fuzz } }) => {
      const lines = { start, end: start + shape.length }
      const editLines = shape.edits.map(({ at }) => start + at)
      return { state: 'unchanged', oldLines: lines, newLines: lines, editLines, needsFuzz: fuzz > 0 }
    })
  }
  const files = new TwoVersions(oldFile, newFile, shapes)
  const newLandings = applyHunks(newFile, shapes, fuzz).landings
  return inOrder.map((landing) => {
    const hunk: HunkInNewFile = { ...files.follow(landing), needsFuzz: landing.search.fuzz > 0 }
    const lands = newLandings.find(({ index }) => index === landing.index)
    if (lands && files.isOtherCode(lands, hunk)) {
      hunk.misplacedAt = lands.start
      hunk.suitsNewFile = inexactnessOf(lands) < inexactnessOf(landing)
    }
    return hunk
  })
}

/** The file with the edits of each hunk made at the given lines. An edit that has no line is left out. */
export function withEditsAt(
  file: Pieces,
  shapes: readonly Shape[],
  lines: readonly (number | undefined)[][],
): Pieces {
  const usesCrlf = file.slice(0, 1).endsWith('\r\n')
  const splices = shapes.flatMap(({ edits }, index) =>
    edits.flatMap(({ removed, added }, at): Splice | [] => {
      const start = lines[index]![at]
      const text = usesCrlf ? withoutCr(added).replaceAll('\n', '\r\n') : added
      return start === undefined ? [] : { start, removed, added: text }
    }),
  )
  splices.sort((a, b) => a.start - b.start)
  const endOf = (splice: Splice | undefined): number => (splice ? splice.start + splice.removed : 0)
  return file.spliced(splices.filter(({ start }, at) => start >= endOf(splices[at - 1])))
}

export function isIntact(state: HunkState): boolean {
  return state === 'unchanged' || state === 'context-changed'
}

function inexactnessOf({ start, search }: Landing): number {
  return 2 * search.fuzz + Number(start !== search.shape.start)
}

class TwoVersions {
  private readonly old: string[]
  private readonly fresh: string[]
  private readonly match: LineMatch

  constructor(
    private readonly oldFile: Pieces,
    private readonly newFile: Pieces,
    private readonly shapes: readonly Shape[],
  ) {
    this.old = linesOf(oldFile.plain.text)
    this.fresh = linesOf(newFile.plain.text)
    this.match = matchLines(this.old, this.fresh)
  }

  follow({ index, start, search: { shape } }: Landing): Omit<HunkInNewFile, 'needsFuzz'> {
    const edits = shape.edits.map(({ at, removed, added }) => ({
      start: start + at,
      end: start + at + removed,
      added: linesOf(withoutCr(added)),
    }))
    // With fuzz, a hunk's context can reach past the end of the file.
    const oldLines = { start: Math.max(0, start), end: Math.min(this.old.length, start + shape.length) }
    const aroundOldPlace = counterpartOf(this.match, oldLines)
    const taken = edits.map((edit) => this.isTaken(edit))
    if (edits.length > 0 && (taken.every(Boolean) || this.isTaken(this.joined(edits)))) {
      const state = edits.some(({ added }) => added.length > 0) ? 'taken' : 'gone'
      return { state, oldLines, newLines: aroundOldPlace, editLines: edits.map(() => undefined) }
    }

    const places = edits.map((edit, at) => (taken[at] ? 'conflict' : this.placeOf(edit)))
    const editLines = places.map((place) => (typeof place === 'number' ? place : undefined))
    const lines = editLines.filter((line) => line !== undefined)
    const ends = lines.map((line, at) => line + edits[at]!.end - edits[at]!.start)
    const hasMovedApart = lines.some((line, at) => at > 0 && line < ends[at - 1]!)
    if (lines.length < edits.length || hasMovedApart || edits.length === 0) {
      const state = places.includes('conflict') || hasMovedApart ? 'conflict' : 'unclear'
      return { state, oldLines, newLines: aroundOldPlace, editLines }
    }

    const newLines = {
      start: Math.max(0, lines[0]! - (edits[0]!.start - oldLines.start)),
      end: Math.min(this.fresh.length, ends.at(-1)! + oldLines.end - edits.at(-1)!.end),
    }
    const oldText = this.old.slice(oldLines.start, oldLines.end)
    const isSame = newLines.end - newLines.start === oldText.length && this.hasAt(newLines.start, oldText)
    const repeatedLine = findRepeatedLine(this.shapes, index, this.newFile, lines, (line) =>
      this.hasGained(line),
    )
    return { state: isSame ? 'unchanged' : 'context-changed', oldLines, newLines, editLines, repeatedLine }
  }

  /** Whether the matcher's place in the new file is other code than the hunk was written for. */
  isOtherCode({ start, search }: Landing, { state, oldLines, newLines }: HunkInNewFile): boolean {
    const first = start + search.skipped
    const end = first + search.length
    if (state === 'unclear' || (first < newLines.end && end > newLines.start) || first === newLines.start) {
      return false
    }
    if (isIntact(state)) return true
    // The hunk's own lines are gone. Lines that are new may be those lines, moved; lines that were there before are not.
    const { toOld, isUnsure } = this.match
    const origins = [...toOld.subarray(first, end)].filter((_, at) => hasWord(this.fresh[first + at]!))
    const isOther = (line: number): boolean =>
      line !== UNMATCHED && !isUnsure[line] && (line < oldLines.start || line >= oldLines.end)
    return 2 * origins.filter(isOther).length > origins.length
  }

  /** Where the edit belongs in the new file. Edits that only touch upstream's do not conflict with them. */
  private placeOf({ start, end }: Replacement): Place {
    const place = end > start ? this.placeOfLines(start, end) : this.placeOfGap(start)
    return typeof place === 'number' && this.liesBetweenMovedCode(start, end) ? 'unclear' : place
  }

  private placeOfLines(start: number, end: number): Place {
    const { toNew, isUnsure } = this.match
    const first = toNew[start]!
    const isWhole = first !== UNMATCHED && toNew.subarray(start, end).every((line, at) => line === first + at)
    if (!isWhole) return 'conflict'
    const isDoubtful =
      isUnsure.subarray(start, end).includes(1) || this.hasLookAlikeBeside(start, end, [start - 1, end])
    return isDoubtful ? 'unclear' : first
  }

  /** For an edit that only adds lines, above the old line `gap`. */
  private placeOfGap(gap: number): Place {
    const { toNew, isUnsure } = this.match
    // The two ends of the file count as lines that upstream cannot change.
    const above = gap === 0 ? -1 : toNew[gap - 1]!
    const below = gap === this.old.length ? this.fresh.length : toNew[gap]!
    const hasAbove = gap === 0 || above !== UNMATCHED
    const hasBelow = below !== UNMATCHED
    if (!hasAbove && !hasBelow) return 'conflict'
    // If upstream added lines at the same place, nothing says which of the two come first.
    if (hasAbove && hasBelow && below !== above + 1) return 'conflict'
    if (isUnsure[gap - 1] || isUnsure[gap]) return 'unclear'
    if (hasAbove && hasBelow) return below

    const [kept, lost] = hasAbove ? [gap - 1, gap] : [gap, gap - 1]
    // A neighbour that an earlier patch wrote is missing because that patch failed, and not because upstream changed it.
    if (!this.isFromSource(lost)) return 'unclear'
    if (this.old[kept] !== undefined && this.hasLookAlikeBeside(kept, kept + 1, [])) return 'unclear'
    return hasAbove ? above + 1 : below
  }

  /** Blank lines and braces belong to the code above as much as to that below. If those two moved apart, it is a guess. */
  private liesBetweenMovedCode(start: number, end: number): boolean {
    const { old } = this
    const { toNew, toOld } = this.match
    if (old.slice(start, end).some(hasWord)) return false
    let [above, below] = [start - 1, end]
    while (above >= 0 && !hasWord(old[above]!)) above--
    while (below < old.length && !hasWord(old[below]!)) below++
    const [top = UNMATCHED, bottom = UNMATCHED] = [toNew[above], toNew[below]]
    if (top === UNMATCHED || bottom === UNMATCHED) return false
    const isFromElsewhere = (line: number): boolean => line !== UNMATCHED && (line < above || line > below)
    return bottom < top || toOld.subarray(top, bottom).some(isFromElsewhere)
  }

  /**
   * Whether the lines that upstream added right above or below these old lines repeat one of them, or one of their
   * `neighbours`. The lines may then have been paired with the wrong copy, unless one of them is unique in the file.
   */
  private hasLookAlikeBeside(start: number, end: number, neighbours: readonly number[]): boolean {
    const { old, fresh } = this
    const { toNew, toOld, isMoved } = this.match
    const isAdded = (line: number): boolean =>
      toOld[line] === UNMATCHED || (isMoved[toOld[line]!] === 1 && isMoved[start] === 0)
    const beside = new Set<string | undefined>()
    for (let line = toNew[start]! - 1; isAdded(line); line--) beside.add(fresh[line])
    for (let line = toNew[end - 1]! + 1; isAdded(line); line++) beside.add(fresh[line])
    const own = old.slice(start, end)
    if (![...own, ...neighbours.map((line) => old[line])].some((text) => beside.has(text))) return false
    return !own.some((text) => hasWord(text) && fresh.indexOf(text) === fresh.lastIndexOf(text))
  }

  /** Whether upstream made this edit: its new lines are at its place, and upstream added and removed those very lines. */
  private isTaken(edit: Replacement): boolean {
    const { start, end, added } = edit
    const { old, fresh } = this
    const places = [this.gapSeenFromAbove(start), this.gapSeenFromBelow(end) - added.length]
    return places.some((place) => {
      if (!(place >= 0) || !this.hasAt(place, added)) return false
      const hasBothNeighbours =
        fresh[place - 1] === old[start - 1] && fresh[place + added.length] === old[end]
      // Otherwise a line that the edit removes may still be there, in a changed form.
      const replacesLineByLine = added.length >= end - start && added.some(hasWord)
      return (hasBothNeighbours || replacesLineByLine) && this.upstreamChangedSameLines(edit, place)
    })
  }

  private upstreamChangedSameLines({ start, end, added }: Replacement, place: number): boolean {
    const { toNew, toOld, isMoved } = this.match
    const gains = new Map<string, number>()
    const count = (line: string, by: number): void => void gains.set(line, (gains.get(line) ?? 0) + by)
    for (const line of added) count(line, 1)
    for (const line of this.old.slice(start, end)) count(line, -1)
    if (this.hasAt(place, this.old.slice(start, end)) && [...gains.values()].every((gain) => gain === 0)) {
      return false
    }
    // Two diffs of the same change can be shifted against each other by up to its length.
    const margin = Math.max(added.length, end - start) + CONTEXT
    for (
      let at = Math.max(0, place - margin);
      at < Math.min(toOld.length, place + added.length + margin);
      at++
    ) {
      const isNew = toOld[at] === UNMATCHED || isMoved[toOld[at]!] === 1
      if (isNew && (gains.get(this.fresh[at]!) ?? 0) > 0) count(this.fresh[at]!, -1)
    }
    for (let at = Math.max(0, start - margin); at < Math.min(toNew.length, end + margin); at++) {
      const line = this.old[at]!
      if ((gains.get(line) ?? 0) >= 0) continue
      // A line that upstream moved away is removed only if the patch moves it too.
      if (toNew[at] === UNMATCHED || (isMoved[at] === 1 && this.isAddedByChange(line))) count(line, 1)
    }
    return [...gains.values()].every((gain) => gain === 0)
  }

  /** The line of the new file that follows the counterpart of the lines above `gap`. NaN if those have changed. */
  private gapSeenFromAbove(gap: number): number {
    for (let line = gap - 1; line >= Math.max(-1, gap - 1 - CONTEXT); line--) {
      if (line >= 0 && !this.staysInOrder(line)) continue
      const next = line < 0 ? 0 : this.match.toNew[line]! + 1
      return this.hasAt(next, this.old.slice(line + 1, gap)) ? next + gap - line - 1 : NaN
    }
    return NaN
  }

  /** The line of the new file at which the counterpart of the lines below `gap` starts. NaN if those have changed. */
  private gapSeenFromBelow(gap: number): number {
    for (let line = gap; line <= Math.min(this.old.length, gap + CONTEXT); line++) {
      if (line < this.old.length && !this.staysInOrder(line)) continue
      const first = (this.match.toNew[line] ?? this.fresh.length) - (line - gap)
      return this.hasAt(first, this.old.slice(gap, line)) ? first : NaN
    }
    return NaN
  }

  private staysInOrder(line: number): boolean {
    const { toNew, isMoved, isUnsure } = this.match
    return toNew[line] !== UNMATCHED && !isMoved[line] && !(isUnsure[line] && hasWord(this.old[line]!))
  }

  /** The edits of a hunk as one, with the context between them. */
  private joined(edits: readonly Replacement[]): Replacement {
    const added = edits.flatMap((edit, at) => [
      ...this.old.slice(edits[at - 1]?.end ?? edit.start, edit.start),
      ...edit.added,
    ])
    return { start: edits[0]!.start, end: edits.at(-1)!.end, added }
  }

  private isFromSource(oldLine: number): boolean {
    return this.oldFile.originalGap(oldLine + 1)[0] > this.oldFile.originalGap(oldLine)[1]
  }

  private hasAt(line: number, wanted: readonly string[]): boolean {
    return line >= 0 && wanted.every((text, at) => this.fresh[line + at] === text)
  }

  /** Whether upstream added a line with this text, white space aside. */
  private hasGained(text: string): boolean {
    const countIn = (lines: readonly string[]): number => lines.filter((line) => line.trim() === text).length
    return countIn(this.fresh) > countIn(this.old)
  }

  private isAddedByChange(line: string): boolean {
    return this.shapes.some(({ edits }) => edits.some(({ added }) => withoutCr(added).includes(line)))
  }
}
