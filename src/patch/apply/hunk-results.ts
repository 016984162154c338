// Caches the result of applying a change's hunks to a version of a file, for a proof that does so under many
// selections. A cached result is the same object each time, so the next patch, which is applied to that object, is
// found in the cache too. change-shapes.ts says how much time this saves.
import { remembered } from '../../collections.js'
import { applyHunks, type HunkResult } from './apply-hunks.js'
import type { Pieces } from '../pieces/pieces.js'
import type { Shape } from './shape.js'

/** The cache is emptied when its files have this many pieces. */
const MOST_CACHED_PIECES = 1_000_000
/** A hunk's landing and edits take about the room of this many pieces. */
const PIECES_PER_HUNK = 16

export class HunkResults {
  private readonly results = new Map<readonly Shape[], Map<Pieces, { maxFuzz: number; result: HunkResult }>>()
  private cachedPieces = 0

  /** Returns what `applyHunks` returns for these arguments. */
  of(file: Pieces, shapes: readonly Shape[], maxFuzz: number): HunkResult {
    const cached = this.results.get(shapes)?.get(file)
    if (cached?.maxFuzz === maxFuzz) return cached.result
    const result = applyHunks(file, shapes, maxFuzz)
    if (
      (this.cachedPieces += result.file.pieceCount + PIECES_PER_HUNK * shapes.length) > MOST_CACHED_PIECES
    ) {
      this.results.clear()
      this.cachedPieces = 0
    }
    remembered(this.results, shapes, () => new Map()).set(file, { maxFuzz, result })
    return result
  }
}
