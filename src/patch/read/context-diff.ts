// Parses context diffs (`diff -c`), and turns their hunks into unified ones.
import { readSides } from './file-names.js'
import type { FileDiff, Hunk } from '../patch.js'
import { REMAKE, type PatchReader } from './reader.js'
import { pastEndOfHunk } from './stray-changes.js'
import { skipSpareContext } from './trailer.js'

const STARS = '***************'

/** A context hunk lists its old lines and then its new ones, each half under a range of its own. */
interface Half {
  first: number
  count: number
  /** Each text has its line end, and the "\ No newline" line if one follows. */
  lines: { mark: string; text: string }[]
}

export function atContextNames(reader: PatchReader): boolean {
  return reader.startsWith('*** ') && reader.peek().startsWith('--- ') && reader.peek(2).startsWith(STARS)
}

export function readContext(reader: PatchReader, diff: FileDiff): void {
  const crlf = readSides(reader, diff)
  while (reader.startsWith(STARS)) {
    const { line } = reader
    reader.hunkCount++
    reader.advance()
    const oldHalf = readHalf(reader, /^\*\*\* (\d+)(?:,(\d+))? \*\*\*\*/, '-')
    const newHalf = oldHalf && readHalf(reader, /^--- (\d+)(?:,(\d+))? ----/, '+')
    const hunk = oldHalf && newHalf && toUnifiedHunk(oldHalf, newHalf)
    if (!hunk) {
      const problem = 'The lines of this hunk do not match its ranges.'
      return reader.reportDamage({ problem, advice: REMAKE }, line)
    }
    reader.patch.hasContext ||= /^ /m.test(hunk.body)
    diff.hunks.push({ ...hunk, line, lastLine: reader.line - 1, crlf })
    skipSpareContext(reader)
    if (/^[+!-]( |$)/.test(reader.content)) return reader.reportDamage(pastEndOfHunk(line, REMAKE))
  }
}

/** Reads one half of a hunk, or returns undefined if its range cannot be read. `changeMark` is "-" or "+". */
function readHalf(reader: PatchReader, header: RegExp, changeMark: string): Half | undefined {
  const range = header.exec(reader.content)
  if (!range) return undefined
  const first = Number(range[1])
  const last = Number(range[2] ?? first)
  if (!reader.acceptsNumber(Math.max(first, last))) return undefined
  const half: Half = { first, count: first === 0 ? 0 : last - first + 1, lines: [] }
  for (reader.advance(); !reader.done; reader.advance()) {
    const { mark, content } = reader
    const previous = half.lines.at(-1)
    if (mark === '\\' && previous) previous.text += `${content}\n`
    else if (half.lines.length === half.count || !/^([ !+-]([ \t]|$)|$)/.test(content)) break
    else if (mark !== changeMark && (mark === '+' || mark === '-')) break
    else half.lines.push({ mark: mark || ' ', text: `${content.slice(2)}${reader.endsInCr ? '\r' : ''}\n` })
  }
  // A half with no changes is left out, so blank lines here only separate this diff from the next.
  if (half.lines.every(({ mark }) => mark === ' ') && half.lines.length < half.count) half.lines = []
  return half
}

/** Interleaves the halves as a unified hunk. Returns undefined if they do not fit together. */
function toUnifiedHunk(oldHalf: Half, newHalf: Half): Omit<Hunk, 'line' | 'lastLine' | 'crlf'> | undefined {
  const contextOf = (half: Half): Half['lines'] => half.lines.filter(({ mark }) => mark === ' ')
  const hasChanges = (half: Half): boolean => half.lines.some(({ mark }) => mark !== ' ')
  const before = hasChanges(oldHalf) ? oldHalf.lines : contextOf(newHalf)
  const after = hasChanges(newHalf) ? newHalf.lines : contextOf(oldHalf)
  const hasReplacement = (lines: Half['lines']): boolean => lines.some(({ mark }) => mark === '!')
  if (hasReplacement(before) !== hasReplacement(after)) return undefined

  let body = ''
  let oldAt = 0
  let newAt = 0
  while (oldAt < before.length || newAt < after.length) {
    if (oldAt < before.length && before[oldAt]!.mark !== ' ') body += `-${before[oldAt++]!.text}`
    else if (newAt < after.length && after[newAt]!.mark !== ' ') body += `+${after[newAt++]!.text}`
    else if (before[oldAt]?.text === after[newAt++]?.text) body += ` ${before[oldAt++]!.text}`
    else return undefined
  }
  // A range of one number is one line, or no line at all.
  const matchesRange = (half: Half, lines: number): boolean =>
    lines === half.count || (lines === 0 && half.count === 1)
  if (body === '' || !matchesRange(oldHalf, before.length) || !matchesRange(newHalf, after.length)) {
    return undefined
  }
  return { oldStart: oldHalf.first, newStart: newHalf.first, body, blankTail: 0 }
}
