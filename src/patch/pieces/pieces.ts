// A file as runs of lines from the texts that it was made of, so that an edit costs its own size and not the file's.
import { firstAtLeast } from '../../collections.js'
import { Lines } from './lines.js'
import { PieceList, sizeOf, type Piece } from './piece-list.js'
import { PieceSearch } from './piece-search.js'

/** Part of a new version of a file: bytes of its own, or a stretch of the old version's. */
export type Span = string | { from: number; to: number }

/** Lines from `start` on give way to `added`. */
export interface Splice {
  start: number
  removed: number
  added: string
  /** How many lines that is, if it is known. */
  addedLines?: number
}

/** It never changes. Lines count from 0. */
export class Pieces {
  private knownPlain: Pieces | undefined
  private knownJoined: Pieces | undefined
  private knownSearch: PieceSearch | undefined

  private constructor(
    private readonly pieces: readonly Piece[],
    /** For each piece, the line after it. */
    private readonly ends: readonly number[],
    /** The text that the file began as. */
    readonly original: Lines,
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
    const { ends } = this
    return ends.length > 0 ? ends[ends.length - 1]! : 0
  }

  get pieceCount(): number {
    return this.ends.length
  }

  get text(): string {
    return this.pieces.map(({ lines, from, to }) => lines.slice(from, to)).join('')
  }

  /** The same text as an original of its own. */
  get joined(): Pieces {
    return (this.knownJoined ??= Pieces.of(this.text))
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
      const piece = this.pieces[at]!
      const shift = piece.to - this.ends[at]!
      text += piece.lines.slice(line + shift, Math.min(piece.to, end + shift))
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
    return wanted === '' ? undefined : this.search.nearest(wanted, from, least, except)
  }

  /** Where a line stands. It is given without its newline, which the file's last may lack. */
  placesOf(line: string): number[] {
    const places = this.search.candidatesFor(`${line}\n`, Infinity)!
    return line !== '' && this.hasAt(this.count - 1, line) ? [...places, this.count - 1] : places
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
    const list = new PieceList(this.pieces, this.ends, splices.length, age)
    let { mayHaveCr } = this
    for (let next = 0; next < splices.length; next++) {
      const { start, removed, added, addedLines } = splices[next]!
      list.keepTo(start)
      list.dropTo(start + removed)
      if (added === '') continue
      list.add(new Lines(added, addedLines))
      mayHaveCr ||= added.includes('\r')
    }
    list.keepTo(this.count)
    list.close()
    return new Pieces(list.pieces, list.ends, this.original, this.size + list.growth, mayHaveCr, age)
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

  private pieceAt(line: number): number {
    return firstAtLeast(this.ends, line + 1)
  }

  private get search(): PieceSearch {
    return (this.knownSearch ??= new PieceSearch(this, this.pieces, this.ends))
  }
}
