import { createHash } from 'node:crypto'
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as zlib from 'node:zlib'
import type { Span } from '../patch/pieces/pieces.js'
import { ownStatOf } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'
import { deltaOf, spansBetween } from './delta.js'
import { indexOf, LARGEST_OFFSET, type PackedObject } from './pack-index.js'
import type { Repository } from './repository.js'

const TYPES = { commit: 1, tree: 2, blob: 3 } as const
const REF_DELTA = 7
const HEADER_SIZE = 12
/** Git's own default. */
const DEEPEST_CHAIN = 50
/** Setting zlib up costs more than it saves on anything shorter. */
const WORTH_DEFLATING = 4096
/** A delta names its base, so a short object is smaller whole. Git also refuses the delta to an empty one. */
const WORTH_A_DELTA = 64
/** `git index-pack` hashes every object again, which for more than this takes longer than all the rest. */
const WORTH_INDEXING = 500
const CHUNK = 1024 * 1024

export interface Version {
  id: string
  bytes: Buffer
}

/**
 * New objects for a repository, stored at once. `git fast-import` spends nearly all its time finding the deltas
 * between versions, which are known here.
 */
export class Pack {
  /** `depth` is how many deltas lie between an object and a whole one. */
  private readonly objects = new Map<string, PackedObject & { depth: number }>()
  private readonly chunks: Buffer[] = []
  private chunk = Buffer.allocUnsafe(CHUNK)
  private filled = 0
  private size = HEADER_SIZE

  constructor(private readonly repository: Repository) {}

  /** Gives the object's id. `like` is an earlier version of it, and `spans` make it of that. */
  add(type: keyof typeof TYPES, bytes: Buffer, like?: Version, spans?: readonly Span[]): string {
    const id = createHash(this.repository.algorithm)
      .update(`${type} ${bytes.length}\0`)
      .update(bytes)
      .digest('hex')
    if (this.objects.has(id)) return id
    const depth = (like && this.objects.get(like.id)?.depth) ?? DEEPEST_CHAIN
    const base = depth < DEEPEST_CHAIN && bytes.length >= WORTH_A_DELTA ? like : undefined
    const data = base
      ? deltaOf(base.bytes.length, bytes.length, spans ?? spansBetween(base.bytes, bytes))
      : bytes
    const deflated = data.length >= WORTH_DEFLATING ? zlib.deflateSync(data, { level: 1 }) : undefined

    this.makeRoom((deflated ?? data).length + 64)
    const start = this.filled
    let next = ((base ? REF_DELTA : TYPES[type]) << 4) | (data.length % 16)
    for (let rest = Math.floor(data.length / 16); rest > 0; rest >>>= 7) {
      this.chunk[this.filled++] = next | 0x80
      next = rest & 0x7f
    }
    this.chunk[this.filled++] = next
    if (base) this.filled += this.chunk.write(base.id, this.filled, 'hex')
    if (deflated) this.filled += deflated.copy(this.chunk, this.filled)
    else this.writeUncompressed(data)
    const crc = zlib.crc32?.(this.chunk.subarray(start, this.filled))
    this.objects.set(id, { id, offset: this.size, crc, depth: base ? depth + 1 : 0 })
    this.size += this.filled - start
    return id
  }

  store(): void {
    const { git, top, algorithm } = this.repository
    const header = Buffer.from('PACK\0\0\0\x02\0\0\0\0')
    header.writeUInt32BE(this.objects.size, 8)
    const parts = [header, ...this.chunks, this.chunk.subarray(0, this.filled)]
    const checksum = parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest()
    // Node has crc32 from 20.15 on.
    if (this.objects.size < WORTH_INDEXING || this.size > LARGEST_OFFSET || !('crc32' in zlib)) {
      return void git.bytes(['index-pack', '--stdin'], Buffer.concat([...parts, checksum]))
    }
    const folder = resolve(top, git.text(['rev-parse', '--git-path', 'objects/pack']))
    const name = `pack-${checksum.toString('hex')}`
    // Git sees a pack by its index, so that comes last.
    putInPlace(folder, `${name}.pack`, [...parts, checksum])
    putInPlace(folder, `${name}.idx`, [indexOf(this.objects.values(), checksum, algorithm)])
  }

  /** A zlib stream of one stored block. */
  private writeUncompressed(data: Buffer): void {
    const { chunk } = this
    const { length } = data
    let [low, high] = [1, 0]
    for (let at = 0; at < length; at++) high += low += data[at]!
    let at = chunk.writeUIntBE(0x780101, this.filled, 3)
    at = chunk.writeUInt16LE(~length & 0xffff, chunk.writeUInt16LE(length, at))
    chunk.set(data, at)
    this.filled = chunk.writeUInt16BE(low % 65521, chunk.writeUInt16BE(high % 65521, at + length))
  }

  private makeRoom(size: number): void {
    if (this.filled + size <= this.chunk.length) return
    this.chunks.push(this.chunk.subarray(0, this.filled))
    this.chunk = Buffer.allocUnsafe(Math.max(CHUNK, size))
    this.filled = 0
  }
}

/** A pack is named by its content, so one that is there already will do. `git gc` clears a draft that a kill left. */
function putInPlace(folder: string, name: string, parts: readonly Buffer[]): void {
  if (ownStatOf(join(folder, name))) return
  const draft = join(folder, `tmp_pack_${process.pid}_${name}`)
  mkdirSync(folder, { recursive: true })
  try {
    const file = openSync(draft, 'wx', 0o444)
    try {
      for (const part of parts) writeFileSync(file, part)
      fsyncSync(file)
    } finally {
      closeSync(file)
    }
    renameSync(draft, join(folder, name))
  } finally {
    removeFile(draft)
  }
}
