// git's deltas, by which a pack holds one version of an object in terms of another. A delta is a list of spans, each
// of which either copies a range of the base or inserts new bytes. The format is in gitformat-pack(5).
import type { DeltaPart } from '../patch/pieces/pieces.js'

/** Differences are located only to about this many bytes, since a finer search saves little. */
const GRAIN = 48
const LONGEST_COPY = 0xffffff
const LONGEST_INSERT = 0x7f
/** A copy is one byte of flags, four of offset and three of length. */
const COPY_BYTES = 8

/** The spans that turn `base` into `target`. It suits trees, whose versions differ in a few ids or in one entry. */
export function spansBetween(base: Buffer, target: Buffer): DeltaPart[] {
  const shorter = Math.min(base.length, target.length)
  const shift = base.length - target.length
  const same = (from: number, to: number, by: number): boolean =>
    target.compare(base, from + by, to + by, from, to) === 0
  const head = lengthInCommon(shorter, (from, to) => same(from, to, 0))
  const tail = lengthInCommon(shorter - head, (from, to) =>
    same(target.length - to, target.length - from, shift),
  )

  const spans: DeltaPart[] = [{ from: 0, to: head }]
  const end = target.length - tail
  // With equal lengths, as when ids change in a tree, the stretches between the changes can be copied too.
  for (let at = head; at < end;) {
    const stop = shift === 0 ? Math.min(end, at + GRAIN) : end
    spans.push(target.toString('latin1', at, stop))
    at = stop + lengthInCommon(end - stop, (from, to) => same(stop + from, stop + to, 0))
    spans.push({ from: stop, to: at })
  }
  return [...spans, { from: base.length - tail, to: base.length }]
}

export function deltaOf(baseSize: number, targetSize: number, spans: readonly DeltaPart[]): Buffer {
  const bytesFor = (span: DeltaPart): number =>
    typeof span === 'string'
      ? span.length + Math.ceil(span.length / LONGEST_INSERT)
      : COPY_BYTES * Math.ceil((span.to - span.from) / LONGEST_COPY)
  const delta = Buffer.allocUnsafe(spans.reduce((sum, span) => sum + bytesFor(span), 2 * COPY_BYTES))
  let filled = 0
  // The two sizes come first, seven bits to a byte.
  for (let size of [baseSize, targetSize]) {
    for (; size >= 0x80; size = Math.floor(size / 0x80)) delta[filled++] = 0x80 | (size % 0x80)
    delta[filled++] = size
  }
  for (const span of spans) {
    if (typeof span === 'string') {
      for (let at = 0; at < span.length; at += LONGEST_INSERT) {
        const part = span.slice(at, at + LONGEST_INSERT)
        delta[filled++] = part.length
        filled += delta.write(part, filled, 'latin1')
      }
      continue
    }
    for (let at = span.from; at < span.to; at += LONGEST_COPY) {
      delta[filled++] = 0xff
      filled = delta.writeUIntLE(Math.min(LONGEST_COPY, span.to - at), delta.writeUInt32LE(at, filled), 3)
    }
  }
  return delta.subarray(0, filled)
}

/** Bisects for the length of the common start, up to `most`. It may fall a little short. `same` compares one range. */
function lengthInCommon(most: number, same: (from: number, to: number) => boolean): number {
  let [known, limit] = [0, most]
  while (limit - known > GRAIN / 2) {
    const middle = (known + limit) >> 1
    if (same(known, middle)) known = middle
    else limit = middle
  }
  return known
}
