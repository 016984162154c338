// The ways in which a part of a patch can fail to apply cleanly.
import type { HunkIssue } from './apply-hunks.js'
import type { Change } from '../changes.js'
import type { Hunk } from '../patch.js'
import type { Pieces } from '../pieces/pieces.js'

/** Why the change to a file fails as a whole. */
export type FileIssue =
  /** The file to change is not there. */
  | 'missing'
  /** The file to create, or the target of a rename or copy, is there already. */
  | 'exists'
  /** The file seems to be created, deleted, renamed or replaced already. */
  | 'done'
  /** The file to delete has more lines than the diff removes. */
  | 'leftover'
  /** The binary diff was made for another content. */
  | 'other-bytes'
  /** The result would be past the limit for a file's size. */
  | 'too-large'
  /** A folder is where the file should be created. */
  | 'is-folder'
  /** The diff is for a regular file, but the path is a symbolic link. */
  | 'is-link'
  /** In these three, a folder of the path is really something else. */
  | 'under-link'
  | 'under-file'
  | 'under-submodule'

/** A change, or one of its hunks, that did not apply cleanly. `file` is the file as it was before the change. */
export type ApplyIssue = { change: Change; path: string } & (
  (HunkIssue & { hunk: Hunk; file: Pieces }) | { kind: FileIssue; hunk?: undefined }
)

/** Whether the hunk or change did not apply at all. With any other issue it applied, but perhaps in the wrong place. */
export function isReject({ kind }: Pick<ApplyIssue, 'kind'>): boolean {
  return kind !== 'fuzzy' && kind !== 'ambiguous'
}

/**
 * Whether the matcher saw a sign that the source has this part of the patch. A sign can be wrong, so only a
 * `PresenceCheck` may decide to drop or skip anything.
 */
export function seemsAlreadyApplied({ kind }: ApplyIssue): boolean {
  return kind === 'already' || kind === 'done'
}
