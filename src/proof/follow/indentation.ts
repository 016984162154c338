// Reads the structure of a file from its indentation, which works for most languages without parsing any.
// match-lines.ts uses it to tell apart equal lines, such as a `return 0;` in each of two functions.

const TAB_WIDTH = 8
/** A line that opens or closes the block of the line above it, and is indented like that line. */
const BRACKET = /^\s*([{})\]]|(end|fi|done|esac)\s*$)/
const CLOSING_BRACE = /^\s*\}[\s;,)]*$/
/** Blank lines, labels, comments and preprocessor lines may have any indentation. */
const FLOATING = /^\s*($|#|\/[/*]|\*[\s/])|^ ?\w+:\s*$/

/**
 * For each line, the line that starts the function or block it is in, or -1 at the top level. For example:
 *
 *     0  int f()        -1
 *     1  {               0
 *     2      if (x)      0
 *     3          g();    2
 *     4  }               0
 */
export function blockStartsOf(lines: readonly string[]): Int32Array {
  const parents = new Int32Array(lines.length)
  const open: { line: number; indent: number }[] = []
  // The block that a line belongs to if its own indentation says nothing.
  let current = -1
  lines.forEach((text, line) => {
    if (FLOATING.test(text)) {
      parents[line] = current
      return
    }
    const indent = indentOf(text)
    const isBracket = BRACKET.test(text)
    while (open.length > 0 && open.at(-1)!.indent >= indent + Number(isBracket)) open.pop()
    parents[line] = open.at(-1)?.line ?? -1
    if (!isBracket) open.push({ line, indent })
    else if (CLOSING_BRACE.test(text) && open.at(-1)?.indent === indent) open.pop()
    current = isBracket ? (open.at(-1)?.line ?? -1) : parents[line]
  })
  return parents
}

/**
 * How unlikely it is that a run of added or removed lines starts or ends right above this line. People add whole
 * functions and paragraphs, so the cost is low at little indentation and next to a blank line, and high above a
 * bracket.
 */
export function splitCost(lines: readonly string[], line: number): number {
  const isBlank = (at: number): boolean => (lines[at] ?? '').trim() === ''
  let next = line
  while (next < lines.length && isBlank(next)) next++
  const text = lines[next] ?? ''
  return indentOf(text) + (BRACKET.test(text) ? TAB_WIDTH : 0) + (isBlank(line) || isBlank(line - 1) ? 0 : 2)
}

function indentOf(line: string): number {
  let indent = 0
  for (let at = 0; line[at] === ' ' || line[at] === '\t'; at++) indent += line[at] === ' ' ? 1 : TAB_WIDTH
  return indent
}
