// Finds out whether another series or a link uses a patch file. `git qdelete`, `qfold` and `qrename` then keep it.
import { readdirSync, readlinkSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { rethrowIfBug } from '../../errors.js'
import { listIndex } from '../../git/index-entries.js'
import { findRepository, type Repository } from '../../git/repository.js'
import { LINK } from '../../patch/patch.js'
import { expandPatterns } from '../../queue/patterns.js'
import { readText } from '../../queue/read-series.js'
import { parseSeries } from '../../series/parse.js'
import { isSeriesName } from '../../settings/places.js'
import { baseNameOf } from '../../text/paths.js'
import { DiskQueueFiles } from '../../workspace/disk-queue-files.js'
import { MOST_LINKS, contains, lstatOf, realPathOf, relativePath } from '../../workspace/paths.js'
import type { OpenQueue } from '../open-stack.js'

/**
 * For each of the files that is in use, returns one series or link that uses it, as a path from the workspace. The
 * files must be paths from `withRealFolders`.
 */
export function usersOf(opened: OpenQueue, files: readonly string[]): Map<string, string> {
  const { root } = opened.workspace
  const ownSeries = resolve(root, opened.path)
  const users = new Map<string, string>()
  const note = (user: string, reached: readonly string[]): void => {
    for (const file of reached) if (files.includes(file)) users.set(file, relativePath(root, user))
  }
  if (files.length === 0) return users
  const repository = findRepository(dirname(ownSeries))
  const top = realPathOf(repository?.top ?? root) ?? root
  for (const path of linksAndSeries(dirname(ownSeries), root, repository)) {
    if (!files.includes(path)) note(path, linkChainOf(path))
    const isOtherSeries = isSeriesName(basename(path)) && realPathOf(path) !== realPathOf(ownSeries)
    if (isOtherSeries) note(path, patchesListedIn(opened, path, top).flatMap(linkChainOf))
  }
  return users
}

/**
 * Resolves the links among the folders of an absolute path. If the file itself is a link, that link is not followed.
 */
export function withRealFolders(path: string): string {
  return join(realPathOf(dirname(path)) ?? dirname(path), basename(path))
}

/** Returns the path and, if it is a link, every path that the chain of links passes through. */
function linkChainOf(path: string): string[] {
  const chain = [withRealFolders(path)]
  while (chain.length < MOST_LINKS && lstatOf(chain.at(-1)!)?.isSymbolicLink()) {
    const link = chain.at(-1)!
    chain.push(withRealFolders(resolve(dirname(link), readlinkSync(link))))
  }
  return chain
}

/**
 * Lists the links and series files in the queue's folder, and in the rest of its repository or, without one, of the
 * workspace.
 */
function linksAndSeries(queueFolder: string, root: string, repository: Repository | undefined): Set<string> {
  const isLinkOrSeries = (path: string): boolean =>
    isSeriesName(basename(path)) || (lstatOf(path)?.isSymbolicLink() ?? false)
  // The queue's folder is read directly, since git does not list ignored files and may ignore the whole queue.
  const found = readdirSync(queueFolder).map((name) => join(queueFolder, name))
  if (!repository) return new Set([...found, ...pathsUnder(root)].filter(isLinkOrSeries).map(withRealFolders))

  const { git, top } = repository
  const tracked = listIndex(git).filter(({ mode, path }) => mode === LINK || isSeriesName(baseNameOf(path)))
  const untracked = git.fields(['ls-files', '-z', '--others', '--exclude-standard'])
  const listed = [...tracked.map(({ path }) => path), ...untracked].map((path) => join(top, path))
  return new Set([...found, ...listed].filter(isLinkOrSeries).map(withRealFolders))
}

function pathsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (!entry.isDirectory()) return path
    return /^(\.git|\.hg|\.pc|node_modules)$/.test(entry.name) ? [] : pathsUnder(path)
  })
}

/**
 * Returns the paths of the patches that another series lists. A series that cannot be read counts as empty, since its
 * own gate reports that. The series may be a link to anywhere under `top`.
 */
function patchesListedIn({ series }: OpenQueue, path: string, top: string): string[] {
  const root = contains(top, path) ? top : dirname(path)
  const name = relativePath(root, path)
  try {
    const files = new DiskQueueFiles({ root, seriesPath: name, given: {} })
    const text = readText(files, name, 'seriesBytes') ?? ''
    // The other series is taken to have this one's dialect, except that the file's name tells whether it is suse.
    const usualDialect = series.dialect === 'suse' ? 'git-mq' : series.dialect
    const dialect = basename(path) === 'series.conf' ? 'suse' : usualDialect
    return expandPatterns(files, name, parseSeries(text, dialect)).entries.map((entry) =>
      join(dirname(path), entry.name),
    )
  } catch (error) {
    rethrowIfBug(error)
    return []
  }
}
