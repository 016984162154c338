// Reads whole files as bytes.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { ifPresent } from './paths.js'

/** The content of a file, or undefined if the file is absent. */
export type Bytes = Buffer | undefined

export function bytesOf(path: string): Bytes {
  return ifPresent(() => readFileSync(path))
}

export function sameBytes(a: Bytes, b: Bytes): boolean {
  return a && b ? a.equals(b) : a === b
}

/** Reads a file that must exist. Returns undefined if it has more than `most` bytes. */
export function readBytes(path: string, most: number): Buffer | undefined {
  const file = openSync(path, 'r')
  try {
    const { size } = fstatSync(file)
    if (size > most) return undefined
    // Some file systems give every file the size 0.
    return size === 0 ? readFileSync(file) : readUpTo(file, size)
  } finally {
    closeSync(file)
  }
}

/** A read may give fewer bytes than were asked for. Only one that gives none marks the end of the file. */
function readUpTo(file: number, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size)
  for (let filled = 0; filled < size;) {
    const count = readSync(file, bytes, filled, size - filled, filled)
    if (count === 0) return bytes.subarray(0, filled)
    filled += count
  }
  return bytes
}
