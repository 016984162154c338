// Reads and writes whole files through one buffer. A buffer for each would be fresh memory until the next collection.
import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs'

const BLOCK = 512
const SCRATCH = Buffer.allocUnsafeSlow(1024 * 1024)

/** The bytes last only until the next call. Undefined if they are more than `most`. */
export function borrowBytes(path: string, most: number): Buffer | undefined {
  const file = openSync(path, 'r')
  try {
    let size = 0
    // A read that stops before the end stops at a block's edge, so most files need no second one.
    for (let got = -1; got !== 0 && size % BLOCK === 0 && size < SCRATCH.length; size += got) {
      got = readSync(file, SCRATCH, size, SCRATCH.length - size, size)
    }
    if (size < SCRATCH.length) return size > most ? undefined : SCRATCH.subarray(0, size)
    return fstatSync(file).size > most ? undefined : readFileSync(file)
  } finally {
    closeSync(file)
  }
}

/** In a virtual machine, the copy costs less than showing the kernel pages that are new to it. */
export function writeBytes(file: number, bytes: Buffer): void {
  writeFileSync(file, bytes.length <= SCRATCH.length ? SCRATCH.subarray(0, bytes.copy(SCRATCH)) : bytes)
}
