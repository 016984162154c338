// Builds the pieces of a file's next version from those of the version before. pieces.ts has a worked example.
import { Lines } from './lines.js'

/** The lines of a text from `from` up to, and not including, `to`. */
export interface Piece {
  lines: Lines
  from: number
  to: number
  /** The first version of the file that had these lines. The original is version 0. */
  since: number
}

/** Returns the piece's length in bytes. */
export function sizeOfPiece({ lines, from, to }: Piece): number {
  return lines.offset(to) - lines.offset(from)
}

/** Goes through the older version once, from the top, while the caller says which lines to keep, drop and add. */
export class PieceList {
  readonly pieces: Piece[] = []
  /** For each piece, the number of the first line after it. */
  readonly ends: number[] = []
  /** By how many bytes the new version is longer than the older one. */
  growth = 0
  /** The number of lines so far. */
  private count = 0
  /** The older version's next line, and the piece that has it. */
  private line = 0
  private at = 0

  constructor(
    private readonly older: readonly Piece[],
    private readonly olderEnds: readonly number[],
    private readonly version: number,
  ) {}

  /** Keeps the older version's lines from the current one up to, and not including, line `end`. */
  keepTo(end: number): void {
    if (this.line >= end) return
    this.endLine()
    while (this.line < end) this.keep(this.nextPart(end))
  }

  /** Leaves out the older version's lines from the current one up to, and not including, line `end`. */
  dropTo(end: number): void {
    while (this.line < end) this.growth -= sizeOfPiece(this.nextPart(end))
  }

  add(lines: Lines): void {
    this.endLine()
    this.keep({ lines, from: 0, to: lines.count, since: this.version })
    this.growth += lines.text.length
  }

  /** Takes the rest of the older version's current piece, but no line from `end` on. */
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
    this.count += piece.to - piece.from
    this.pieces.push(piece)
    this.ends.push(this.count)
  }

  /** Gives the last line a newline if it has none, since more is to follow. */
  private endLine(): void {
    const last = this.pieces.at(-1)
    if (!last || last.to < last.lines.count) return
    if (last.lines.text.endsWith('\n')) return
    this.pieces.pop()
    this.ends.pop()
    this.count -= last.to - last.from
    if (last.to - 1 > last.from) this.keep({ ...last, to: last.to - 1 })
    const lines = new Lines(`${last.lines.slice(last.to - 1, last.to)}\n`, 1)
    this.keep({ lines, from: 0, to: 1, since: this.version })
    this.growth++
  }
}
