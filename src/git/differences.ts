// Lists the files that differ between commits, trees or the work tree, as `git diff --raw` does.
import type { Git } from './git.js'
import type { Repository } from './repository.js'
import { GITLINK, sameEntry, type TreeEntry } from './snapshot.js'

const RAW = ['-r', '-z', '--no-renames', '--ignore-submodules=none']

/** One file that differs. `from` is undefined if the file is added, and `to` if it is removed. */
export interface Difference {
  path: string
  from: TreeEntry | undefined
  to: TreeEntry | undefined
}

export function isSubmodule({ from, to }: Difference): boolean {
  return from?.mode === GITLINK || to?.mode === GITLINK
}

/** Lists the files that differ for each pair of commits, with one git process for all pairs. */
export function differences(
  { git }: Repository,
  pairs: readonly (readonly [from: string, to: string])[],
): Difference[][] {
  if (pairs.length === 0) return []
  const input = pairs.map(([from, to]) => `${to} ${from}\n`).join('')
  return parseRawDiffs(git.fields(['diff-tree', '--stdin', '--always', ...RAW], input))
}

/** Returns the differences that undo these. */
export function reversedDifferences(changes: readonly Difference[]): Difference[] {
  return changes.map(({ path, from, to }) => ({ path, from: to, to: from }))
}

/** Lists the files that differ between two commits. */
export function differencesBetween(repository: Repository, from: string, to: string): Difference[] {
  return differences(repository, [[from, to]])[0]!
}

/** Lists the files that differ between a commit and the index. For a file that has a conflict, `to` is undefined. */
export function differencesOfIndex(git: Git, from: string): Difference[] {
  return parseRawDiffs([from, ...git.fields(['diff-index', '--cached', ...RAW, from, '--'])])[0]!
}

/** Returns the net effect of consecutive commits. Each list holds the changes of one commit, the oldest first. */
export function combinedDifferences(lists: readonly (readonly Difference[])[]): Difference[] {
  const byPath = new Map<string, Difference>()
  for (const list of lists) {
    for (const { path, from, to } of list) {
      byPath.set(path, { path, from: byPath.has(path) ? byPath.get(path)!.from : from, to })
    }
  }
  return [...byPath.values()].filter(({ from, to }) => !sameEntry(from, to))
}

/** Lists the files that differ from HEAD in the index, or may do so on disk. The latter have an id of zeros. */
export function differencesOfWorkTree({ git }: Repository): Difference[] {
  const flags = ['-z', '--no-renames', '--ignore-submodules=untracked']
  return parseRawDiffs(['HEAD', ...git.fields(['diff-index', ...flags, 'HEAD', '--'])])[0]!
}

/** Parses raw diffs into one list for each commit. A field with a commit's id starts each list. */
function parseRawDiffs(fields: readonly string[]): Difference[][] {
  const entryOf = (mode = '', id = ''): TreeEntry | undefined =>
    Number(mode) === 0 ? undefined : { mode: parseInt(mode, 8), id }
  const lists: Difference[][] = []
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at]!
    if (!field.startsWith(':')) {
      lists.push([])
      continue
    }
    const [fromMode, toMode, fromId, toId] = field.slice(1).split(' ')
    lists.at(-1)!.push({ path: fields[++at]!, from: entryOf(fromMode, fromId), to: entryOf(toMode, toId) })
  }
  return lists
}
