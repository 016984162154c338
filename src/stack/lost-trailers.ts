// Recognises a patch commit that has lost its trailers.
//
// `git commit --amend -m` replaces the whole message, including the trailers that mark the commit as a patch
// (trailers.ts). The old message is still in HEAD's reflog, so they are looked up there. For the topmost patch, `git
// qrefresh` puts them back.
import { join } from 'node:path'
import { QgateError, rethrowIfBug } from '../errors.js'
import type { Repository } from '../git/repository.js'
import { quote, shellWord } from '../text/words.js'
import { bytesOf } from '../workspace/file-bytes.js'
import type { OpenStack } from './open-stack.js'
import { readCommits, readLog, type PatchCommit, type Commit } from './commits.js'
import { readTrailers, type Trailers } from './trailers.js'

const MOST_REFLOG_ENTRIES = 1000
const REWORDING = /^(commit \(amend\)|rebase.* \(reword\)):/

/** Finds, in the reflog, the commits that had trailers until an amend or a reword replaced their message. */
export class RewordedCommits {
  private readonly trailersByKey = new Map<string, Trailers>()

  constructor(repository: Repository) {
    let previous: Trailers | undefined
    for (const entry of readReflog(repository)) {
      const own = readTrailers(entry.message)
      if (!own && previous && REWORDING.test(entry.action)) {
        this.trailersByKey.set(dateAndMessage(entry), previous)
      }
      previous = own ?? this.trailersOf(entry)
    }
  }

  get isEmpty(): boolean {
    return this.trailersByKey.size === 0
  }

  trailersOf(commit: Commit): Trailers | undefined {
    return this.trailersByKey.get(dateAndMessage(commit))
  }
}

/** Reads the latest entries of HEAD's reflog, oldest first. It may return none if there is no rewording. */
function readReflog(repository: Repository): (Commit & { action: string })[] {
  try {
    // Searching the file first usually saves a git process. A reftable repository has no such file.
    const file = bytesOf(join(repository.gitDir, 'logs', 'HEAD'))
    if (file && !file.includes('(amend)') && !file.includes('(reword)')) return []
    return readLog(repository, ['--walk-reflogs', `-${MOST_REFLOG_ENTRIES}`, 'HEAD'])
  } catch (error) {
    // A damaged reflog must not hide the commits that do have their trailers.
    rethrowIfBug(error)
    return []
  }
}

/** Identifies a commit by its author date and message, which a rebase does not change. */
function dateAndMessage({ authorDate, message }: Commit): string {
  return `${authorDate} ${message}`
}

/** Returns the applied patches, lowest first. That includes HEAD if it is a patch commit that has lost its trailers. */
export function appliedOrAmended(stack: OpenStack): PatchCommit[] {
  const amended = amendedHead(stack)
  return amended ? [...stack.branch.applied(), amended] : stack.branch.applied()
}

/** Refuses if HEAD is a patch commit that has lost its trailers. The command would work on the patch below it. */
export function refuseLostTrailers(stack: OpenStack): void {
  const amended = amendedHead(stack)
  if (!amended) return
  throw new QgateError(
    `An amend removed the trailers from the commit of ${quote(amended.patch)}. Run "git qrefresh" to save it in the patch, or "git qdelete ${shellWord(amended.patch)}" to keep it as an ordinary commit.`,
  )
}

/**
 * Returns HEAD if it is a patch commit that has lost its trailers. If the series no longer lists the patch, HEAD counts
 * as an ordinary commit.
 */
function amendedHead({ branch, series }: OpenStack): PatchCommit | undefined {
  if (branch.patchCommits().at(-1)?.commit === branch.head) return undefined
  const reworded = new RewordedCommits(branch.repository)
  const [head] = reworded.isEmpty ? [] : readCommits(branch.repository, ['-1', branch.head])
  const trailers = head && reworded.trailersOf(head)
  const isListed =
    trailers?.queue === branch.queue && series.entries.some(({ name }) => name === trailers.patch)
  return isListed ? { ...head!, ...trailers } : undefined
}
