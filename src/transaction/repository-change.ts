// The part of a write that changes a git repository: its work tree, its index and HEAD.
import { QgateError } from '../errors.js'
import { differencesBetween, differencesOfIndex, isSubmodule, type Difference } from '../git/differences.js'
import type { IndexRows } from '../git/index-entries.js'
import type { Repository } from '../git/repository.js'
import { GITLINK, sameEntry, type TreeEntry } from '../git/snapshot.js'
import type { WorkTreeStatus } from '../git/status.js'
import { listed, quote } from '../text/words.js'
import {
  addIntentToAdd,
  checkOutPaths,
  entryOfRow,
  filesInTheWay,
  readIndexRows,
  readWorkTree,
  refreshIndex,
  indexRowsOf,
  sameRows,
  setIndex,
} from './index-and-work-tree.js'

export type BeforeOrAfter = 'before' | 'after'

/** The state of one path before and after a write: in the index, and in the work tree. */
export interface PathChange {
  path: string
  /** `intentToAdd` names the side on which the path has only been added with "git add -N". */
  index: { before: IndexRows; after: IndexRows; intentToAdd?: BeforeOrAfter }
  /** It is absent if the file in the work tree is left alone. */
  file?: { before?: TreeEntry; after?: TreeEntry }
}

export interface RepositoryChange {
  repository: Repository
  /** HEAD before and after. The two are equal if it stays. */
  from: string
  to: string
  /** The message for the reflog. */
  reason: string
  /** Whether `paths` are exactly the differences between the two commits, so that git can simply check `to` out. */
  isCheckout: boolean
  paths: PathChange[]
  /** Set if every object of the old state can be reached from `to`. The undo log then need not save any. */
  keepsEveryObject?: boolean
}

/** The error for local changes that are in the way. It is thrown before anything is written. */
export class WouldOverwrite extends QgateError {
  constructor(
    readonly top: string,
    readonly paths: readonly string[],
  ) {
    super(
      `Uncommitted changes would be overwritten: ${listed(paths.map(quote))}. Commit, stash or move them first.`,
    )
  }
}

/** Returns the change of a path whose index entry and file agree, both before and after. */
export function cleanChange(path: string, before?: TreeEntry, after?: TreeEntry): PathChange {
  return { path, index: { before: indexRowsOf(before), after: indexRowsOf(after) }, file: { before, after } }
}

/** Returns the ids of the blobs that are needed to undo the change. */
export function objectsBefore({ index, file }: PathChange): string[] {
  const entries = [...index.before.map(entryOfRow), ...(file?.before ? [file.before] : [])]
  return entries.filter(({ mode }) => mode !== GITLINK).map(({ id }) => id)
}

/**
 * Returns the changes that checking out `to` makes. Pass `changes` if the differences of the commits are already known.
 */
export function pathsOfCheckout(
  repository: Repository,
  from: string,
  to: string,
  changes: readonly Difference[] = differencesBetween(repository, from, to),
): PathChange[] {
  return changes.map((each) => cleanChange(each.path, each.from, each.to))
}

/**
 * Returns the changes that set the `chosen` paths in the index to their versions in `commit`. No file on disk changes.
 */
export function pathsToStage(
  { git }: Repository,
  { unmerged, intentToAdd }: WorkTreeStatus,
  commit: string,
  chosen: (path: string) => boolean,
): PathChange[] {
  return differencesOfIndex(git, commit)
    .filter((difference) => chosen(difference.path) && !isSubmodule(difference))
    .map(({ path, from: committed, to: indexed }) => ({
      path,
      index: {
        before: unmerged.get(path) ?? indexRowsOf(indexed),
        after: indexRowsOf(committed),
        intentToAdd: intentToAdd.has(path) ? 'before' : undefined,
      },
    }))
}

/** Returns HEAD's commit, or "" if it has none, and the full name of its branch, or `HEAD` if it is detached. */
export function readHead({ git }: Repository): { commit: string; ref: string } {
  const [commit = '', ref = 'HEAD'] =
    git.attempt(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'])?.split('\n') ?? []
  return { commit, ref }
}

/** Refuses if the change would overwrite uncommitted work or an untracked file. */
export function refuseToOverwrite(change: RepositoryChange, { edited }: WorkTreeStatus): void {
  const { repository, from, to, isCheckout, paths } = change
  const written = paths.filter(({ file }) => file)
  if (written.length === 0) return
  const changed = isCheckout
    ? written.map(({ path }) => path).filter((path) => edited.has(path))
    : differingFromBefore(repository, written)
  const inTheWay = new Set([...changed, ...untrackedInTheWay(repository, written)])
  if (inTheWay.size > 0) throw new WouldOverwrite(repository.top, [...inTheWay])
  if (!isCheckout) return
  // Only git sees some things that are in the way, such as an assume-unchanged file.
  const dryRun = ['read-tree', '-m', '-u', '--dry-run', '--no-recurse-submodules', from, to]
  if (repository.git.attempt(dryRun) !== undefined) return
  // git also refuses a file that was merely touched since the index was last refreshed.
  refreshIndex(repository)
  repository.git.bytes(dryRun)
}

/**
 * Returns the paths whose index entry or file differs from the `before` of their change. A missing file is not counted,
 * since overwriting it loses nothing.
 */
function differingFromBefore(repository: Repository, changes: readonly PathChange[]): string[] {
  const index = readIndexRows(repository.git)
  const found = readWorkTree(repository, new Map(changes.map(({ path, file }) => [path, file?.before])))
  return changes
    .filter(
      ({ path, index: { before }, file }) =>
        !sameRows(index.get(path), before) || (found.has(path) && !sameEntry(found.get(path), file?.before)),
    )
    .map(({ path }) => path)
}

/** Returns the untracked files that would be overwritten. git's own check lets ignored files be overwritten. */
function untrackedInTheWay({ top }: Repository, changes: readonly PathChange[]): string[] {
  // On a file system that ignores case, a file that is renamed from "a" to "A" would seem to be in its own way.
  const folded = (path: string): string => (process.platform === 'linux' ? path : path.toLowerCase())
  const leaving = new Set(changes.filter(({ file }) => !file?.after).map(({ path }) => folded(path)))
  return changes
    .filter(({ file }) => !file?.before && file?.after)
    .flatMap(({ path }) => filesInTheWay(top, path))
    .filter((path) => !leaving.has(folded(path)))
}

/** Changes the work tree and the index, but not yet HEAD. */
export function changePaths({ repository, from, to, isCheckout, paths }: RepositoryChange): void {
  if (!isCheckout) setPaths(repository, paths, 'after')
  else if (paths.length > 0) {
    repository.git.bytes(['read-tree', '-m', '-u', '--no-recurse-submodules', from, to])
  }
}

/** Sets the paths to their state before or after the changes, whatever they hold now. */
export function setPaths(repository: Repository, changes: readonly PathChange[], side: BeforeOrAfter): void {
  const written = changes.filter(({ file }) => file)
  checkOutPaths(repository, new Map(written.map(({ path, file }) => [path, file![side]])))
  const staged = changes.filter(({ index, file }) => !file || !sameRows(index[side], indexRowsOf(file[side])))
  const rowsFor = ({ index }: PathChange): IndexRows => (index.intentToAdd === side ? [] : index[side])
  setIndex(repository, new Map(staged.map((change) => [change.path, rowsFor(change)])))
  addIntentToAdd(
    repository,
    staged.filter(({ index }) => index.intentToAdd === side).map(({ path }) => path),
  )
  if (staged.length > 0) refreshIndex(repository)
}

/** Moves a ref. git refuses if it is no longer at `from`. */
export function moveRef({ git }: Repository, ref: string, from: string, to: string, reason: string): void {
  if (from !== to) git.bytes(['update-ref', '-m', `qgate: ${reason}`, ref, to, from])
}
