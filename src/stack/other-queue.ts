// Handles patches that are applied under another path of the queue.
//
// A patch commit and the record of `apply: files` both name their queue by the path of its series. That path can change
// while patches are applied, as when a pattern is replaced by a series file. The patches would then look as if upstream
// had merged them, and qgate would advise dropping them.
//
// One rule prevents that for both kinds of record. If this queue has no record, but one names another series with the
// same source and a patch that this queue lists, then the source without the patches counts as unknown. qgate cannot
// simply use that record, since it may really belong to another queue.
import { resolve } from 'node:path'
import { parentOf } from '../text/paths.js'
import { shellWord } from '../text/words.js'
import { relativePath } from '../workspace/paths.js'
import type { WhyUnknown } from './patched-source/unpatched-source.js'
import { hashOfSource, readSeal, type Trailers } from './trailers.js'

/** The paths of the series and of the source, from the top of the repository that has the commits. */
interface QueuePaths {
  queue: string
  prefix: string
}

/** Explains why the source without such patches is unknown. `otherAdvice` depends on the kind of record. */
export function becauseOfOtherQueue(otherAdvice: string): WhyUnknown {
  return {
    why: 'They were applied when the queue had another path, or from another queue.',
    otherAdvice,
    patchesMayBeRemoved: true,
  }
}

/** Returns the commits that applied a patch with one of these `names` to the same source, but name another queue. */
export function appliedFromOtherQueue<Commit extends Trailers>(
  commits: readonly Commit[],
  names: ReadonlySet<string>,
  { queue, prefix }: QueuePaths,
): Commit[] {
  return commits.filter((commit) => {
    if (commit.queue === queue || !names.has(commit.patch)) return false
    const seal = readSeal(commit.seal)
    // A seal of version 1 does not record the source, so any series in the same folder is taken to have the same one.
    return seal ? seal.source === hashOfSource(prefix) : parentOf(commit.queue) === parentOf(queue)
  })
}

/** Returns the command that pops such a commit, with paths relative to `root`. `top` is the top of the repository. */
export function popCommandFor({ queue }: Trailers, prefix: string, top: string, root: string): string {
  const fromRoot = (path: string): string => shellWord(relativePath(root, resolve(top, path)) || '.')
  return `git qpop -a --queue ${fromRoot(queue)} --source ${fromRoot(prefix)}`
}
