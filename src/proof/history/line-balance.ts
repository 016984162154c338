// Describes a change by which lines it adds and removes, without their places. Two diffs of the same change have the same
// balance, however their context differs and wherever they cut their hunks.
import { hasWordCharacter, type HunkLines } from '../../patch/apply/hunk-lines.js'
import { splitLines } from '../../patch/apply/shape.js'

/** For each line, how many more copies of it there are afterwards. A line whose count stays the same is left out. */
export type LineBalance = ReadonlyMap<string, number>

/** Comparing this many characters at a time is much quicker than comparing them one by one. */
const CHUNK = 512

export function balanceOfLines(removed: Iterable<string>, added: Iterable<string>): LineBalance {
  const balance = new Map<string, number>()
  for (const line of added) balance.set(line, (balance.get(line) ?? 0) + 1)
  for (const line of removed) balance.set(line, (balance.get(line) ?? 0) - 1)
  return new Map([...balance].filter(([, count]) => count !== 0))
}

export function balanceOfHunks(hunks: readonly HunkLines[]): LineBalance {
  const edits = hunks.flatMap((hunk) => hunk.edits)
  return balanceOfLines(
    edits.flatMap(({ removed }) => removed),
    edits.flatMap(({ added }) => added),
  )
}

/** Only the lines between the first and the last difference are looked at. */
export function balanceOfTexts(before: string, after: string): LineBalance {
  const shorter = Math.min(before.length, after.length)
  let lead = 0
  while (lead + CHUNK <= shorter && before.slice(lead, lead + CHUNK) === after.slice(lead, lead + CHUNK)) {
    lead += CHUNK
  }
  let trail = 0
  const chunkAtEnd = (text: string): string => text.slice(text.length - trail - CHUNK, text.length - trail)
  while (lead + trail + CHUNK <= shorter && chunkAtEnd(before) === chunkAtEnd(after)) trail += CHUNK

  const start = lead === 0 ? 0 : before.lastIndexOf('\n', lead - 1) + 1
  const middleOf = (text: string): string[] =>
    splitLines(
      text.slice(
        start,
        trail === 0 ? text.length : text.indexOf('\n', text.length - trail) + 1 || text.length,
      ),
    )
  return balanceOfLines(middleOf(before), middleOf(after))
}

/** Whether `whole` adds and removes each line at least as often as `part` does. With a `sign` of -1, it undoes `part`. */
export function includesBalance(whole: LineBalance, part: LineBalance, sign: 1 | -1 = 1): boolean {
  return [...part].every(([line, count]) => (whole.get(line) ?? 0) / (sign * count) >= 1)
}

export function isSameBalance(a: LineBalance, b: LineBalance): boolean {
  return a.size === b.size && [...a].every(([line, count]) => b.get(line) === count)
}

/** The lines with words that it adds or, with a `sign` of -1, removes. */
export function wordLinesOf(balance: LineBalance, sign: 1 | -1 = 1): string[] {
  return [...balance].flatMap(([line, count]) => (sign * count > 0 && hasWordCharacter(line) ? line : []))
}

/** With white space taken out of each line, so that a line which is only indented again does not count. */
export function withoutIndentation(balance: LineBalance): LineBalance {
  const bare = new Map<string, number>()
  for (const [line, count] of balance) {
    const text = line.replace(/[ \t]+/g, '')
    bare.set(text, (bare.get(text) ?? 0) + count)
  }
  return bare
}

/** Blank lines and lone brackets slide from one hunk into the next, so they say little about a place. */
export function onlyWordLines(balance: LineBalance): LineBalance {
  return new Map([...balance].filter(([line]) => hasWordCharacter(line)))
}
