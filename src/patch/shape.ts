// Takes a hunk apart into its two sides and its edits.
import { withoutCr } from '../text/line-ends.js'
import type { Hunk } from './patch.js'

/** A run of changed lines, `at` lines into the hunk's old side. */
export interface Edit {
  at: number
  removed: number
  added: string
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
  private knownAfter: string | undefined

  constructor(
    private readonly hunk: Hunk,
    private readonly reverse: boolean,
    /** The lines that the file should have, and how many they are. */
    readonly before: string,
    readonly length: number,
    readonly edits: readonly Edit[],
    readonly hasCr: boolean,
  ) {
    const last = edits.at(-1)
    const first = reverse ? hunk.newStart : hunk.oldStart
    this.lead = edits[0]?.at ?? length
    this.trail = last ? length - last.at - last.removed : length
    // A header without old lines names the line before the gap.
    this.start = length === 0 ? first : Math.max(0, first - 1)
    this.firmTail = hunk.blankTail > 0
  }

  /** The lines that the file has afterwards. A hunk that fits needs only its edits. */
  get after(): string {
    return (this.knownAfter ??= shapeOf(this.hunk, !this.reverse).before)
  }
}

const [NEWLINE, SPACE, PLUS, MINUS, BACKSLASH] = Buffer.from('\n +-\\')

/** Nearly every hunk fits, which spares two allocations for each. */
const SCRATCH = [0, 1].map(() => Buffer.allocUnsafeSlow(64 * 1024))

function bufferFor(size: number, use: number): Buffer {
  return size <= SCRATCH[use]!.length ? SCRATCH[use]! : Buffer.allocUnsafe(size)
}

/** It works on bytes, since a string for each line would not fit in memory for the largest patches. */
export function shapeOf(hunk: Hunk, reverse: boolean): Shape {
  let text = hunk.body === '' || hunk.body.endsWith('\n') ? hunk.body : `${hunk.body}\n`
  if (hunk.crlf) text = withoutCr(text)
  if (hunk.blankTail > 0) text += '\n'.repeat(hunk.blankTail)
  const size = text.length
  // The old side is gathered in place, behind the line that is being read.
  const old = bufferFor(size, 0)
  const added = bufferFor(size, 1)
  old.write(text, 'latin1')
  const adds = reverse ? MINUS : PLUS
  const edits: Edit[] = []
  const addedEnds: number[] = []
  let edit: Edit | undefined
  let lacksNewline = false
  let [length, oldSize, addedSize] = [0, 0, 0]

  for (let at = 0; at < size;) {
    const mark = old[at]
    if (mark === BACKSLASH) {
      while (old[at++] !== NEWLINE);
      continue
    }
    if (mark !== PLUS && mark !== MINUS) edit = undefined
    else if (!edit) {
      edits.push((edit = { at: length, removed: 0, added: '' }))
      addedEnds.push(addedSize)
    }
    // Editors take the space off a context line that is blank or starts with a tab.
    if (edit || mark === SPACE) at++
    if (mark === adds) {
      while ((added[addedSize++] = old[at++]!) !== NEWLINE);
      if (at < size && old[at] === BACKSLASH) addedSize--
      addedEnds[edits.length - 1] = addedSize
    } else {
      while ((old[oldSize++] = old[at++]!) !== NEWLINE);
      // Only the last line can lack its newline. Any other would run into the next, and leave one line unchecked.
      lacksNewline = at < size && old[at] === BACKSLASH
      length++
      if (edit) edit.removed++
    }
  }

  // An empty line without its newline would be no line.
  if (lacksNewline && oldSize > 1 && old[oldSize - 2] !== NEWLINE) oldSize--
  const allAdded = addedSize > 0 ? added.toString('latin1', 0, addedSize) : ''
  edits.forEach(
    (each, index) => (each.added = allAdded.slice(index && addedEnds[index - 1], addedEnds[index])),
  )
  return new Shape(hunk, reverse, old.toString('latin1', 0, oldSize), length, edits, text.includes('\r'))
}

/** Lines without their line ends. */
export function splitLines(text: string): string[] {
  const lines = withoutCr(text).split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines
}
