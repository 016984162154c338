// Matches and sorts file names as a shell does.
/**
 * Whether one part of a path fits a pattern in which `*` is any text. As in a shell, it does not match a leading dot.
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

/** Sorted by their bytes in UTF-8, as `LC_ALL=C` does. */
export function inByteOrder(names: readonly string[]): string[] {
  // Only a surrogate sorts differently as a code unit.
  return names.some((name) => /[\ud800-\udfff]/.test(name))
    ? names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    : names.toSorted()
}
