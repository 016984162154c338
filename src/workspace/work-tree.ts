// Finds the git work tree that a folder lies in, without starting git.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { ifPresent, realPathOf, statOf, upwardFrom } from './paths.js'

export interface WorkTree {
  top: string
  /** The work tree's git folder. For a linked worktree, this is its own folder and not the one that it shares. */
  gitDir: string
}

/**
 * Finds the work tree that a folder lies in by looking for `.git`, which no commit can hold. Git's own search would
 * also accept a committed folder that looks like a repository, and obey the config in it.
 */
export function findWorkTree(folder: string): WorkTree | undefined {
  for (const top of upwardFrom(realPathOf(folder) ?? folder)) {
    const workTree = workTreeAt(top)
    if (workTree) return workTree
  }
  return undefined
}

/** Returns the work tree whose top is this very folder, if there is one. */
export function workTreeAt(top: string): WorkTree | undefined {
  const marker = join(top, '.git')
  const stat = statOf(marker)
  if (!stat) return undefined
  const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec(readFileSync(marker, 'utf8'))?.[1] : undefined
  return { top, gitDir: resolve(top, elsewhere ?? marker) }
}

/** The folder with the config and the objects, which all worktrees of a repository share. */
export function commonDirOf({ gitDir }: WorkTree): string {
  return resolve(gitDir, textOf(join(gitDir, 'commondir')).trim())
}

/** Returns the text of the repository's own config file, without the files that it includes. */
export function configTextOf(workTree: WorkTree): string {
  return textOf(join(commonDirOf(workTree), 'config'))
}

function textOf(path: string): string {
  return ifPresent(() => readFileSync(path, 'utf8')) ?? ''
}
