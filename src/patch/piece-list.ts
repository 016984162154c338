// The pieces of a text while it is put together.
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

export class PieceList {
  readonly pieces: Piece[]
  /** For each piece, the line after it. */
  readonly ends: number[]
  /** The bytes of the new pieces. */
  added = 0
  private length = 0
  private count = 0

  /** It is quickest if there is `room` for all. */
  constructor(
    room: number,
    private readonly age: number,
  ) {
    this.pieces = new Array<Piece>(room)
    this.ends = new Array<number>(room)
  }

  keep(piece: Piece): void {
    this.pieces[this.length] = piece
    this.ends[this.length++] = this.count += piece.to - piece.from
  }

  add(text: string): void {
    const lines = new Lines(text)
    this.keep({ lines, from: 0, to: lines.count, since: this.age })
    this.added += text.length
  }

  /** Gives the last line a newline if it has none, since more is to follow. */
  endLine(): void {
    const last = this.length > 0 ? this.pieces[this.length - 1] : undefined
    if (!last || last.lines.text.charCodeAt(last.lines.offset(last.to) - 1) === 10) return
    const line = last.lines.slice(last.to - 1, last.to)
    this.length--
    this.count -= last.to - last.from
    if (last.to - 1 > last.from) this.keep({ ...last, to: last.to - 1 })
    this.add(`${line}\n`)
    this.added -= line.length
  }

  close(): void {
    this.pieces.length = this.ends.length = this.length
  }
}
