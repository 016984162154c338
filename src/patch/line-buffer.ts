// A file that is edited in place: a gap buffer of its lines, with the gap at the line that a hunk has reached.
import { copyLine, roomFor, sameLine, Scratch, type Room } from '../text/scratch.js'
import { MINUS, PLUS, SPACE } from './marks.js'
import type { Hunk } from './patch.js'

const LEAST_ROOM = 1024 * 1024
/** The room is kept for the next file, so a very large one is better left to the general way. */
const MOST_ROOM = 16 * 1024 * 1024

const body = new Scratch()
let kept: { store: Room; starts: Int32Array } | undefined

/** Every line ends in a newline. All buffers share their room, so each lasts only until the next is made. */
export class LineBuffer {
  /** In bytes. */
  size: number
  /** How much of the store is taken. */
  private stored: number
  /** The lines are those of `starts` before `above` and from `below` on. */
  private above = 0
  private below: number

  private constructor(
    /** The text that the file began as, and then each line that was added. */
    private readonly store: Room,
    /** Where each line is in the store. */
    private readonly starts: Int32Array,
    text: string,
  ) {
    this.size = this.stored = store.bytes.write(text, 'latin1')
    this.below = starts.length
    for (let start = 0; start < text.length; start = text.indexOf('\n', start) + 1)
      starts[this.above++] = start
  }

  /** Undefined if the text lacks its last newline, or might not fit once `growth` bytes are added. */
  static of(text: string, growth: number): LineBuffer | undefined {
    const size = text.length + growth
    if (size > MOST_ROOM || (text !== '' && !text.endsWith('\n'))) return undefined
    if (!kept || kept.starts.length < size) {
      const room = size <= LEAST_ROOM ? LEAST_ROOM : MOST_ROOM
      kept = { store: roomFor(room), starts: new Int32Array(room) }
    }
    return new LineBuffer(kept.store, kept.starts, text)
  }

  private get count(): number {
    return this.above + this.starts.length - this.below
  }

  /** False unless each hunk fits exactly where it says, below the last. The buffer is of no use then. */
  apply(hunks: readonly Hunk[], reverse: boolean): boolean {
    const countBefore = this.count
    for (let index = 0; index < hunks.length; index++) {
      const hunk = hunks[index]!
      if (hunk.crlf || hunk.blankTail > 0 || !hunk.body.endsWith('\n')) return false
      const stated = reverse ? hunk.newStart : hunk.oldStart
      if (stated === 0 ? countBefore > 0 || index > 0 : stated > countBefore) return false
      const line = Math.max(0, stated - 1) + this.count - countBefore
      if (index > 0 && line < this.above) return false
      this.moveGapTo(line)
      const linesBelow = this.starts.length - this.below
      if (!this.passOver(hunk.body, reverse ? MINUS : PLUS)) return false
      // Without old lines, a hunk's header counts otherwise, and its line ends are its neighbours'.
      if (stated > 0 && linesBelow === this.starts.length - this.below) return false
    }
    return true
  }

  joined(): Buffer {
    const { bytes, view } = roomFor(this.size)
    this.moveGapTo(this.count)
    const { store, starts, above } = this
    for (let line = 0, size = 0; line < above; line++) size += copyLine(store.view, starts[line]!, view, size)
    return bytes.subarray(0, this.size)
  }

  private moveGapTo(line: number): void {
    const { starts, above, below } = this
    this.below += line - above
    this.above = line
    if (line < above) starts.copyWithin(this.below, line, above)
    else starts.copyWithin(above, below, this.below)
  }

  /** Moves the gap down through a hunk's lines. `adds` is the mark of those that go in. */
  private passOver(text: string, adds: number): boolean {
    const { bytes, view } = body.filledWith(text)
    const { starts } = this
    const store = this.store.view
    let { above, below, stored, size } = this
    let lead = -1
    let context = 0
    for (let at = 0, length; at < text.length; at += length) {
      const mark = bytes[at++]
      if (mark === adds) {
        length = copyLine(view, at, store, stored)
        starts[above++] = stored
        stored += length
        size += length
      } else {
        if ((mark !== SPACE && mark !== PLUS && mark !== MINUS) || below === starts.length) return false
        const start = starts[below++]!
        length = sameLine(view, at, store, start)
        if (length === 0) return false
        if (mark === SPACE) {
          starts[above++] = start
          context++
          continue
        }
        size -= length
      }
      if (lead < 0) lead = context
      context = 0
    }
    this.above = above
    this.below = below
    this.stored = stored
    this.size = size
    // A hunk with less context below than above is looked for at the end of the file first.
    return context >= lead || below === starts.length
  }
}
