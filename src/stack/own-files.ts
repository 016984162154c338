// Tells a queue's own files from the source's, in a repository that holds both.
import { resolve } from 'node:path'
import { CommitFiles } from '../git/commit-files.js'
import { Snapshot } from '../git/snapshot.js'
import { parseSeries } from '../series/parse.js'
import { PATCH_EXTENSION } from '../series/series.js'
import { decodeText } from '../text/encoding.js'
import { parentOf, within } from '../text/paths.js'
import { realPathOf, relativePath } from '../workspace/paths.js'
import type { OpenStack } from './open-stack.js'

function isUnder(folder: string, path: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`)
}

/**
 * For paths from the top of the repository. A folder of its own is all the queue's, but for files that are
 * `patched`. In a folder that it shares with the source, the queue has only what the series names, and patches.
 */
export function ownFilesOf(stack: OpenStack, patched: readonly string[] = []): (path: string) => boolean {
  const { branch, series } = stack
  const { top } = branch.repository
  const folder = parentOf(branch.queue)
  const isShared = isUnder(folder, `${branch.prefix}/`)
  const names = [...series.entries, ...(isShared ? committedEntries(stack) : [])].map(({ name }) => name)
  const paths = [branch.queue, ...[...names, 'qgate.yml', 'guards'].map((name) => within(folder, name))]
  const linked = paths.map((path) => relativePath(top, realPathOf(resolve(top, path)) ?? resolve(top, path)))
  const named = new Set([...paths, ...linked])
  const folders = new Set(paths.map(parentOf))
  const isPatched = new Set(patched)
  return (path) =>
    named.has(path) ||
    (!isPatched.has(path) &&
      (isShared ? folders.has(parentOf(path)) && PATCH_EXTENSION.test(path) : isUnder(folder, path)))
}

/** The paths that a patch may hold: those in the source, but for this queue's files and the folders of the others. */
export function sourceFilesOf(stack: OpenStack, patched: readonly string[]): (path: string) => boolean {
  const { branch } = stack
  const isOwn = ownFilesOf(stack, patched)
  const others = [...new Set(branch.patchCommits().map(({ queue }) => parentOf(queue)))].filter(
    (folder) => folder !== parentOf(branch.queue) && !isUnder(folder, `${branch.prefix}/`),
  )
  return (path) =>
    isUnder(branch.prefix, path) &&
    !isOwn(path) &&
    (patched.includes(path) || !others.some((folder) => isUnder(folder, path)))
}

/** A patch that was deleted since the last commit is still no part of the source. */
function committedEntries({ branch, series }: OpenStack): { name: string }[] {
  const files = new CommitFiles(new Snapshot(branch.repository, branch.head), (path) => path)
  const bytes = files.read(branch.queue, 'seriesBytes')
  return typeof bytes === 'string' ? [] : parseSeries(decodeText(bytes).text, series.dialect).entries
}
