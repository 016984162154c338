// A file or a link as the transaction reads, compares and creates it.
import { hash } from 'node:crypto'
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  linkSync,
  openSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, sep } from 'node:path'
import { codeOf } from '../errors.js'
import { ancestorsOf } from '../text/paths.js'
import { lstatOf } from '../workspace/paths.js'

export interface Content {
  kind: 'file' | 'executable' | 'link'
  /** For a link, its target. */
  bytes: Buffer
  /** If they are not given, the umask decides. */
  permissions?: number
  /** Windows has links to files and links to folders. */
  linkType?: 'file' | 'dir'
  /** Set by `hashOf`, so that no file is hashed twice. */
  hash?: string
}

/** Returns the file or link at the path, or undefined if there is neither. */
export function contentAt(path: string): Content | undefined {
  const stat = lstatOf(path)
  if (stat?.isSymbolicLink()) {
    // Windows gives the target back with its own separator.
    return { kind: 'link', bytes: Buffer.from(readlinkSync(path, 'latin1').replaceAll(sep, '/'), 'latin1') }
  }
  if (!stat?.isFile()) return undefined
  const kind = stat.mode & 0o100 ? 'executable' : 'file'
  return { kind, bytes: readFileSync(path), permissions: stat.mode & 0o777 }
}

/** Like `contentAt`, but it never looks through a link on the way from `root`. */
export function contentUnder(root: string, path: string): Content | undefined {
  return hasRealFolders(root, path) ? contentAt(join(root, path)) : undefined
}

/** Whether every folder on the way to the path is there, and is no link. */
export function hasRealFolders(root: string, path: string): boolean {
  return ancestorsOf(path).every((folder) => lstatOf(join(root, folder))?.isDirectory())
}

/** Hashes the bytes. The permissions do not count, since not every file system keeps them. */
export function hashOf(content: Content | undefined): string | undefined {
  if (!content) return undefined
  return (content.hash ??= `${content.kind === 'link' ? 'link:' : ''}${hash('sha1', content.bytes)}`)
}

/** Gives the content the permissions of the file that it replaces, with the executable bits that its `kind` needs. */
export function inPlaceOf(old: Content | undefined, content: Content): Content {
  const bits = old?.permissions
  if (bits === undefined || content.kind === 'link') return content
  if (old?.kind === content.kind) return { ...content, permissions: bits }
  return {
    ...content,
    permissions: content.kind === 'executable' ? bits | ((bits & 0o444) >> 2) : bits & ~0o111,
  }
}

/** Creates a file or link at a path that is free. With `flush`, the bytes are on the disk when this returns. */
export function createFile(path: string, content: Content, flush: boolean): void {
  const { kind, bytes, permissions, linkType } = content
  if (kind === 'link') return symlinkSync(bytes, path, linkType)
  const descriptor = openSync(path, 'wx', permissions ?? (kind === 'executable' ? 0o777 : 0o666))
  try {
    writeFileSync(descriptor, bytes)
    // The umask may have taken some away.
    if (permissions !== undefined) fchmodSync(descriptor, permissions)
    if (flush) fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Returns false if the system refuses, as it does across file systems, or on one that has no hard links. */
export function tryHardLink(file: string, link: string): boolean {
  try {
    linkSync(file, link)
    return true
  } catch (error) {
    if (codeOf(error) === undefined) throw error
    return false
  }
}
