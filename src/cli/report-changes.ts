// Prints what a git command saved, and warns about what it left out.
import { dirname, resolve } from 'node:path'
import { Git } from '../git/git.js'
import { ignoredAmong } from '../git/work-changes.js'
import { touchedPaths, type QueuePatch } from '../queue/queue.js'
import type { Branch } from '../stack/branch.js'
import { subjectOfCommit, type HistoryRewrite } from '../stack/carry.js'
import { withRealFolders } from '../stack/edit-series/file-users.js'
import type { SeriesRemoval } from '../stack/edit-series/series-changes.js'
import type { OpenQueue } from '../stack/open-stack.js'
import { pathOfPatch } from '../stack/edit-series/patch-names.js'
import type { RewrittenPatch } from '../stack/patch-writer.js'
import type { PatchUpdate } from '../stack/patch-update.js'
import { listed, quote, shellWord } from '../text/words.js'
import { relativePath } from '../workspace/paths.js'
import { findWorkTree } from '../workspace/work-tree.js'
import { writeLines, type Terminal } from './terminal.js'

/** Names each file that has entered or left the patch, and warns of anything unusual in how it was written. */
export function reportPatch(patch: RewrittenPatch, { stdout, stderr }: Terminal): void {
  const { before, after, whyFromScratch, emptiedCommits, mixedFiles } = patch
  const { name } = after.entry
  writeLines(stdout, [
    ...filesOnlyIn(after, before).map((path) => `adding ${path} to ${name}`),
    ...filesOnlyIn(before, after).map((path) => `removing ${path} from ${name}`),
  ])
  const warnings = [
    after.isEmpty && `${quote(name)} is empty. Edit the source, then run "git qrefresh".`,
    whyFromScratch && `${quote(name)} was rewritten as a plain patch, because ${whyFromScratch}.`,
    ...emptiedCommits.map(
      (subject) => `the commit ${quote(subject)} has no change left, so it was taken out of ${quote(name)}.`,
    ),
    mixedFiles.length > 0 &&
      `your resolution in ${listed(mixedFiles.map(quote))} spans several commits of ${quote(name)}. Check that each change is in the right one.`,
  ]
  writeLines(
    stderr,
    warnings.flatMap((warning) => (warning ? `warning: ${warning}` : [])),
  )
}

/**
 * Lists the files that only `patch` changes. A plain diff may give two names for one file, such as `f.c.orig` and
 * `f.c`, and only the first counts.
 */
function filesOnlyIn(patch: QueuePatch, other: QueuePatch): string[] {
  const known = new Set(touchedPaths([other]))
  const paths = patch.changes.flatMap(({ action, paths }) => {
    if (action === 'rename' || action === 'copy') return paths
    return paths.some((path) => known.has(path)) ? [] : paths[0]
  })
  return [...new Set(paths)].filter((path) => !known.has(path))
}

export function reportExcludedFiles(
  update: PatchUpdate,
  { repository }: Branch,
  { cwd, stderr }: Terminal,
): void {
  const { untracked, submodules, packaging } = update.excludedFiles()
  const fromHere = (path: string): string => relativePath(cwd, resolve(repository.top, path)) || '.'
  const names = (paths: readonly string[]): string => listed(paths.map(fromHere).map(quote), 5)
  writeLines(stderr, [
    ...submodules.map(
      (path) =>
        `warning: the changes in the submodule ${names([path])} are not in the patch. To patch it, make it the source, as with --source ${shellWord(fromHere(path))}.`,
    ),
    ...(packaging.length > 0
      ? [`note: Debian's packaging stays out of the patch, and uncommitted: ${names(packaging)}`]
      : []),
    ...(untracked.length > 0
      ? [`note: untracked files stay out of the patch until you "git add" them: ${names(untracked)}`]
      : []),
  ])
}

/**
 * Names the user's own commits that were carried along, and says if a remote branch still has the old patch commits.
 */
export function reportHistory({ carried, isPublished }: HistoryRewrite, { stdout, stderr }: Terminal): void {
  writeLines(
    stdout,
    carried.map((commit) => `keeping your commit ${quote(subjectOfCommit(commit))}`),
  )
  if (!isPublished) return
  writeLines(stderr, [
    'note: a remote branch still has the old patch commits. "git push --force-with-lease" replaces them.',
  ])
}

/**
 * Warns of a pattern that no longer matches any patch, and names the files that stay because something else uses them.
 */
export function reportRemoval(
  before: OpenQueue,
  { series, stillUsed }: SeriesRemoval,
  { stderr }: Terminal,
): void {
  const patterns = new Set(before.series.entries.map(({ pattern }) => pattern))
  // A pattern is an entry itself only while it matches nothing.
  const emptied = series.entries.filter(({ name }) => patterns.has(name))
  writeLines(
    stderr,
    emptied.map(
      ({ name }) =>
        `warning: the pattern ${quote(name)} matches nothing now, which fails the gate. Take it out, or add a patch.`,
    ),
  )
  writeLines(
    stderr,
    [...stillUsed].map(
      ([name, user]) => `note: the file of ${quote(name)} stays, because ${quote(user)} uses it.`,
    ),
  )
}

/**
 * Warns if git ignores a patch file, as many projects do with `*.patch`. The file would be missing from commits, and so
 * in CI.
 */
export function warnIfIgnored(opened: OpenQueue, names: readonly string[], { stderr }: Terminal): void {
  const { root } = opened.workspace
  const workTree = findWorkTree(dirname(resolve(root, opened.path)))
  if (!workTree) return
  const inWorkTree = (path: string): string =>
    relativePath(workTree.top, withRealFolders(resolve(root, path)))
  const paths = names.map((name) => pathOfPatch(opened, name))
  const found = new Set(ignoredAmong(new Git(workTree), paths.map(inWorkTree)))
  const ignored = paths.filter((path) => found.has(inWorkTree(path)))
  if (ignored.length === 0) return
  writeLines(stderr, [
    `warning: git ignores ${listed(ignored.map(quote))}, so a commit would leave that out. Use "git add -f", or change .gitignore.`,
  ])
}

/**
 * Warns after the first patch is pushed in a submodule. Nobody else has the patch commits, so a pointer to one breaks
 * every other clone.
 */
export function warnIfSubmodule({ repository: { top, git } }: Branch, { cwd, stderr }: Terminal): void {
  if (!findWorkTree(dirname(top)) || !git.attempt(['rev-parse', '--show-superproject-working-tree'])) return
  writeLines(stderr, [
    `warning: the submodule ${quote(relativePath(cwd, top) || '.')} now points to a patch commit that only this clone has. Do not commit that pointer: run "git qpop -a" first.`,
  ])
}
