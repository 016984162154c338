// Regular expressions with Unicode properties (`\p{L}`), compiled only when they are first used.
/**
 * A pattern with `\p`, made when it is first needed. Written as a literal, it would have Node load Unicode's tables
 * at the start of every run.
 */
export function unicodePattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined
  return () => (pattern ??= new RegExp(source, `u${flags}`))
}
