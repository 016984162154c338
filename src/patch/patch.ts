// Contents here are byte strings: one character for each byte, so any encoding passes through unharmed.

export const REGULAR = 0o100644
export const EXECUTABLE = 0o100755
export const LINK = 0o120000
export type Mode = typeof REGULAR | typeof EXECUTABLE | typeof LINK

export interface Hunk {
  /** Where its header is in the patch file. */
  line: number
  /** The last line of the patch file that belongs to it. */
  lastLine: number
  oldStart: number
  newStart: number
  /** Its lines in unified form. They are taken apart only if the hunk is applied. */
  body: string
  /** The patch file's own line ends are CRLF, so those of the body say nothing about the source. */
  crlf: boolean
  /** Blank context lines that an editor dropped from its end. */
  blankTail: number
}

/** The same for hunks with the same body, and seldom for others of a file. Hashing a long body would take longer. */
export function roughKey({ body }: Hunk): string | number {
  return body.length > 300 ? body.length * 256 + body.charCodeAt(body.length >> 1) : body
}

export interface BinaryHunk {
  kind: 'literal' | 'delta'
  size: number
  deflated: Buffer
}

/** One side of a file's diff, as written. */
export interface Side {
  name?: string
  /** The less likely reading of a name with a backslash, which may or may not be Windows' separator. */
  otherName?: string
  absent?: boolean
  /** Which is how some tools say that it is absent. */
  dated1970?: boolean
  mode?: Mode
  blobId?: string
  /** The binary hunk that leads to this side. */
  binary?: BinaryHunk
}

/** With every field there from the start, all sides are alike to V8, which reads them faster. */
export function sideNamed(name?: string, mode?: Mode): Side {
  return {
    name,
    otherName: undefined,
    absent: undefined,
    dated1970: undefined,
    mode,
    blobId: undefined,
    binary: undefined,
  }
}

export interface FileDiff {
  line: number
  /** Which of the mails or changesets in the patch file it belongs to. */
  section: number
  old: Side
  new: Side
  /** The names then come without the `a/` and `b/`. */
  move?: 'rename' | 'copy'
  hunks: Hunk[]
}

export interface PatchProblem {
  rule: 'malformed-patch' | 'unsupported-patch' | 'unsafe-path' | 'merge-conflict'
  message: string
  line: number
}

export interface ParsedPatch {
  /** What stands before the diffs of each mail or changeset. */
  headers: string[]
  /** It was a quoted-printable or base64 mail, so its text is not that of the file. Line numbers are. */
  decoded: boolean
  diffs: FileDiff[]
  problems: PatchProblem[]
  /** Some hunk has context lines, so one without any was made for an empty file. */
  hasContext: boolean
  /** The size of the binary hunks once decompressed. */
  binaryBytes: number
}

/** Puts a problem, or the reason why a patch is absent, in one line, for a command that stops at it. */
export function describeProblem({ message }: { message: string }): string {
  return message
}
