// What a patch file holds once it is parsed. All contents are byte strings, which have one character for each byte, so
// that text in any encoding passes through unharmed.
import type { Explanation } from '../text/explanation.js'

export const REGULAR = 0o100644
export const EXECUTABLE = 0o100755
export const LINK = 0o120000
export type Mode = typeof REGULAR | typeof EXECUTABLE | typeof LINK

export interface Hunk {
  /** The line of the patch file that has its `@@` header, counted from 1. */
  line: number
  /** The last line of the patch file that belongs to it. */
  lastLine: number
  oldStart: number
  newStart: number
  /** Its lines in unified form, without the header. They are split up only when the hunk is applied. */
  body: string
  /** The patch file's own line ends are CRLF, so those of the body say nothing about the source. */
  crlf: boolean
  /**
   * How many context lines its header counts beyond the body. They are taken to be blank lines that an editor dropped.
   */
  blankTail: number
}

export interface BinaryHunk {
  kind: 'literal' | 'delta'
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
  /** The binary hunk that leads to this side. */
  binary?: BinaryHunk
}

export interface FileDiff {
  line: number
  /** Which of the mails or changesets in the patch file it belongs to. */
  section: number
  old: Side
  new: Side
  /** For these, the names of both sides come without `a/` and `b/`. */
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
  /** It is an encoded mail, so headers and hunks differ from the file's text. Line numbers are still the file's. */
  decoded: boolean
  diffs: FileDiff[]
  problems: PatchProblem[]
  /** Some hunk has context lines, so one without any was made for an empty file. */
  hasContext: boolean
  /** The size of the binary hunks once decompressed. */
  binaryBytes: number
}
