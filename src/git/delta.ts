/** A run that differs is not searched further once it is this short. */
const GRAIN = 48
const LONGEST_COPY = 0xffffff
const LONGEST_INSERT = 0x7f

/** Git's delta from `base` to `target`, for two versions that mostly stay in place or shift as a whole. */
export function deltaOf(base: Buffer, target: Buffer): Buffer {
  const shorter = Math.min(base.length, target.length)
  const shift = base.length - target.length
  const same = (from: number, to: number, by: number): boolean =>
    target.compare(base, from + by, to + by, from, to) === 0
  const head = longest(shorter, (from, to) => same(from, to, 0))
  const tail = longest(shorter - head, (from, to) => same(target.length - to, target.length - from, shift))

  const steps: number[] = []
  const pieces: Uint8Array[] = []
  const flush = (): void => void pieces.push(Buffer.from(steps.splice(0)))
  for (let size of [base.length, target.length]) {
    for (; size >= 0x80; size = Math.floor(size / 0x80)) steps.push(0x80 | (size % 0x80))
    steps.push(size)
  }
  const copy = (from: number, to: number): void => {
    for (let at = from; at < to; at += LONGEST_COPY) {
      const length = Math.min(LONGEST_COPY, to - at)
      steps.push(
        0xff,
        at & 255,
        (at >> 8) & 255,
        (at >> 16) & 255,
        at >>> 24,
        length & 255,
        (length >> 8) & 255,
        length >> 16,
      )
    }
  }
  const insert = (from: number, to: number): void => {
    for (let at = from; at < to; at += LONGEST_INSERT) {
      const end = Math.min(to, at + LONGEST_INSERT)
      steps.push(end - at)
      flush()
      pieces.push(target.subarray(at, end))
    }
  }

  copy(0, head)
  const end = target.length - tail
  // With equal lengths, as when ids change in a tree, the stretches between the changes can be copied too.
  for (let at = head; at < end;) {
    const stop = shift === 0 ? Math.min(end, at + GRAIN) : end
    insert(at, stop)
    at = stop + longest(end - stop, (from, to) => same(stop + from, stop + to, 0))
    copy(stop, at)
  }
  copy(base.length - tail, base.length)
  flush()
  return Buffer.concat(pieces)
}

/** How far from 0, up to `most` and to within a grain, the stretches that `same` is asked about agree. */
function longest(most: number, same: (from: number, to: number) => boolean): number {
  let [known, limit] = [0, most]
  while (limit - known > GRAIN / 2) {
    const middle = (known + limit) >> 1
    if (same(known, middle)) known = middle
    else limit = middle
  }
  return known
}
