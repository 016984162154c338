// A piece table: a file held as a list of runs of lines from texts that never change. Applying a hunk makes a new list
// and copies no text, so it costs little however large the file is, and the older version stays usable. A proof relies
// on that to go back and try another selection.
//
// For example, a file of 100 lines starts as one piece:
//
//     original[0..100)
//
// A hunk that replaces line 40 (counted from 0) with two new lines splits it:
//
//     original[0..40)   added[0..2)   original[41..100)        ends: 40, 42, 101
//
// `ends` has the line of the file at which each piece ends. To read line 50, a binary search in `ends` finds the third
// piece. That piece ends at 101 in the file and at 100 in its text, so the line is original[49].
import { firstAtLeast } from '../../collections.js'
import { Lines } from './lines.js'
import { PieceList, sizeOfPiece, type Piece } from './piece-list.js'
import { PieceSearch } from './piece-search.js'

/** Part of a new version of a file: either new bytes, or a range of the old version's bytes. */
export type DeltaPart = string | { from: number; to: number }

/** Replaces `removed` lines, from line `start` on, with the text `added`. */
export interface Splice {
  start: number
  removed: number
  added: string
  /** How many lines `added` has, if that is known. */
  addedLines?: number
}

/** One version of a file. It never changes. Lines count from 0. */
export class Pieces {
  private cachedWithLf: Pieces | undefined
  private cachedJoined: Pieces | undefined
  private cachedSearch: PieceSearch | undefined

  private constructor(
    private readonly pieces: readonly Piece[],
    /** For each piece, the number of the first line after it. */
    private readonly ends: readonly number[],
    /** The text that the file began as. */
    readonly original: Lines,
    /** The file's length in bytes. */
    readonly size: number,
    /** False only if the file has no CR. It stays true after the lines that had one are removed. */
    readonly mayHaveCr: boolean,
    /** How many calls of `spliced` lie between the original and this version. */
    private readonly version: number,
  ) {}

  static of(text: string): Pieces {
    const lines = new Lines(text)
    const to = lines.count
    return new Pieces([{ lines, from: 0, to, since: 0 }], [to], lines, text.length, text.includes('\r'), 0)
  }

  /** The number of lines. */
  get count(): number {
    return this.ends.at(-1) ?? 0
  }

  get pieceCount(): number {
    return this.ends.length
  }

  get text(): string {
    return this.texts.join('')
  }

  /** The text of each piece. */
  get texts(): string[] {
    return this.pieces.map(({ lines, from, to }) => lines.slice(from, to))
  }

  /** The same content as one piece, with itself as its `original`. */
  get joined(): Pieces {
    return (this.cachedJoined ??= Pieces.of(this.text))
  }

  /** The same lines with LF for every line end. Use it only to search and compare, since its `size` is not kept. */
  get withLf(): Pieces {
    if (!this.mayHaveCr) return this
    const converted = (piece: Piece): Piece => ({ ...piece, lines: piece.lines.withLf })
    return (this.cachedWithLf ??= new Pieces(
      this.pieces.map(converted),
      this.ends,
      this.original.withLf,
      0,
      false,
      this.version,
    ))
  }

  /** Returns the text of the lines from `from` up to, and not including, `to`. */
  slice(from: number, to: number): string {
    let text = ''
    const end = Math.min(to, this.count)
    for (let at = this.pieceAt(from), line = from; line < end; line = this.ends[at++]!) {
      const piece = this.pieces[at]!
      const shift = piece.to - this.ends[at]!
      text += piece.lines.slice(line + shift, Math.min(piece.to, end + shift))
    }
    return text
  }

  /** Whether the lines from `line` on are exactly those of `wanted`. */
  hasAt(line: number, wanted: string): boolean {
    if (line < 0 || line > this.count) return false
    let matched = 0
    for (let at = this.pieceAt(line), next = line; matched < wanted.length; next = this.ends[at++]!) {
      const piece = this.pieces[at]
      if (!piece) return false
      const { text } = piece.lines
      const start = piece.lines.offset(piece.to - (this.ends[at]! - next))
      const pieceEnd = piece.lines.offset(piece.to)
      const end = Math.min(pieceEnd, start + wanted.length - matched)
      if (end < pieceEnd && text[end - 1] !== '\n') return false
      if (text.slice(start, end) !== wanted.slice(matched, matched + end - start)) return false
      matched += end - start
    }
    return true
  }

  /**
   * Finds the line nearest to `guess` at which `wanted` starts. Lines before `least`, and the line `except`, do not
   * count. Of two that are equally near, the later wins.
   */
  nearest(wanted: string, guess: number, least: number, except?: number): number | undefined {
    const from = Math.min(Math.max(least, guess), this.count)
    if (from < least) return undefined
    if (from !== except && this.hasAt(from, wanted)) return from
    return wanted === '' ? undefined : this.search.nearest(wanted, from, least, except)
  }

  /**
   * Returns the numbers of the lines that equal `line`. Give `line` without a newline: the file's last line then
   * matches even if it has none.
   */
  placesOf(line: string): number[] {
    const places = this.search.candidatesFor(`${line}\n`, Infinity)!
    return line !== '' && this.hasAt(this.count - 1, line) ? [...places, this.count - 1] : places
  }

  /**
   * Maps the gap above `line` to the original text, as the number of original lines above that gap. Next to an edit the
   * answer is a range: in the example at the top of this file, the gap between the two added lines gives [40, 41].
   */
  originalGap(line: number): [first: number, last: number] {
    const { pieces, ends, original } = this
    const at = this.pieceAt(line)
    const piece = pieces[at]
    const own = piece?.lines === original ? piece.to - (ends[at]! - line) : undefined
    if (own !== undefined && own > piece!.from) return [own, own]
    let [above, below] = [at - 1, at]
    while (above >= 0 && pieces[above]!.lines !== original) above--
    while (below < pieces.length && pieces[below]!.lines !== original) below++
    return [pieces[above]?.to ?? 0, pieces[below]?.from ?? original.count]
  }

  /**
   * Gives the next version. The splices are in order, and use this version's line numbers. A line without a newline
   * gets one if more follows.
   */
  spliced(splices: readonly Splice[]): Pieces {
    if (splices.length === 0) return this
    const version = this.version + 1
    const list = new PieceList(this.pieces, this.ends, version)
    let { mayHaveCr } = this
    for (const { start, removed, added, addedLines } of splices) {
      list.keepTo(start)
      list.dropTo(start + removed)
      if (added === '') continue
      list.add(new Lines(added, addedLines))
      mayHaveCr ||= added.includes('\r')
    }
    list.keepTo(this.count)
    return new Pieces(list.pieces, list.ends, this.original, this.size + list.growth, mayHaveCr, version)
  }

  /**
   * Describes this version as new bytes and byte ranges of an older version, which is what a git delta holds. Returns
   * undefined if the two versions do not come from the same original.
   */
  spansFrom(older: Pieces): DeltaPart[] | undefined {
    if (older.original !== this.original) return undefined
    const spans: DeltaPart[] = []
    // Pieces never change their order, so one pass through the older ones finds the origin of each.
    let at = 0
    let olderBytes = 0
    for (const { lines, from, to, since } of this.pieces) {
      let old = since > older.version ? undefined : older.pieces[at]
      for (; old && (old.lines !== lines || old.from > from || old.to < to); old = older.pieces[++at]) {
        olderBytes += sizeOfPiece(old)
      }
      if (!old) {
        spans.push(lines.slice(from, to))
        continue
      }
      const shift = olderBytes - lines.offset(old.from)
      const last = spans.at(-1)
      if (typeof last === 'object' && last.to === shift + lines.offset(from)) {
        last.to = shift + lines.offset(to)
      } else spans.push({ from: shift + lines.offset(from), to: shift + lines.offset(to) })
    }
    return spans
  }

  private pieceAt(line: number): number {
    return firstAtLeast(this.ends, line + 1)
  }

  private get search(): PieceSearch {
    return (this.cachedSearch ??= new PieceSearch(this, this.pieces, this.ends))
  }
}
