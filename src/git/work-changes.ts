// What `git commit -a` would commit, found without a change to the index.
import { copyFileSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { statOf } from '../workspace/paths.js'
import { differencesOfTrees, type Difference } from './differences.js'
import { nulSeparated } from './git.js'
import type { Repository } from './repository.js'
import { withScratch } from './text-tools.js'

/** How the tracked files of the work tree differ from a commit. Their contents are stored. */
export function workChanges(repository: Repository, commit: string): Difference[] {
  const tree = withScratch(repository, (folder) => {
    const [index, copy] = [join(repository.gitDir, 'index'), join(folder, 'index')]
    const stat = statOf(index)
    if (stat) {
      copyFileSync(index, copy)
      // git looks into the files that are not older than the index, since their times prove nothing.
      utimesSync(copy, stat.atime, Math.floor(stat.mtimeMs / 1000))
    }
    const git = repository.git.withIndex(copy)
    git.bytes(['add', '--update'])
    return git.text(['write-tree'])
  })
  return differencesOfTrees(repository, commit, tree)
}

/** Brings the index up to date with those of the work tree's files that are `chosen`. */
export function stageFiles({ git }: Repository, chosen: (path: string) => boolean): void {
  const edited = new Set(
    git.fields(['diff-files', '--name-only', '-z', '--ignore-submodules=all']).filter(chosen),
  )
  if (edited.size > 0) {
    git.bytes(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], nulSeparated(edited))
  }
}
