// Searches for lines in a piece table. The candidates for each text are cached, since a proof repeats its searches.
import { firstAtLeast, remembered } from '../../collections.js'
import { anchorOf } from './anchor.js'
import { LineIndex } from './line-index.js'
import { Lines } from './lines.js'
import type { Piece } from './piece-list.js'

/** If the anchor line occurs more often than this, scanning the file is quicker than listing the places. */
const MAX_CANDIDATES = 1000
/** A text of fewer bytes is cheap to scan or compare directly. */
const SHORT = 2000
/** An index of a file costs about as much as trying each of its lines this often. */
const TRIES_BEFORE_INDEX = 4

interface Searched {
  readonly count: number
  readonly text: string
  hasAt(line: number, wanted: string): boolean
}

export class PieceSearch {
  private readonly candidates = new Map<string, number[] | undefined>()
  private index: LineIndex | undefined
  private tries = 0

  /** `ends` has the line after each piece. */
  constructor(
    private readonly file: Searched,
    private readonly pieces: readonly Piece[],
    private readonly ends: readonly number[],
  ) {}

  /** As `Pieces.nearest`, for a text that is not empty, and not at `from` itself. */
  nearest(wanted: string, from: number, least: number, except?: number): number | undefined {
    const fits = (start: number): boolean =>
      start >= least && start !== except && this.file.hasAt(start, wanted)
    const candidates = this.index
      ? undefined
      : remembered(this.candidates, wanted, () => this.candidatesFor(wanted, MAX_CANDIDATES))
    if (candidates) return nearestOf(candidates, from, fits)

    // A text that occurs all over the file is most likely close by.
    const { count } = this.file
    for (let distance = 1; this.tries < TRIES_BEFORE_INDEX * count && wanted.length < SHORT; distance++) {
      if (from + distance > count && from - distance < least) return undefined
      if (fits(from + distance)) return from + distance
      if (fits(from - distance)) return from - distance
      this.tries += 2
    }
    this.index ??= new LineIndex(new Lines(this.file.text))
    return this.index.nearest(new Lines(wanted), from, least, except)
  }

  /** Where `wanted` would start for each copy of its anchor. Undefined if there are more than `most`. */
  candidatesFor(wanted: string, most: number): number[] | undefined {
    const { anchor, text, words } = anchorOf(wanted)
    const candidates: number[] = []
    // Most pieces come from one long text, which is asked only once.
    let asked: Lines | undefined
    let places: readonly number[] = []
    for (let at = 0; at < this.pieces.length; at++) {
      const { lines, from, to } = this.pieces[at]!
      if (lines !== asked) {
        if (lines.text.length < SHORT && !lines.text.includes(words)) continue
        asked = lines
        places = lines.placesOf(text)
      }
      for (let next = firstAtLeast(places, from); next < places.length && places[next]! < to; next++) {
        if (candidates.push(this.ends[at]! - (to - places[next]!) - anchor) > most) return undefined
      }
    }
    return candidates
  }
}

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
