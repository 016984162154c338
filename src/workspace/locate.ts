// Finds the workspace and its queue, from the inputs or from the folder that a command is run in.
import { basename, dirname, join, resolve } from 'node:path'
import type { QgateError } from '../errors.js'
import type { Given } from '../settings/options.js'
import { HIDDEN_SERIES, SERIES_NAMES, USUAL_QUEUES } from '../settings/places.js'
import { noQueue } from './no-queue.js'
import { contains, lstatOf, realPathOf, relativePath, statOf, upwardFrom } from './paths.js'

/** The usual places without Electron's `.patches`, which the commands use only if none of these is found. */
const VISIBLE_QUEUES = USUAL_QUEUES.filter((path) => !path.endsWith(HIDDEN_SERIES))

export interface Workspace {
  /** An absolute path with no link in it. */
  root: string
  /** The series, or a pattern of patches. Relative to the root, as are the paths in `given`. */
  seriesPath: string
  /** The inputs or flags. */
  given: Given
  /** Set if a line of `queues` gave no queue. `seriesPath` then only names that line in the report. */
  fault?: QgateError
  /** With `queues`: each of its lines that has a `*`, split as `matchQueues` takes it. */
  queuePatterns?: readonly { folder: string; pattern: string }[]
}

/** Anything but a folder may be a series. A broken link counts, so that it is reported and no other queue is used. */
function mayBeSeries(path: string): boolean {
  return lstatOf(path) !== undefined && !statOf(path)?.isDirectory()
}

function usualQueue(root: string, places = USUAL_QUEUES): string | undefined {
  return places.map((name) => join(root, name)).find(mayBeSeries)
}

/** The series or pattern that a path from the user means: the file itself, or the series in that folder. */
export function namedQueue(path: string): string | undefined {
  const isPattern = basename(path).includes('*') && statOf(dirname(path))?.isDirectory()
  return (
    [path, ...SERIES_NAMES.map((name) => join(path, name))].find(mayBeSeries) ??
    (isPattern ? path : undefined)
  )
}

/** Resolves a path that a user wrote. Workflows are shared between systems, so either slash separates folders. */
export function resolveFrom(folder: string, path: string): string {
  return resolve(folder, path.replaceAll('\\', '/'))
}

/**
 * Makes the workspace for the series at the absolute path `series`, and makes the paths in `given` relative to its
 * root. `spelledRoot` is the root before links are followed, and `from` is the folder that the paths in `given` start
 * in.
 */
export function workspaceOf(spelledRoot: string, series: string, from: string, given: Given): Workspace {
  const root = realPathOf(spelledRoot) ?? spelledRoot
  const fromRoot = (path: string): string =>
    relativePath(contains(spelledRoot, path) ? spelledRoot : root, path)
  const adjusted = { ...given }
  for (const name of ['config', 'source'] as const) {
    if (given[name] !== undefined) adjusted[name] = fromRoot(resolveFrom(from, given[name])) || '.'
  }
  if (given.queue !== undefined) adjusted.queue = fromRoot(series)
  return { root, seriesPath: fromRoot(series), given: adjusted }
}

/** The series' path from the top of a work tree, which is how trailers and stored state name a queue. */
export function seriesPathFrom(top: string, { root, seriesPath }: Workspace): string {
  return relativePath(top, resolve(root, seriesPath))
}

/** Finds the queue in a workspace whose root is known, as it is in the action. */
export function workspaceAt(root: string, given: Given): Workspace {
  const series = given.queue === undefined ? usualQueue(root) : namedQueue(resolveFrom(root, given.queue))
  if (!series) throw noQueue(root, given.queue)
  return workspaceOf(resolve(root), resolve(series), root, given)
}

function isTopOfWorkTree(folder: string): boolean {
  return ['.git', '.hg'].some((name) => lstatOf(join(folder, name)))
}

/** The top of the work tree that the folder lies in, or the folder itself. */
export function topAround(cwd: string): string {
  return upwardFrom(cwd).find(isTopOfWorkTree) ?? cwd
}

/**
 * Finds the nearest queue in a usual place. `folders` go upwards, and the search ends at the top of the outermost work
 * tree. Outside a work tree, only the first folder is searched.
 */
function usualQueueAbove(folders: readonly string[]): string | undefined {
  const searched = folders.slice(0, Math.max(0, folders.findLastIndex(isTopOfWorkTree)) + 1)
  const nearestAmong = (places: string[]): string | undefined =>
    searched.map((folder) => usualQueue(folder, places)).find(Boolean)
  return nearestAmong(VISIBLE_QUEUES) ?? nearestAmong(USUAL_QUEUES)
}

/** Finds the queue and its workspace by searching upwards, for the commands, which may be run from any folder. */
export function workspaceAround(cwd: string, given: Given): Workspace {
  const above = upwardFrom(cwd)
  const top = topAround(cwd)
  const series =
    given.queue === undefined
      ? usualQueueAbove(above)
      : (namedQueue(resolveFrom(cwd, given.queue)) ?? namedQueue(resolveFrom(top, given.queue)))
  if (!series) throw noQueue(given.queue === undefined ? top : cwd, given.queue)
  // In patches/, the queue is found as "series", and from the folder above as "patches/series". The workspace is the
  // outermost folder from which the same queue is found.
  const findsQueue = (folder: string): boolean =>
    usualQueue(folder, VISIBLE_QUEUES) === series ||
    (given.queue === undefined && join(folder, 'patches', HIDDEN_SERIES) === series) ||
    (basename(series).includes('*') &&
      VISIBLE_QUEUES.some((place) => place.includes('/') && join(folder, place, '..') === dirname(series)))
  return workspaceOf(above.findLast(findsQueue) ?? top, series, cwd, given)
}
