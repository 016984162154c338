import { withFiles } from '../queue/overlay-files.js'
import type { QueueFiles, QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import type { QueueHead } from '../queue/read-series.js'
import type { Workspace } from '../workspace/locate.js'
import type { Branch } from './branch.js'

/** A queue on disk, and the branch that its patches are pushed on. */
export interface OpenStack extends QueueHead {
  workspace: Workspace
  files: QueueFiles
  branch: Branch
}

/** By name, those of the patches that the series lists. */
export function openPatches(stack: OpenStack, names: readonly string[]): Map<string, QueuePatch> {
  const wanted = new Set(names)
  const entries = stack.series.entries.filter(({ name }) => wanted.delete(name))
  return new Map(readQueue(stack.files, stack, entries).patches.map((patch) => [patch.entry.name, patch]))
}

/** The patch as it would be if its file held these bytes. */
export function patchWith(stack: OpenStack, { entry, path }: QueuePatch, bytes: Buffer): QueuePatch {
  return readQueue(withFiles(stack.files, new Map([[path, bytes]])), stack, [entry]).patches[0]!
}
