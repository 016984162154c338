// Saves and removes the journal, which describes a write so that it can be finished or rolled back after a kill. The
// journal exists from before the write's first change until after its last.
import { renameSync } from 'node:fs'
import { resolve } from 'node:path'
import { relativePath } from '../workspace/paths.js'
import { removeFile } from '../workspace/remove.js'
import { createFile } from './content.js'
import type { FolderRecord } from './files.js'
import type { PathChange } from './repository-change.js'
import { journalPath, type StateFolder } from './state-folder.js'

export interface Journal {
  version: 2
  /** This is set once everything is done except for moving the refs. */
  filesArePlaced: boolean
  folders: FolderRecord[]
  repositories: RepositoryRecord[]
}

/**
 * The journal's record of a change to a repository. It lists every path, because "git gc" may prune the commit `to`
 * before the write is rolled back.
 */
export interface RepositoryRecord {
  top: string
  ref: string
  from: string
  to: string
  paths: PathChange[]
}

/**
 * A write may hold several locks. Its journal is in the first state folder, and each of the others has this pointer.
 */
export interface JournalPointer {
  version: 2
  see: StateFolder
}

export function startJournal(journal: Journal, [own, ...others]: readonly StateFolder[]): void {
  saveJournal(journal, own!)
  for (const state of others) {
    const see = { path: relativePath(state.home, own!.path), home: relativePath(state.home, own!.home) }
    replaceJournal(state, { version: 2, see })
  }
}

/** Saves the journal with relative paths, so that it stays right if the work tree is moved. */
export function saveJournal(journal: Journal, state: StateFolder): void {
  replaceJournal(
    state,
    withPaths(journal, (path) => relativePath(state.home, path)),
  )
}

/** Makes the paths of a saved journal absolute again. */
export function withAbsolutePaths(journal: Journal, { home }: StateFolder): Journal {
  return withPaths(journal, (path) => resolve(home, path))
}

function withPaths(journal: Journal, convert: (path: string) => string): Journal {
  return {
    ...journal,
    folders: journal.folders.map((folder) => ({ ...folder, root: convert(folder.root) })),
    repositories: journal.repositories.map((each) => ({ ...each, top: convert(each.top) })),
  }
}

function replaceJournal(state: StateFolder, value: Journal | JournalPointer): void {
  const draft = `${journalPath(state)}.new`
  removeFile(draft)
  createFile(
    draft,
    { kind: 'file', bytes: Buffer.from(JSON.stringify(value)), permissions: state.permissions },
    true,
  )
  renameSync(draft, journalPath(state))
}

export function removeJournal(states: readonly StateFolder[]): void {
  for (const state of states) removeFile(journalPath(state))
}
