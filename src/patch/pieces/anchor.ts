// Picks the anchor of a text: the one line to search for first, because it is likely to be rare in the file.

/** Only this many lines at the top of a text are considered. One of them is nearly always rare enough. */
const MAX_LINES = 16

export interface Anchor {
  /** The index of the anchor among the text's lines. */
  anchor: number
  /** The anchor line, with its line end. */
  text: string
  /** This is quicker than `text` to search for, since a search for a space stops at every indent. */
  unindented: string
}

/** Picks the longest line, not counting its indent. `wanted` must not be empty. */
export function anchorOf(wanted: string): Anchor {
  let best: Anchor | undefined
  for (let anchor = 0, start = 0; anchor < MAX_LINES && start < wanted.length; anchor++) {
    const end = wanted.indexOf('\n', start) + 1 || wanted.length
    if (!best || end - start > best.unindented.length) {
      const text = wanted.slice(start, end)
      const unindented = text.trimStart()
      if (!best || unindented.length > best.unindented.length) best = { anchor, text, unindented }
    }
    start = end
  }
  return best!
}
