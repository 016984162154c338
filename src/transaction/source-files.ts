// Turns a patched tree into the changes that put it on disk.
import { join } from 'node:path'
import { isFile, FinishedFile, type File, type SourceEntry, type Tree } from '../patch/apply/tree.js'
import { EXECUTABLE, LINK } from '../patch/patch.js'
import { DiskFile } from '../workspace/disk-file.js'
import type { DiskSource } from '../workspace/disk-source.js'
import { linkType } from './link-type.js'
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
    return isSameContent(before, after, entry) ? [] : { root, path, before, after, role: 'source' }
  })
}

/** A file that is no DiskFile may be in another form on disk, so it is read again. */
function contentOnDisk(path: string, file: File): Content | undefined {
  if (!(file instanceof DiskFile)) return contentAt(path)
  const { mode } = file.refuseIfChanged()
  let bytes: Buffer | undefined
  return {
    kind: file.mode === EXECUTABLE ? 'executable' : 'file',
    permissions: mode & 0o777,
    // Most old files are only moved aside, so the bytes are read on demand. That fails once the file is replaced.
    get bytes() {
      if (!bytes) file.refuseIfChanged()
      return (bytes ??= file.readBytes())
    },
  }
}

function isSameContent(before: Content | undefined, after: Content | undefined, file: SourceEntry): boolean {
  if (!before || !after) return before === after
  if (file instanceof DiskFile && file.size !== after.bytes.length) return false
  return before.kind === after.kind && before.bytes.equals(after.bytes)
}
