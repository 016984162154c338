// Compares the function that a hunk's heading names, as in `@@ -10,7 +10,7 @@ int open(`, with the function that the
// hunk applies in. Functions are recognised by a few patterns that suit most languages, and not by parsing.
import type { Shape } from '../patch/apply/shape.js'
import type { Hunk } from '../patch/patch.js'
import type { Pieces } from '../patch/pieces/pieces.js'
import { linesOfPatch, type QueuePatch } from '../queue/queue.js'

export interface WrongFunction {
  /** The function that the heading names. The file still has it. */
  named: string
  /** The function that the hunk lands in. */
  landedIn: string
}

/** The text after the line numbers of a unified hunk, or after the stars that start a context hunk. */
const HEADING = /^(?:@@ -[\d,]+ \+[\d,]+ @@|\*{15}) ?(.*?)\s*$/s
/** A name before a bracket, as in `static int open(`, `def open(` or `func (f *File) Open(`. */
const SIGNATURE = /^(?:func \([^)]*\) *|(?=[A-Za-z_])[^(=;#"]*?)([A-Za-z_][\w:~.]*) *\(/
/** These come before a bracket too, and name no function. */
const KEYWORD = /^(if|elif|for|foreach|while|switch|catch|except|with|return|sizeof|__attribute__)$/
/** In an indented line, only such a word tells a definition from a call. */
const DEFINING_WORD = /^(def|fn|func|function|sub|public|private|protected|static|async|pub)\b/

/**
 * Undefined unless the hunk lands inside another function than the one that its heading names, and the file still has
 * that one. `start` is the line of `file` at which the hunk's first old line lands.
 */
export function findWrongFunction(
  patch: QueuePatch,
  hunk: Hunk,
  shape: Shape,
  file: Pieces,
  start: number,
): WrongFunction | undefined {
  const named = functionNamedByHeading(patch, hunk)
  if (named === undefined) return undefined
  // A heading names the function above the hunk's first line. If the context opens another one, it says nothing.
  const contextAbove = shape.before.split('\n', shape.lead)
  if (contextAbove.some((text) => functionDefinedBy(text) !== undefined)) return undefined
  const landedIn = functionAround(file, start + shape.lead)
  if (landedIn === undefined || landedIn === named) return undefined
  return definesFunction(file, named) ? { named, landedIn } : undefined
}

export function functionNamedByHeading(patch: QueuePatch, { line }: Hunk): string | undefined {
  const header = linesOfPatch(patch).slice(line - 1, line)
  return functionNameIn(HEADING.exec(header)?.[1] ?? '')
}

/** The nearest function that starts above the line and has not ended there. */
function functionAround(file: Pieces, line: number): string | undefined {
  let leastIndent = Infinity
  for (let above = Math.min(line, file.count) - 1; above >= 0; above--) {
    const text = file.slice(above, above + 1)
    if (text.startsWith('}')) return undefined
    const indent = text.search(/\S/)
    if (indent < 0 || indent > leastIndent) continue
    const name = functionDefinedBy(text)
    if (name !== undefined) return name
    // Labels, comments and preprocessor lines stand at the margin inside a function too.
    if (indent > 0) leastIndent = indent
  }
  return undefined
}

function definesFunction(file: Pieces, name: string): boolean {
  const { text } = file
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const end = text.indexOf('\n', at)
    const line = text.slice(text.lastIndexOf('\n', at) + 1, end < 0 ? text.length : end)
    if (functionDefinedBy(line) === name) return true
  }
  return false
}

export function functionDefinedBy(line: string): string | undefined {
  const text = line.trim()
  const isIndented = /^\s/.test(line)
  return isIndented && !DEFINING_WORD.test(text) ? undefined : functionNameIn(text)
}

function functionNameIn(text: string): string | undefined {
  const name = text.endsWith(';') ? undefined : SIGNATURE.exec(text)?.[1]
  return name === undefined || KEYWORD.test(name) ? undefined : name
}
