// Decides whether a file belongs to the queue or to the source, in a repository that holds both. A refresh needs this,
// so that it never saves the series or a patch file inside a patch. Paths start at the top of the repository.
import { resolve } from 'node:path'
import { CommitFiles } from '../git/commit-files.js'
import { parseSeries } from '../series/parse.js'
import { PATCH_EXTENSION } from '../series/series.js'
import { decodeText } from '../text/encoding.js'
import { isUnder, parentOf, within } from '../text/paths.js'
import { realPathOf, relativePath } from '../workspace/paths.js'
import type { OpenStack } from './open-stack.js'

type PathTest = (path: string) => boolean

/**
 * Returns a test for whether a file belongs to the queue. The series, the config, `guards` and the listed patches
 * always do. So does any other file in the queue's folder that is not in `patched`. But if the source is in that folder
 * too, such a file must have a patch's extension and lie beside one of the queue's files.
 */
export function queueFileTest(stack: OpenStack, patched: readonly string[] = []): PathTest {
  const { branch, series } = stack
  const { top } = branch.repository
  const folder = parentOf(branch.queue)
  const holdsSource = isUnder(folder, `${branch.prefix}/`)
  const names = [...series.entries, ...(holdsSource ? committedEntries(stack) : [])].map(({ name }) => name)
  const paths = [branch.queue, ...[...names, 'qgate.yml', 'guards'].map((name) => within(folder, name))]
  const linkTargets = paths.map((path) =>
    relativePath(top, realPathOf(resolve(top, path)) ?? resolve(top, path)),
  )
  const named = new Set([...paths, ...linkTargets])
  const folders = new Set(paths.map(parentOf))
  const isPatched = new Set(patched)
  return (path) => {
    if (named.has(path)) return true
    if (isPatched.has(path)) return false
    return holdsSource ? folders.has(parentOf(path)) && PATCH_EXTENSION.test(path) : isUnder(folder, path)
  }
}

/**
 * Returns a test for whether a change to a file may be saved in a patch. That is so for the files of the source, except
 * this queue's files, the folders of other queues that have patch commits, and Debian's packaging. `patched` are the
 * paths that the patch already changes. It keeps those even in an excluded folder.
 */
export function sourceFileTest(stack: OpenStack, patched: readonly string[]): PathTest {
  const { branch } = stack
  const isQueueFile = queueFileTest(stack, patched)
  const isPatched = new Set(patched)
  const otherQueues = branch.patchCommits().map(({ queue }) => parentOf(queue))
  const excluded = [...new Set([...otherQueues, packagingFolderOf(stack) ?? ''])].filter(
    (folder) => folder !== parentOf(branch.queue) && !isUnder(folder, `${branch.prefix}/`),
  )
  return (path) =>
    isUnder(branch.prefix, path) &&
    !isQueueFile(path) &&
    (isPatched.has(path) || !excluded.some((folder) => isUnder(folder, path)))
}

/**
 * Returns the `debian` folder if the queue is in `debian/patches`. Its files are packaging, and are not added to a
 * patch.
 */
export function packagingFolderOf({ branch }: OpenStack): string | undefined {
  return /^((?:.*\/)?debian)\/patches\//.exec(branch.queue)?.[1]
}

/**
 * Returns the entries of the committed series, so that a patch that was deleted since is not taken for a source file.
 */
function committedEntries({ branch, series }: OpenStack): { name: string }[] {
  const files = new CommitFiles(branch.snapshotOf(branch.head), (path) => path)
  const bytes = files.read(branch.queue, 'seriesBytes')
  return typeof bytes === 'string' ? [] : parseSeries(decodeText(bytes).text, series.dialect).entries
}
