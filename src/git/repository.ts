import { findWorkTree, type WorkTree } from '../workspace/work-tree.js'
import { Git } from './git.js'

export interface Repository extends WorkTree {
  /** Runs at the top of the work tree. */
  git: Git
  /** `sha1` or `sha256`. */
  algorithm: string
}

/** The repository that the folder lies in. */
export function findRepository(folder: string): Repository | undefined {
  const workTree = findWorkTree(folder)
  if (!workTree) return undefined
  const git = new Git(workTree.top)
  return { ...workTree, git, algorithm: git.text(['rev-parse', '--show-object-format']) }
}

export function commitOf({ git }: Repository, revision: string): string | undefined {
  return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`])
}

/** As the commit itself records them, which a shallow clone does not hide. */
export function parentsOf({ git }: Repository, commit: string): string[] {
  const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1)
  return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]!)
}
