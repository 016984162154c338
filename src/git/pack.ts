// Stores many new objects with one git process, by handing git a pack. The format is in gitformat-pack(5).
import { createHash, type Hash } from 'node:crypto'
import { deflateSync } from 'node:zlib'
import type { Pieces } from '../patch/pieces/pieces.js'
import { deltaOf, spansBetween } from './delta.js'
import type { Repository } from './repository.js'

const TYPE_CODES = { commit: 1, tree: 2, blob: 3, delta: 7 } as const
/** git's default for `pack.depth`. */
const LONGEST_DELTA_CHAIN = 50
/** git's default for `transfer.unpackLimit`: fewer objects than this are stored loose, as after a fetch. */
const UNPACK_LIMIT = 100
/** A delta names its base, so a short object is smaller without one. git also refuses a delta to an empty object. */
const SHORTEST_FOR_DELTA = 64
const SHORTEST_TO_COMPRESS = 4096
const PARTS_IN_BLOCK = 512
/**
 * Without this, glibc hands memory back to the kernel after each object that git checks, and asks for it again. That
 * adds up to a tenth to committing Xen's history, and over a third where the files are large.
 */
const KEEP_HEAP = { MALLOC_TOP_PAD_: '16000000' }

type ObjectType = 'commit' | 'tree' | 'blob'

/** An object that is in the pack already. */
export interface Version<Content> {
  id: string
  content: Content
}

/** Builds a pack in memory. `git fast-import` would spend nearly all its time finding deltas that are known here. */
export class Pack {
  /** For each object, how many deltas lie between it and a whole object. */
  private readonly depths = new Map<string, number>()
  /** The entries so far: whole blocks, and the parts of the next. */
  private readonly blocks: Buffer[] = []
  private readonly parts: Buffer[] = []

  constructor(private readonly repository: Pick<Repository, 'git' | 'algorithm'>) {}

  /**
   * Adds an object, and returns its id. `earlier` is another version of it, against which it may be stored as a delta.
   */
  add(type: ObjectType, bytes: Buffer, earlier?: Version<Buffer>): string {
    const id = this.startHash(type, bytes.length).update(bytes).digest('hex')
    if (this.depths.has(id)) return id
    if (earlier && this.mayBeDelta(bytes.length, earlier.id)) {
      const { content } = earlier
      this.addDelta(id, earlier.id, deltaOf(content.length, bytes.length, spansBetween(content, bytes)))
    } else this.addWhole(id, type, bytes)
    return id
  }

  /** Like `add`, for a patched file. Its pieces show how it differs from `earlier`, so the two are never compared. */
  addPatched(file: Pieces, earlier?: Version<Pieces>): string {
    const hash = this.startHash('blob', file.size)
    for (const text of file.texts) hash.update(text, 'latin1')
    const id = hash.digest('hex')
    if (this.depths.has(id)) return id
    const spans = earlier && this.mayBeDelta(file.size, earlier.id) && file.spansFrom(earlier.content)
    if (spans) this.addDelta(id, earlier.id, deltaOf(earlier.content.size, file.size, spans))
    else this.addWhole(id, 'blob', Buffer.from(file.text, 'latin1'))
    return id
  }

  /** Hands the pack to git, which checks every object and stores it with the repository's permissions. */
  store(): void {
    const { git, algorithm } = this.repository
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0')
    header.writeUInt32BE(this.depths.size, 8)
    const body = [header, ...this.blocks, ...this.parts]
    const checksum = body.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest()
    const pack = Buffer.concat([...body, checksum])
    git
      .withEnvironment(KEEP_HEAP)
      .bytes(this.depths.size < UNPACK_LIMIT ? ['unpack-objects', '-q'] : ['index-pack', '--stdin'], pack)
  }

  private startHash(type: ObjectType, size: number): Hash {
    return createHash(this.repository.algorithm).update(`${type} ${size}\0`)
  }

  private mayBeDelta(size: number, baseId: string): boolean {
    return size >= SHORTEST_FOR_DELTA && (this.depths.get(baseId) ?? Infinity) < LONGEST_DELTA_CHAIN
  }

  private addWhole(id: string, type: ObjectType, bytes: Buffer): void {
    this.depths.set(id, 0)
    this.append(entryHeader(type, bytes.length), zlibStream(bytes))
  }

  private addDelta(id: string, baseId: string, delta: Buffer): void {
    this.depths.set(id, this.depths.get(baseId)! + 1)
    this.append(entryHeader('delta', delta.length), Buffer.from(baseId, 'hex'), zlibStream(delta))
  }

  private append(...parts: Buffer[]): void {
    // A small buffer keeps a much larger one of Node's or zlib's alive, so the parts are joined now and then.
    if (this.parts.push(...parts) >= PARTS_IN_BLOCK) this.blocks.push(Buffer.concat(this.parts.splice(0)))
  }
}

/**
 * Encodes the type and the size's low four bits, then seven bits in each byte. A set top bit means that more follow.
 */
function entryHeader(type: keyof typeof TYPE_CODES, size: number): Buffer {
  const bytes = [(TYPE_CODES[type] << 4) | (size % 16)]
  for (let rest = Math.floor(size / 16); rest > 0; rest >>>= 7) {
    bytes[bytes.length - 1]! |= 0x80
    bytes.push(rest & 0x7f)
  }
  return Buffer.from(bytes)
}

function zlibStream(data: Buffer): Buffer {
  if (data.length >= SHORTEST_TO_COMPRESS) return deflateSync(data, { level: 1 })
  // Short data is not compressed. Setting zlib up for each object would add half to the time for Xen's history.
  const stream = Buffer.allocUnsafe(7 + data.length + 4)
  stream.set([0x78, 0x01, 0x01])
  stream.writeUInt16LE(data.length, 3)
  stream.writeUInt16LE(~data.length & 0xffff, 5)
  stream.set(data, 7)
  stream.writeUInt32BE(adler32(data), 7 + data.length)
  return stream
}

function adler32(data: Buffer): number {
  let [sum, sumOfSums] = [1, 0]
  for (let at = 0; at < data.length; at++) {
    sum += data[at]!
    sumOfSums += sum
  }
  return (sumOfSums % 65521) * 0x10000 + (sum % 65521)
}
