import type { HunkIssue } from './apply-hunks.js'
import type { Change } from '../changes.js'
import type { Hunk } from '../patch.js'
import type { Pieces } from '../pieces/pieces.js'

export type FileIssue =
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

/** A change, or one of its hunks, that did not apply cleanly. `file` is what the hunk met. */
export type ApplyIssue = { change: Change; path: string } & (
  (HunkIssue & { hunk: Hunk; file: Pieces }) | { kind: FileIssue; hunk?: undefined }
)

/** Whether it did not apply at all. */
export function isReject({ kind }: Pick<ApplyIssue, 'kind'>): boolean {
  return kind !== 'fuzzy' && kind !== 'ambiguous'
}

/** Whether the source seems to have that part of the patch already. */
export function isAlreadyApplied({ kind }: ApplyIssue): boolean {
  return kind === 'already' || kind === 'done'
}
