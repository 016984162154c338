// Reads many small files into a few long strings, and gives each file's content as a slice of one of them.
//
// V8's garbage collector copies a short string twice before it counts as old, but it never copies a long one. That
// saves a tenth of the time that verifying Xen's history takes.
import { closeSync, openSync, readSync } from 'node:fs'

const LARGEST_BLOCK = 1_000_000
/** Few patches are larger, so a short queue needs no more than this for each. */
const BLOCK_BYTES_PER_FILE = 32_000

/**
 * `paths` has the path of each file by a key, and the result has its content by the same key, as a byte string. A file
 * that is larger than a block is left out. So are all further files once `mostBytes` have been read.
 */
export function readInBlocks(paths: ReadonlyMap<string, string>, mostBytes: number): Map<string, string> {
  const contents = new Map<string, string>()
  const block = Buffer.allocUnsafe(Math.min(LARGEST_BLOCK, paths.size * BLOCK_BYTES_PER_FILE))
  let inBlock: { key: string; start: number; end: number }[] = []
  let filled = 0
  let total = 0

  const emptyBlock = (): void => {
    const text = block.toString('latin1', 0, filled)
    for (const { key, start, end } of inBlock) contents.set(key, text.slice(start, end))
    total += filled
    inBlock = []
    filled = 0
  }

  for (const [key, path] of paths) {
    if (total > mostBytes) break
    let end = readInto(block, filled, path)
    if (end === undefined && filled > 0) {
      emptyBlock()
      end = readInto(block, 0, path)
    }
    if (end === undefined) continue
    inBlock.push({ key, start: filled, end })
    filled = end
  }
  emptyBlock()
  return contents
}

/** Reads a file into the block from `start` on. Returns where it ends there, or undefined if it does not fit. */
function readInto(block: Buffer, start: number, path: string): number | undefined {
  const file = openSync(path, 'r')
  try {
    // A read may give fewer bytes than were asked for. Only one that gives none marks the end of the file.
    for (let end = start; end < block.length;) {
      const count = readSync(file, block, end, block.length - end, end - start)
      if (count === 0) return end
      end += count
    }
    return undefined
  } finally {
    closeSync(file)
  }
}
