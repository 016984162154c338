// Works out, in memory, the three-way merge of a patch that does not apply.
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

/**
 * A patch file may hold several commits. After a conflict the tree has the patch's version, for the next commit to
 * change.
 */
interface OpenConflict {
  conflict: MergeConflict
  /** The file with its markers. It is undefined once a later commit has had a conflict there too. */
  marked: File | undefined
  /** The base lacks lines that a later commit expects, so even a clean merge may be wrong. */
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
    tree.forget()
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

/** Writes the merge of what all the commits together make of the file, and returns the conflict if one is left. */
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

/** A file can hold several mails, or plain diffs that were joined. Each of them builds on the one before. */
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

function followRenames(open: Map<string, OpenConflict>, changes: readonly Change[]): void {
  const moved = changes.flatMap(({ action, paths: [from, to] }) => {
    const earlier = action === 'rename' ? open.get(from) : undefined
    return earlier ? { from, renamed: { ...earlier, conflict: { ...earlier.conflict, path: to! } } } : []
  })
  for (const { from } of moved) open.delete(from)
  for (const { renamed } of moved) open.set(renamed.conflict.path, renamed)
}

/** A later commit conflicts in the same file. The lines that it expects there must come into the base too. */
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
