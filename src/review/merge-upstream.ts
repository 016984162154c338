// Merges what the base's patches did to a file with what upstream has done to it since.
import { hasWordCharacter } from '../patch/apply/hunk-lines.js'
import { sameFile } from '../patch/apply/tree.js'
import { isBinary, type FileVersion } from '../patch/edit/file-diff.js'
import { lineEdits, applyLineEdits, type LineEdit } from '../patch/edit/line-edits.js'
import { linesOf } from '../text/line-ends.js'
import { withoutLineEnd } from './own-changes.js'

export interface Merge {
  /** The merged file. Where the patches and upstream conflict, it has upstream's lines. */
  file: FileVersion
  isClean: boolean
  /** The lines of the patches' edits that conflict, or that upstream added in another place. */
  contested: string[]
}

/**
 * A three-way merge by lines. `original` is the base's source, `patched` is that with the base's patches, and
 * `upstream` is the head's source. Unlike in git, edits of adjacent lines do not conflict.
 */
export function mergeWithUpstream(original: FileVersion, patched: FileVersion, upstream: FileVersion): Merge {
  if (sameFile(original, upstream) || sameFile(patched, upstream)) {
    return { file: patched, isClean: true, contested: [] }
  }
  if (sameFile(original, patched)) return { file: upstream, isClean: true, contested: [] }

  const textOf = (file: FileVersion): string[] => (isBinary(file) ? [] : linesOf(file?.content ?? ''))
  const lines = textOf(original)
  const ours = lineEdits(lines, textOf(patched))
  const linesIn = (edits: readonly LineEdit[]): string[] =>
    edits
      .flatMap(({ start, end, lines: added }) => [...lines.slice(start, end), ...added])
      .map(withoutLineEnd)
  if (!original || !patched || !upstream || [original, patched, upstream].some(isBinary)) {
    return { file: upstream, isClean: false, contested: linesIn(ours) }
  }

  const theirs = lineEdits(lines, textOf(upstream))
  const addedUpstream = new Set(theirs.flatMap((edit) => edit.lines))
  const [kept, conflicting]: [LineEdit[], LineEdit[]] = [[], []]
  for (const edit of ours) {
    const other = theirs.find((each) => overlaps(each, edit))
    if (!other) kept.push(edit)
    else if (JSON.stringify(other) !== JSON.stringify(edit)) conflicting.push(edit)
  }
  const repeated = kept.filter(
    (edit) =>
      edit.lines.some(hasWordCharacter) &&
      edit.lines.filter(hasWordCharacter).every((line) => addedUpstream.has(line)),
  )
  const edits = [...theirs, ...kept].sort((a, b) => a.start - b.start || a.end - b.end)
  const mode = patched.mode === original.mode ? upstream.mode : patched.mode
  return {
    file: { content: applyLineEdits(lines, edits).join(''), mode },
    isClean: conflicting.length === 0,
    contested: linesIn([...conflicting, ...repeated]),
  }
}

/** Two insertions at one place overlap too, since nothing says which comes first. */
function overlaps(a: LineEdit, b: LineEdit): boolean {
  return (a.start < b.end && b.start < a.end) || (a.start === b.start && a.end === b.end)
}
