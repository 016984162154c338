import { configTextOf, findWorkTree, type WorkTree } from '../workspace/work-tree.js'
import { Git } from './git.js'

export interface Repository extends WorkTree {
  /** Runs at the top of the work tree. */
  git: Git
  /** `sha1` or `sha256`. */
  algorithm: string
  /** In a partial clone, the remote that has the objects which it lacks. */
  promisor: string | undefined
}

/** The repository that the folder lies in. */
export function findRepository(folder: string): Repository | undefined {
  const workTree = findWorkTree(folder)
  return workTree && openRepository(workTree)
}

export function openRepository(workTree: WorkTree): Repository {
  // A look at the text spares a whole clone a git process.
  const isPartial = /promisor|partialclone/i.test(configTextOf(workTree))
  const git = new Git(workTree, isPartial)
  const algorithm = git.text(['rev-parse', '--show-object-format'])
  return { ...workTree, git, algorithm, promisor: isPartial ? promisorOf(git) : undefined }
}

function promisorOf(git: Git): string | undefined {
  const settings = git.attempt(['config', '--get-regexp', 'promisor$|^extensions.partialclone$']) ?? ''
  const [, remote, named] =
    /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? []
  return remote ?? named
}

/** Undefined if the repository lacks it. A partial clone would fetch it with all of its history, so it may not. */
export function commitOf({ git }: Repository, revision: string): string | undefined {
  return git.attempt(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`])
}

/** As the commit itself records them, which a shallow clone does not hide. */
export function parentsOf({ git }: Repository, commit: string): string[] {
  const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1)
  return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]!)
}

/** The tracked files that have uncommitted changes. */
export function editedPaths({ git }: Repository): string[] {
  const flags = ['--porcelain', '-z', '--untracked-files=no', '--no-renames', '--ignore-submodules=all']
  return git.fields(['status', ...flags]).map((row) => row.slice(3))
}
