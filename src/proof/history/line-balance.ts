// Describes a change by its balance: which lines it adds and removes, without their places. Two diffs of the same
// change have the same balance, however their context differs and wherever they cut their hunks. For example, a change
// from `a b c` to `a c d d` has the balance `{ b: -1, d: 2 }`.
import { hasWordCharacter, type HunkLines } from '../../patch/apply/hunk-lines.js'
import { splitLines } from '../../patch/apply/shape.js'

/** For each line, how many more copies of it there are afterwards. A line whose count stays the same is left out. */
export type LineBalance = ReadonlyMap<string, number>

/** Two versions of a file are compared this many bytes at a time. */
const CHUNK = 256
const NEWLINE = 0x0a

export function balanceOfLines(removed: readonly string[], added: readonly string[]): LineBalance {
  const balance = new Map<string, number>()
  for (const line of added) balance.set(line, (balance.get(line) ?? 0) + 1)
  for (const line of removed) balance.set(line, (balance.get(line) ?? 0) - 1)
  for (const [line, count] of balance) if (count === 0) balance.delete(line)
  return balance
}

export function balanceOfHunks(hunks: readonly HunkLines[]): LineBalance {
  const edits = hunks.flatMap((hunk) => hunk.edits)
  return balanceOfLines(
    edits.flatMap(({ removed }) => removed),
    edits.flatMap(({ added }) => added),
  )
}

/**
 * The balance of the change from one version of a file to the next. Lines that both have cancel each other out, so the
 * long stretches that the two share are skipped, and only the parts between those are split into lines. That saves a
 * fifth of the time of checking Qubes' queue for Xen 4.19 with its previous source.
 */
export function balanceOfVersions(before: Buffer, after: Buffer): LineBalance {
  let [old, fresh] = [before, after]
  let [removed, added] = ['', '']
  while (old.length + fresh.length > 0) {
    const start = endOfSharedLines(old, fresh)
    const [oldEnd, newEnd] = startOfSharedLines(old, fresh, start)
    removed += old.toString('latin1', start, oldEnd)
    added += fresh.toString('latin1', start, newEnd)
    old = old.subarray(oldEnd)
    fresh = fresh.subarray(newEnd)
  }
  return balanceOfLines(splitLines(removed), splitLines(added))
}

/** The start of a line up to which the two are the same. It is at most a little above their first difference. */
function endOfSharedLines(old: Buffer, fresh: Buffer): number {
  const last = Math.min(old.length, fresh.length) - CHUNK
  let end = 0
  while (end <= last && old.compare(fresh, end, end + CHUNK, end, end + CHUNK) === 0) end += CHUNK
  return end === 0 ? 0 : old.lastIndexOf(NEWLINE, end - 1) + 1
}

/**
 * Looks below the difference at `from` for a line from which the two agree again, or else gives the ends of both. A
 * false match does no harm: it only means that more lines are counted on both sides.
 */
function startOfSharedLines(old: Buffer, fresh: Buffer, from: number): [inOld: number, inFresh: number] {
  for (let distance = 2 * CHUNK; ; distance *= 2) {
    const lineEnd = old.indexOf(NEWLINE, from + distance)
    if (lineEnd < 0) return [old.length, fresh.length]
    const found = fresh.indexOf(old.subarray(lineEnd, lineEnd + CHUNK), from)
    if (found >= 0) return [lineEnd + 1, found + 1]
  }
}

/** Whether `whole` adds and removes each line at least as often as `part` does. */
export function includesBalance(whole: LineBalance, part: LineBalance): boolean {
  return [...part].every(([line, count]) => (whole.get(line) ?? 0) / count >= 1)
}

export function reversedBalance(balance: LineBalance): LineBalance {
  return new Map([...balance].map(([line, count]) => [line, -count]))
}

export function isSameBalance(a: LineBalance, b: LineBalance): boolean {
  return a.size === b.size && [...a].every(([line, count]) => b.get(line) === count)
}

/** The lines that the change adds, without blank lines and lone brackets. */
export function addedWordLines(balance: LineBalance): string[] {
  return [...balance].flatMap(([line, count]) => (count > 0 && hasWordCharacter(line) ? line : []))
}

export function removedWordLines(balance: LineBalance): string[] {
  return addedWordLines(reversedBalance(balance))
}

/** Takes the white space out of each line, so that a line which is only indented again does not count. */
export function ignoringSpaces(balance: LineBalance): LineBalance {
  const bare = new Map<string, number>()
  for (const [line, count] of balance) {
    const text = line.replace(/[ \t]+/g, '')
    bare.set(text, (bare.get(text) ?? 0) + count)
  }
  return bare
}

/** Leaves out blank lines and lone brackets. A diff may count those to either of two neighbouring hunks. */
export function onlyWordLines(balance: LineBalance): LineBalance {
  return new Map([...balance].filter(([line]) => hasWordCharacter(line)))
}
