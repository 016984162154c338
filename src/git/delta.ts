// Git's deltas, by which a pack holds one version of an object in terms of another.
import type { Span } from '../patch/pieces/pieces.js'

/** A run that differs is not searched further once it is this short. */
const GRAIN = 48
const LONGEST_COPY = 0xffffff
const LONGEST_INSERT = 0x7f
const COPY_BYTES = 8

/** The spans that make `target` of `base`, for two versions that mostly stay in place or shift as a whole. */
export function spansBetween(base: Buffer, target: Buffer): Span[] {
  const shorter = Math.min(base.length, target.length)
  const shift = base.length - target.length
  const same = (from: number, to: number, by: number): boolean =>
    target.compare(base, from + by, to + by, from, to) === 0
  const head = longest(shorter, (from, to) => same(from, to, 0))
  const tail = longest(shorter - head, (from, to) => same(target.length - to, target.length - from, shift))

  const spans: Span[] = [{ from: 0, to: head }]
  const end = target.length - tail
  // With equal lengths, as when ids change in a tree, the stretches between the changes can be copied too.
  for (let at = head; at < end;) {
    const stop = shift === 0 ? Math.min(end, at + GRAIN) : end
    spans.push(target.toString('latin1', at, stop))
    at = stop + longest(end - stop, (from, to) => same(stop + from, stop + to, 0))
    spans.push({ from: stop, to: at })
  }
  return [...spans, { from: base.length - tail, to: base.length }]
}

export function deltaOf(baseSize: number, targetSize: number, spans: readonly Span[]): Buffer {
  const room = (span: Span): number =>
    typeof span === 'string'
      ? span.length + Math.ceil(span.length / LONGEST_INSERT)
      : COPY_BYTES * Math.ceil((span.to - span.from) / LONGEST_COPY)
  const delta = Buffer.allocUnsafe(spans.reduce((sum, span) => sum + room(span), 2 * COPY_BYTES))
  let filled = 0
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
