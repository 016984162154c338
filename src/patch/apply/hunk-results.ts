// Remembers what hunks made of a file. A result is the same object each time, so what follows it is remembered too.
import { remembered } from '../../collections.js'
import { applyHunks, type HunkResult } from './apply-hunks.js'
import type { Pieces } from '../pieces/pieces.js'
import type { Shape } from './shape.js'

/** In pieces of files. Past it, all is forgotten. */
const MOST_KEPT = 1_000_000
/** A hunk's landing and edits take about the room of this many pieces. */
const PIECES_PER_HUNK = 16

export class HunkResults {
  private readonly known = new Map<readonly Shape[], Map<Pieces, { maxFuzz: number; result: HunkResult }>>()
  private kept = 0

  of(file: Pieces, shapes: readonly Shape[], maxFuzz: number): HunkResult {
    const known = this.known.get(shapes)?.get(file)
    if (known?.maxFuzz === maxFuzz) return known.result
    const result = applyHunks(file, shapes, maxFuzz)
    if ((this.kept += result.file.pieceCount + PIECES_PER_HUNK * shapes.length) > MOST_KEPT) {
      this.known.clear()
      this.kept = 0
    }
    remembered(this.known, shapes, () => new Map()).set(file, { maxFuzz, result })
    return result
  }
}
