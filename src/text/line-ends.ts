// Splits text into lines, and converts its line ends.
const CHUNK_SIZE = 1 << 16

/** It works in chunks, since `String.replace` runs out of memory on the tens of millions of lines of a huge patch. */
export function replaceLineEnds(text: string, lineEnd: RegExp | string, replacement: string): string {
  const chunks = []
  for (let start = 0, end; start < text.length; start = end) {
    for (end = start + CHUNK_SIZE; text.charAt(end - 1) === '\r';) end++
    chunks.push(text.slice(start, end).split(lineEnd).join(replacement))
  }
  return chunks.join('')
}

/** Turns CRLF into LF. A lone CR stays. */
export function withoutCr(text: string): string {
  return text.includes('\r') ? replaceLineEnds(text, '\r\n', '\n') : text
}

/** Each line with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}
