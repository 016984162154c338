// Writes the difference between two versions of a file as a git diff, without running git. `fix-file`, the review and
// the check of a vendored folder use it. All contents here are byte strings.
import { asBytes } from '../../text/encoding.js'
import { linesOf } from '../../text/line-ends.js'
import type { File } from '../apply/tree.js'
import { blobIdOf, writeLiteral } from '../binary.js'
import { LINK } from '../patch.js'
import { lineEdits, type LineEdit } from './line-edits.js'
import { hunksAround } from './rehunk.js'
import { USUAL_CONTEXT, writeHunk } from './write-hunk.js'

/** Undefined for a file that is absent. */
export type FileVersion = Pick<File, 'content' | 'mode'> | undefined

/** How far above a hunk its heading is looked for. */
const MOST_LINES_TO_HEADING = 2000
const LONGEST_HEADING = 80

/** Empty if the two are the same. `algorithm` is the repository's hash, since git checks a binary file by its id. */
export function writeFileDiff(
  path: string,
  old: FileVersion,
  fresh: FileVersion,
  algorithm = 'sha1',
): string {
  const [before, after] = [old?.content, fresh?.content]
  if (before === after && old?.mode === fresh?.mode) return ''
  // Git has no way to say that a file becomes a link, other than to delete one and create the other.
  if (old && fresh && (old.mode === LINK) !== (fresh.mode === LINK)) {
    return writeFileDiff(path, old, undefined, algorithm) + writeFileDiff(path, undefined, fresh, algorithm)
  }
  const header = `diff --git ${quoted(`a/${path}`)} ${quoted(`b/${path}`)}\n${modeLines(old, fresh)}`
  if (before === after) return header
  if (isBinary(old) || isBinary(fresh)) {
    const none = blobIdOf('', algorithm).replace(/./g, '0')
    const idOf = (content?: string): string => (content === undefined ? none : blobIdOf(content, algorithm))
    const literals = writeLiteral(after ?? '') + writeLiteral(before ?? '')
    return `${header}index ${idOf(before)}..${idOf(after)}\nGIT binary patch\n${literals}`
  }
  const lines = linesOf(before ?? '')
  const hunks = writeHunks(lines, lineEdits(lines, linesOf(after ?? '')))
  return header + (hunks === '' ? '' : nameLines(path, old, fresh) + hunks)
}

export function isBinary(version: FileVersion): boolean {
  return version?.content.includes('\0') ?? false
}

/** The lines of a git diff that say that a file is new, is deleted, or changes its mode. */
export function modeLines(old: FileVersion, fresh: FileVersion): string {
  const [from, to] = [old?.mode.toString(8), fresh?.mode.toString(8)]
  if (from === to) return ''
  if (!from) return `new file mode ${to}\n`
  return to ? `old mode ${from}\nnew mode ${to}\n` : `deleted file mode ${from}\n`
}

/** The `---` and `+++` lines. */
export function nameLines(path: string, old: FileVersion, fresh: FileVersion): string {
  return `--- ${old ? quoted(`a/${path}`) : '/dev/null'}\n+++ ${fresh ? quoted(`b/${path}`) : '/dev/null'}\n`
}

/** The unified hunks that make the edits in the old lines, each headed by its function as git would. */
export function writeHunks(old: readonly string[], edits: readonly LineEdit[]): string {
  const textAt = (line: number): string => old[line]!
  return hunksAround(old, edits, USUAL_CONTEXT)
    .map((hunk) => writeHunk(hunk, 'unified', headingAbove(hunk.start, textAt)))
    .join('')
}

/**
 * The text after a hunk's `@@`, with its leading space, by git's default rule: the nearest line above `start` that
 * begins with a letter, "_" or "$". Empty if there is none.
 */
export function headingAbove(start: number, textAt: (line: number) => string): string {
  const first = Math.max(0, start - MOST_LINES_TO_HEADING)
  let line = start - 1
  while (line >= first && !/^[A-Za-z_$]/.test(textAt(line))) line--
  // Only ASCII is kept, so that no character is cut in half.
  return line < first ? '' : ` ${/^[\t -~]*/.exec(textAt(line).slice(0, LONGEST_HEADING))![0].trimEnd()}`
}

/** Quotes a name that has a space or an unusual byte, with the octal escapes that git reads. */
function quoted(name: string): string {
  const bytes = asBytes(name)
  const escaped = bytes.replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
  )
  return escaped === bytes && !bytes.includes(' ') ? bytes : `"${escaped}"`
}
