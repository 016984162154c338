// Version 2 of the index that git keeps beside a pack.
import { createHash } from 'node:crypto'

export interface PackedObject {
  id: string
  offset: number
  /** Of its bytes in the pack. */
  crc: number
}

/** Larger offsets need a further table. */
export const LARGEST_OFFSET = 0x7fffffff

export function indexOf(objects: Iterable<PackedObject>, packChecksum: Buffer, algorithm: string): Buffer {
  const sorted = [...objects].sort((a, b) => (a.id < b.id ? -1 : 1))
  const idSize = packChecksum.length
  const ids = 8 + 4 * 256
  const crcs = ids + sorted.length * idSize
  const offsets = crcs + 4 * sorted.length
  const end = offsets + 4 * sorted.length + idSize
  const index = Buffer.alloc(end + idSize)
  index.write('\xfftOc\0\0\0\x02', 'latin1')
  sorted.forEach(({ id, offset, crc }, at) => {
    index.write(id, ids + at * idSize, 'hex')
    index.writeUInt32BE(crc, crcs + 4 * at)
    index.writeUInt32BE(offset, offsets + 4 * at)
  })
  // For each first byte, how many ids start with it or a lower one.
  for (let [first, count] = [0, 0]; first < 256; first++) {
    while (count < sorted.length && index[ids + count * idSize] === first) count++
    index.writeUInt32BE(count, 8 + 4 * first)
  }
  packChecksum.copy(index, end - idSize)
  createHash(algorithm).update(index.subarray(0, end)).digest().copy(index, end)
  return index
}
