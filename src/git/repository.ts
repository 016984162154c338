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
  const git = new Git(workTree, false)
  const algorithm = git.text(['rev-parse', '--show-object-format'])
  // A look at the text spares a whole clone a git process.
  const mayBePartial = /promisor|partialclone/i.test(configTextOf(workTree))
  const settings =
    (mayBePartial && git.attempt(['config', '--get-regexp', '(promisor|partialclone|extraheader)$'])) || ''
  const [, remote, named] =
    /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? []
  const promisor = remote ?? named
  // A checkout of another repository may have kept a token that reaches further than the job's.
  const needsToken = promisor !== undefined && !/^http\.\S*extraheader authorization:/im.test(settings)
  return { ...workTree, git: new Git(workTree, needsToken), algorithm, promisor }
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
