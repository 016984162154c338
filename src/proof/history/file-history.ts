// Lists upstream's commits to each file that some patches change, and works out which lines each commit added and
// removed there (line-balance.ts). All patches are loaded together, since each request to git or to the server is slow.
import { addTo, remembered } from '../../collections.js'
import { hunkLinesOf } from '../../patch/apply/hunk-lines.js'
import type { LoggedCommit, CommitLog, FileEdit } from '../../patch/commit-log.js'
import type { Budget } from '../budget.js'
import type { FollowedHunk, FollowedPatch } from '../follow/followed.js'
import { balanceOfHunks, balanceOfVersions, type LineBalance } from './line-balance.js'

/** One file of a patch, and upstream's commits to it. */
export interface PatchedFileHistory {
  /** The patch's hunks in the file. They all have the same two paths. */
  hunks: [FollowedHunk, ...FollowedHunk[]]
  /** The lines that the patch adds to the file and removes from it. */
  balance: LineBalance
  /** The commits to the file, each after its ancestors. */
  revisions: FileRevision[]
}

/** What one commit did to one file. */
export interface FileRevision extends FileEdit {
  commit: LoggedCommit
  /** Undefined if one of the two versions could not be read. */
  balance: LineBalance | undefined
}

/** These are in units of the budget. The default covers 100,000 commits between releases, and 15,000 file revisions. */
const COST_OF_COMMIT = 3
const COST_OF_REVISION = 20
/** So that their contents need not be held all at once, this many revisions are read at a time. */
const REVISIONS_PER_READ = 500

/** How many commits may lie between the two sources. A longer history is not searched. */
export function mostCommitsFor(budget: number): number {
  return Math.ceil(budget / COST_OF_COMMIT)
}

export class FileHistories {
  /** The balance of each revision that was read, by the ids of its two versions. The contents are not kept. */
  private readonly balances = new Map<string, LineBalance | undefined>()
  /** The commits that were listed last, and for which paths. They also serve any later question about fewer paths. */
  private listed: { paths: ReadonlySet<string>; commits: LoggedCommit[] } | undefined

  constructor(private readonly log: CommitLog) {}

  /** Gives the files of each patch, or undefined for a patch whose files have more revisions than the budget covers. */
  load(patches: readonly FollowedPatch[], budget: Budget): (PatchedFileHistory[] | undefined)[] {
    const paths = [...new Set(patches.flatMap(({ hunks }) => hunks.flatMap(bothPathsOf)))].sort()
    const commits = this.commitsTouching(paths, budget)
    const positionsByPath = new Map<string, number[]>(paths.map((path) => [path, []]))
    commits.forEach(({ edits }, at) => {
      for (const path of edits.keys()) positionsByPath.get(path)?.push(at)
    })

    const revisionsByFile = new Map<string, FileRevision[] | undefined>()
    const revisionsOf = (hunk: FollowedHunk): FileRevision[] | undefined =>
      remembered(revisionsByFile, bothPathsOf(hunk).join('\0'), () => {
        const positions = [...new Set(bothPathsOf(hunk).flatMap((path) => positionsByPath.get(path)!))]
        if (!budget.spend(COST_OF_REVISION * positions.length)) return undefined
        return positions.sort((a, b) => a - b).map((at) => revisionOf(commits[at]!, hunk))
      })
    const histories = patches.map((patch) => {
      const files = hunksByFile(patch).map((hunks) => ({
        hunks,
        balance: balanceOf(hunks),
        revisions: revisionsOf(hunks[0]),
      }))
      return files.every((file): file is PatchedFileHistory => file.revisions !== undefined)
        ? files
        : undefined
    })
    this.fillBalances([...revisionsByFile.values()].flatMap((revisions) => revisions ?? []))
    return histories
  }

  private commitsTouching(paths: readonly string[], budget: Budget): LoggedCommit[] {
    const { listed } = this
    if (listed && paths.every((path) => listed.paths.has(path))) return listed.commits
    const commits = this.log.commitsTouching(paths, mostCommitsFor(budget.size))
    this.listed = { paths: new Set(paths), commits }
    return commits
  }

  /** Sets the `balance` of each revision. Only versions that were not compared before are fetched and read. */
  private fillBalances(revisions: readonly FileRevision[]): void {
    const keyOf = ({ before, after }: FileEdit): string => `${before} ${after}`
    const unread = revisions.filter((revision) => !this.balances.has(keyOf(revision)))
    this.log.fetch(unread.flatMap(idsOf))
    for (let start = 0; start < unread.length; start += REVISIONS_PER_READ) {
      const batch = unread.slice(start, start + REVISIONS_PER_READ)
      const contents = this.log.read(batch.flatMap(idsOf))
      for (const revision of batch) {
        const versions = beforeAndAfter(revision, contents)
        this.balances.set(keyOf(revision), versions && balanceOfVersions(...versions))
      }
    }
    for (const revision of revisions) revision.balance = this.balances.get(keyOf(revision))
  }
}

/** The blob ids of the file before and after the edit, where it exists. */
export function idsOf({ before, after }: FileEdit): string[] {
  return [before, after].filter((id) => id !== undefined)
}

/** The file before and after the edit, where an absent one is empty. Undefined if a version could not be read. */
export function beforeAndAfter(
  edit: FileEdit,
  contents: ReadonlyMap<string, Buffer>,
): [before: Buffer, after: Buffer] | undefined {
  const [before, after] = [edit.before, edit.after].map((id) =>
    id === undefined ? Buffer.alloc(0) : contents.get(id),
  )
  return before && after && [before, after]
}

function bothPathsOf({ previousPath, path }: FollowedHunk): string[] {
  return [previousPath, path]
}

/** The commit that moves the file counts as an edit from the old path to the new one. */
function revisionOf(commit: LoggedCommit, { previousPath, path }: FollowedHunk): FileRevision {
  const atOldPath = commit.edits.get(previousPath)
  const atNewPath = commit.edits.get(path)
  return {
    commit,
    before: atOldPath?.before ?? atNewPath?.before,
    after: atNewPath?.after ?? atOldPath?.after,
    balance: undefined,
  }
}

function hunksByFile({ hunks }: FollowedPatch): PatchedFileHistory['hunks'][] {
  const byPath = new Map<string, FollowedHunk[]>()
  for (const hunk of hunks) addTo(byPath, hunk.previousPath, hunk)
  return [...byPath.values()] as PatchedFileHistory['hunks'][]
}

function balanceOf(hunks: readonly FollowedHunk[]): LineBalance {
  return balanceOfHunks([...new Set(hunks.map(({ change }) => change))].flatMap(hunkLinesOf))
}
