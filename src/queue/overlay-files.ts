import { within } from '../text/paths.js'
import type { QueueFiles } from './queue.js'

/** The files as they would be after these were written, or removed where undefined. */
export function withFiles(files: QueueFiles, written: ReadonlyMap<string, Buffer | undefined>): QueueFiles {
  return {
    read: (path, limit) => (written.has(path) ? (written.get(path) ?? 'missing') : files.read(path, limit)),
    list(folder) {
      const listing = files.list(folder)
      const lead = within(folder, '*').slice(0, -1)
      const inside = [...written].filter(([path]) => path.startsWith(lead))
      if (listing === 'outside' || inside.length === 0) return listing
      const changed = new Map(listing)
      for (const [path, bytes] of inside) {
        const [name = '', deeper] = path.slice(lead.length).split('/')
        if (bytes) changed.set(name, deeper === undefined ? 'file' : 'folder')
        else if (deeper === undefined) changed.delete(name)
      }
      return changed
    },
  }
}

/** A copy that outlasts the next read. Undefined unless the path leads to a file that may be read. */
export function savedBytes(files: QueueFiles, path: string): Buffer | undefined {
  const bytes = files.read(path, 'patchBytes')
  return typeof bytes === 'string' ? undefined : Buffer.from(bytes)
}
