import type { HunkMisfit } from './apply-hunks.js'
import type { Change } from '../changes.js'
import type { Hunk } from '../patch.js'
import type { Pieces } from '../pieces/pieces.js'

export type FileMisfit =
  | 'missing'
  | 'exists'
  | 'done'
  | 'leftover'
  | 'other-bytes'
  | 'too-large'
  | 'is-folder'
  | 'is-link'
  | 'under-link'
  | 'under-file'
  | 'under-submodule'

/** A change, or one of its hunks, that did not go on cleanly. `file` is what the hunk met. */
export type Misfit = { change: Change; path: string } & (
  (HunkMisfit & { hunk: Hunk; file: Pieces }) | { kind: FileMisfit; hunk?: undefined }
)

/** Whether it did not go on at all. */
export function isReject({ kind }: Pick<Misfit, 'kind'>): boolean {
  return kind !== 'fuzzy' && kind !== 'ambiguous'
}

/** Whether the source seems to have that part of the patch already. */
export function isThere({ kind }: Misfit): boolean {
  return kind === 'already' || kind === 'done'
}
