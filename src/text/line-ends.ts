const PIECE = 1 << 16

/** `String.replace` keeps a record of every match, which the tens of millions of lines in a large patch overwhelm. */
export function replaceLineEnds(text: string, lineEnd: RegExp | string, replacement: string): string {
  const pieces = []
  for (let start = 0, end; start < text.length; start = end) {
    for (end = start + PIECE; text.charAt(end - 1) === '\r';) end++
    pieces.push(text.slice(start, end).split(lineEnd).join(replacement))
  }
  return pieces.join('')
}

export function withoutCr(text: string): string {
  return text.includes('\r') ? replaceLineEnds(text, '\r\n', '\n') : text
}

/** Each line with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}
