// What stands before the first diff of a mail or changeset: its header, message, notes and diffstat.

import { CHANGESET_START, DIFF_HEADING, MAIL_START } from './landmarks.js'
import { lossAt, MAY_BE_SIGN, type Loss } from './damage.js'
import type { PatchReader } from './reader.js'
import { atHeader } from './trailer.js'

/** Notes and a diffstat may follow it. */
const MESSAGE_END = /^---\s*$/
const DIFFSTAT_TOTAL = /^ \d+ files? changed/
const LONE_NAME = /^(---|\+\+\+|\*\*\*) \S+(\t|$)/
const GIT_FIELD = /^((old|new|new file|deleted file) mode \d|(rename|copy) (from|to) |similarity index \d)/
const COVER_LETTER = /^Subject: \[[^\]\n]*\b0+\/\d+\]/m
/** Lines that start so may belong to a diff, so they do not show that a message is being written. */
const DIFF_MARKS = ' \t+-@\\<>=!\x1b'

const NOTABLE_LINE = new RegExp(
  `\\n(?:diff --git |--- |\\*{3} |From |# HG |commit |${MAY_BE_SIGN.source})`,
  'gm',
)

/** Moves to the first line that may start a diff, look like a change, or start another header. */
export function skipPlainLines(reader: PatchReader): void {
  if (reader.matches(MAY_BE_SIGN) || reader.startsWith('diff --git ')) return
  NOTABLE_LINE.lastIndex = reader.end
  const end = NOTABLE_LINE.exec(reader.text)?.index ?? -1
  while (reader.start <= end) reader.advance()
}

/**
 * A message may quote anything. But the first diff may be damaged or indented, and so look like a
 * quote. It is told from one by standing where diffs stand: with no prose to introduce it, or
 * under a diff's heading or the diffstat, or joined to the next diff.
 */
export class Preamble {
  private readonly start: number
  private hasHeader = false
  private inProse = false
  private inBody = false
  private pastMessage = false
  private firstQuote?: Loss
  private misplaced?: Loss
  /** A file's whole change, with no prose or blank line between it and here. */
  private adjacent?: Loss
  private conflict?: Loss
  private conflictIsQuoted = false

  constructor(private readonly reader: PatchReader) {
    this.start = reader.start
  }

  textUpTo(end: number): string {
    return this.reader.text.slice(this.start, end)
  }

  /** Whether the next mail or changeset starts here, so that this one has no diff. */
  get atNextHeader(): boolean {
    const { reader } = this
    if (reader.start === this.start || !atHeader(reader)) return false
    const { content } = reader
    const isMail = MAIL_START.test(content)
    if (isMail && !/^[\w-]+: /.test(reader.peek())) return false
    // Above a mail may stand a packager's note, and a message may quote a header of another kind.
    if (isMail) return this.hasHeader || Boolean(this.firstQuote)
    if (CHANGESET_START.test(content)) return reader.text.startsWith(content, this.start)
    if (!reader.text.startsWith(content.slice(0, content.indexOf(' ') + 1), this.start)) return false
    return reader.startsWith('commit ') ? /^(Author|Merge): /.test(reader.peek()) : Boolean(this.firstQuote)
  }

  /** Takes note of the reader's line. */
  see(): void {
    const { reader } = this
    const { mark, content } = reader
    if (mark === '') {
      this.inBody = true
      this.adjacent = undefined
      return
    }
    this.hasHeader ||= /^(Subject: |# HG changeset)/.test(content)
    const loss = lossAt(reader)
    if (loss) this.seeLoss(loss)
    else if (mark === '-' && MESSAGE_END.test(content) && !reader.peek().startsWith('>')) {
      this.inProse = this.pastMessage = false
      this.misplaced = this.adjacent = undefined
    } else if (DIFF_MARKS.includes(mark) || reader.startsWith('***')) {
      if (DIFFSTAT_TOTAL.test(content) || LONE_NAME.test(content)) this.pastMessage = true
      else if (content.startsWith('>>>>>>>') && this.conflictIsQuoted) this.conflict = undefined
    } else if (DIFF_HEADING.test(content)) this.inProse = false
    else if (!this.adjacent || !GIT_FIELD.test(content)) {
      this.inProse = true
      this.adjacent = undefined
    }
  }

  /** Takes note of a file's names with no change under them. */
  seeHeading(): void {
    this.pastMessage = true
  }

  /** What would be lost, now that a diff has come. */
  get lossBeforeDiff(): Loss | undefined {
    return this.conflict ?? this.misplaced ?? this.adjacent
  }

  /** What would be lost, now that none has. What looked like a quote was then the change. */
  lossWithoutDiff(): Loss | undefined {
    const needsNoDiff = !this.reader.done && COVER_LETTER.test(this.textUpTo(this.reader.start))
    return this.conflict ?? (needsNoDiff ? undefined : (this.misplaced ?? this.firstQuote))
  }

  private seeLoss(loss: Loss): void {
    const isQuoted = this.inProse && !this.pastMessage
    this.firstQuote ??= loss
    if (loss.rule === 'merge-conflict') {
      if (!this.conflict) this.conflictIsQuoted = isQuoted && this.inBody
      this.conflict ??= loss
    } else if (!isQuoted) this.misplaced ??= loss
    else if (loss.isWhole) this.adjacent ??= loss
  }
}
