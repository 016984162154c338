// Turns a patched tree into the changes that put it on disk.
import { join } from 'node:path'
import { isFile, FinishedFile, type File, type Tree } from '../patch/apply/tree.js'
import { EXECUTABLE, LINK } from '../patch/patch.js'
import { DiskFile } from '../workspace/disk-file.js'
import type { DiskSource } from '../workspace/disk-source.js'
import { linkType } from './link-type.js'
import { lstatOf } from '../workspace/paths.js'
import { contentAt, inPlaceOf, type Content } from './content.js'
import type { FileChange } from './files.js'

export function sourceFileChanges(source: DiskSource, tree: Tree): FileChange[] {
  const root = source.folder
  // git may write a file in another form than it stores, as with CRLF line ends.
  const converted = source.toWorkTree?.(tree)
  const contentOf = (path: string, file: File): Content => {
    const bytes = converted?.get(path) ?? FinishedFile.of(file).bytes
    if (file.mode !== LINK) return { kind: file.mode === EXECUTABLE ? 'executable' : 'file', bytes }
    return {
      kind: 'link',
      bytes,
      linkType: process.platform === 'win32' ? linkType(root, tree, path) : undefined,
    }
  }
  return [...tree.changed].flatMap(([path, file]): FileChange | [] => {
    const entry = source.entry(path)
    const before = isFile(entry) ? contentOnDisk(join(root, path), entry) : undefined
    const after = file ? inPlaceOf(before, contentOf(path, file)) : undefined
    const isSame =
      before && after ? before.kind === after.kind && before.bytes.equals(after.bytes) : before === after
    return isSame ? [] : { root, path, before, after, role: 'source' }
  })
}

/** A DiskFile refuses if it has changed since the patches were tried on it. Any other may be in another form on disk. */
function contentOnDisk(path: string, file: File): Content | undefined {
  if (!(file instanceof DiskFile)) return contentAt(path)
  const kind = file.mode === EXECUTABLE ? 'executable' : 'file'
  return { kind, bytes: file.readBytes(), permissions: lstatOf(path)!.mode & 0o777 }
}
