// Fetches the commits between two revisions of an upstream, with their trees but without their files. An upgrade uses
// them to name the commit that took or broke a patch.
import type { Repository } from '../git/repository.js'
import { failedFor, type CachedUpstream } from './cached-upstream.js'
import type { ResolvedRef } from './refs.js'

const DAY = 24 * 60 * 60
/**
 * How far before the older revision each attempt reaches. A stable branch may have forked years before its release, so
 * the margin grows until the range is complete. The limit is a date, because with many merges even a small depth
 * reaches nearly every commit. A depth is only the last resort.
 */
const MARGINS_IN_DAYS = [7, 180, 720, 2880]

/**
 * Returns a repository in which git can walk `previous..current`. Returns undefined if that range has more than
 * `mostCommits` commits, or if the server cannot send all of it.
 */
export async function fetchHistory(
  upstream: CachedUpstream,
  previous: ResolvedRef,
  current: ResolvedRef,
  mostCommits: number,
): Promise<Repository | undefined> {
  const { cache, remote } = upstream
  const cached = upstream.repositoryFor(current.commit)
  // `ends` lists the commits at which a fetched history is cut off, in the format of git's `shallow` file. It is saved
  // as a note in the cache, and git is told to use that note as its `shallow` file.
  const endsKey = (ends: string): string => `history ends ${ends}`
  const rangeKey = `history ${previous.commit}..${current.commit}`
  const endingAt = (ends: string): Repository => ({
    ...cached,
    git: cached.git.withEnvironment({ GIT_SHALLOW_FILE: cache.notePath(endsKey(ends)) }),
  })
  const rangeIn = ({ git }: Repository): string[] => {
    const range = `${previous.commit}..${current.commit}`
    return git.text(['rev-list', `--max-count=${mostCommits + 1}`, range, '--']).match(/\w+/g) ?? []
  }

  const known = cache.readNote(rangeKey)
  if (known !== undefined) return rangeIn(endingAt(known)).length > mostCommits ? undefined : endingAt(known)

  const oldest = Math.min(dateOf(cached, previous.commit), dateOf(cached, current.commit))
  const byDate = MARGINS_IN_DAYS.map((days) => oldest - days * DAY)
    .filter((since) => since > 0)
    .map((since) => `--shallow-since=${new Date(1000 * since).toISOString()}`)
  for (const limit of [...byDate, `--depth=${mostCommits + 1}`]) {
    const wanted = [...new Set([previous.tip, current.tip])]
    let ends
    try {
      ends = await remote.fetch({
        wanted,
        algorithm: cached.algorithm,
        withFiles: false,
        limit,
        what: 'the history',
      })
    } catch (error) {
      if (failedFor(error, 'no-dates')) continue
      if (failedFor(error, 'only-refs')) return undefined
      throw error
    }
    cache.writeNote(endsKey(ends), ends)
    const range = rangeIn(endingAt(ends))
    if (range.length > mostCommits) return undefined
    const cutOff = new Set(ends.split('\n'))
    if (!range.some((commit) => cutOff.has(commit))) {
      cache.writeNote(rangeKey, ends)
      return endingAt(ends)
    }
  }
  return undefined
}

/** Returns the commit's date in seconds. `git log` would look for parents, which the cache may lack. */
function dateOf({ git }: Repository, commit: string): number {
  return Number(/^committer .* (\d{1,11}) [+-]\d+$/m.exec(git.text(['cat-file', 'commit', commit]))?.[1] ?? 0)
}
