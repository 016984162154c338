// Reads and sets single paths of git's index and work tree.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { addTo } from '../collections.js'
import { nulSeparated, type Git } from '../git/git.js'
import { indexByPath, listIndex, withIndexIn, type IndexRows } from '../git/index-entries.js'
import type { Repository } from '../git/repository.js'
import type { TreeEntry } from '../git/snapshot.js'
import { ancestorsOf } from '../text/paths.js'
import { lstatOf } from '../workspace/paths.js'
import { removeFile, removeIfEmpty } from '../workspace/remove.js'
import { withTemporaryFolder } from '../workspace/temporary-folder.js'
import { hasRealFolders } from './content.js'

/** The modes and ids of files by their paths. Undefined stands for a file that is absent. */
export type Entries = ReadonlyMap<string, TreeEntry | undefined>

/** Returns the index rows of a path that has this entry: one row, or none if the entry is undefined. */
export function indexRowsOf(entry: TreeEntry | undefined, stage = 0): string[] {
  return entry ? [`${entry.mode.toString(8)} ${entry.id} ${stage}`] : []
}

export function entryOfRow(row: string): TreeEntry {
  const [mode = '', id = ''] = row.split(' ')
  return { mode: parseInt(mode, 8), id }
}

export function sameRows(a: IndexRows = [], b: IndexRows = []): boolean {
  return a.join() === b.join()
}

export function isUnmerged(rows: IndexRows = []): boolean {
  return rows.some((row) => !row.endsWith(' 0'))
}

/**
 * Returns the index rows by path. With `--resolve-undo`, they are those that resolved conflicts had before "git add".
 */
export function readIndexRows(
  git: Git,
  listing: '--stage' | '--resolve-undo' = '--stage',
): Map<string, string[]> {
  const index = new Map<string, string[]>()
  for (const entry of listIndex(git, listing)) addTo(index, entry.path, indexRowsOf(entry, entry.stage)[0]!)
  return index
}

/** Replaces the index rows of each path. A path with no rows is removed from the index. */
export function setIndex({ git, algorithm }: Repository, rows: ReadonlyMap<string, IndexRows>): void {
  if (rows.size === 0) return
  const noObject = '0'.repeat(algorithm === 'sha256' ? 64 : 40)
  const removals = [...rows.keys()].map((path) => `0 ${noObject} 0\t${path}`)
  const additions = [...rows].flatMap(([path, ofPath]) => ofPath.map((row) => `${row}\t${path}`))
  git.bytes(['update-index', '-z', '--index-info'], nulSeparated([...removals, ...additions]))
}

/** Runs "git add -N" on those of the files that are still there. */
export function addIntentToAdd({ git, top }: Repository, paths: readonly string[]): void {
  const present = paths.filter((path) => lstatOf(join(top, path))).map((path) => `:(literal)${path}`)
  if (present.length === 0) return
  git.bytes(
    ['add', '--intent-to-add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul'],
    nulSeparated(present),
  )
}

/** Updates the file times in the index. Until then, some git commands regard a file that was only touched as edited. */
export function refreshIndex({ git }: Repository): void {
  git.bytes(['update-index', '-q', '--unmerged', '--ignore-submodules', '--refresh'])
}

/**
 * Returns the entry that "git add" would store for each path of `expected` that is a file or link. Where the file
 * system cannot tell the mode, the expected one is used. The contents are stored as blobs, so that the undo log can
 * keep them.
 */
export function readWorkTree(repository: Repository, expected: Entries): Entries {
  const { top } = repository
  const present = [...expected.keys()].filter(
    (path) => hasRealFolders(top, path) && lstatOf(join(top, path))?.isDirectory() === false,
  )
  if (present.length === 0) return new Map()
  return withTemporaryFolder((folder) => {
    const git = withIndexIn(folder, repository.git)
    setIndex({ ...repository, git }, new Map(present.map((path) => [path, indexRowsOf(expected.get(path))])))
    git.bytes(['update-index', '--add', '-z', '--stdin'], nulSeparated(present))
    return new Map([...indexByPath(git)].map(([path, { mode, id }]) => [path, { mode, id }]))
  })
}

/**
 * Sets the paths in the index, and overwrites them in the work tree. If a file at another path is in the way, it is not
 * removed, and only the index changes.
 */
export function checkOutPaths(repository: Repository, entries: Entries): void {
  const { git, top } = repository
  setIndex(repository, new Map([...entries].map(([path, entry]) => [path, indexRowsOf(entry)])))
  for (const [path, entry] of entries) {
    if (entry || !hasRealFolders(top, path) || lstatOf(join(top, path))?.isDirectory()) continue
    removeFile(join(top, path))
    for (const folder of ancestorsOf(path).reverse()) removeIfEmpty(join(top, folder))
  }
  // With --force, git would delete other files that are in the way, so such a path is not written.
  const isFree = (path: string): boolean => filesInTheWay(top, path).every((file) => file === path)
  const written = [...entries].filter(([path, entry]) => entry && isFree(path)).map(([path]) => path)
  if (written.length > 0) {
    git.bytes(['checkout-index', '--force', '--index', '-z', '--stdin'], nulSeparated(written))
  }
}

/**
 * Lists the files that must be removed before a file can be written at `path`: the file there, a file that has the name
 * of a folder above it, or all files in a folder of that name.
 */
export function filesInTheWay(top: string, path: string): string[] {
  const filesAt = (at: string): string[] => {
    const stat = lstatOf(join(top, at))
    if (!stat?.isDirectory()) return stat ? [at] : []
    return readdirSync(join(top, at)).flatMap((name) => filesAt(`${at}/${name}`))
  }
  return filesAt(ancestorsOf(path).find((folder) => !lstatOf(join(top, folder))?.isDirectory()) ?? path)
}
