// Finds the uncommitted changes, and the untracked and ignored files of a work tree, without changing its index.
import { join } from 'node:path'
import { withTemporaryFolder } from '../workspace/temporary-folder.js'
import { differencesOfIndex, differencesOfWorkTree, isSubmodule, type Difference } from './differences.js'
import { nulSeparated, type Git } from './git.js'
import { copyIndex } from './index-entries.js'
import type { Repository } from './repository.js'

/**
 * Lists the differences between `commit` and what `git commit -a` would commit. The edited files are stored as blobs.
 */
export function changesInWorkTree(repository: Repository, commit: string): Difference[] {
  return withTemporaryFolder((folder) => {
    const copy = join(folder, 'index')
    copyIndex(repository, copy)
    const git = repository.git.withIndex(copy)
    git.bytes(['add', '--update'])
    return differencesOfIndex(git, commit)
  })
}

/**
 * Lists the files that are neither tracked nor ignored. A folder with no tracked file is listed once, with a trailing
 * slash.
 */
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

/** Lists the submodules that have edits, or that are at another commit than HEAD records. */
export function changedSubmodules(repository: Repository): string[] {
  return differencesOfWorkTree(repository)
    .filter(isSubmodule)
    .map(({ path }) => path)
}

/** Returns the paths that git ignores. A tracked file is never ignored, and neither is a folder that contains one. */
export function ignoredAmong(git: Git, paths: readonly string[]): string[] {
  // The "./" keeps a name that starts with a colon from being read as pathspec magic.
  const { stdout } = git.run(
    ['check-ignore', '-z', '--stdin'],
    nulSeparated(paths.map((path) => `./${path}`)),
  )
  const ignored = new Set(stdout.toString().split('\0'))
  return paths.filter((path) => ignored.has(`./${path}`))
}
