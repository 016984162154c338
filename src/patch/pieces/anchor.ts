// Picks the anchor of a text: the one line to search for first, because it is likely to be rare in the file.

/** Among its first lines, a text nearly always has one that is rare enough. */
const MAX_LINES = 16

export interface Anchor {
  /** Which of the text's lines it is. */
  anchor: number
  text: string
  /** Without its indent, since a search for an indented line stops at every space. */
  words: string
}

/** The longest line, not counting its indent. */
export function anchorOf(wanted: string): Anchor {
  let best: Anchor | undefined
  for (let anchor = 0, start = 0; anchor < MAX_LINES && start < wanted.length; anchor++) {
    const end = wanted.indexOf('\n', start) + 1 || wanted.length
    if (!best || end - start > best.words.length) {
      const text = wanted.slice(start, end)
      const words = text.trimStart()
      if (!best || words.length > best.words.length) best = { anchor, text, words }
    }
    start = end
  }
  return best!
}
