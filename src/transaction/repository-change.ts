// The part of a write that changes a git repository: its work tree, its index and HEAD.
import { QgateError } from '../errors.js'
import { differences } from '../git/differences.js'
import { editedPaths, type Repository } from '../git/repository.js'
import { GITLINK, type TreeEntry } from '../git/snapshot.js'
import { listed, quote } from '../text/words.js'
import {
  announce,
  checkOutPaths,
  entryOfRow,
  filesInTheWay,
  readIndex,
  readWorkTree,
  refreshIndex,
  rowsOf,
  sameEntry,
  sameRows,
  setIndex,
  type IndexRows,
} from './work-tree.js'

export type Side = 'before' | 'after'

export interface PathChange {
  path: string
  /** `intentToAdd` names the side on which the path has only been announced, with "git add -N". */
  index: { before: IndexRows; after: IndexRows; intentToAdd?: Side }
  /** It is absent if the file in the work tree is left alone. */
  file?: { before?: TreeEntry; after?: TreeEntry }
}

export interface RepositoryChange {
  repository: Repository
  /** HEAD before and after. The two are equal if it stays. */
  from: string
  to: string
  /** For the reflog. */
  reason: string
  /** The paths are just the difference of the two commits, so git can check `to` out by itself. */
  isCheckout: boolean
  paths: PathChange[]
}

/** Thrown before anything is written. */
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

/** The change of a path that has no local changes, before or after. */
export function cleanChange(path: string, before?: TreeEntry, after?: TreeEntry): PathChange {
  return { path, index: { before: rowsOf(before), after: rowsOf(after) }, file: { before, after } }
}

/** The ids of the files that it takes to go back to the state before the change. */
export function objectsBefore({ index, file }: PathChange): string[] {
  const entries = [...index.before.map(entryOfRow), ...(file?.before ? [file.before] : [])]
  return entries.filter(({ mode }) => mode !== GITLINK).map(({ id }) => id)
}

export function pathsOfCheckout(repository: Repository, from: string, to: string): PathChange[] {
  return differences(repository, [[from, to]])[0]!.map((each) => cleanChange(each.path, each.from, each.to))
}

/** Brings the `chosen` paths of the index to what the commit has, and leaves the work tree alone. */
export function pathsToStage(
  { git }: Repository,
  commit: string,
  chosen: (path: string) => boolean,
): PathChange[] {
  const flags = ['--cached', '-z', '--no-renames', '--ignore-submodules=all']
  const fields = git.fields(['diff-index', ...flags, commit, '--'])
  const index = fields.length > 0 ? readIndex(git) : undefined
  const announced = new Set(
    index && git.fields(['diff-files', '--name-only', '-z', '--diff-filter=A', '--ignore-submodules=all']),
  )
  const changes: PathChange[] = []
  for (let at = 0; at < fields.length; at += 2) {
    const [mode = '', , id = ''] = fields[at]!.slice(1).split(' ')
    const path = fields[at + 1]!
    const after = Number(mode) === 0 ? [] : rowsOf({ mode: parseInt(mode, 8), id })
    const intentToAdd = announced.has(path) ? 'before' : undefined
    if (chosen(path)) changes.push({ path, index: { before: index?.get(path) ?? [], after, intentToAdd } })
  }
  return changes
}

/** The commit of HEAD, and the full name of its branch, which is `HEAD` if it is detached. */
export function readHead({ git }: Repository): { commit: string; ref: string } {
  const [commit = '', ref = 'HEAD'] =
    git.attempt(['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'])?.split('\n') ?? []
  return { commit, ref }
}

/** Refuses if the change would overwrite anything that it does not know of. */
export function refuseToOverwrite({ repository, from, to, isCheckout, paths }: RepositoryChange): void {
  const written = paths.filter(({ file }) => file)
  if (written.length === 0) return
  const edited = isCheckout ? editedAmong(repository, written) : differingFromBefore(repository, written)
  const inTheWay = new Set([...edited, ...untrackedInTheWay(repository, written)])
  if (inTheWay.size > 0) throw new WouldOverwrite(repository.top, [...inTheWay])
  if (!isCheckout) return
  refreshIndex(repository)
  // Only git sees some things that are in the way, such as an assume-unchanged file.
  repository.git.bytes(['read-tree', '-m', '-u', '--dry-run', '--no-recurse-submodules', from, to])
}

function editedAmong(repository: Repository, changes: readonly PathChange[]): string[] {
  const edited = new Set(editedPaths(repository))
  return changes.map(({ path }) => path).filter((path) => edited.has(path))
}

/** A file that is absent, as in a sparse checkout, holds no work. */
function differingFromBefore(repository: Repository, changes: readonly PathChange[]): string[] {
  const index = readIndex(repository.git)
  const found = readWorkTree(repository, new Map(changes.map(({ path, file }) => [path, file?.before])))
  return changes
    .filter(
      ({ path, index: { before }, file }) =>
        !sameRows(index.get(path), before) || (found.has(path) && !sameEntry(found.get(path), file?.before)),
    )
    .map(({ path }) => path)
}

/** git itself would overwrite ignored files without a word. */
function untrackedInTheWay({ top }: Repository, changes: readonly PathChange[]): string[] {
  // Where case is ignored, a file that is renamed only in case would seem to be in its own way.
  const folded = (path: string): string => (process.platform === 'linux' ? path : path.toLowerCase())
  const leaving = new Set(changes.filter(({ file }) => !file?.after).map(({ path }) => folded(path)))
  return changes
    .filter(({ file }) => !file?.before && file?.after)
    .flatMap(({ path }) => filesInTheWay(top, path))
    .filter((path) => !leaving.has(folded(path)))
}

/** Changes the work tree and the index, but not yet HEAD. */
export function changePaths({ repository, from, to, isCheckout, paths }: RepositoryChange): void {
  if (isCheckout) repository.git.bytes(['read-tree', '-m', '-u', '--no-recurse-submodules', from, to])
  else setPaths(repository, paths, 'after')
}

/** Makes the paths as one side of their changes has them, whatever they hold now. */
export function setPaths(repository: Repository, changes: readonly PathChange[], side: Side): void {
  const written = changes.filter(({ file }) => file)
  checkOutPaths(repository, new Map(written.map(({ path, file }) => [path, file![side]])))
  const staged = changes.filter(({ index, file }) => !file || !sameRows(index[side], rowsOf(file[side])))
  const rowsFor = ({ index }: PathChange): IndexRows => (index.intentToAdd === side ? [] : index[side])
  setIndex(repository, new Map(staged.map((change) => [change.path, rowsFor(change)])))
  announce(
    repository,
    staged.filter(({ index }) => index.intentToAdd === side).map(({ path }) => path),
  )
  if (staged.length > 0) refreshIndex(repository)
}

/** git refuses if the ref is no longer at `from`. */
export function moveRef({ git }: Repository, ref: string, from: string, to: string, reason: string): void {
  if (from !== to) git.bytes(['update-ref', '-m', `qgate: ${reason}`, ref, to, from])
}
