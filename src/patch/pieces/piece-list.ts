// The pieces of a text while it is put together from an older one.
import { Lines } from './lines.js'

export interface Piece {
  lines: Lines
  from: number
  to: number
  /** The age of the first text that had these lines. */
  since: number
}

export function sizeOf({ lines, from, to }: Piece): number {
  return lines.offset(to) - lines.offset(from)
}

/** Goes through the older text once, from the top. */
export class PieceList {
  readonly pieces: Piece[]
  /** For each piece, the line after it. */
  readonly ends: number[]
  /** By how many bytes it is longer than the older text. */
  growth = 0
  private length = 0
  private count = 0
  /** The older text's next line, and the piece that has it. */
  private line = 0
  private at = 0

  constructor(
    private readonly older: readonly Piece[],
    private readonly olderEnds: readonly number[],
    splices: number,
    private readonly age: number,
  ) {
    this.pieces = new Array<Piece>(older.length + 2 * splices)
    this.ends = new Array<number>(older.length + 2 * splices)
  }

  /** Takes over the older text's lines above `end`. */
  keepTo(end: number): void {
    if (this.line >= end) return
    this.endLine()
    this.keep(this.nextPart(end))
    // Most pieces stay whole, and only move.
    const { older, olderEnds, pieces, ends } = this
    const shift = this.count - this.line
    let { at, length } = this
    for (; at < older.length && olderEnds[at]! <= end; at++, length++) {
      pieces[length] = older[at]!
      ends[length] = olderEnds[at]! + shift
    }
    if (at > this.at) this.line = olderEnds[at - 1]!
    this.count = this.line + shift
    this.at = at
    this.length = length
    if (this.line < end) this.keep(this.nextPart(end))
  }

  dropTo(end: number): void {
    while (this.line < end) this.growth -= sizeOf(this.nextPart(end))
  }

  add(lines: Lines): void {
    this.endLine()
    this.keep({ lines, from: 0, to: lines.count, since: this.age })
    this.growth += lines.text.length
  }

  close(): void {
    this.pieces.length = this.ends.length = this.length
  }

  /** What the older text's next piece has left above `end`. */
  private nextPart(end: number): Piece {
    const piece = this.older[this.at]!
    const pieceEnd = this.olderEnds[this.at]!
    const from = piece.to - (pieceEnd - this.line)
    if (pieceEnd <= end) this.at++
    this.line = Math.min(pieceEnd, end)
    const to = piece.to - (pieceEnd - this.line)
    return from === piece.from && to === piece.to
      ? piece
      : { lines: piece.lines, from, to, since: piece.since }
  }

  private keep(piece: Piece): void {
    this.pieces[this.length] = piece
    this.ends[this.length++] = this.count += piece.to - piece.from
  }

  /** Gives the last line a newline if it has none, since more is to follow. */
  private endLine(): void {
    const last = this.length > 0 ? this.pieces[this.length - 1] : undefined
    if (!last || last.to < last.lines.count) return
    const { text } = last.lines
    if (text.charCodeAt(text.length - 1) === 10) return
    this.length--
    this.count -= last.to - last.from
    if (last.to - 1 > last.from) this.keep({ ...last, to: last.to - 1 })
    const lines = new Lines(`${last.lines.slice(last.to - 1, last.to)}\n`, 1)
    this.keep({ lines, from: 0, to: 1, since: this.age })
    this.growth++
  }
}
