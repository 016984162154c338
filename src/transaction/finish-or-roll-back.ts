// Finishes or rolls back a write that has stopped halfway.
//
// After a kill the user may have gone on working: edited files, committed, switched branch, or run "git reset" or
// "git gc". So each path is looked at first, and one that the user has edited since is not overwritten.
import { mkdirSync, mkdtempSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { QgateError } from '../errors.js'
import { asLines } from '../git/git.js'
import { commitOf, openRepository, type Repository } from '../git/repository.js'
import { FOLDER, sameEntry, Snapshot } from '../git/snapshot.js'
import { listed, quote } from '../text/words.js'
import { relativePath } from '../workspace/paths.js'
import { workTreeAt } from '../workspace/work-tree.js'
import { contentUnder, createFile, type Content } from './content.js'
import { editedFiles, finishFiles, rollBackFiles } from './files.js'
import type { Journal, RepositoryRecord } from './journal.js'
import { moveRef, objectsBefore, readHead, setPaths, type PathChange } from './repository-change.js'
import type { StateFolder } from './state-folder.js'
import { readIndexRows, readWorkTree, indexRowsOf, sameRows } from './index-and-work-tree.js'

/** A full disk cuts a file short at a multiple of this many bytes. */
const DISK_BLOCK = 512

/** What was done about a write that had stopped halfway. */
export interface Recovery {
  /** True if the write was finished, and false if it was rolled back. */
  isComplete: boolean
  /** The absolute paths of files that were not put back, and so may still hold a part of the write. */
  kept: string[]
  /** The folder that has the old versions of those files, if any would have been lost. */
  savedIn?: string
}

/** Finishes the write if all its files were in place and all its refs had moved. Otherwise it rolls the write back. */
export function finishOrRollBack(
  { filesArePlaced, folders, repositories }: Journal,
  state: StateFolder,
): Recovery {
  const opened = repositories.flatMap((record) => {
    const workTree = workTreeAt(record.top)
    if (!workTree) return []
    const repository = openRepository(workTree)
    return { repository, record, hasMoved: hasRefMoved(repository, record) }
  })
  if (filesArePlaced && opened.every(({ record, hasMoved }) => hasMoved || record.from === record.to)) {
    folders.forEach(finishFiles)
    return { isComplete: true, kept: [] }
  }

  const kept = opened.flatMap(({ repository, record, hasMoved }) => {
    const { ref, from, to } = record
    if (hasMoved && commitOf(repository, ref) !== to) return []
    if (hasMoved) moveRef(repository, ref, to, from, 'roll back')
    return rollBackPaths(repository, record)
  })
  const edited = folders.flatMap((folder) => editedFiles(folder).map((path) => join(folder.root, path)))
  // A new patch and its line in the series belong together. Once all files are in place, an edit to any of them keeps
  // every file of the queue as it is.
  const keepsQueue = filesArePlaced && edited.length > 0
  let savedIn: string | undefined
  const save = (path: string, old: Content): void => {
    savedIn ??= mkdtempSync(join(state.path, 'old-files-'))
    // The file may lie outside the home. Its copy must still go inside `savedIn`, so "../" and a drive are cut off.
    const copy = join(savedIn, relativePath(state.home, path).replace(/^(\.\.\/|\w:)+/, ''))
    mkdirSync(dirname(copy), { recursive: true })
    createFile(copy, old, true)
    kept.push(path)
  }
  const lost = folders.flatMap((folder) =>
    rollBackFiles(folder, ({ role }) => !keepsQueue || role !== 'queue', save).map((path) =>
      join(folder.root, path),
    ),
  )
  return { isComplete: false, kept: [...new Set([...kept, ...edited, ...lost])], savedIn }
}

/**
 * Whether the write got as far as moving the ref from `from` to `to`. The user may have committed on top of either
 * since. For a pop, `to` is an ancestor of `from`, so a tip above `to` counts only if it is not above `from` too.
 */
export function hasRefMoved(
  repository: Repository,
  { ref, from, to }: Omit<RepositoryRecord, 'paths'>,
): boolean {
  const tip = from === to ? undefined : commitOf(repository, ref)
  if (tip === undefined || tip === from) return false
  const isAncestor = (commit: string, other: string): boolean =>
    repository.git.attempt(['merge-base', '--is-ancestor', commit, other]) !== undefined
  return tip === to || (isAncestor(to, tip) && (isAncestor(from, to) || !isAncestor(from, tip)))
}

/**
 * Rolls the work tree and the index back. Returns the absolute paths of the files that stay, because the user edited
 * them.
 */
export function rollBackPaths(repository: Repository, record: RepositoryRecord): string[] {
  const changes = withStoredObjects(repository, notCommittedSince(repository, record))
  if (changes.length === 0) return []
  const index = readIndexRows(repository.git)
  const written = changes.filter(({ file }) => file)
  const found = readWorkTree(
    repository,
    new Map(written.map(({ path, file }) => [path, file?.after ?? file?.before])),
  )
  const isStaged = (change: PathChange): boolean => sameRows(index.get(change.path), change.index.after)
  const isUnwritten = ({ path, file }: PathChange): boolean =>
    !file || sameEntry(found.get(path), file.before)
  const isEdited = (change: PathChange): boolean =>
    found.has(change.path) &&
    !isUnwritten(change) &&
    !sameEntry(found.get(change.path), change.file?.after) &&
    !isTruncated(repository, change)

  const edited = new Set(written.filter(isEdited))
  // If the index still has the write's version, the user edited on top of a half-done write, and the two cannot be
  // separated.
  const mixed = [...edited].filter(isStaged).map(({ path }) => quote(path))
  if (mixed.length > 0) {
    throw new QgateError(
      `An earlier command was killed halfway, and ${listed(mixed)} changed since. Move that away or run "git stash", then run the command again.`,
    )
  }
  const rolledBack = changes.flatMap((change): PathChange | [] => {
    if (edited.has(change)) return []
    if (isUnwritten(change)) return isStaged(change) ? { ...change, file: undefined } : []
    // A version that the user has staged since stays in the index.
    const rows = index.get(change.path) ?? []
    const indexIsFromWrite = isStaged(change) || sameRows(rows, indexRowsOf(change.file?.after))
    return indexIsFromWrite ? change : { ...change, index: { before: rows, after: rows } }
  })
  setPaths(repository, rolledBack, 'before')
  return [...edited].map(({ path }) => join(repository.top, path))
}

/** Returns the write's changes, without the paths that a later commit or a switch of branch has changed. */
function notCommittedSince(repository: Repository, { from, paths }: RepositoryRecord): PathChange[] {
  const { commit } = readHead(repository)
  if (commit === from) return paths
  if (commit === '') return []
  const head = new Snapshot(repository, commit)
  return paths.filter(({ path, index, file }) => {
    const entry = head.entry(path)?.mode === FOLDER ? undefined : head.entry(path)
    return file ? sameEntry(entry, file.before) : !sameRows(indexRowsOf(entry), index.after)
  })
}

/** Drops the changes whose old version "git gc" has pruned. A partial clone keeps all, since it can fetch objects. */
function withStoredObjects({ git, promisor }: Repository, changes: PathChange[]): PathChange[] {
  if (promisor !== undefined || changes.length === 0) return changes
  const answers = git.text(['cat-file', '--batch-check'], asLines(changes.flatMap(objectsBefore)))
  const missing = new Set(answers.match(/^\w+(?= missing$)/gm))
  return changes.filter((change) => !objectsBefore(change).some((id) => missing.has(id)))
}

/** Whether the file holds only the start of its old or new version, as when the disk filled up while git wrote it. */
function isTruncated({ git, top }: Repository, { path, file }: PathChange): boolean {
  const start = contentUnder(top, path)?.bytes
  if (!start || start.length % DISK_BLOCK !== 0) return false
  return [file?.before, file?.after].some((entry) => {
    if (!entry || git.attempt(['cat-file', '-e', entry.id]) === undefined) return start.length === 0
    const whole = git.bytes(['cat-file', '--filters', `--path=${path}`, entry.id])
    return whole.subarray(0, start.length).equals(start)
  })
}
