import { readSide } from './names.js'
import type { FileDiff, Hunk } from './patch.js'
import type { PatchReader } from './reader.js'

const HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/
/** A mail's signature, a rule of dashes, or a MIME boundary. */
const SEPARATOR = /^(-- ?|-{3,}|-{6,}[\w.=-]+)$/
const MOST_BLANKS_DROPPED = 3
const REMAKE = 'Correct the numbers in its header, or make the patch again.'

export function atUnifiedNames(reader: PatchReader): boolean {
  return reader.startsWith('--- ') && reader.text.startsWith('+++ ', reader.end + 1)
}

/** Reads the `---` and `+++` lines and the hunks under them. */
export function readUnified(reader: PatchReader, diff: FileDiff): void {
  const old = readSide(reader.content.slice(4))
  reader.advance()
  const fresh = readSide(reader.content.slice(4))
  const crlf = reader.endsInCr
  reader.advance()
  if (!diff.move) {
    Object.assign(diff.old, old)
    Object.assign(diff.new, fresh)
  }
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
  const header = HEADER.exec(reader.content)
  if (!header) {
    return void reader.reportDamage('This hunk header cannot be read. Write it like "@@ -1,4 +1,5 @@".')
  }
  const oldStart = Number(header[1])
  const newStart = Number(header[3])
  let oldLeft = Number(header[2] ?? 1)
  let newLeft = Number(header[4] ?? 1)
  if (!reader.acceptsNumbers(oldStart, oldLeft, newStart, newLeft)) return undefined
  reader.hunks++
  reader.advance()

  const { start } = reader
  let changes = 0
  for (; !reader.done; reader.advance()) {
    const { mark } = reader
    if (mark === '\\') continue
    if (oldLeft === 0 && newLeft === 0) break
    if (mark === '-' && oldLeft > 0) oldLeft--
    else if (mark === '+' && newLeft > 0) newLeft--
    else if ((mark === ' ' || mark === '' || mark === '\t') && oldLeft > 0 && newLeft > 0) {
      oldLeft--
      newLeft--
      reader.patch.hasContext = true
      continue
    } else break
    changes++
  }

  const droppedBlanks =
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
    oldStart,
    newStart,
    body: reader.text.slice(start, reader.start),
    crlf,
    blankTail: oldLeft,
  }
}

/** Context past a hunk's count is harmless. A changed line there would be lost. */
function skipSpareLines(reader: PatchReader, hunk: Hunk | undefined): void {
  while (!reader.done && (reader.mark === ' ' || reader.mark === '')) reader.advance()
  if ((reader.mark !== '+' && reader.mark !== '-') || atUnifiedNames(reader)) return
  if (SEPARATOR.test(reader.content) && !/^([+-]|@@)/.test(reader.peek().replace(/^--- .*/, ''))) return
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
