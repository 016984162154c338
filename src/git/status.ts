// Asks `git status` for the state of a work tree: HEAD, conflicts, staged and unstaged changes, and untracked files.
// One git process answers all of that. The answer holds until something is written.
import type { IndexRows } from './index-entries.js'
import type { Repository } from './repository.js'

export interface WorkTreeStatus {
  /** The commit of HEAD. It is undefined on a branch that has no commit yet. */
  head: string | undefined
  /** The tracked files that have uncommitted changes, whether those are staged or not. Submodules are left out. */
  edited: ReadonlySet<string>
  /** The edited files whose version in the index differs from that in HEAD. */
  staged: ReadonlySet<string>
  /** The files that were added with "git add -N". */
  intentToAdd: ReadonlySet<string>
  /** The index rows of each file that has a conflict. */
  unmerged: ReadonlyMap<string, IndexRows>
  /**
   * The untracked files, if `listsUntracked` was set. A folder with no tracked file is listed once, with a trailing
   * slash.
   */
  untracked: readonly string[]
}

export interface StatusOptions {
  /** Also lists the untracked files, which is slow in a large tree. */
  listsUntracked?: boolean
  /** Lets git note in the index which files are unchanged, as "git status" does in a terminal. */
  refreshesIndex?: boolean
}

/** How many fields come before the path, by the first field of a row. git-status(1) has the format. */
const FIELDS_BEFORE_PATH = { '#': 2, '?': 1, '1': 8, u: 10 }

export function readStatus(
  { git }: Repository,
  { listsUntracked, refreshesIndex }: StatusOptions = {},
): WorkTreeStatus {
  const rows = git
    .withEnvironment(refreshesIndex ? { GIT_OPTIONAL_LOCKS: '1' } : {})
    .fields([
      'status',
      '--porcelain=v2',
      '-z',
      '--branch',
      '--no-ahead-behind',
      '--no-renames',
      '--ignore-submodules=all',
      `--untracked-files=${listsUntracked ? 'normal' : 'no'}`,
    ])
  const status = {
    head: undefined as string | undefined,
    edited: new Set<string>(),
    staged: new Set<string>(),
    intentToAdd: new Set<string>(),
    unmerged: new Map<string, IndexRows>(),
    untracked: [] as string[],
  }
  for (const row of rows) {
    const fields = row.split(' ')
    const kind = fields[0] as keyof typeof FIELDS_BEFORE_PATH
    const path = fields.slice(FIELDS_BEFORE_PATH[kind]).join(' ')
    if (kind === '?') status.untracked.push(path)
    else if (kind === '#') status.head ??= /^# branch\.oid (\w+)$/.exec(row)?.[1]
    else {
      const [inIndex, inWorkTree] = fields[1]!
      status.edited.add(path)
      if (inIndex !== '.') status.staged.add(path)
      if (kind === 'u') status.unmerged.set(path, rowsOfConflict(fields))
      else if (inWorkTree === 'A') status.intentToAdd.add(path)
    }
  }
  return status
}

/** The fields 3 to 5 are the modes of the three stages, and 7 to 9 are their ids. An absent stage has the mode 0. */
function rowsOfConflict(fields: readonly string[]): string[] {
  return [1, 2, 3]
    .filter((stage) => Number(fields[2 + stage]) !== 0)
    .map((stage) => `${fields[2 + stage]} ${fields[6 + stage]} ${stage}`)
}
