// The ways in which a part of a patch can fail to apply cleanly.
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

/** A change, or one of its hunks, that did not apply cleanly. `file` is the file as the hunk found it. */
export type ApplyIssue = { change: Change; path: string } & (
  (HunkIssue & { hunk: Hunk; file: Pieces }) | { kind: FileIssue; hunk?: undefined }
)

/** Whether it did not apply at all. */
export function isReject({ kind }: Pick<ApplyIssue, 'kind'>): boolean {
  return kind !== 'fuzzy' && kind !== 'ambiguous'
}

/**
 * Whether the matcher saw a sign that the source has this part of the patch. Ask a PresenceCheck before acting on it.
 */
export function seemsAlreadyApplied({ kind }: ApplyIssue): boolean {
  return kind === 'already' || kind === 'done'
}
