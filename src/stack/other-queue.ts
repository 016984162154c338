// A commit names its queue by the path of the series. If the queue gets another path while patches are applied, such as
// when a pattern is replaced by a series file, those commits would pass for upstream's and their patches for merged.
import { resolve } from 'node:path'
import { parentOf } from '../text/paths.js'
import { shellWord } from '../text/words.js'
import { relativePath } from '../workspace/paths.js'
import { hashOfSource, readSeal, type Trailers } from './trailers.js'

/** The paths of the series and of the source, from the top of the repository that has the commits. */
interface QueuePaths {
  queue: string
  prefix: string
}

/** The commits that applied a patch with one of these `names` to the same source, but name another queue. */
export function appliedFromOtherQueue<Commit extends Trailers>(
  commits: readonly Commit[],
  names: ReadonlySet<string>,
  { queue, prefix }: QueuePaths,
): Commit[] {
  return commits.filter((commit) => {
    if (commit.queue === queue || !names.has(commit.patch)) return false
    // A seal of version 1 does not tell the source.
    return (
      parentOf(commit.queue) === parentOf(queue) || readSeal(commit.seal)?.source === hashOfSource(prefix)
    )
  })
}

/** The command that pops such a commit, to be run in `root`. `top` is that of the repository. */
export function popCommandFor({ queue }: Trailers, prefix: string, top: string, root: string): string {
  const fromRoot = (path: string): string => shellWord(relativePath(root, resolve(top, path)) || '.')
  return `git qpop -a --queue ${fromRoot(queue)} --source ${fromRoot(prefix)}`
}
