// Parses unified diffs (`diff -u`): the two lines that name a file, and its hunks. Git's diffs have the same hunks.
import type { Explanation } from '../../text/explanation.js'
import { counted, withCommas } from '../../text/words.js'
import type { FileDiff, Hunk } from '../patch.js'
import { readSides } from './file-names.js'
import { REMAKE, type PatchReader } from './reader.js'
import { BAD_HUNK_HEADER, pastEndOfHunk } from './stray-changes.js'
import { atProperties, readProperties } from './svn-properties.js'
import { atSeparator, skipSpareContext } from './trailer.js'

const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/
const MAX_DROPPED_BLANKS = 3
const CORRECT_COUNTS = 'Correct the numbers in its header, or make the patch again.'

/** Whether the reader is at a `---` line that has a `+++` line below it. */
export function atUnifiedNames(reader: PatchReader): boolean {
  return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1)
}

/** Reads the `---` and `+++` lines and the hunks under them. */
export function readUnified(reader: PatchReader, diff: FileDiff): void {
  const crlf = readSides(reader, diff)
  const problemsBefore = reader.patch.problems.length
  readHunks(reader, diff, crlf)
  if (atProperties(reader)) return readProperties(reader, diff)
  const addsOrRemoves = diff.old.absent ?? diff.new.absent
  if (addsOrRemoves && diff.hunks.length === 0 && reader.patch.problems.length === problemsBefore) {
    const problem = 'This diff adds or removes a file, but no hunk follows.'
    reader.reportDamage({ problem, advice: 'Make the patch with "git diff".' }, diff.line)
  }
}

/** Reads the hunks of one file. `crlf` says that the lines which name the file end in CRLF. */
export function readHunks(reader: PatchReader, diff: FileDiff, crlf: boolean): void {
  skipSpareLines(reader, undefined)
  while (reader.startsWith('@@')) {
    const hunk = readHunk(reader, crlf)
    if (!hunk) return skipDamage(reader)
    diff.hunks.push(hunk)
    skipSpareLines(reader, hunk)
  }
}

/** Reads one hunk. If it is damaged, this reports that and returns undefined. */
function readHunk(reader: PatchReader, crlf: boolean): Hunk | undefined {
  const { line } = reader
  const header = HUNK_HEADER.exec(reader.content)
  if (!header) return void reader.reportDamage(BAD_HUNK_HEADER)
  const oldStart = Number(header[1])
  const oldCount = Number(header[2] ?? 1)
  const newStart = Number(header[3])
  const newCount = Number(header[4] ?? 1)
  if (!reader.acceptsNumber(Math.max(oldStart, oldCount, newStart, newCount))) return undefined
  reader.hunkCount++
  reader.advance()

  const { start } = reader
  const { oldLeft, newLeft, hasChange } = skipBody(reader, oldCount, newCount)
  const lacksOnlyBlanks =
    oldLeft === newLeft &&
    oldLeft <= MAX_DROPPED_BLANKS &&
    (oldLeft === 0 || reader.done || /^(diff |@@ |Index: )/.test(reader.content))
  if (!lacksOnlyBlanks) return void reader.reportDamage(endsEarly(reader, oldLeft, newLeft), line)
  if (!hasChange && oldLeft > 0) {
    const problem = 'This hunk is cut short before its change.'
    return void reader.reportDamage({ problem, advice: CORRECT_COUNTS }, line)
  }
  const body = reader.text.slice(start, reader.start)
  return { line, lastLine: reader.line - 1, oldStart, newStart, body, crlf, blankTail: oldLeft }
}

/** Moves past the lines that a hunk's header counts, and says how many of them were not there. */
function skipBody(
  reader: PatchReader,
  oldLeft: number,
  newLeft: number,
): { oldLeft: number; newLeft: number; hasChange: boolean } {
  let hasChange = false
  for (; !reader.done; reader.advance()) {
    const mark = reader.text[reader.start]
    if (mark === '\\') continue
    if (mark === '-' && oldLeft > 0) oldLeft--
    else if (mark === '+' && newLeft > 0) newLeft--
    else if (oldLeft > 0 && newLeft > 0 && (mark === ' ' || lostItsSpace(reader))) {
      oldLeft--
      newLeft--
      reader.patch.hasContext = true
      continue
    } else break
    hasChange = true
  }
  return { oldLeft, newLeft, hasChange }
}

function endsEarly(reader: PatchReader, oldLeft: number, newLeft: number): Explanation {
  const where = reader.done ? 'The patch ends' : `Line ${reader.line} does not fit`
  const whereInIdentity = reader.done ? 'The patch ends' : 'Line does not fit'
  return {
    problem: `${where} while this hunk still lacks ${describeLineCounts(oldLeft, newLeft)}.`,
    advice: CORRECT_COUNTS,
    identity: `${whereInIdentity} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${CORRECT_COUNTS}`,
  }
}

function describeLineCounts(oldLines: number, newLines: number): string {
  if (newLines === 0) return counted(oldLines, 'old line')
  if (oldLines === 0) return counted(newLines, 'new line')
  return `${withCommas(oldLines)} old and ${counted(newLines, 'new line')}`
}

/** Whether this may be a context line whose leading space an editor took off: it is blank or starts with a tab. */
function lostItsSpace({ mark }: PatchReader): boolean {
  return mark === '' || mark === '\t'
}

/**
 * Skips context lines beyond those that a hunk's header counts, and reports a changed line there, which would be lost.
 * `hunk` is undefined above a file's first hunk.
 */
function skipSpareLines(reader: PatchReader, hunk: Hunk | undefined): void {
  skipSpareContext(reader)
  const { mark } = reader
  if ((mark !== '+' && mark !== '-') || atUnifiedNames(reader)) return
  if (atSeparator(reader)) return
  const problem = 'This line has no hunk header above it, so it would be lost.'
  reader.reportDamage(hunk ? pastEndOfHunk(hunk.line, CORRECT_COUNTS) : { problem, advice: REMAKE })
  skipDamage(reader)
}

/** Skips to the next file's diff or a conflict marker, since one finding is enough for a damaged diff. */
function skipDamage(reader: PatchReader): void {
  while (
    !reader.done &&
    !reader.startsWith('diff ') &&
    !reader.startsWith('<<<<<<<') &&
    !atUnifiedNames(reader)
  ) {
    reader.advance()
  }
}
