// Lets a queue be read as it would be after some edits, without writing them.
import { remembered } from '../collections.js'
import type { QueueFiles } from './queue.js'

/** Returns a view of `files` as they would be after the edits. An edit of undefined removes its file. */
export function withFiles(files: QueueFiles, edits: ReadonlyMap<string, Buffer | undefined>): QueueFiles {
  const written = new Map(edits)
  const listings = new Map<string, Listing>()
  return {
    read: (path, limit) => (written.has(path) ? (written.get(path) ?? 'missing') : files.read(path, limit)),
    list: (folder) => remembered(listings, folder, () => listingWith(files.list(folder), folder, written)),
  }
}

type Listing = ReturnType<QueueFiles['list']>

function listingWith(
  listing: Listing,
  folder: string,
  written: ReadonlyMap<string, Buffer | undefined>,
): Listing {
  const prefix = folder === '' ? '' : `${folder}/`
  const inside = [...written].filter(([path]) => path.startsWith(prefix))
  if (listing === 'outside' || inside.length === 0) return listing
  const changed = new Map(listing)
  for (const [path, bytes] of inside) {
    const [name = '', deeper] = path.slice(prefix.length).split('/')
    if (bytes) changed.set(name, deeper === undefined ? 'file' : 'folder')
    else if (deeper === undefined) changed.delete(name)
  }
  return changed
}

/** Reads a file of the queue. Returns undefined if it is missing, too large, or outside the workspace. */
export function savedBytes(files: QueueFiles, path: string): Buffer | undefined {
  const bytes = files.read(path, 'patchBytes')
  return typeof bytes === 'string' ? undefined : bytes
}
