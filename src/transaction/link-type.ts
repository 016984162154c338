// Chooses the type of a new link on Windows.
import { resolve } from 'node:path'
import { LINK } from '../patch/patch.js'
import type { Tree } from '../patch/apply/tree.js'
import { readable } from '../text/encoding.js'
import { contains, MOST_LINKS, relativePath, statOf } from '../workspace/paths.js'

/**
 * Windows has links to files and links to folders. Returns the type that the link at `path` needs once the tree is
 * written to `folder`. Node would guess the type from the disk, where the target may not exist yet.
 */
export function linkType(folder: string, tree: Tree, path: string): 'dir' | 'file' {
  let full = resolve(folder, path)
  for (let links = 0; links < MOST_LINKS; links++) {
    if (full === folder || !contains(folder, full)) return statOf(full)?.isDirectory() ? 'dir' : 'file'
    const inTree = relativePath(folder, full)
    const file = tree.file(inTree)
    if (file?.mode !== LINK) {
      return !file && (tree.isFolder(inTree) || statOf(full)?.isDirectory()) ? 'dir' : 'file'
    }
    full = resolve(full, '..', readable(file.content))
  }
  return 'file'
}
