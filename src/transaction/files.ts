// The part of a write that changes plain files: patches, the series, a source under `apply: files`, and qgate's state.
//
// The new files are first written into a holding folder, so a full disk is noticed before any file is replaced. Then
// each old file is renamed or hard-linked into the holding folder, and each new one is renamed into its place. Rolling
// back renames the old files back, and so needs no space for their contents.
import { mkdirSync, readdirSync, renameSync, rmdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { QgateError } from '../errors.js'
import { ancestorsOf } from '../text/paths.js'
import { quote } from '../text/words.js'
import { HOLDING_FOLDER, refuseHoldingFolder } from '../workspace/holding-folder.js'
import { lstatOf } from '../workspace/paths.js'
import { removeFile, removeFolder, removeIfEmpty } from '../workspace/remove.js'
import {
  contentAt,
  contentUnder,
  createFile,
  hashOf,
  hasRealFolders,
  tryHardLink,
  type Content,
} from './content.js'

/** Flushing takes milliseconds for each file, so a queue's files are flushed only in a write of at most this many. */
const MOST_FLUSHED = 10

export interface FileChange {
  /** A folder that exists, and that stays even if the change empties it. */
  root: string
  /** From the root, with slashes. */
  path: string
  before: Content | undefined
  after: Content | undefined
  /**
   * A `queue` or `state` file is replaced atomically where hard links work. A `source` file is briefly absent, since
   * hard links for a whole source would be slow.
   */
  role: 'queue' | 'source' | 'state'
}

/** What the journal keeps of the changes under one root. In the holding folder, file N is `old-N` and `new-N`. */
export interface FolderRecord {
  root: string
  files: FileRecord[]
  /** The folders that the write creates, outermost first. */
  newFolders: string[]
}

interface FileRecord {
  path: string
  role: FileChange['role']
  existed: boolean
  /** The hash of the new content. It is absent for a file that is removed. */
  after?: string
}

/** Describes changes for the journal. They must all have this root. */
export function recordOfFolder(root: string, changes: readonly FileChange[]): FolderRecord {
  refuseHoldingFolder(root)
  const created = changes.filter(({ before }) => !before)
  const folders = new Set(created.flatMap(({ path }) => ancestorsOf(path)))
  return {
    root,
    files: changes.map(({ path, role, before, after }) => ({
      path,
      role,
      existed: before !== undefined,
      after: hashOf(after),
    })),
    newFolders: [...folders].filter((folder) => !lstatOf(join(root, folder))?.isDirectory()),
  }
}

function inHoldingFolder(root: string, name: string): string {
  return join(root, HOLDING_FOLDER, name)
}

/** Makes the holding folder, and fails if another run has one there. */
export function makeHoldingFolder(root: string): void {
  mkdirSync(join(root, HOLDING_FOLDER))
}

/** Writes the new files into the holding folder. */
export function prepareFiles(root: string, changes: readonly FileChange[]): void {
  // After a kill, "git add -A" and "git clean" must leave the folder alone.
  writeFileSync(inHoldingFolder(root, '.gitignore'), '*\n')
  const list = changes.map(({ path, before }, at) => `${before ? `old-${at}` : '(new)'}\t${path}\n`)
  writeFileSync(inHoldingFolder(root, 'list'), list.join(''))
  changes.forEach(({ after, role }, at) => {
    if (after) {
      createFile(
        inHoldingFolder(root, `new-${at}`),
        after,
        role === 'queue' && changes.length <= MOST_FLUSHED,
      )
    }
  })
}

export function placeFiles(root: string, changes: readonly FileChange[]): void {
  // The old files go first, since a folder may take the name of one.
  changes.forEach(({ path, before, after, role }, at) => {
    if (!before) return
    const [file, old] = [join(root, path), inHoldingFolder(root, `old-${at}`)]
    const staysInPlace = after && role !== 'source' && before.kind !== 'link' && tryHardLink(file, old)
    if (!staysInPlace) renameSync(file, old)
  })
  // Links come last, since Windows would write through one that has a file's name in other letters.
  const isLink = ({ after }: FileChange): number => Number(after?.kind === 'link')
  const folders = new Set<string>()
  for (const [at, { path, before, after }] of [...changes.entries()].sort(
    ([, a], [, b]) => isLink(a) - isLink(b),
  )) {
    if (!after) continue
    if (!before) {
      for (const folder of ancestorsOf(path)) {
        if (!folders.has(folder)) ensureFolder(root, folder)
        folders.add(folder)
      }
      ensureFree(root, path)
    }
    renameSync(inHoldingFolder(root, `new-${at}`), join(root, path))
  }
}

// These two look at the disk again, where two names may be one: by letter case, accents or short names.
function ensureFolder(root: string, folder: string): void {
  const stat = lstatOf(join(root, folder))
  if (stat?.isDirectory()) return
  if (stat) throw new QgateError(`${quote(folder)} is in the way of a folder.`)
  mkdirSync(join(root, folder))
}

function ensureFree(root: string, path: string): void {
  const stat = lstatOf(join(root, path))
  if (stat?.isDirectory()) removeEmptyFolders(join(root, path))
  else if (stat) {
    throw new QgateError(
      `${quote(path)} cannot be created: this file system takes it for another file that exists.`,
    )
  }
}

/** Removes a tree of empty folders, and fails if any file lies in it. */
function removeEmptyFolders(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) removeEmptyFolders(join(folder, entry.name))
  }
  rmdirSync(folder)
}

/** Makes the changes final: it drops the old files, and the folders that their removal has emptied. */
export function finishFiles({ root, files }: FolderRecord): void {
  const emptied = new Set(files.filter(({ after }) => !after).flatMap(({ path }) => ancestorsOf(path)))
  for (const folder of [...emptied].sort().reverse()) {
    if (hasRealFolders(root, folder)) removeIfEmpty(join(root, folder))
  }
  removeFolder(join(root, HOLDING_FOLDER))
}

/** The files that the write has put in place, and that somebody has changed since. */
export function editedFiles({ root, files }: FolderRecord): string[] {
  if (!lstatOf(inHoldingFolder(root, 'list'))) return []
  const isEdited = ({ path, existed, after }: FileRecord, at: number): boolean => {
    const old = contentAt(inHoldingFolder(root, `old-${at}`))
    if (!after || lstatOf(inHoldingFolder(root, `new-${at}`)) || (existed && !old)) return false
    const found = hashOf(contentUnder(root, path))
    return found !== undefined && found !== after && found !== hashOf(old)
  }
  return files.filter(isEdited).map(({ path }) => path)
}

/**
 * Puts back the old version of each `chosen` file, unless the path now holds something that the write did not put
 * there. An old version that is not put back may be the only copy, so it is handed to `save` unless it is qgate's own
 * state. This can be run again after a kill. If the holding folder is gone, as after "git clean -x", it returns the
 * paths that still hold the write's version.
 */
export function rollBackFiles(
  { root, files, newFolders }: FolderRecord,
  chosen: (file: FileRecord) => boolean,
  save: (path: string, old: Content) => void,
): string[] {
  const holdsNew = ({ path, after }: FileRecord): boolean =>
    after !== undefined && hashOf(contentUnder(root, path)) === after
  if (!lstatOf(join(root, HOLDING_FOLDER))) return files.filter(holdsNew).map(({ path }) => path)

  const entries = [...files.entries()].filter(([, file]) => chosen(file))
  for (const [, file] of entries) if (!file.existed && holdsNew(file)) removeFile(join(root, file.path))
  for (const folder of newFolders.toReversed()) {
    if (hasRealFolders(root, folder)) removeIfEmpty(join(root, folder))
  }
  for (const [at, file] of entries) {
    const [path, old] = [join(root, file.path), inHoldingFolder(root, `old-${at}`)]
    if (!lstatOf(old) || (lstatOf(path) && !holdsNew(file))) continue
    mkdirSync(dirname(path), { recursive: true })
    renameSync(old, path)
  }
  files.forEach(({ path, role }, at) => {
    const old = role === 'state' ? undefined : contentAt(inHoldingFolder(root, `old-${at}`))
    if (old && hashOf(old) !== hashOf(contentUnder(root, path))) save(join(root, path), old)
  })
  removeFolder(join(root, HOLDING_FOLDER))
  return []
}
