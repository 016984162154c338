// Lets a queue be read as it would be after some edits, without writing them.
import { within } from '../text/paths.js'
import type { QueueFiles } from './queue.js'

/** The files as they would be after these were written, or removed where undefined. */
export function withFiles(files: QueueFiles, written: ReadonlyMap<string, Buffer | undefined>): QueueFiles {
  return {
    read: (path, limit) => (written.has(path) ? (written.get(path) ?? 'missing') : files.read(path, limit)),
    list(folder) {
      const listing = files.list(folder)
      const prefix = within(folder, '*').slice(0, -1)
      const inside = [...written].filter(([path]) => path.startsWith(prefix))
      if (listing === 'outside' || inside.length === 0) return listing
      const changed = new Map(listing)
      for (const [path, bytes] of inside) {
        const [name = '', deeper] = path.slice(prefix.length).split('/')
        if (bytes) changed.set(name, deeper === undefined ? 'file' : 'folder')
        else if (deeper === undefined) changed.delete(name)
      }
      return changed
    },
  }
}

/** Undefined unless the path leads to a file that may be read. */
export function savedBytes(files: QueueFiles, path: string): Buffer | undefined {
  const bytes = files.read(path, 'patchBytes')
  return typeof bytes === 'string' ? undefined : Buffer.from(bytes)
}
