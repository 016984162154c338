// Splits text into lines, and converts its line ends.
const CHUNK_SIZE = 1 << 16

/**
 * Replaces every match of `lineEnd`. This works in chunks, since `String.replace` runs out of memory on the tens of
 * millions of lines of a huge patch.
 */
export function replaceLineEnds(text: string, lineEnd: RegExp | string, replacement: string): string {
  const chunks = []
  for (let start = 0, end; start < text.length; start = end) {
    end = start + CHUNK_SIZE
    // A chunk must not end in the middle of a line end.
    while (text.charAt(end - 1) === '\r') end++
    chunks.push(text.slice(start, end).split(lineEnd).join(replacement))
  }
  return chunks.join('')
}

/** Turns CRLF into LF. A lone CR stays. */
export function withoutCr(text: string): string {
  return text.includes('\r') ? replaceLineEnds(text, '\r\n', '\n') : text
}

/** Splits a text into lines that keep their line ends. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}
