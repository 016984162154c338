// The values that the git commands pass around, `OpenQueue` and `OpenStack`, and helpers to read and write their
// patches. The "stack" is the part of a queue that is applied as commits.
import type { CheckoutFiles } from '../git/checkout-files.js'
import { withFiles } from '../queue/overlay-files.js'
import type { QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import type { QueueOutline } from '../queue/read-series.js'
import type { Transaction } from '../transaction/transaction.js'
import type { FileWrite } from '../transaction/write.js'
import { bytesOf } from '../workspace/file-bytes.js'
import type { Workspace } from '../workspace/locate.js'
import type { Branch } from './branch.js'

/** The queue that a git command works on. Its series and config have been read, but not its patches. */
export interface OpenQueue extends QueueOutline {
  workspace: Workspace
  files: CheckoutFiles
  transaction: Transaction
}

/** A queue together with the branch that its patches are pushed on. */
export interface OpenStack extends OpenQueue {
  branch: Branch
}

/** Reads the named patches. One that the series does not list is left out. */
export function openPatches(stack: OpenStack, names: readonly string[]): Map<string, QueuePatch> {
  const wanted = new Set(names)
  const entries = stack.series.entries.filter(({ name }) => wanted.delete(name))
  return new Map(readQueue(stack.files, stack, entries).patches.map((patch) => [patch.entry.name, patch]))
}

/** Returns the patch as it would be if its file held these bytes. The series need not list it. */
export function patchWith(
  stack: OpenStack,
  { entry, path }: Pick<QueuePatch, 'entry' | 'path'>,
  bytes: Buffer,
): QueuePatch {
  const outline = { ...stack, series: { ...stack.series, entries: [entry] } }
  return readQueue(withFiles(stack.files, new Map([[path, bytes]])), outline, [entry]).patches[0]!
}

/** Returns the write that saves `bytes` in a file of the queue. If `path` is a link, its target is written. */
export function fileWrite({ files }: OpenQueue, path: string, bytes: Buffer): FileWrite {
  const real = files.locate(path)!
  return { path: real, was: bytesOf(real), bytes }
}
