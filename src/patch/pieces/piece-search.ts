// Searches for a run of lines in a piece table. It normally looks only where the run's anchor line occurs, and caches
// those places, since a proof repeats its searches. If the anchor is too common, it scans outwards from the expected
// line, and once that has cost too much, it builds a `LineIndex`.
import { firstAtLeast, remembered } from '../../collections.js'
import { anchorOf } from './anchor.js'
import { LineIndex } from './line-index.js'
import { Lines } from './lines.js'
import type { Piece } from './piece-list.js'

/** If the anchor line occurs more often than this, scanning the file is quicker than listing the places. */
const MAX_CANDIDATES = 1000
/** A text of fewer bytes is cheap to scan or compare directly. */
const SHORT_TEXT_BYTES = 2000
/** An index of a file costs about as much as trying each of its lines this often. */
const TRIES_BEFORE_INDEX = 4

interface SearchedFile {
  readonly count: number
  readonly text: string
  hasAt(line: number, wanted: string): boolean
}

export class PieceSearch {
  private readonly candidates = new Map<string, number[] | undefined>()
  private index: LineIndex | undefined
  private tries = 0

  /** `pieces` and `ends` are those of `file`. */
  constructor(
    private readonly file: SearchedFile,
    private readonly pieces: readonly Piece[],
    private readonly ends: readonly number[],
  ) {}

  /** Does the work of `Pieces.nearest`, which has already ruled out an empty `wanted`, and a match at `from`. */
  nearest(wanted: string, from: number, least: number, except?: number): number | undefined {
    const fits = (start: number): boolean =>
      start >= least && start !== except && this.file.hasAt(start, wanted)
    const candidates = this.index
      ? undefined
      : remembered(this.candidates, wanted, () => this.candidatesFor(wanted, MAX_CANDIDATES))
    if (candidates) return nearestOf(candidates, from, fits)

    // A text that occurs all over the file is most likely close by.
    const { count } = this.file
    for (
      let distance = 1;
      this.tries < TRIES_BEFORE_INDEX * count && wanted.length < SHORT_TEXT_BYTES;
      distance++
    ) {
      if (from + distance > count && from - distance < least) return undefined
      if (fits(from + distance)) return from + distance
      if (fits(from - distance)) return from - distance
      this.tries += 2
    }
    this.index ??= new LineIndex(new Lines(this.file.text))
    return this.index.nearest(new Lines(wanted), from, least, except)
  }

  /**
   * For each copy of the anchor of `wanted` in the file, gives the line at which `wanted` would have to start. Returns
   * undefined if there are more than `most`.
   */
  candidatesFor(wanted: string, most: number): number[] | undefined {
    const { anchor, text, unindented } = anchorOf(wanted)
    const candidates: number[] = []
    // Most pieces come from one long text, so the places in the text that was searched last are kept.
    let lastSearched: Lines | undefined
    let places: readonly number[] = []
    for (let at = 0; at < this.pieces.length; at++) {
      const { lines, from, to } = this.pieces[at]!
      if (lines !== lastSearched) {
        if (lines.text.length < SHORT_TEXT_BYTES && !lines.text.includes(unindented)) continue
        lastSearched = lines
        places = lines.placesOf(text)
      }
      for (let next = firstAtLeast(places, from); next < places.length && places[next]! < to; next++) {
        if (candidates.push(this.ends[at]! - (to - places[next]!) - anchor) > most) return undefined
      }
    }
    return candidates
  }
}

/** Returns the start nearest to `from` that fits. Of two that are equally near, the later wins. */
function nearestOf(
  ascending: readonly number[],
  from: number,
  fits: (start: number) => boolean,
): number | undefined {
  let best: number | undefined
  for (const start of ascending) {
    if (best !== undefined && start - from > Math.abs(best - from)) break
    if (fits(start)) best = start
  }
  return best
}
