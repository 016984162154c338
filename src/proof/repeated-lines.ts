// Looks for lines that a hunk adds and that the file has already, as when upstream made the change in another place.
// Such a hunk may still apply, and would then add a second copy of an #include or of a call.
import { remembered } from '../collections.js'
import type { Shape } from '../patch/apply/shape.js'
import type { Pieces } from '../patch/pieces/pieces.js'
import { linesOf, withoutCr } from '../text/line-ends.js'

/** An indented line is looked for within its function or list, and no further from the hunk than this. */
const MOST_LINES_AWAY = 60
/** Lines that code repeats all the time: a bracket, a lone keyword, or a return of one value. */
const COMMON_LINE =
  /^\W*((else|endif|break|continue|fi|done|end|esac|pass|try|do|then|return|(return|goto) \W*\w+)\W*)?$/
/** The same comment or conditional in two places is no sign of a repeat by itself. */
const COMMENT_OR_CONDITIONAL = /^(\/[/*]|\*|# |dnl |#? *(if|el|endif))/

const oldLinesByChange = new WeakMap<readonly Shape[], Set<string>>()

/**
 * Returns a line, trimmed, that hunk number `index` would add a second time. A line is a repeat if the file has all the
 * distinctive new lines of its edit, or has this one only once and it is no comment or conditional. An indented line
 * must be in the same block. `editLines` says where each edit applies in `file`. With the previous source,
 * `isFromUpstream` can rule out the lines that were there when the patch was written.
 */
export function findRepeatedLine(
  shapes: readonly Shape[],
  index: number,
  file: Pieces,
  editLines: readonly number[],
  isFromUpstream: (line: string) => boolean = () => true,
): string | undefined {
  // The author saw the lines that the patch has as context, and a line that it removes elsewhere is only moved.
  const known = remembered(oldLinesByChange, shapes, trimmedOldLines)
  for (const [at, { added }] of shapes[index]!.edits.entries()) {
    const lines = linesOf(withoutCr(added))
      .map((line) => line.replace(/\n$/, ''))
      .filter((line) => !COMMON_LINE.test(line.trim()) && !known.has(line.trim()))
    if (lines.length === 0) continue
    const nearby = linesOfBlock(file, editLines[at]!)
    const countInFile = (line: string): number => file.withLf.placesOf(line).length
    // An unindented line, such as an #include, clashes with its twin anywhere in the file.
    const repeated = lines.filter((line) =>
      isIndented(line) ? nearby.has(line.trim()) : countInFile(line) > 0,
    )
    const isRare = (line: string): boolean =>
      !COMMENT_OR_CONDITIONAL.test(line.trim()) && countInFile(line) <= 1
    const suspects = repeated.length === lines.length ? repeated : repeated.filter(isRare)
    const found = suspects.map((line) => line.trim()).find(isFromUpstream)
    if (found !== undefined) return found
  }
  return undefined
}

function trimmedOldLines(shapes: readonly Shape[]): Set<string> {
  return new Set(shapes.flatMap(({ before }) => linesOf(before).map((line) => line.trim())))
}

/** The trimmed lines around the gap above `line`, up to where the enclosing function or list starts and ends. */
function linesOfBlock(file: Pieces, line: number): Set<string> {
  const above = linesOf(file.slice(Math.max(0, line - MOST_LINES_AWAY), line)).reverse()
  const below = linesOf(file.slice(line, line + MOST_LINES_AWAY))
  // Labels and preprocessor lines are unindented too, and lie inside a function.
  const endsBlock = (text: string): boolean => /^[^\s#]/.test(text) && !/^\w+:\s*$/.test(text)
  const inBlock = (lines: string[]): string[] => {
    const end = lines.findIndex(endsBlock)
    return end < 0 ? lines : lines.slice(0, end)
  }
  return new Set([...inBlock(above), ...inBlock(below)].map((text) => text.trim()))
}

function isIndented(line: string): boolean {
  return /^\s/.test(line)
}
