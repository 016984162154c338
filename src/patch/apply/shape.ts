// Takes a hunk apart into its shape: its old side, its new side and its runs of changed lines. For example:
//
//     @@ -5,4 +5,4 @@
//      a                 start: 4, counted from 0
//      b                 before: "a\nb\nc\nd\n", whose length is 4 lines
//     -c                 after: "a\nb\nX\nd\n"
//     +X                 edits: [{ at: 2, removed: 1, added: "X\n" }]
//      d                 lead: 2 and trail: 1, the context lines above and below
import { withoutCr } from '../../text/line-ends.js'
import type { Hunk } from '../patch.js'

const NEWLINE = 0x0a
const SPACE = 0x20
const PLUS = 0x2b
const MINUS = 0x2d
const BACKSLASH = 0x5c

/** A hunk without its place in the patch file. Patches may share a shape, so a shape cannot know that place. */
type HunkContent = Omit<Hunk, 'line' | 'lastLine'>

/** Lines `start` up to but not including `end`, counted from 0. */
export interface LineRange {
  start: number
  end: number
}

/** A run of changed lines, `at` lines into the hunk's old side. */
export interface Edit {
  at: number
  removed: number
  added: string
  /** How many lines `added` has, or undefined if one of them lacks its newline. */
  addedLines: number | undefined
}

/** A hunk taken apart, in the direction that it is applied. */
export class Shape {
  /** How many context lines come before the first change, and after the last. */
  readonly lead: number
  readonly trail: number
  /** The line at which the header says that the hunk starts, counted from 0. */
  readonly start: number
  /**
   * Whether the hunk ends in blank lines that are only assumed, because an editor dropped them. Fuzz must not skip
   * those lines, or nothing would check the assumption.
   */
  readonly endsInAssumedBlanks: boolean
  /** The shape that this one is a copy of, or else itself. It is the cache key for what depends on the lines alone. */
  readonly model: Shape
  private cachedReversed: Shape | undefined

  constructor(
    /** The hunk that it was made from, or one of another patch that has the same lines and line numbers. */
    readonly hunk: HunkContent,
    readonly reverse: boolean,
    /** The old side, which is the lines that the file should have. `length` is their number. */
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
    this.endsInAssumedBlanks = hunk.blankTail > 0
  }

  /** Returns the shape of another hunk that has the same lines, without taking that hunk apart. */
  copyFor(hunk: HunkContent): Shape {
    return new Shape(hunk, this.reverse, this.before, this.length, this.edits, this.hasCr, this.model)
  }

  /** The same hunk in the other direction. It is made on demand, since a hunk that applies does not need it. */
  get reversed(): Shape {
    if (!this.cachedReversed) {
      this.cachedReversed =
        this.model === this ? shapeOf(this.hunk, !this.reverse) : this.model.reversed.copyFor(this.hunk)
      this.cachedReversed.cachedReversed = this
    }
    return this.cachedReversed
  }

  /** The lines that the file has afterwards. */
  get after(): string {
    return this.reversed.before
  }
}

/** Collects lines as bytes, since a string for each line would not fit in memory for the largest patches. */
class LineCollector {
  private readonly bytes: Buffer
  size = 0

  constructor(capacity: number) {
    this.bytes = Buffer.allocUnsafe(capacity)
  }

  /** Copies the line of `text` that begins at `start`, and returns where the next line begins. */
  copyLine(text: string, start: number): number {
    const { bytes } = this
    let at = start
    let { size } = this
    while ((bytes[size++] = text.charCodeAt(at++)) !== NEWLINE);
    this.size = size
    return at
  }

  text(): string {
    return this.bytes.toString('latin1', 0, this.size)
  }
}

export function shapeOf(hunk: HunkContent, reverse: boolean): Shape {
  const text = bodyOf(hunk)
  const addMark = reverse ? MINUS : PLUS
  const oldSide = new LineCollector(text.length)
  const added = new LineCollector(text.length)
  const edits: Edit[] = []
  const addedEnds: number[] = []
  let edit: Edit | undefined
  let oldLines = 0
  let oldSideLacksNewline = false

  for (let at = 0; at < text.length;) {
    const mark = text.charCodeAt(at)
    if (mark === BACKSLASH) {
      at = text.indexOf('\n', at) + 1
      continue
    }
    if (mark !== PLUS && mark !== MINUS) edit = undefined
    else if (!edit) edits.push((edit = { at: oldLines, removed: 0, added: '', addedLines: 0 }))
    // Editors take the space off a context line that is blank or starts with a tab.
    if (edit || mark === SPACE) at++
    at = (mark === addMark ? added : oldSide).copyLine(text, at)
    const lacksNewline = text.charCodeAt(at) === BACKSLASH
    if (mark !== addMark) {
      // "\ No newline" is heeded only on the last old line. Any other would run into the next, and go unchecked.
      oldSideLacksNewline = lacksNewline
      oldLines++
      if (edit) edit.removed++
    } else if (lacksNewline) {
      added.size--
      edit!.addedLines = undefined
    } else if (edit!.addedLines !== undefined) edit!.addedLines++
    if (edit) addedEnds[edits.length - 1] = added.size
  }

  const allAdded = added.text()
  edits.forEach((each, index) => (each.added = allAdded.slice(addedEnds[index - 1] ?? 0, addedEnds[index])))
  let before = oldSide.text()
  // An empty line without its newline would be no line.
  if (oldSideLacksNewline && before !== '\n' && !before.endsWith('\n\n')) before = before.slice(0, -1)
  return new Shape(hunk, reverse, before, oldLines, edits, text.includes('\r'))
}

/** Returns the hunk's lines as its author made them: each with a newline, and without what an editor did to them. */
function bodyOf({ body, crlf, blankTail }: HunkContent): string {
  const text = body === '' || body.endsWith('\n') ? body : `${body}\n`
  return (crlf ? withoutCr(text) : text) + '\n'.repeat(blankTail)
}

/** Splits a text into lines without their line ends. `linesOf` keeps the line ends. */
export function splitLines(text: string): string[] {
  const lines = withoutCr(text).split('\n')
  if (lines.at(-1) === '') lines.pop()
  return lines
}
