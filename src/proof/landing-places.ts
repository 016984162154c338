// Tells whether a hunk applies at the same place of the source under every selection. One that does not may patch the
// wrong code under some of them.
import type { Selection } from '../guards/guard.js'
import type { Landing } from '../patch/apply/apply-hunks.js'
import type { Pieces } from '../patch/pieces/pieces.js'

/** A place in the unpatched source, as the number of lines above it, and a selection that puts the hunk there. */
export interface SourcePlace {
  linesAbove: number
  selection: Selection
}

/**
 * The landings of one hunk. A hunk that edits lines which an earlier patch wrote has no single place in the source,
 * but a range. So it lands in different places only if two of those ranges do not overlap.
 */
export class LandingPlaces {
  private latestStart: SourcePlace | undefined
  private earliestEnd: SourcePlace | undefined

  /** Records one landing. `file` is the file as it was just before the hunk was applied. */
  add(file: Pieces, landing: Landing, selection: Selection): void {
    const [start, end] = file.originalGap(firstEditedLine(landing))
    if (start > (this.latestStart?.linesAbove ?? -1)) this.latestStart = { linesAbove: start, selection }
    if (end < (this.earliestEnd?.linesAbove ?? Infinity)) this.earliestEnd = { linesAbove: end, selection }
  }

  /** Two different places at which the hunk lands, the upper one first. Undefined if there is only one. */
  get different(): [SourcePlace, SourcePlace] | undefined {
    const { latestStart, earliestEnd } = this
    if (!latestStart || !earliestEnd || latestStart.linesAbove <= earliestEnd.linesAbove) return undefined
    return [earliestEnd, latestStart]
  }
}

/** The line at which the hunk's leading context ends, counted from 0. */
export function firstEditedLine({ start, search }: Landing): number {
  return start + search.shape.lead
}
