// Matches and sorts file names as a shell does.

/**
 * Whether one file or folder name matches a pattern in which `*` stands for any text. As in a shell, a `*` does not
 * match a leading dot.
 */
export function matchesPart(pattern: string, name: string): boolean {
  const [first = '', ...pieces] = pattern.split('*')
  const last = pieces.pop()
  if (last === undefined) return name === first
  if (!name.startsWith(first) || (first === '' && name.startsWith('.'))) return false
  let at = first.length
  for (const piece of pieces) {
    at = name.indexOf(piece, at)
    if (at < 0) return false
    at += piece.length
  }
  return name.length - last.length >= at && name.endsWith(last)
}

/** Sorts names by their bytes in UTF-8, as a shell does with `LC_ALL=C`. */
export function inByteOrder(names: readonly string[]): string[] {
  // JavaScript sorts by UTF-16 code units, which gives the same order unless a name has a surrogate pair.
  return names.some((name) => /[\ud800-\udfff]/.test(name))
    ? names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    : names.toSorted()
}
