// Reads many small files into a few long strings, and gives each file's content as a slice of one of them.
//
// V8's garbage collector copies a short string twice before it counts as old, but it never copies a long one. That
// saves a tenth of the time that verifying Xen's history takes.
import { closeSync, openSync, readSync } from 'node:fs'

const LARGEST_BLOCK = 1_000_000
/** Few patches are larger, so a short queue needs no more than this for each. */
const BLOCK_BYTES_PER_FILE = 32_000

/**
 * Reads the files that `paths` lists by key, and returns their contents by the same keys, as byte strings.
 *
 * Some files may be left out, and the caller must read those itself: a file that is at least as large as a block, and
 * all further files once the finished blocks hold more than `mostBytes`.
 */
export function readInBlocks(paths: ReadonlyMap<string, string>, mostBytes: number): Map<string, string> {
  const contents = new Map<string, string>()
  const block = Buffer.allocUnsafe(Math.min(LARGEST_BLOCK, paths.size * BLOCK_BYTES_PER_FILE))
  let inBlock: { key: string; start: number; end: number }[] = []
  let filled = 0
  let total = 0

  const finishBlock = (): void => {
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
      finishBlock()
      end = readInto(block, 0, path)
    }
    if (end === undefined) continue
    inBlock.push({ key, start: filled, end })
    filled = end
  }
  finishBlock()
  return contents
}

/**
 * Reads a file into the block from `start` on, and returns where the file ends in the block. Returns undefined if the
 * block fills up, since the file may then have more bytes.
 */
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
