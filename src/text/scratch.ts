// Room to work on the bytes of a byte string. A loop over them is quicker than one over the string.

const ROOM = 256 * 1024
/** For a last newline, and for reading four bytes at a time. */
const SLACK = 4

export interface Room {
  bytes: Buffer
  view: DataView
}

export function roomFor(size: number): Room {
  const bytes = Buffer.allocUnsafeSlow(size + SLACK)
  return { bytes, view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) }
}

/** Nearly every text fits, which spares an allocation for each. What it gives lasts until the next call. */
export class Scratch {
  private usual: Room | undefined

  room(size: number): Room {
    return size <= ROOM ? (this.usual ??= roomFor(ROOM)) : roomFor(size)
  }

  /** The text and a newline, followed by anything. */
  filledWith(text: string): Room {
    const room = this.room(text.length)
    room.bytes.write(text, 'latin1')
    room.bytes[text.length] = 0x0a
    return room
  }
}

/** Copies up to the next newline, and gives the length with it. It may spoil the three bytes that follow in `to`. */
export function copyLine(from: DataView, start: number, to: DataView, place: number): number {
  for (let done = 0; ; done += 4) {
    const word = from.getInt32(start + done, true)
    to.setInt32(place + done, word, true)
    const newline = firstNewlineIn(word)
    if (newline !== 0) return done + 4 - (Math.clz32(newline) >> 3)
  }
}

/** With its newline. */
export function lengthOfLine(view: DataView, start: number): number {
  for (let done = 0; ; done += 4) {
    const newline = firstNewlineIn(view.getInt32(start + done, true))
    if (newline !== 0) return done + 4 - (Math.clz32(newline) >> 3)
  }
}

/** The length of the line at `start` if the one at `other` is the same, and otherwise 0. */
export function sameLine(view: DataView, start: number, other: number): number {
  for (let done = 0; ; done += 4) {
    const word = view.getInt32(start + done, true)
    const differences = word ^ view.getInt32(other + done, true)
    const newline = firstNewlineIn(word)
    if (newline === 0) {
      if (differences !== 0) return 0
    } else {
      const bitsPast = Math.clz32(newline)
      return differences << bitsPast === 0 ? done + 4 - (bitsPast >> 3) : 0
    }
  }
}

/** The top bit of the first of four bytes that is a newline, or 0. */
function firstNewlineIn(word: number): number {
  const others = word ^ 0x0a0a0a0a
  const newlines = ((others - 0x01010101) | 0) & ~others & 0x80808080
  return newlines & ((0 - newlines) | 0)
}
