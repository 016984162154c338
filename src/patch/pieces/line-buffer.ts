// A file that is edited in place: a gap buffer of its lines, with the gap at the line that a hunk has reached.
import { copyLine, lengthOfLine, roomFor, sameLine, type Room } from '../../text/scratch.js'
import { MINUS, NEWLINE, PLUS, SPACE } from '../marks.js'
import type { Hunk } from '../patch.js'

const USUAL_ROOM = 1024 * 1024
/** The room is kept for the next file, and its table of lines can be four times as large. */
const MOST_ROOM = 16 * 1024 * 1024

let kept: { store: Room; starts: Int32Array } | undefined
/** The results of many files share one block, since making a buffer costs more than filling a small one. */
let block = { ...roomFor(0), size: 0, used: 0 }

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
    /** The text that the file began as, and then each hunk. */
    private readonly store: Room,
    /** Where each line is in the store. */
    private readonly starts: Int32Array,
    size: number,
  ) {
    this.size = this.stored = size
    this.below = starts.length
    for (let start = 0; start < size; start += lengthOfLine(store.view, start)) starts[this.above++] = start
  }

  /** Undefined if the file lacks its last newline, or is too large together with the hunks that are to come. */
  static of(bytes: Buffer, sizeOfHunks: number): LineBuffer | undefined {
    const size = bytes.length + sizeOfHunks
    if (size > MOST_ROOM || (bytes.length > 0 && bytes[bytes.length - 1] !== NEWLINE)) return undefined
    if (!kept || kept.starts.length < size) {
      const room = Math.max(USUAL_ROOM, Math.min(MOST_ROOM, 2 * size))
      kept = { store: roomFor(room), starts: new Int32Array(room) }
    }
    kept.store.bytes.set(bytes)
    return new LineBuffer(kept.store, kept.starts, bytes.length)
  }

  /** False unless each hunk fits exactly where it says, below the last. The buffer is of no use then. */
  apply(hunks: readonly Hunk[], reverse: boolean): boolean {
    const countBefore = this.count
    for (let index = 0; index < hunks.length; index++) {
      const hunk = hunks[index]!
      const stated = reverse ? hunk.newStart : hunk.oldStart
      if (hunk.crlf || hunk.blankTail > 0 || stated > countBefore) return false
      const line = Math.max(0, stated - 1) + this.count - countBefore
      if (index > 0 && line < this.above) return false
      this.moveGapTo(line)
      const { below } = this
      if (!this.passOver(hunk.body, reverse ? MINUS : PLUS)) return false
      // Without old lines, a hunk's header counts otherwise, and its line ends are those of its neighbours.
      if (this.below === below && (countBefore > 0 || hunks.length > 1)) return false
    }
    return true
  }

  joined(): Buffer {
    this.moveGapTo(this.count)
    const { store, starts, above, size } = this
    if (block.used + size > block.size) {
      const room = Math.max(size, USUAL_ROOM)
      block = { ...roomFor(room), size: room, used: 0 }
    }
    const { bytes, view, used } = block
    for (let line = 0, end = used; line < above; line++) end += copyLine(store.view, starts[line]!, view, end)
    return bytes.subarray(used, (block.used += size))
  }

  private get count(): number {
    return this.above + this.starts.length - this.below
  }

  private moveGapTo(line: number): void {
    const { starts, above, below } = this
    this.below += line - above
    this.above = line
    if (line < above) starts.copyWithin(this.below, line, above)
    else starts.copyWithin(above, below, this.below)
  }

  /** Moves the gap down through a hunk's lines. `adds` is the mark of those that go in. */
  private passOver(body: string, adds: number): boolean {
    const { starts } = this
    const { bytes, view } = this.store
    let { above, below, stored: at, size } = this
    const end = at + bytes.write(body, at, 'latin1')
    if (end === at || bytes[end - 1] !== NEWLINE) return false
    let lead = -1
    let context = 0
    for (let length; at < end; at += length) {
      const mark = bytes[at++]
      if (mark === adds) {
        starts[above++] = at
        size += length = lengthOfLine(view, at)
      } else {
        if ((mark !== SPACE && mark !== PLUS && mark !== MINUS) || below === starts.length) return false
        const start = starts[below++]!
        length = sameLine(view, at, start)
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
    this.stored = end
    this.size = size
    // A hunk with less context below than above is looked for at the end of the file first.
    return context >= lead || below === starts.length
  }
}
