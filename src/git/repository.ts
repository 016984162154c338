// Opens a git repository, and looks up commits in it.
import { configTextOf, findWorkTree, type WorkTree } from '../workspace/work-tree.js'
import { Git } from './git.js'

export interface Repository extends WorkTree {
  /** Runs at the top of the work tree. */
  git: Git
  /** `sha1` or `sha256`. */
  algorithm: string
  /** In a partial clone, the remote that has the objects which it lacks. */
  promisor: string | undefined
  /** Fetches files by their ids with one request. It is undefined for a repository that has all its files. */
  fetchBlobs: ((ids: readonly string[]) => void) | undefined
}

/** Opens the repository that the folder lies in. Returns undefined outside git. */
export function findRepository(folder: string): Repository | undefined {
  const workTree = findWorkTree(folder)
  return workTree && openRepository(workTree)
}

/** This usually starts no git process, so call `refuseIfUnusable` to learn whether git accepts the repository. */
export function openRepository(workTree: WorkTree): Repository {
  const git = new Git(workTree)
  // Looking at the text first saves two git processes in an ordinary clone.
  const config = configTextOf(workTree)
  const algorithm = /objectformat/i.test(config) ? git.text(['rev-parse', '--show-object-format']) : 'sha1'
  const mayBePartial = /promisor|partialclone/i.test(config)
  const settings = mayBePartial
    ? (git.attempt(['config', '--get-regexp', '(promisor|partialclone|extraheader)$']) ?? '')
    : ''
  // Older releases of git name the promisor remote in `extensions.partialClone`.
  const [, remote, olderRemote] =
    /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? []
  const promisor = remote ?? olderRemote
  // If actions/checkout left a token in the config, that one is used. It may have more access than the job's token.
  const needsToken = promisor !== undefined && !/^http\.\S*extraheader authorization:/im.test(settings)
  const fetching = new Git(workTree, { needsToken })
  const fetchBlobs =
    promisor === undefined ? undefined : (ids: readonly string[]) => fetching.fetchBlobs(promisor, ids)
  return { ...workTree, git: fetching, algorithm, promisor, fetchBlobs }
}

/**
 * Returns the commit's id, or undefined if the repository lacks it. Nothing is fetched, since a partial clone would
 * fetch the commit's whole history too.
 */
export function commitOf(repository: Repository, revision: string): string | undefined {
  const { git } = repository
  const { ok, stdout, stderr } = git
    .offline()
    .run(['rev-parse', '--quiet', '--verify', '--end-of-options', `${revision}^{commit}`])
  if (!ok && stderr !== '') refuseIfUnusable(repository)
  return ok ? stdout.toString().trim() : undefined
}

/** Throws git's own error if it does not accept the repository, as when that belongs to another user. */
export function refuseIfUnusable({ git }: Repository): void {
  git.bytes(['rev-parse', '--git-dir'])
}

/** Returns the parents that the commit object names, even where a shallow clone hides them from `git log`. */
export function parentsOf({ git }: Repository, commit: string): string[] {
  const [header = ''] = git.text(['cat-file', 'commit', commit]).split('\n\n', 1)
  return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]!)
}
