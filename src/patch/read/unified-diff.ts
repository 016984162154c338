import { BACKSLASH, MINUS, PLUS, SPACE } from '../marks.js'
import { BAD_HUNK_HEADER } from './damage.js'
import { PLAIN_NAME, readSides } from './file-names.js'
import type { FileDiff, Hunk } from '../patch.js'
import type { PatchReader } from './reader.js'
import { atProperties, readProperties } from './svn-properties.js'
import { atSeparator, skipSpareContext } from './trailer.js'

const HEADER = /@@ -\d+(?:,\d+)? \+\d+(?:,\d+)? @@/y
/** What nearly always follows a hunk or a file's names. */
const NO_SPARE_LINE = /[@d]|--- [^\n]*\n\+\+\+ /y
const PLAIN_NAMES = new RegExp(`--- (${PLAIN_NAME})\\n\\+\\+\\+ (${PLAIN_NAME})\\n`, 'y')
const COMMA = 0x2c
const ZERO = 0x30
const MOST_BLANKS_DROPPED = 3
const REMAKE = 'Correct the numbers in its header, or make the patch again.'

export function atUnifiedNames(reader: PatchReader): boolean {
  return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1)
}

/** Reads the `---` and `+++` lines and the hunks under them. */
export function readUnified(reader: PatchReader, diff: FileDiff): void {
  const crlf = readPlainNames(reader, diff) ? false : readSides(reader, diff)
  const problemsBefore = reader.patch.problems.length
  readHunks(reader, diff, crlf)
  if (atProperties(reader)) return readProperties(reader, diff)
  const addsOrRemoves = diff.old.absent ?? diff.new.absent
  if (addsOrRemoves && diff.hunks.length === 0 && reader.patch.problems.length === problemsBefore) {
    const message = 'This diff adds or removes a file, but no hunk follows. Make the patch with "git diff".'
    reader.reportDamage(message, diff.line)
  }
}

/** Gives what `readSides` would, in one step. */
function readPlainNames(reader: PatchReader, diff: FileDiff): boolean {
  const found = reader.take(PLAIN_NAMES, 2)
  if (!found) return false
  diff.old.name = found[1]
  diff.new.name = found[2]
  return true
}

export function readHunks(reader: PatchReader, diff: FileDiff, crlf: boolean): void {
  skipSpareLines(reader, undefined)
  while (reader.startsWith('@@')) {
    const hunk = readHunk(reader, crlf)
    if (!hunk) return skipDamage(reader)
    diff.hunks.push(hunk)
    skipSpareLines(reader, hunk)
  }
}

function readHunk(reader: PatchReader, crlf: boolean): Hunk | undefined {
  const { line } = reader
  if (!reader.matches(HEADER)) return void reader.reportDamage(BAD_HUNK_HEADER)
  const old = rangeAt(reader.text, reader.start + '@@ -'.length)
  const fresh = rangeAt(reader.text, old.end + ' +'.length)
  let oldLeft = old.count
  let newLeft = fresh.count
  if (!reader.acceptsNumber(Math.max(old.start, oldLeft, fresh.start, newLeft))) return undefined
  reader.hunks++
  reader.advance()

  // Nearly every line of a queue passes through here, so this loop keeps its place in locals.
  const { text, start } = reader
  let at = start
  let lines = 0
  let changes = 0
  for (; at < text.length; at = text.indexOf('\n', at) + 1 || text.length + 1, lines++) {
    const mark = text.charCodeAt(at)
    if (mark === BACKSLASH) continue
    if (mark === MINUS && oldLeft > 0) oldLeft--
    else if (mark === PLUS && newLeft > 0) newLeft--
    else if (oldLeft > 0 && newLeft > 0 && (mark === SPACE || lostItsSpace(text, at))) {
      oldLeft--
      newLeft--
      reader.patch.hasContext = true
      continue
    } else break
    changes++
  }
  reader.moveTo(at, lines)

  const droppedBlanks =
    oldLeft > 0 &&
    oldLeft === newLeft &&
    oldLeft <= MOST_BLANKS_DROPPED &&
    (reader.done || /^(diff |@@ |Index: )/.test(reader.content))
  if (oldLeft + newLeft > 0 && !droppedBlanks) {
    const where = reader.done ? 'The patch ends' : `Line ${reader.line} does not fit`
    return void reader.reportDamage(
      `${where} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${REMAKE}`,
      line,
    )
  }
  if (changes === 0 && oldLeft > 0) {
    return void reader.reportDamage(`This hunk is cut short before its change. ${REMAKE}`, line)
  }
  return {
    line,
    lastLine: reader.line - 1,
    oldStart: old.start,
    newStart: fresh.start,
    body: reader.text.slice(start, reader.start),
    crlf,
    blankTail: oldLeft,
  }
}

/** Reads `12,3 ` or `12 `. `end` is where the space stands. */
function rangeAt(text: string, at: number): { start: number; count: number; end: number } {
  let start: number | undefined
  let number = 0
  for (let code; (code = text.charCodeAt(at)) !== SPACE; at++) {
    if (code !== COMMA) number = 10 * number + code - ZERO
    else {
      start = number
      number = 0
    }
  }
  return { start: start ?? number, count: start === undefined ? 1 : number, end: at }
}

/** Editors take the space off a context line that is blank or starts with a tab. */
function lostItsSpace(text: string, at: number): boolean {
  return /^(\t|\n|\r(\n|$))/.test(text.slice(at, at + 2))
}

/** A changed line past a hunk's count would be lost. */
function skipSpareLines(reader: PatchReader, hunk: Hunk | undefined): void {
  if (reader.done || reader.matches(NO_SPARE_LINE)) return
  skipSpareContext(reader)
  const { mark } = reader
  if ((mark !== '+' && mark !== '-') || atUnifiedNames(reader)) return
  if (atSeparator(reader)) return
  reader.reportDamage(
    hunk
      ? `This line lies past the end of the hunk at line ${hunk.line}, so it would be lost. ${REMAKE}`
      : 'This line has no hunk header above it, so it would be lost. Make the patch again.',
  )
  skipDamage(reader)
}

/** One finding is enough for a file's diff; what follows the damage is not reported again. */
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
