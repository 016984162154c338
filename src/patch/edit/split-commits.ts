// Cuts a patch file that holds several commits, as `git format-patch --stdout` writes it, into one text for each.
import { parsePatch } from '../read/parse.js'

/** The pieces join to the text again. An encoded mail stays whole, since its headers are not part of its text. */
export function splitCommits(text: string): string[] {
  const { headers, decoded } = parsePatch(text)
  if (decoded) return [text]
  const starts = [0]
  for (let at = 1; at < headers.length; at++) {
    const endOfPrevious = starts[at - 1]! + headers[at - 1]!.length
    const lineEnd = text.indexOf(`\n${headers[at]}`, endOfPrevious - 1)
    if (lineEnd < 0) return [text]
    starts.push(lineEnd + 1)
  }
  return starts.map((start, at) => text.slice(start, starts[at + 1]))
}
