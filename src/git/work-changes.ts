// What the work tree holds beyond HEAD, found without changing the index.
import { join } from 'node:path'
import { withTemporaryFolder } from '../workspace/temporary-folder.js'
import { copyIndex } from './conversions/work-tree-view.js'
import { differencesOfWorkTree, isSubmodule } from './differences.js'
import { nulSeparated, type Git } from './git.js'
import type { Repository } from './repository.js'

/** Stores the tree that `git commit -a` would commit, and gives its id. */
export function storeWorkTree(repository: Repository): string {
  return withTemporaryFolder((folder) => {
    const copy = join(folder, 'index')
    copyIndex(repository, copy)
    const git = repository.git.withIndex(copy)
    git.bytes(['add', '--update'])
    return git.text(['write-tree'])
  })
}

/** The files that are neither tracked nor ignored. A folder with no tracked file is given once, with a trailing slash. */
export function untrackedPaths({ git }: Repository): string[] {
  return git.fields([
    'ls-files',
    '-z',
    '--others',
    '--exclude-standard',
    '--directory',
    '--no-empty-directory',
  ])
}

/** The submodules that have edits, or are at another commit than HEAD records. */
export function changedSubmodules(repository: Repository): string[] {
  return differencesOfWorkTree(repository)
    .filter(isSubmodule)
    .map(({ path }) => path)
}

/** A tracked file is never ignored, and neither is a folder that has one. */
export function isIgnored(git: Git, path: string): boolean {
  // The "./" keeps a name that starts with a colon from being read as pathspec magic.
  return git.run(['check-ignore', '-z', '--stdin'], nulSeparated([`./${path}`])).ok
}
