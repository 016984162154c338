// Opens upstream's history between the previous source and the new one, where there is any.
import { rethrowIfBug } from '../../errors.js'
import { GitCommitLog } from '../../git/commit-log.js'
import { commitOf, findRepository } from '../../git/repository.js'
import { CommitSource } from '../../git/snapshot.js'
import type { Source } from '../../patch/apply/tree.js'
import { mostCommitsFor } from '../../proof/history/file-history.js'
import { UpstreamHistory } from '../../proof/history/history.js'
import type { PinnedSource } from '../../upstream/pinned-source.js'
import { relativePath } from '../../workspace/paths.js'

/**
 * `current` is the new source: a pinned commit, or the absolute path of a folder whose repository is at HEAD. It is no
 * error if the history cannot be read or fetched, since it only adds the names of commits to the findings.
 */
export async function openHistory(
  previous: Source,
  current: PinnedSource | string,
  budget: number,
): Promise<UpstreamHistory | undefined> {
  if (!(previous instanceof CommitSource)) return undefined
  try {
    const log =
      typeof current === 'string' ? logOfFolder(previous, current) : await logOfPin(previous, current, budget)
    return log && new UpstreamHistory(log)
  } catch (error) {
    rethrowIfBug(error)
    return undefined
  }
}

function logOfFolder(previous: CommitSource, folder: string): GitCommitLog | undefined {
  const repository = findRepository(folder)
  const head = repository && commitOf(repository, 'HEAD')
  if (!head) return undefined
  const prefix = relativePath(repository.top, folder)
  return new GitCommitLog(repository, { previous: previous.snapshot.commit, current: head, prefix })
}

async function logOfPin(
  previous: CommitSource,
  current: PinnedSource,
  budget: number,
): Promise<GitCommitLog | undefined> {
  const isPinned = (source: CommitSource): source is PinnedSource => 'pin' in source
  const repository = isPinned(previous) && (await current.historySince(previous, mostCommitsFor(budget)))
  if (!repository) return undefined
  return new GitCommitLog(repository, {
    previous: previous.snapshot.commit,
    current: current.commit,
    prefix: current.prefix,
    commitUrl: (id) => current.commitUrl(id),
  })
}
