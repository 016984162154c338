// Reads the preamble of a mail or changeset: its header, message, notes and diffstat, all that is above its first diff.

import { CHANGESET_START, DIFF_HEADING, MAIL_START } from './landmarks.js'
import { strayChangeAt, type StrayChange } from './stray-changes.js'
import type { PatchReader } from './reader.js'
import { atHeader } from './trailer.js'

/** Ends the message of a mail. Notes and a diffstat may follow it. */
const MESSAGE_END = /^---\s*$/
const DIFFSTAT_TOTAL = /^ \d+ files? changed/
const LONE_NAME = /^(---|\+\+\+|\*\*\*) \S+(\t|$)/
const GIT_FIELD = /^((old|new|new file|deleted file) mode \d|(rename|copy) (from|to) |similarity index \d)/
const COVER_LETTER = /^Subject: \[[^\]\n]*\b0+\/\d+\]/m
/** A line that starts with one of these characters may belong to a diff, so it does not count as prose. */
const DIFF_MARKS = ' \t+-@\\<>=!\x1b'

/**
 * Follows a preamble line by line, to tell a quoted change from one that would be lost.
 *
 * A message may quote anything, hunks included, and that is harmless. But a first diff that is damaged or indented
 * looks just like a quote, and must not be skipped. Its position tells the two apart: no prose introduces such a diff,
 * or it is below a diff's heading or the diffstat, or it runs straight into the next diff.
 */
export class Preamble {
  private readonly start: number
  /** A subject, or the first line of a Mercurial changeset, was seen. */
  private hasHeader = false
  /** Prose, which may introduce a quote, has come since the last diff heading or `---` line. */
  private inProse = false
  /** A blank line has ended the header's fields. */
  private inBody = false
  /** A diffstat or a file's name was seen, so only diffs should follow. */
  private pastMessage = false
  /** The first stray change, wherever it is. */
  private firstStray?: StrayChange
  /** The first stray change that is where a diff belongs, and so is no quote. */
  private misplaced?: StrayChange
  /** A stray change to a whole file, with no prose or blank line between it and the current line. */
  private adjacent?: StrayChange
  /** A conflict marker. It is forgotten if a message only quotes a whole conflict. */
  private conflict?: StrayChange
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
    // A packager's note may come before a mail, and a message may quote a header of another kind.
    if (isMail) return this.hasHeader || Boolean(this.firstStray)
    if (CHANGESET_START.test(content)) return reader.text.startsWith(content, this.start)
    // Any other header must open with the same word as this section did, such as "commit " or "From: ".
    const firstWord = content.slice(0, content.indexOf(' ') + 1)
    if (!reader.text.startsWith(firstWord, this.start)) return false
    return reader.startsWith('commit ') ? /^(Author|Merge): /.test(reader.peek()) : Boolean(this.firstStray)
  }

  /** Updates the state with the reader's current line. */
  noteLine(): void {
    const { reader } = this
    const { mark, content } = reader
    if (mark === '') {
      this.inBody = true
      this.adjacent = undefined
      return
    }
    this.hasHeader ||= /^(Subject: |# HG changeset)/.test(content)
    const stray = strayChangeAt(reader)
    if (stray) this.noteStray(stray)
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

  /** Notes that the reader has passed a file's names with no change under them. */
  noteEmptyDiff(): void {
    this.pastMessage = true
  }

  /** The stray change to report, if any, when a diff starts at the current line. */
  get strayBeforeDiff(): StrayChange | undefined {
    return this.conflict ?? this.misplaced ?? this.adjacent
  }

  /**
   * Returns the stray change to report, if any, when the section has no diff at all. What looked like a quote must then
   * have been the change, except in the cover letter of a series of mails.
   */
  strayWithoutDiff(): StrayChange | undefined {
    const needsNoDiff = !this.reader.done && COVER_LETTER.test(this.textUpTo(this.reader.start))
    return this.conflict ?? (needsNoDiff ? undefined : (this.misplaced ?? this.firstStray))
  }

  private noteStray(stray: StrayChange): void {
    const isQuoted = this.inProse && !this.pastMessage
    this.firstStray ??= stray
    if (stray.rule === 'merge-conflict') {
      if (!this.conflict) this.conflictIsQuoted = isQuoted && this.inBody
      this.conflict ??= stray
    } else if (!isQuoted) this.misplaced ??= stray
    else if (stray.isWholeFile) this.adjacent ??= stray
  }
}
