import { addTo } from '../collections.js'
import { messageOf, QgateError } from '../errors.js'
import { isFile, sameFile, type Tree } from '../patch/apply/tree.js'
import { printable } from '../text/words.js'
import { UNDO_FOLDER, type DiskSource } from './disk-source.js'
import { holdingInterrupts } from './interrupt.js'
import { Swap, type Undo, type Write } from './swap.js'

export interface Patched {
  source: DiskSource
  tree: Tree
}

/** Makes the disk hold the changes of all the trees or, after a failure or an interrupt, none. No two may change one file. */
export async function writeFiles(patched: readonly Patched[]): Promise<void> {
  const byFolder = new Map<string, Write[]>()
  for (const { source, tree } of patched) {
    for (const [path, changed] of tree.changed) {
      const entry = source.entry(path)
      const write = { source, tree, path, old: isFile(entry) ? entry : undefined, file: changed ?? undefined }
      if (!sameFile(write.old, write.file)) addTo(byFolder, source.folder, write)
    }
  }
  if (byFolder.size === 0) return
  await holdingInterrupts(async (checkpoint) => {
    const steps: Undo[] = []
    const swaps = [...byFolder].map(([folder, writes]) => new Swap(folder, writes, steps))
    try {
      for (const swap of swaps) swap.makeHolding()
      for (const swap of swaps) swap.takeOldAway()
      for (const swap of swaps) swap.putNewInPlace()
      await checkpoint()
    } catch (error) {
      undo(steps)
      throw new QgateError(`${printable(messageOf(error)).replace(/\.$/, '')}. Every file is as it was.`)
    }
    for (const swap of swaps) swap.removeHolding()
  })
}

function undo(steps: readonly Undo[]): void {
  try {
    for (const step of steps.toReversed()) step()
  } catch (error) {
    throw new QgateError(
      `The files could not be put back: ${printable(messageOf(error))}. ${UNDO_FOLDER}/list says where the old files are.`,
    )
  }
}
