// Reads commits from the history of HEAD, and tells by their trailers which of them are applied patches.
import type { Repository } from '../git/repository.js'
import type { Person } from '../patch/mail/person.js'
import { readTrailers, type Trailers } from './trailers.js'

const FIXED_OUTPUT = ['-z', '--encoding=UTF-8', '--no-show-signature', '--date=raw']
const COMMIT_FIELDS = ['%H', '%P', '%an', '%ae', '%ad', '%cn', '%ce', '%B', '%gs']

export interface Commit {
  commit: string
  parents: string[]
  author: Person
  /** As git stores it: the seconds since 1970, and the time zone. */
  authorDate: string
  committer: Person
  message: string
}

/** The commit of an applied patch, with the values of its trailers. */
export interface PatchCommit extends Commit, Trailers {}

/** Returns the commits of the first-parent history that these arguments of `git log` select, oldest first. */
export function readCommits(repository: Repository, args: readonly string[]): Commit[] {
  return readLog(repository, ['--first-parent', ...args])
}

/**
 * Returns the commits that `git log` lists with these arguments, oldest first. With `--walk-reflogs`, `action` is the
 * message of the reflog entry. Otherwise it is empty.
 */
export function readLog({ git }: Repository, args: readonly string[]): (Commit & { action: string })[] {
  const fields = git.fields(['log', ...FIXED_OUTPUT, `--format=${COMMIT_FIELDS.join('%x00')}`, ...args, '--'])
  const commits = []
  for (let at = 0; at < fields.length;) {
    const next = (): string => fields[at++] ?? ''
    commits.push({
      commit: next(),
      parents: next().split(' ').filter(Boolean),
      author: { name: next(), email: next() },
      authorDate: next(),
      committer: { name: next(), email: next() },
      message: next(),
      action: next(),
    })
  }
  return commits.reverse()
}

/** Returns the patch commits of all queues in the first-parent history of `head`, oldest first. */
export function readPatchCommits(repository: Repository, head: string): PatchCommit[] {
  return readCommits(repository, ['--fixed-strings', '--grep=Qgate-Patch: ', head]).flatMap((commit) => {
    const trailers = readTrailers(commit.message)
    return trailers ? { ...commit, ...trailers } : []
  })
}
