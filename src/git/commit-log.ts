// Reads upstream's commits between two revisions, so that qgate can name the commit that took or broke a patch. The
// number of git commands does not depend on the number of files.
import { rethrowIfBug } from '../errors.js'
import { LIMITS } from '../limits.js'
import type { LoggedCommit, CommitLog } from '../patch/commit-log.js'
import { isUnder, pathFrom, within } from '../text/paths.js'
import { missingBlobs } from './blobs.js'
import { asLines, type Git } from './git.js'
import type { Repository } from './repository.js'

export interface CommitRange {
  /** The ids of two commits. `previous` need not be an ancestor of `current`, since stable branches fork. */
  previous: string
  current: string
  /** The source's folder in the repository. */
  prefix: string
  commitUrl?: (id: string) => string | undefined
}

/**
 * With these flags, git prints NUL-separated fields: ID, SUBJECT and BODY for each commit, followed by ":MODE MODE ID
 * ID STATUS" and PATH for each file that the commit changes.
 */
const FORMAT = [
  '--format=%H%x00%s%x00%b',
  '--encoding=UTF-8',
  '--raw',
  '--no-abbrev',
  '--no-renames',
  '-r',
  '-z',
]
const RAW_ROW = /^\n?:(\d+) (\d+) (\w+) (\w+) \w+$/
const REVERTS = /This reverts (?:commit\s+)?([0-9a-f]{7,64})\b/g
/** Matches the mode of a regular file or a link, but not that of a submodule. */
const HAS_CONTENT = /^1[02]0/

export class GitCommitLog implements CommitLog {
  /** This git never fetches. A partial clone would otherwise send one request for each missing object. */
  private readonly git: Git

  constructor(
    private readonly repository: Repository,
    private readonly range: CommitRange,
  ) {
    this.git = repository.git.offline()
  }

  commitsTouching(paths: readonly string[], mostCommits: number): LoggedCommit[] {
    const { previous, current, prefix } = this.range
    const revisions = `${previous}..${current}`
    const count = this.git.attempt(['rev-list', '--count', `--max-count=${mostCommits + 1}`, revisions])
    const pathspecs = paths
      .filter((path) => !/[\r\n]/.test(path))
      .map((path) => `:(literal)${within(prefix, path)}`)
    if (count === undefined || Number(count) > mostCommits || pathspecs.length === 0) return []

    // Merges are skipped. So is the commit at which a shallow clone ends, which would seem to create every file.
    const ordinary = ['--min-parents=1', '--max-parents=1']
    // The queue's own patches may be pushed on top of upstream's commits.
    const notPatches = ['--invert-grep', '--grep=^Qgate-Patch: ']
    const listing = ['rev-list', '--topo-order', '--reverse', ...ordinary, ...notPatches, '--stdin']
    const { ok, stdout } = this.git.run(listing, asLines([revisions, '--', ...pathspecs]))
    // The command fails in a partial clone that lacks the trees. There is then no history to search.
    if (!ok) return []
    return this.readCommits(stdout.toString().split('\n').filter(Boolean))
  }

  fetch(ids: readonly string[]): void {
    const { fetchBlobs } = this.repository
    if (!fetchBlobs) return
    try {
      const missing = missingBlobs(this.repository, ids)
      if (missing.length > 0) fetchBlobs(missing)
    } catch (error) {
      // The history only adds detail to a finding, so a failed fetch is not an error. No commit is blamed for a file
      // version that could not be read.
      rethrowIfBug(error)
    }
  }

  read(ids: readonly string[]): Map<string, Buffer> {
    const contents = new Map<string, Buffer>()
    if (ids.length === 0) return contents
    // Each object is a line "ID TYPE SIZE", its content and a newline, or else only a line "ID missing".
    const { stdout } = this.git.run(['cat-file', '--batch', '--buffer'], asLines([...new Set(ids)]))
    let at = 0
    while (at < stdout.length) {
      const start = stdout.indexOf('\n', at) + 1
      if (start === 0) break
      const [id, , size] = stdout.toString('latin1', at, start).split(' ')
      at = start
      if (size === undefined) continue
      const end = start + Number(size)
      // If git failed halfway, the last object is cut short.
      if (end < stdout.length && Number(size) <= LIMITS.fileBytes.most) {
        contents.set(id!, stdout.subarray(start, end))
      }
      at = end + 1
    }
    return contents
  }

  private readCommits(ids: readonly string[]): LoggedCommit[] {
    if (ids.length === 0) return []
    const { prefix, commitUrl } = this.range
    const { stdout } = this.git.run(['diff-tree', '--stdin', ...FORMAT], asLines(ids))
    const fields = stdout.toString().split('\0')
    const commits: LoggedCommit[] = []
    for (let at = 0; at + 2 < fields.length;) {
      const row = RAW_ROW.exec(fields[at]!)
      if (!row) {
        const [id, subject, body] = fields.slice(at, at + 3) as [string, string, string]
        at += 3
        const reverts = Array.from(body.matchAll(REVERTS), (match) => match[1]!)
        commits.push({
          id,
          subject,
          position: commits.length,
          url: commitUrl?.(id),
          reverts,
          edits: new Map(),
        })
        continue
      }
      const [, oldMode, newMode, oldId, newId] = row
      const path = fields[at + 1]!
      at += 2
      if (!isUnder(prefix, path)) continue
      commits.at(-1)!.edits.set(pathFrom(prefix, path), {
        before: HAS_CONTENT.test(oldMode!) ? oldId : undefined,
        after: HAS_CONTENT.test(newMode!) ? newId : undefined,
      })
    }
    return commits
  }
}
