// Reads what follows a file's diff, up to the next diff or the next mail or changeset.

import { CHANGESET_START, MAIL_START } from './landmarks.js'
import { strayChangeAt } from './stray-changes.js'
import type { PatchReader } from './reader.js'

const COMMIT_OR_FIELD = /^(commit [0-9a-f]{40}|(From|Subject|Author|Description|Date|Received|Return-Path): )/
const HEADER_START = new RegExp(
  [MAIL_START, CHANGESET_START, COMMIT_OR_FIELD].map(({ source }) => source).join('|'),
  'my',
)
/** The title under which `git format-patch` compares two versions of the patch, as an indented diff. */
const COMPARISON = /^(Interdiff|Range-diff)( against .*)?:$/
/** A mail's signature (also as list archives run it together), a rule of dashes, scissors, or a MIME boundary. */
const SEPARATOR =
  /^(-- ?|-- \d+(\.\d+)+ _{20,}.*|-{3,}|-{6,}[\w.=-]+|--[- ]*(>8|8<|>%|%<|cut here)[- <>8%]*|--[\w.=+/-]*[\d=][\w.=+/-]*--)$/
const LONGEST_SEPARATOR = 200

/** Whether the current line may start the header of another mail, changeset or commit. */
export function atHeader(reader: PatchReader): boolean {
  return reader.matches(HEADER_START)
}

/** Whether this line of dashes ends the diffs, and is not a removed line. */
export function atSeparator(reader: PatchReader): boolean {
  const next = reader.peek()
  if (reader.startsWith('--') && /^Content-[\w-]+: /i.test(next)) return true
  return (
    SEPARATOR.test(reader.content.slice(0, LONGEST_SEPARATOR)) &&
    !/^([+-]|@@)/.test(next.replace(/^--- .*/, ''))
  )
}

/** Skips blank and context lines past a hunk's end, which are harmless, but stops at an indented diff. */
export function skipSpareContext(reader: PatchReader): void {
  while (!reader.done && (reader.mark === '' || (reader.mark === ' ' && !strayChangeAt(reader)))) {
    reader.advance()
  }
}

/**
 * Follows the text below a diff line by line. It accepts prose and signatures, and reports what looks like a change.
 */
export class Trailer {
  /** No blank line or separator has come since the diff, so a changed line may still be part of it. */
  private touchesHunk: boolean
  private inComparison = false
  private damaged = false

  constructor(private readonly reader: PatchReader) {
    this.touchesHunk = !/\n\r?\n$/.test(reader.text.slice(reader.start - 3, reader.start))
  }

  /** Checks the reader's current line. */
  noteLine(): void {
    const { reader } = this
    const { mark, content } = reader
    if (mark === '' || (mark === '-' && atSeparator(reader))) {
      this.touchesHunk = false
      return
    }
    if (this.inComparison && mark === ' ') return
    this.inComparison = COMPARISON.test(content)
    const stray = strayChangeAt(reader)
    if (stray) {
      // One finding is enough for the hunks of one diff.
      if (!this.damaged || stray.rule === 'merge-conflict') reader.reportStray(stray)
      this.touchesHunk = false
      this.damaged ||= stray.rule !== 'unsupported-patch'
    } else if (this.touchesHunk && !this.damaged && /^(\+(?!\+\+ )|-(?!-- ))/.test(content)) {
      reader.reportDamage({
        problem: 'This changed line is cut off from its hunk, so it would be lost.',
        advice: 'Remove the text above it, or make the patch again.',
      })
      this.damaged = true
    }
  }
}
