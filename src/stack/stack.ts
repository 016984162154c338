import type { Repository } from '../git/repository.js'
import { readTrailers, type Trailers } from './trailers.js'

const MOST_AMENDS = 100

export interface Commit {
  commit: string
  parents: string[]
  message: string
}

export interface Applied extends Commit, Trailers {}

/** The commits of the first-parent history that the arguments of `git log` pick, the lowest first. */
export function readCommits({ git }: Repository, picks: readonly string[]): Commit[] {
  const format = ['-z', '--format=%H%x00%P%x00%B', '--encoding=UTF-8', '--no-show-signature']
  const fields = git.fields(['log', '--first-parent', ...format, ...picks, '--'])
  const commits: Commit[] = []
  for (let at = 0; at + 2 < fields.length; at += 3) {
    const [commit = '', parents = '', message = ''] = fields.slice(at, at + 3)
    commits.push({ commit, parents: parents.split(' ').filter(Boolean), message })
  }
  return commits.reverse()
}

/** The patch commits of all queues under `head`, the lowest first. */
export function readPatchCommits(repository: Repository, head: string): Applied[] {
  return readCommits(repository, ['--fixed-strings', '--grep=Qgate-Patch: ', head]).flatMap((commit) => {
    const trailers = readTrailers(commit.message)
    return trailers ? { ...commit, ...trailers } : []
  })
}

/** HEAD, if it was a patch's commit until an amend replaced the whole message, trailers and all. */
export function amendedAway(repository: Repository, head: string): Applied | undefined {
  const [now] = readCommits(repository, ['-1', head])
  if (!now || readTrailers(now.message)) return undefined
  const format = ['-z', '--format=%gs%x00%B', '--encoding=UTF-8', '--no-show-signature']
  const fields = repository.git.fields(['log', '--walk-reflogs', `-${MOST_AMENDS}`, ...format, 'HEAD', '--'])
  for (let at = 0; fields[at]?.startsWith('commit (amend)'); at += 2) {
    const trailers = readTrailers(fields[at + 3] ?? '')
    if (trailers) return { ...now, ...trailers }
  }
  return undefined
}
