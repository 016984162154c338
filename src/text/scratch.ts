// Lends the bytes of a byte string. A loop over them is several times as quick as one over the string.

const ROOM = 256 * 1024

/** Nearly every text fits, which spares an allocation for each. */
export class Scratch {
  private readonly buffer = Buffer.allocUnsafeSlow(ROOM)

  /** At least `size` bytes, which last until the next call. */
  room(size: number): Buffer {
    return size <= ROOM ? this.buffer : Buffer.allocUnsafe(size)
  }

  /** The text and a newline, followed by anything. */
  linesOf(text: string): Buffer {
    const bytes = this.room(text.length + 1)
    bytes.write(text, 'latin1')
    bytes[text.length] = 0x0a
    return bytes
  }
}
