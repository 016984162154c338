import { createHash } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import { deltaOf } from './delta.js'
import type { Repository } from './repository.js'

const TYPES = { commit: 1, tree: 2, blob: 3 } as const
const REF_DELTA = 7
/** Git's own default. */
const DEEPEST_CHAIN = 50
/** Setting zlib up costs more than it saves on anything shorter. */
const WORTH_DEFLATING = 1024
/** A delta names its base, so a short object is smaller whole. Git also refuses the delta to an empty one. */
const WORTH_A_DELTA = 64
const CHUNK = 1024 * 1024

export interface Version {
  id: string
  bytes: Buffer
}

/**
 * New objects for a repository, handed to `git index-pack` at once. `git fast-import` spends nearly all
 * its time finding the deltas between trees, which are known here.
 */
export class Pack {
  /** For each object, how many deltas lie between it and a whole one. */
  private readonly depths = new Map<string, number>()
  private readonly chunks: Buffer[] = []
  private chunk = Buffer.allocUnsafe(CHUNK)
  private filled = 0

  constructor(private readonly repository: Repository) {}

  /** Gives the object's id. `like` is an earlier version of it. */
  add(type: keyof typeof TYPES, bytes: Buffer, like?: Version): string {
    const id = createHash(this.repository.algorithm)
      .update(`${type} ${bytes.length}\0`)
      .update(bytes)
      .digest('hex')
    if (this.depths.has(id)) return id
    const depth = (like && this.depths.get(like.id)) ?? DEEPEST_CHAIN
    const base = depth < DEEPEST_CHAIN && bytes.length >= WORTH_A_DELTA ? like : undefined
    const data = base ? deltaOf(base.bytes, bytes) : bytes
    this.depths.set(id, base ? depth + 1 : 0)

    const header = [((base ? REF_DELTA : TYPES[type]) << 4) | (data.length % 16)]
    for (let size = Math.floor(data.length / 16); size > 0; size >>>= 7) {
      header[header.length - 1]! |= 0x80
      header.push(size & 0x7f)
    }
    this.write(header)
    if (base) this.write(Buffer.from(base.id, 'hex'))
    if (data.length >= WORTH_DEFLATING) this.write(deflateSync(data, { level: 1, chunkSize: 4096 }))
    else this.writeUncompressed(data)
    return id
  }

  store(): void {
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0')
    header.writeUInt32BE(this.depths.size, 8)
    const parts = [header, ...this.chunks, this.chunk.subarray(0, this.filled)]
    const checksum = createHash(this.repository.algorithm)
    for (const part of parts) checksum.update(part)
    this.repository.git.bytes(['index-pack', '--stdin'], Buffer.concat([...parts, checksum.digest()]))
  }

  /** A zlib stream of one stored block. */
  private writeUncompressed(data: Buffer): void {
    const { length } = data
    let [low, high] = [1, 0]
    for (let at = 0; at < length; at++) high += low += data[at]!
    low %= 65521
    high %= 65521
    this.write([0x78, 0x01, 0x01, length & 255, length >> 8, ~length & 255, (~length >> 8) & 255])
    this.write(data)
    this.write([high >> 8, high & 255, low >> 8, low & 255])
  }

  private write(bytes: ArrayLike<number>): void {
    if (this.filled + bytes.length > this.chunk.length) {
      this.chunks.push(this.chunk.subarray(0, this.filled))
      this.chunk = Buffer.allocUnsafe(Math.max(CHUNK, bytes.length))
      this.filled = 0
    }
    this.chunk.set(bytes, this.filled)
    this.filled += bytes.length
  }
}
