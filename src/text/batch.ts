// Turns many small buffers into byte strings that are slices of a few large ones.

/** V8 copies every small string that lives on, twice. Node keeps one of a megabyte or more outside the heap. */
const SLAB = Buffer.allocUnsafeSlow(1.25 * 1024 * 1024)

/** Only one may be filling at a time. */
export class TextBatch<Key> {
  private waiting: { key: Key; end: number }[] = []
  private size = 0

  /** `take` gets the texts in the order that they were added. */
  constructor(private readonly take: (key: Key, text: string) => void) {}

  add(key: Key, bytes: Buffer): void {
    if (this.size + bytes.length > SLAB.length) this.flush()
    if (bytes.length > SLAB.length) return this.take(key, bytes.toString('latin1'))
    SLAB.set(bytes, this.size)
    this.waiting.push({ key, end: (this.size += bytes.length) })
  }

  flush(): void {
    const slab = SLAB.toString('latin1', 0, this.size)
    let start = 0
    for (const { key, end } of this.waiting) this.take(key, slab.slice(start, (start = end)))
    this.waiting = []
    this.size = 0
  }
}
