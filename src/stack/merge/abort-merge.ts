// Cancels an unfinished merge for `git qpush --abort`, without overwriting later work.
import { sameEntry, type TreeEntry } from '../../git/snapshot.js'
import type { PathChange } from '../../transaction/repository-change.js'
import {
  entryOfRow,
  isUnmerged,
  readIndexRows,
  readWorkTree,
  indexRowsOf,
  sameRows,
} from '../../transaction/index-and-work-tree.js'
import { mergeStateWrite, readMergeState, type MergeState } from './merge-state.js'
import type { OpenStack } from '../open-stack.js'

export interface Aborted {
  patch: string
  /** The files that had conflicts, and whose edits are dropped. */
  dropped: string[]
  /** The files that were edited since the merge, and so stay as they are. */
  kept: string[]
}

/**
 * Cancels the merge, or returns undefined if there is none. A file is restored if it is still as the merge wrote it, or
 * if the index shows that it has or had a conflict from this merge. Any other edit is later work, such as one made
 * after "git reset --hard", and stays. If HEAD has moved, no file is restored.
 */
export async function abortMerge({ branch, transaction }: OpenStack): Promise<Aborted | undefined> {
  const { repository, head } = branch
  const merge = readMergeState(repository)
  if (!merge) return undefined
  const changes = merge.head === head ? merge.changes : []
  const index = readIndexRows(repository.git)
  const resolved = readIndexRows(repository.git, '--resolve-undo')
  const found = readWorkTree(repository, new Map(changes.map(({ path, from, to }) => [path, to ?? from])))

  const aborted: Aborted = { patch: merge.patch, dropped: [], kept: [] }
  const paths: PathChange[] = []
  for (const { path, from, to } of changes) {
    const file = found.get(path)
    const rows = index.get(path) ?? []
    const isKnownVersion = (entry: TreeEntry | undefined): boolean =>
      sameEntry(entry, from) || sameEntry(entry, to)
    const isEdited = !isKnownVersion(file) || (!isUnmerged(rows) && !isKnownVersion(rows.map(entryOfRow)[0]))
    const isConflict = isOwnConflict(merge, path, isUnmerged(rows) ? rows : resolved.get(path))
    if (!isConflict && (isEdited || isUnmerged(rows))) {
      aborted.kept.push(path)
      continue
    }
    if (isEdited) aborted.dropped.push(path)
    paths.push({
      path,
      index: { before: rows, after: indexRowsOf(from) },
      file: { before: file, after: from },
    })
  }
  await transaction.write({
    files: [mergeStateWrite(repository, undefined)],
    moves: [branch.move(head, 'abort', { paths })],
    discards: aborted.dropped.length > 0,
  })
  return aborted
}

/**
 * Whether a conflict in the index comes from this merge. `rows` are its stages, whether it is open or was resolved with
 * "git add". If the merge stored no `stages`, any conflict counts.
 */
function isOwnConflict({ stages }: MergeState, path: string, rows: readonly string[] | undefined): boolean {
  return rows !== undefined && (!stages || (Object.hasOwn(stages, path) && sameRows(rows, stages[path])))
}
