// Works out, in memory, the three-way merge of a patch that does not apply.
//
// A patch file may hold several commits, each of which builds on the one before. So when a commit conflicts in a file,
// the tree gets the patch's version of that file, without markers, for the next commit to apply to. The markers are
// written once all commits are done.
import type { Repository } from '../../git/repository.js'
import { mergeTexts } from '../../git/text-tools.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { Tree, type File, type Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import {
  canMerge,
  mergeRejects,
  writeMerge,
  type MergedRejects,
  type TextMerger,
} from '../../patch/merge/conflicts.js'
import { presenceCheckFor } from '../../proof/upstream/reverse-patch.js'
import type { QueuePatch } from '../../queue/queue.js'

export type MergeConflict = MergedRejects['conflicts'][number]

export interface PatchMerge extends MergedRejects {
  /** The source with the patch merged in, markers and all. */
  tree: Tree
}

/** A file with a conflict, while the remaining commits of the patch file are applied. */
interface OpenConflict {
  conflict: MergeConflict
  /** The file with its markers. It is undefined once a later commit has had a conflict there too. */
  marked: File | undefined
  /** Set if the base lacks lines that a later commit expects. Even a clean merge may then be wrong. */
  needsCheck?: boolean
}

/**
 * Merges the patch into the source. Returns undefined if the patch fails in a way that conflict markers cannot show.
 */
export function mergePatch(
  repository: Repository,
  source: Source,
  patch: QueuePatch,
  fuzz: number,
): PatchMerge | undefined {
  const patchName = patch.entry.name
  const merge: TextMerger = (texts) => mergeTexts(repository, texts, patchName)
  const check = presenceCheckFor(patch)
  const tree = new Tree(source)
  const open = new Map<string, OpenConflict>()
  const leftOut: ApplyIssue[] = []
  for (const changes of splitIntoCommits(patch.changes)) {
    tree.discardUndo()
    const rejects = applyPatch(tree, changes, fuzz).filter(isReject)
    if (!rejects.every(canMerge)) return undefined
    followRenames(open, changes)
    const merged = mergeRejects(tree, rejects, { patchName, check, mergeTexts: merge })
    leftOut.push(...merged.leftOut)
    for (const conflict of merged.conflicts) {
      const { path, theirs } = conflict
      const earlier = open.get(path)
      open.set(
        path,
        earlier ? withLaterBase(earlier, conflict, merge) : { conflict, marked: tree.file(path) },
      )
      tree.set(path, theirs ?? null)
    }
  }
  return {
    tree,
    leftOut,
    conflicts: [...open.values()].flatMap((each) => writeConflictMarkers(tree, each, merge)),
  }
}

/** Merges the file's final version from the patch with the source's version. Returns the conflict, if one remains. */
function writeConflictMarkers(
  tree: Tree,
  { conflict, marked, needsCheck }: OpenConflict,
  merge: TextMerger,
): MergeConflict[] {
  const theirs = tree.file(conflict.path)
  if (marked && theirs === conflict.theirs) {
    tree.set(conflict.path, marked)
    return [conflict]
  }
  if (!theirs && !conflict.ours) return []
  const combined = { ...conflict, theirs, toMerge: undefined }
  const left = writeMerge(tree, combined, merge)
  return left.length === 0 && needsCheck ? [{ ...combined, isMarked: false }] : left
}

/**
 * Splits the changes of a patch file into commits. A new one starts with each mail, and wherever a file is modified a
 * second time, as in plain diffs that were concatenated.
 */
function splitIntoCommits(changes: readonly Change[]): Change[][] {
  const commits: Change[][] = []
  const modified = new Set<string>()
  for (const change of changes) {
    const isRepeat = change.action === 'modify' && modified.has(change.paths[0])
    if (isRepeat || change.section !== commits.at(-1)?.[0]?.section) {
      commits.push([])
      modified.clear()
    }
    commits.at(-1)!.push(change)
    if (change.action === 'modify') modified.add(change.paths[0])
  }
  return commits
}

/** Moves each open conflict to the new name of its file, if these changes rename that file. */
function followRenames(open: Map<string, OpenConflict>, changes: readonly Change[]): void {
  const moved = changes.flatMap(({ action, paths: [from, to] }) => {
    const earlier = action === 'rename' ? open.get(from) : undefined
    return earlier ? { from, renamed: { ...earlier, conflict: { ...earlier.conflict, path: to! } } } : []
  })
  for (const { from } of moved) open.delete(from)
  for (const { renamed } of moved) open.set(renamed.conflict.path, renamed)
}

/**
 * Adds a later commit's conflict to an earlier one in the same file. The lines that the later commit expects are merged
 * into the base, so that one three-way merge can cover both commits.
 */
function withLaterBase(
  { conflict, needsCheck }: OpenConflict,
  later: MergeConflict,
  merge: TextMerger,
): OpenConflict {
  const { base } = conflict
  const carried =
    base && later.base && later.ours
      ? merge({ base: later.ours.content, ours: base.content, theirs: later.base.content })
      : undefined
  return {
    conflict: {
      ...conflict,
      base: base && carried?.isClean ? { mode: base.mode, content: carried.merged } : base,
      isBinary: conflict.isBinary || later.isBinary,
      mayBeApplied: [conflict, later].some(({ mayBeApplied }) => mayBeApplied),
    },
    marked: undefined,
    needsCheck: needsCheck === true || !carried?.isClean,
  }
}
