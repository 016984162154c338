// Reads, applies and writes the hunks of git's binary diffs (`git diff --binary`). It also computes git's blob ids, by
// which such a diff names the file's old and new contents.
import { createHash } from 'node:crypto'
import { deflateSync, inflateSync } from 'node:zlib'
import { LIMITS } from '../limits.js'
import { tooLarge } from './read/decode.js'
import type { BinaryHunk, FileDiff } from './patch.js'
import type { PatchReader } from './read/reader.js'

const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~'
/** The first character of a row says how many bytes it holds: A for 1, up to z for 52. */
const LENGTHS = BASE85.slice(10, 62)
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => BASE85.indexOf(String.fromCharCode(code)))

/** Reads what follows `GIT binary patch`: the hunk that goes forward, then the one that goes back. */
export function readBinaryHunks(reader: PatchReader, diff: FileDiff): void {
  reader.advance()
  diff.new.binary = readBinaryHunk(reader)
  if (diff.new.binary && /^(literal|delta) /.test(reader.content)) diff.old.binary = readBinaryHunk(reader)
}

/** Reads one `literal` or `delta` hunk. If it is damaged or too large, this reports that and returns undefined. */
function readBinaryHunk(reader: PatchReader): BinaryHunk | undefined {
  const { line, patch } = reader
  const damaged = (): undefined =>
    void reader.reportDamage(
      { problem: 'The binary data is damaged.', advice: 'Make the patch again with "git diff --binary".' },
      line,
    )
  const header = /^(literal|delta) (\d+)$/.exec(reader.content)
  if (!header) return damaged()
  const size = Number(header[2])
  if (patch.binaryBytes + size > LIMITS.patchBytes.most) {
    return void patch.problems.push(tooLarge('patchBytes', line))
  }
  patch.binaryBytes += size
  const rows = []
  for (reader.advance(); !reader.done && reader.mark !== ''; reader.advance()) {
    const row = decodeRow(reader.content)
    if (!row) return damaged()
    rows.push(row)
  }
  reader.advance()
  const hunk: BinaryHunk = {
    kind: header[1] === 'delta' ? 'delta' : 'literal',
    size,
    deflated: Buffer.concat(rows),
  }
  return inflate(hunk) ? hunk : damaged()
}

/** Decodes one row of base 85, in which five characters stand for four bytes. Returns undefined if it is damaged. */
function decodeRow(row: string): Buffer | undefined {
  const length = LENGTHS.indexOf(row.charAt(0)) + 1
  const groups = Math.ceil(length / 4)
  if (length === 0 || row.length !== 1 + 5 * groups) return undefined
  const bytes = Buffer.allocUnsafe(4 * groups)
  for (let group = 0; group < groups; group++) {
    let value = 0
    for (let at = 1 + 5 * group; at < 6 + 5 * group; at++) {
      const digit = DIGITS[row.charCodeAt(at)] ?? -1
      if (digit < 0) return undefined
      value = value * 85 + digit
    }
    if (value > 0xffffffff) return undefined
    bytes.writeUInt32BE(value, 4 * group)
  }
  return bytes.subarray(0, length)
}

function inflate({ deflated, size }: BinaryHunk): Buffer | undefined {
  try {
    const data = inflateSync(deflated, { maxOutputLength: Math.max(size, 1) })
    return data.length === size ? data : undefined
  } catch {
    // zlib throws for damaged data, and for data that is longer than `size`.
    return undefined
  }
}

/** Returns the file's new content, or undefined if the hunk is damaged, or is a delta for a base of another size. */
export function applyBinary(content: string, hunk: BinaryHunk): string | undefined {
  const data = inflate(hunk)
  const result = data && hunk.kind === 'delta' ? applyDelta(Buffer.from(content, 'latin1'), data) : data
  return result?.toString('latin1')
}

/**
 * Applies a delta in git's format: the sizes of the base and the result, and then steps that each copy bytes from the
 * base or insert bytes of their own. Returns undefined if the delta is damaged or the base has another size.
 */
function applyDelta(base: Buffer, delta: Buffer): Buffer | undefined {
  let at = 0
  const readSize = (): number => {
    let size = 0
    for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 128) {
      size += ((byte = delta[at++] ?? 0) & 0x7f) * scale
    }
    return size
  }
  // The bits of `present` say which bytes of the number are written. The others are zero.
  const readSparse = (present: number): number => {
    let value = 0
    for (let bit = 0; bit < 4; bit++) if (present & (1 << bit)) value += (delta[at++] ?? 0) * 256 ** bit
    return value
  }
  if (readSize() !== base.length) return undefined
  const size = readSize()
  if (!(size <= LIMITS.fileBytes.most)) return undefined
  const result = Buffer.alloc(size)
  let filled = 0
  while (at < delta.length) {
    const step = delta[at++]!
    const copies = step >= 0x80
    const from = copies ? readSparse(step & 0x0f) : at
    const length = copies ? readSparse((step >> 4) & 0x07) || 0x10000 : step
    const origin = copies ? base : delta
    if (length === 0 || from + length > origin.length || filled + length > size) return undefined
    filled += origin.copy(result, filled, from, from + length)
    if (!copies) at += length
  }
  return filled === size ? result : undefined
}

export function blobIdOf(content: string, algorithm: string): string {
  return createHash(algorithm).update(`blob ${content.length}\0`).update(content, 'latin1').digest('hex')
}

/** Whether git would give `content` this id, in SHA-1 or SHA-256. The id may be abbreviated. */
export function hasBlobId(content: string, id: string): boolean {
  return ['sha1', 'sha256'].some((algorithm) => blobIdOf(content, algorithm).startsWith(id))
}

/** Whether the id is that of an empty file, in SHA-1 or SHA-256, or is all zeros, which stands for no file. */
export function namesEmptyBlob(id: string): boolean {
  return /^(0+$|e69de29|473a0f4)/.test(id)
}

/** Returns the text of a `literal` hunk, which holds all of `content`. */
export function writeLiteral(content: string): string {
  const data = deflateSync(Buffer.from(content, 'latin1'))
  let text = `literal ${content.length}\n`
  for (let at = 0; at < data.length; at += LENGTHS.length) {
    const bytes = data.subarray(at, at + LENGTHS.length)
    const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4))
    text += LENGTHS.charAt(bytes.length - 1)
    for (let group = 0; group < padded.length; group += 4) {
      const value = padded.readUInt32BE(group)
      for (let digit = 4; digit >= 0; digit--) text += BASE85.charAt(Math.floor(value / 85 ** digit) % 85)
    }
    text += '\n'
  }
  return `${text}\n`
}
