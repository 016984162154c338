// What a patch file holds once it is parsed. All contents are byte strings, which have one character for each byte, so
// that text in any encoding passes through unharmed.
import type { Explanation } from '../text/explanation.js'

export const REGULAR = 0o100644
export const EXECUTABLE = 0o100755
export const LINK = 0o120000
export type Mode = typeof REGULAR | typeof EXECUTABLE | typeof LINK

export interface Hunk {
  /** The line of the patch file that has its `@@` header or its row of stars, counted from 1. */
  line: number
  /** The last line of the patch file that belongs to the hunk. */
  lastLine: number
  /** The line numbers in the header, as written: 5 and 7 for `@@ -5,3 +7,4 @@`. */
  oldStart: number
  newStart: number
  /** The hunk's lines in unified form, without the header. apply/shape.ts takes them apart when that is needed. */
  body: string
  /** The patch file's own line ends are CRLF, so those of the body say nothing about the source. */
  crlf: boolean
  /**
   * How many context lines the header counts beyond the end of the body. They are taken to be blank lines that an
   * editor dropped.
   */
  blankTail: number
}

export interface BinaryHunk {
  kind: 'literal' | 'delta'
  /** The size of the data in bytes, once it is inflated. */
  size: number
  deflated: Buffer
}

/** The old or the new side of one file's diff, as the patch writes it. */
export interface Side {
  name?: string
  /** The less likely reading of a name with a backslash, which may or may not be Windows' separator. */
  otherName?: string
  /** The file does not exist on this side, so the diff creates or deletes it. */
  absent?: boolean
  /** `diff -N` gives an absent file this date, but a real file can have it too. */
  dated1970?: boolean
  mode?: Mode
  blobId?: string
  /** The binary hunk that produces this side from the other. */
  binary?: BinaryHunk
}

/** The part of a patch that changes one file. */
export interface FileDiff {
  /** The line of the patch file on which the diff starts. */
  line: number
  /** Which of the patch file's mails or changesets has this diff, counted from 0. */
  section: number
  old: Side
  new: Side
  /** Set for git's renames and copies. The names of both sides then come without `a/` and `b/`. */
  move?: 'rename' | 'copy'
  hunks: Hunk[]
}

/** A reason why a patch cannot be applied to any source. */
export interface PatchProblem extends Explanation {
  rule: 'malformed-patch' | 'unsupported-patch' | 'unsafe-path' | 'merge-conflict'
  line: number
  /** The advice is to edit the patch's line in the series. */
  editsSeries?: boolean
}

export interface ParsedPatch {
  /** The text above the diffs of each mail or changeset. */
  headers: string[]
  /**
   * Whether the patch is a MIME-encoded mail, so that its headers and hunks differ from the file's text. Line numbers
   * are still those of the file.
   */
  decoded: boolean
  diffs: FileDiff[]
  problems: PatchProblem[]
  /** Whether any hunk has context lines. If so, a hunk that has no old lines was made for an empty file. */
  hasContext: boolean
  /** The size of the binary hunks once decompressed. */
  binaryBytes: number
}
