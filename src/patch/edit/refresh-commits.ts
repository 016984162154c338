// Edits a patch file for `git qrefresh`, so that it gives the files that the user has now. It goes commit by commit, so
// that in a file of several commits each change stays with its author. refresh-text.ts edits each commit.
//
// Say that the first commit creates setup.sh and the second edits it, and the user makes it executable. The first
// commit stays as it is, and the second gets the new mode, because it is the last one that touches the file. A file
// that no commit touches goes into the last commit.
import { DisjointSets } from '../../collections.js'
import { isReject } from '../apply/apply-issue.js'
import { applyPatch } from '../apply/apply-patch.js'
import { sameFile, type File, Tree } from '../apply/tree.js'
import { resolveChanges, type Change } from '../changes.js'
import { describePatch } from '../mail/description.js'
import { parsePatch } from '../read/parse.js'
import { findDiffstat, hasStaleTotals, replaceDiffstat } from './diffstat.js'
import { copyOf, givesWanted, refreshText, type Refresh } from './refresh-text.js'
import { splitCommits } from './split-commits.js'

export interface FileRefresh extends Omit<Refresh, 'before'> {
  /** The output of `git diff --stat --summary` for the change from one tree to another. */
  diffstat: (before: Tree, after: Tree) => string
}

export interface RefreshedFile {
  text: string
  /** The subjects of the commits that had no change left. They are taken out, since `git am` refuses an empty one. */
  emptiedCommits: string[]
  /** The files with a conflict that was resolved across several commits. A change may have moved between those. */
  mixedFiles: string[]
}

/** Returns undefined if the edited patch would not give the wanted files. */
export function refreshCommits(refresh: FileRefresh): RefreshedFile | undefined {
  const texts = splitCommits(refresh.text)
  const withDiffs = [...texts.keys()].filter((at) => parsePatch(texts[at]!).diffs.length > 0)
  // The commits in the order in which they are applied. If none has a diff yet, the last one gets the changes.
  const order = refresh.reverse ? withDiffs.toReversed() : withDiffs
  if (order.length === 0) order.push(texts.length - 1)
  const emptied: number[] = []
  const mixedFiles = new Set<string>()

  let before = new Tree(refresh.wanted.source)
  for (const [step, at] of order.entries()) {
    const later = order.slice(step + 1).map((each) => texts[each]!)
    const wanted =
      later.length > 0 ? wantedAfter(refresh, before, texts[at]!, later, mixedFiles) : refresh.wanted
    const text = refreshCommit({ ...refresh, text: texts[at]!, wanted }, before)
    if (text === undefined) return undefined
    texts[at] = text
    if (parsePatch(text).diffs.length === 0) emptied.push(at)
    before = wanted
  }

  // If no commit has a change left, they all stay, so that the patch keeps its header.
  const dropped = emptied.length < order.length ? emptied : []
  const text = texts.filter((_, at) => !dropped.includes(at)).join('')
  const isRight =
    texts.length === 1 || givesWanted({ ...refresh, text, before: new Tree(refresh.wanted.source) })
  if (!isRight) return undefined
  return {
    text,
    emptiedCommits: dropped.map((at) => subjectInHeader(texts[at]!)),
    mixedFiles: [...mixedFiles],
  }
}

/** Refreshes the diffs of one commit, and its diffstat if it has one. */
function refreshCommit(refresh: FileRefresh, before: Tree): string | undefined {
  const text = refreshText({ ...refresh, before })
  const diffstat = text === undefined ? undefined : findDiffstat(text)
  if (text === undefined || !diffstat) return text
  const isCurrent = text === refresh.text && !hasStaleTotals(text, diffstat)
  return isCurrent ? text : replaceDiffstat(text, diffstat, refresh.diffstat(before, refresh.wanted))
}

/**
 * The files as they should be after a commit that is not the last. If the user resolved a conflict of this commit, and
 * the later commits cannot be cleanly reversed in that file, its path is added to `mixedFiles`.
 */
function wantedAfter(
  refresh: FileRefresh,
  before: Tree,
  text: string,
  laterTexts: readonly string[],
  mixedFiles: Set<string>,
): Tree {
  const { strip, reverse, fuzz, wanted, stored } = refresh
  const changesIn = (commit: string, isReversed: boolean): Change[] =>
    resolveChanges(parsePatch(commit), strip, isReversed).changes
  const rejectedPaths = (tree: Tree, changes: readonly Change[]): string[] =>
    applyPatch(tree, changes, fuzz)
      .filter(isReject)
      .flatMap(({ change }) => change.paths)

  // There are two ways to get there: apply this commit to the files before it, or reverse the later commits in the
  // files that are wanted at the end.
  const own = changesIn(text, reverse)
  const applied = copyOf(before)
  const rejected = rejectedPaths(applied, own)
  const undoing = laterTexts.toReversed().map((later) => changesIn(later, !reverse))
  const undone = copyOf(wanted)
  const notUndone = undoing.flatMap((changes) => rejectedPaths(undone, changes))

  // The old and new name of a renamed file are decided together.
  const related = new DisjointSets<string>()
  for (const { paths } of [...own, ...undoing.flat()]) for (const path of paths) related.join(paths[0], path)
  const groupsOf = (paths: readonly string[]): Set<string> =>
    new Set(paths.map((path) => related.leaderOf(path)))
  const ownPaths = own.flatMap(({ paths }) => paths)
  const touchedLater = groupsOf(undoing.flat().flatMap(({ paths }) => paths))
  const conflicted = groupsOf(rejected)
  const mixed = groupsOf(notUndone)
  const removedByUser = groupsOf(ownPaths.filter((path) => applied.file(path) && !wanted.file(path)))

  const fileAfter = (path: string): File | undefined => {
    const group = related.leaderOf(path)
    // The user resolved a conflict of this commit. The file that they saved has the later commits' changes too, so
    // those are reversed.
    if (conflicted.has(group)) return undone.file(path)
    // The user's edits wait for a later commit if one touches the file. A deletion, perhaps half a rename, always does.
    const file = (touchedLater.has(group) || removedByUser.has(group) ? applied : wanted).file(path)
    return file && stored(path, file)
  }
  const after = copyOf(before)
  for (const path of ownPaths) {
    const [file, group] = [fileAfter(path), related.leaderOf(path)]
    if (!sameFile(file, after.file(path))) after.set(path, file ?? null)
    if (file && conflicted.has(group) && mixed.has(group)) mixedFiles.add(path)
  }
  return after
}

function subjectInHeader(commit: string): string {
  return describePatch(parsePatch(commit).headers).message.split('\n', 1)[0]!
}
