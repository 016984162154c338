// Recognises a symbolic link that git has checked out as a regular file. With core.symlinks=false, as on most Windows
// machines, git writes a link as a file that holds the link's target.
import { hash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { LINK } from '../patch/patch.js'
import { ifPresent, relativePath } from './paths.js'
import { findWorkTree } from './work-tree.js'

export const LONGEST_TARGET = 4096
/**
 * In every version of git's index, an entry's mode is this many bytes before its id. Its path's length follows the id.
 */
const MODE_BEFORE_ID = 16
const LENGTH_BITS = 0xfff

/** Whether a file's content could be the target of a link: short, and with no newline. */
export function mayBeTarget(content: Buffer): boolean {
  return content.length > 0 && content.length <= LONGEST_TARGET && !content.includes('\n')
}

/**
 * Whether git seems to track this regular file as a link: it tracks one with this content and path length. The answer
 * comes from git's index and not from its config, which may have changed since the checkout. The index is read
 * directly, so that an ordinary run needs no git.
 */
export function isLinkAsFile(path: string, content: Buffer): boolean {
  const workTree = mayBeTarget(content) ? findWorkTree(dirname(path)) : undefined
  if (!workTree) return false
  const length = Buffer.byteLength(relativePath(workTree.top, path))
  const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content])
  const ids = ['sha1', 'sha256'].map((algorithm) => Buffer.from(hash(algorithm, blob), 'hex'))
  return (ifPresent(() => readdirSync(workTree.gitDir)) ?? [])
    .filter((name) => /^(index$|sharedindex\.)/.test(name))
    .map((name) => readFileSync(join(workTree.gitDir, name)))
    .some((index) => ids.some((id) => holdsLink(index, id, length)))
}

/** Whether the index has an entry for a link with this blob id, whose path has this length. */
function holdsLink(index: Buffer, id: Buffer, pathLength: number): boolean {
  const entries = index.subarray(0, -id.length)
  for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) {
    const isLink = index.readUInt32BE(at - MODE_BEFORE_ID) === LINK
    if (isLink && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength) return true
  }
  return false
}
