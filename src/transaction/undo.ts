// Undoes or redoes one step of the undo log, for `git qundo`.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { differencesBetween } from '../git/differences.js'
import { commitOf } from '../git/repository.js'
import { sameEntry } from '../git/snapshot.js'
import { readStatus, type WorkTreeStatus } from '../git/status.js'
import { refuseIfMerging } from '../git/in-progress.js'
import { listed, quote } from '../text/words.js'
import { relativePath, statOf, upwardFrom } from '../workspace/paths.js'
import { contentUnder, hashOf, inPlaceOf } from './content.js'
import type { FileChange } from './files.js'
import {
  pathsOfCheckout,
  refuseToOverwrite,
  WouldOverwrite,
  type PathChange,
  type RepositoryChange,
} from './repository-change.js'
import { homeOf } from './state-folder.js'
import type { Transaction } from './transaction.js'
import type { UndoStep } from './undo-log.js'
import { isUnmerged, readIndexRows, readWorkTree, sameRows } from './index-and-work-tree.js'
import type { WritePlan } from './write.js'

export type Direction = 'undo' | 'redo'

const OTHER_SIDE = { before: 'after', after: 'before' } as const

/**
 * Undoes or redoes one step. Returns that step, or undefined if there is none. It refuses to overwrite later edits to
 * the queue's files, unless `force` is set. Those edits are then saved in the step, so that the opposite command
 * restores them.
 */
export async function undoOrRedo(
  transaction: Transaction,
  direction: Direction,
  { force = false },
): Promise<UndoStep | undefined> {
  const log = await transaction.undoLog()
  const list = log.list()
  const step = list.steps[direction === 'undo' ? list.done - 1 : list.done]
  if (!step) return undefined
  const inDirection = (plan: WritePlan): WritePlan => (direction === 'undo' ? reversed(plan) : plan)
  const wanted = inDirection(log.open(step))
  for (const { repository } of wanted.repositories) await transaction.lock(homeOf(repository.top))
  const refusal = `Cannot ${direction} ${quote(step.command)}:`

  const repositories = wanted.repositories.map((change, at) => {
    const status = readStatus(change.repository, { refreshesIndex: true })
    refuseMovedHead(change, status, refusal)
    if (!log.restoreObjects(step, at, change)) {
      throw new QgateError(
        `${refusal} the commit ${change.to.slice(0, 12)} is neither in the repository nor in the undo log.`,
      )
    }
    return startingFromRepository(change, status, direction, refusal)
  })
  const files = wanted.files.map(startingFromDisk)
  if (!force) refuseLaterEdits(files, wanted.files, log.state.home, direction, refusal)

  const written = { files, repositories }
  const newList = { ...list, done: list.done + (direction === 'undo' ? -1 : 1) }
  const logFiles = log.changesToStore(
    newList,
    step,
    inDirection({ ...written, files: force ? files : wanted.files }),
    written,
  )
  const differing = files.filter(
    ({ before, after }) => hashOf(before) !== hashOf(after) || before?.kind !== after?.kind,
  )
  await transaction.carryOut({ files: [...differing, ...logFiles], repositories })
  return step
}

/** Refuses if a file on disk is neither as the step found it nor as the step left it. */
function refuseLaterEdits(
  onDisk: readonly FileChange[],
  logged: readonly FileChange[],
  home: string,
  direction: Direction,
  refusal: string,
): void {
  const edited = onDisk.filter(({ before }, at) => {
    const expected = logged[at]!
    return hashOf(before) !== hashOf(expected.before) && hashOf(before) !== hashOf(expected.after)
  })
  if (edited.length === 0) return
  const names = listed(edited.map(({ root, path }) => quote(relativePath(home, join(root, path)))))
  const wayBack = direction === 'undo' ? 'git qundo --redo' : 'git qundo'
  throw new QgateError(
    `${refusal} that would overwrite later changes to ${names}. Take those back, or add --force; "${wayBack}" then brings them back.`,
  )
}

function reversed({ files, repositories }: WritePlan): WritePlan {
  const swapped = <Sides extends { before?: unknown; after?: unknown }>(sides: Sides): Sides => ({
    ...sides,
    before: sides.after,
    after: sides.before,
  })
  return {
    files: files.map(swapped),
    repositories: repositories.map((change) => ({
      ...change,
      from: change.to,
      to: change.from,
      paths: change.paths.map(({ path, index, file }) => ({
        path,
        index: { ...swapped(index), intentToAdd: index.intentToAdd && OTHER_SIDE[index.intentToAdd] },
        file: file && swapped(file),
      })),
    })),
  }
}

/** Returns the same change, but starting from what is on disk now. */
function startingFromDisk(change: FileChange): FileChange {
  const file = join(change.root, change.path)
  const root = upwardFrom(change.root).find((folder) => statOf(folder)?.isDirectory())!
  const path = relativePath(root, file)
  const before = contentUnder(root, path)
  const after = change.after && inPlaceOf(before, change.after)
  return { ...change, root, path, before, after }
}

function refuseMovedHead(
  { repository, from }: RepositoryChange,
  { head }: WorkTreeStatus,
  refusal: string,
): void {
  if (head === from) return
  if (head === undefined || !commitOf(repository, from)) {
    throw new QgateError(`${refusal} HEAD has moved since, and the commit that it was at is gone.`)
  }
  const changed = differencesBetween(repository, from, head).map(({ path }) => quote(path))
  const loss = changed.length > 0 ? `, and that would drop later changes to ${listed(changed, 5)}` : ''
  throw new QgateError(
    `${refusal} HEAD has moved since${loss}. Go back to commit ${from.slice(0, 12)} first, as with "git switch -c NAME ${from.slice(0, 12)}".`,
  )
}

/** Returns the same change, but starting from the present index and work tree. It refuses to overwrite later work. */
function startingFromRepository(
  change: RepositoryChange,
  status: WorkTreeStatus,
  direction: Direction,
  refusal: string,
): RepositoryChange {
  const { repository, from, to, isCheckout } = change
  const endsMerge = change.paths.some(({ index }) => isUnmerged(index.before))
  if (!endsMerge) refuseIfMerging(repository, status)
  const paths = isCheckout ? pathsOfCheckout(repository, from, to) : pathsStillToChange(change, direction)
  const fitted = { ...change, paths, reason: direction }
  try {
    refuseToOverwrite(fitted, status)
  } catch (error) {
    if (!(error instanceof WouldOverwrite)) throw error
    const advice = endsMerge ? 'Run "git qpush --abort" instead.' : 'Stash or move them first.'
    throw new QgateError(
      `${refusal} that would overwrite later changes to ${listed(error.paths.map(quote))}. ${advice}`,
      undefined,
      { cause: error },
    )
  }
  return fitted
}

/**
 * Returns the paths to change for a step that was not a plain checkout. For example, undoing `git qnew` or `git
 * qrefresh` leaves the source's files alone, so that the edits which the command saved become uncommitted again.
 */
function pathsStillToChange(
  { repository, from, to, paths }: RepositoryChange,
  direction: Direction,
): PathChange[] {
  const index = readIndexRows(repository.git)
  // What the user has staged since stays staged.
  const kept = paths.filter(({ path, file, index: { before } }) => file ?? sameRows(index.get(path), before))
  if (direction === 'undo' || from === to) return kept

  // This is a redo, and the user may have discarded those uncommitted edits since the undo. They are then written to
  // the work tree too, or the next refresh would drop them from the patch.
  const byPath = new Map(kept.map((change) => [change.path, change]))
  const committed = pathsOfCheckout(repository, from, to).filter(({ path }) => !byPath.get(path)?.file)
  const found = readWorkTree(repository, new Map(committed.map(({ path, file }) => [path, file?.before])))
  for (const change of committed) {
    const { path, file } = change
    const isClean = sameRows(index.get(path), change.index.before) && sameEntry(found.get(path), file?.before)
    if (isClean) byPath.set(path, change)
  }
  return [...byPath.values()]
}
