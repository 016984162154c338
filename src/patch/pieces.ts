// A file as runs of lines from the texts that it was made of, so that an edit costs its own size and not the file's.
import { firstAtLeast } from '../collections.js'
import { LineIndex } from './line-index.js'
import { Lines } from './lines.js'
import { PieceList, sizeOf, type Piece } from './piece-list.js'

/** Part of a new version of a file: bytes of its own, or a stretch of the old version's. */
export type Span = string | { from: number; to: number }

/** Lines from `start` on give way to `added`. */
export interface Splice {
  start: number
  removed: number
  added: string
}

/** With more look-alikes than this, hashing the file is quicker than comparing at each. */
const MOST_CANDIDATES = 1000

/** A text this short is searched at once, and needs no index. */
const SHORT = 2000

/** It never changes. Lines count from 0. */
export class Pieces {
  private knownPlain: Pieces | undefined
  private index: LineIndex | undefined

  private constructor(
    private readonly pieces: readonly Piece[],
    /** For each piece, the line after it. */
    private readonly ends: readonly number[],
    /** The text that the file began as. */
    private readonly original: Lines,
    /** In bytes. */
    readonly size: number,
    readonly mayHaveCr: boolean,
    /** How many splicings lie between it and the original. */
    private readonly age: number,
  ) {}

  static of(text: string): Pieces {
    const lines = new Lines(text)
    const to = lines.count
    return new Pieces([{ lines, from: 0, to, since: 0 }], [to], lines, text.length, text.includes('\r'), 0)
  }

  get count(): number {
    return this.ends.at(-1) ?? 0
  }

  get text(): string {
    return this.pieces.map(({ lines, from, to }) => lines.slice(from, to)).join('')
  }

  /** With LF for every line end, for comparing only. */
  get plain(): Pieces {
    if (!this.mayHaveCr) return this
    const plain = (piece: Piece): Piece => ({ ...piece, lines: piece.lines.plain })
    return (this.knownPlain ??= new Pieces(
      this.pieces.map(plain),
      this.ends,
      this.original.plain,
      0,
      false,
      this.age,
    ))
  }

  slice(from: number, to: number): string {
    let text = ''
    const end = Math.min(to, this.count)
    for (let at = this.pieceAt(from), line = from; line < end; line = this.ends[at++]!) {
      const part = this.part(at, line, end)
      text += part.lines.slice(part.from, part.to)
    }
    return text
  }

  /** Whether whole lines from `line` on are `wanted`. */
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
      if (end < pieceEnd && text.charCodeAt(end - 1) !== 10) return false
      // Comparing slices is quicker than startsWith.
      if (text.slice(start, end) !== wanted.slice(matched, (matched += end - start))) return false
    }
    return true
  }

  /** The place of `wanted` that is nearest to `guess`, not above `least` and not `except`. Of two as near, the later. */
  nearest(wanted: string, guess: number, least: number, except?: number): number | undefined {
    const from = Math.min(Math.max(least, guess), this.count)
    if (from < least) return undefined
    if (from !== except && this.hasAt(from, wanted)) return from
    if (wanted === '') return undefined
    const lines = new Lines(wanted)
    const candidates = this.index ? undefined : this.candidatesFor(lines)
    if (!candidates) {
      return (this.index ??= new LineIndex(new Lines(this.text))).nearest(lines, from, least, except)
    }
    let best: number | undefined
    for (const start of candidates) {
      if (best !== undefined && start - from > Math.abs(best - from)) break
      if (start >= least && start !== except && this.hasAt(start, wanted)) best = start
    }
    return best
  }

  /** The gap above a line, as the first and the last gap of the original text that it can stand for. */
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

  /** The splices are in order, and numbered as this text is. A line without a newline gets one if more follows. */
  spliced(splices: readonly Splice[]): Pieces {
    if (splices.length === 0) return this
    const age = this.age + 1
    const list = new PieceList(this.pieces.length + 2 * splices.length, age)
    let { size, mayHaveCr } = this
    let kept = 0
    const keepTo = (end: number): void => {
      if (kept < end) list.endLine()
      for (let at = this.pieceAt(kept); kept < end; kept = this.ends[at++]!) {
        list.keep(this.part(at, kept, end))
      }
    }
    for (const { start, removed, added } of splices) {
      keepTo(start)
      kept = start + removed
      for (let at = this.pieceAt(start), line = start; line < kept; line = this.ends[at++]!) {
        size -= sizeOf(this.part(at, line, kept))
      }
      if (added === '') continue
      list.endLine()
      list.add(added)
      mayHaveCr ||= added.includes('\r')
    }
    keepTo(this.count)
    list.close()
    return new Pieces(list.pieces, list.ends, this.original, size + list.added, mayHaveCr, age)
  }

  /** This text in terms of an older one. Undefined if it did not come from the same original. */
  spansFrom(older: Pieces): Span[] | undefined {
    if (older.original !== this.original) return undefined
    const spans: Span[] = []
    let [at, passed] = [0, 0]
    for (const { lines, from, to, since } of this.pieces) {
      let old = since > older.age ? undefined : older.pieces[at]
      for (; old && (old.lines !== lines || old.from > from || old.to < to); old = older.pieces[++at]) {
        passed += sizeOf(old)
      }
      if (!old) {
        spans.push(lines.slice(from, to))
        continue
      }
      const shift = passed - lines.offset(old.from)
      const last = spans.at(-1)
      if (typeof last === 'object' && last.to === shift + lines.offset(from)) {
        last.to = shift + lines.offset(to)
      } else spans.push({ from: shift + lines.offset(from), to: shift + lines.offset(to) })
    }
    return spans
  }

  /** What a piece has of the lines from `from`, which is one of its own, up to `to`. */
  private part(at: number, from: number, to: number): Piece {
    const piece = this.pieces[at]!
    const end = this.ends[at]!
    const first = piece.to - (end - from)
    if (first === piece.from && end <= to) return piece
    return { lines: piece.lines, from: first, to: piece.to - Math.max(0, end - to), since: piece.since }
  }

  private pieceAt(line: number): number {
    return firstAtLeast(this.ends, line + 1)
  }

  /** Where `wanted` would start for each copy of its longest line. Undefined if there are too many. */
  private candidatesFor(wanted: Lines): number[] | undefined {
    const lengthOf = (line: number): number => wanted.offset(line + 1) - wanted.offset(line)
    let anchor = 0
    for (let line = 1; line < wanted.count; line++) if (lengthOf(line) > lengthOf(anchor)) anchor = line
    const text = wanted.slice(anchor, anchor + 1)
    const candidates: number[] = []
    for (let at = 0; at < this.pieces.length; at++) {
      const { lines, from, to } = this.pieces[at]!
      if (lines.text.length < SHORT && !lines.text.includes(text)) continue
      const places = lines.placesOf(text)
      for (let next = firstAtLeast(places, from); next < places.length && places[next]! < to; next++) {
        if (candidates.push(this.ends[at]! - (to - places[next]!) - anchor) > MOST_CANDIDATES) {
          return undefined
        }
      }
    }
    return candidates
  }
}
