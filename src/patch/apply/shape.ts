// Takes a hunk apart into its two sides and its edits.
import { withoutCr } from '../../text/line-ends.js'
import { copyLine, Scratch } from '../../text/scratch.js'
import { BACKSLASH, MINUS, NEWLINE, PLUS, SPACE } from '../marks.js'
import type { Hunk } from '../patch.js'

/** A run of changed lines, `at` lines into the hunk's old side. */
export interface Edit {
  at: number
  removed: number
  added: string
  /** How many lines that is. Undefined if one of them lacks its newline. */
  addedLines: number | undefined
}

/** A hunk taken apart, in the direction that it is applied. */
export class Shape {
  /** Context lines before the first change and after the last. */
  readonly lead: number
  readonly trail: number
  /** The line where the header puts it, counted from 0. */
  readonly start: number
  /** Its last lines are only assumed to be blank, so fuzz may not excuse them. */
  readonly firmTail: boolean
  /** The first shape that was made of the same lines. What depends on the lines alone can be kept under it. */
  readonly model: Shape
  private knownReversed: Shape | undefined

  constructor(
    /** Or another with the same lines and numbers. */
    readonly hunk: Hunk,
    readonly reverse: boolean,
    /** The lines that the file should have, and how many they are. */
    readonly before: string,
    readonly length: number,
    readonly edits: readonly Edit[],
    readonly hasCr: boolean,
    model?: Shape,
  ) {
    this.model = model ?? this
    const last = edits.length > 0 ? edits[edits.length - 1] : undefined
    const first = reverse ? hunk.newStart : hunk.oldStart
    this.lead = edits[0]?.at ?? length
    this.trail = last ? length - last.at - last.removed : length
    // A header without old lines names the line before the gap.
    this.start = length === 0 ? first : Math.max(0, first - 1)
    this.firmTail = hunk.blankTail > 0
  }

  /** The shape of another hunk that has the same lines. */
  copyFor(hunk: Hunk): Shape {
    return new Shape(hunk, this.reverse, this.before, this.length, this.edits, this.hasCr, this.model)
  }

  /** The same hunk in the other direction. A hunk that fits needs only its edits. */
  get reversed(): Shape {
    if (!this.knownReversed) {
      this.knownReversed =
        this.model === this ? shapeOf(this.hunk, !this.reverse) : this.model.reversed.copyFor(this.hunk)
      this.knownReversed.knownReversed = this
    }
    return this.knownReversed
  }

  /** The lines that the file has afterwards. */
  get after(): string {
    return this.reversed.before
  }
}

const body = new Scratch()
const oldSide = new Scratch()
const newLines = new Scratch()

/** An array that grows takes more room than the rest of a small hunk, so these serve all. */
const foundEdits: Edit[] = []
const addedEnds: number[] = []

/** It works on bytes, since a string for each line would not fit in memory for the largest patches. */
export function shapeOf(hunk: Hunk, reverse: boolean): Shape {
  let text = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`
  if (hunk.crlf) text = withoutCr(text)
  if (hunk.blankTail > 0) text += '\n'.repeat(hunk.blankTail)
  const size = text.length
  const { bytes, view } = body.filledWith(text)
  const old = oldSide.room(size)
  const added = newLines.room(size)
  const adds = reverse ? MINUS : PLUS
  let editCount = 0
  let edit: Edit | undefined
  let lacksNewline = false
  let length = 0
  let oldSize = 0
  let addedSize = 0

  for (let at = 0; at < size;) {
    const mark = bytes[at]
    if (mark === BACKSLASH) {
      at = bytes.indexOf(NEWLINE, at) + 1
      continue
    }
    if (mark !== PLUS && mark !== MINUS) edit = undefined
    else if (!edit) {
      foundEdits[editCount] = edit = { at: length, removed: 0, added: '', addedLines: 0 }
      addedEnds[editCount++] = addedSize
    }
    // Editors take the space off a context line that is blank or starts with a tab.
    if (edit || mark === SPACE) at++
    const lineSize =
      mark === adds ? copyLine(view, at, added.view, addedSize) : copyLine(view, at, old.view, oldSize)
    at += lineSize
    const isOpen = at < size && bytes[at] === BACKSLASH
    if (mark === adds) {
      addedSize += lineSize
      if (isOpen) {
        addedSize--
        edit!.addedLines = undefined
      } else if (edit!.addedLines !== undefined) edit!.addedLines++
      addedEnds[editCount - 1] = addedSize
    } else {
      oldSize += lineSize
      // Only the last line can lack its newline. Any other would run into the next, and leave one line unchecked.
      lacksNewline = isOpen
      length++
      if (edit) edit.removed++
    }
  }

  // An empty line without its newline would be no line.
  if (lacksNewline && oldSize > 1 && old.bytes[oldSize - 2] !== NEWLINE) oldSize--
  const allAdded = addedSize > 0 ? added.bytes.toString('latin1', 0, addedSize) : ''
  const edits = foundEdits.slice(0, editCount)
  for (let index = 0, start = 0; index < editCount; start = addedEnds[index++]!) {
    edits[index]!.added = allAdded.slice(start, addedEnds[index])
  }
  return new Shape(
    hunk,
    reverse,
    old.bytes.toString('latin1', 0, oldSize),
    length,
    edits,
    text.includes('\r'),
  )
}

/** Lines without their line ends. */
export function splitLines(text: string): string[] {
  const lines = withoutCr(text).split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines
}
