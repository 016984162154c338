// Works out, in memory, the three-way merge of a patch that does not apply.
import type { Repository } from '../git/repository.js'
import { mergeTexts } from '../git/text-tools.js'
import { isAlreadyApplied, isReject, type ApplyIssue } from '../patch/apply/apply-issue.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { Tree, type File, type Source } from '../patch/apply/tree.js'
import type { Change } from '../patch/changes.js'
import { canMerge, conflictsOf, type Conflict } from '../patch/merge/conflicts.js'
import { LINK, REGULAR } from '../patch/patch.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'

const MARKER = /(?<=^|\n)([<|>])\1{6}(?= |\r?\n|$)|(?<=^|\n)={7}(?=\r?\n|$)/g

export interface MergeConflict extends Conflict {
  /** The merged file shows the conflict with markers. */
  isMarked: boolean
}

export interface PatchMerge {
  /** The source with the patch merged in, markers and all. */
  tree: Tree
  /** Those that are left for the user. */
  conflicts: MergeConflict[]
  /** The parts that the source has already. */
  leftOut: ApplyIssue[]
}

/** A conflict of the commits so far. Its side `theirs` is in the tree, where later commits go on changing it. */
interface OpenConflict extends Conflict {
  /** The base lacks something that a later commit expects, so even a clean merge may be wrong. */
  needsCheck?: boolean
}

export function markersIn(text: string): number {
  return text.match(MARKER)?.length ?? 0
}

/** Undefined if the patch fails in a way that no merge can show. */
export function mergePatch(
  repository: Repository,
  source: Source,
  patch: QueuePatch,
  fuzz: number,
): PatchMerge | undefined {
  const merge = (conflict: Conflict): MergedFile => mergeFile(repository, conflict, patch.entry.name)
  const tree = new Tree(source)
  const open = new Map<string, OpenConflict>()
  const leftOut: ApplyIssue[] = []
  for (const changes of splitIntoCommits(changesOf(patch))) {
    tree.forget()
    const rejects = applyPatch(tree, changes, fuzz).filter(isReject)
    if (!rejects.every(canMerge)) return undefined
    leftOut.push(...rejects.filter(isAlreadyApplied))
    followRenames(open, changes)
    for (const conflict of conflictsOf(tree, rejects)) {
      const { path, theirs } = conflict
      const { file, isClean } = merge(conflict)
      tree.set(path, isClean ? file : (theirs ?? null))
      if (isClean) continue
      const earlier = open.get(path)
      open.set(path, earlier ? withLaterBase(earlier, conflict, merge) : conflict)
    }
  }

  const conflicts: MergeConflict[] = []
  for (const [path, { needsCheck, ...sides }] of open) {
    const conflict = { ...sides, path, theirs: tree.file(path) }
    const kept = conflict.ours ?? conflict.theirs
    if (!kept) continue
    const { file, isClean } = merge(conflict)
    tree.set(path, file)
    if (isClean && !needsCheck) continue
    conflicts.push({ ...conflict, isMarked: markersIn(file.content) > markersIn(kept.content) })
  }
  return { tree, conflicts, leftOut }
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
    const conflict = action === 'rename' ? open.get(from) : undefined
    return conflict ? { from, to: to!, conflict } : []
  })
  for (const { from } of moved) open.delete(from)
  for (const { to, conflict } of moved) open.set(to, conflict)
}

/** A later commit conflicts in the same file. The lines that it expects there must come into the base too. */
function withLaterBase(
  earlier: OpenConflict,
  later: Conflict,
  merge: (conflict: Conflict) => MergedFile,
): OpenConflict {
  const { file, isClean } = merge({
    ...later,
    base: later.ours,
    ours: earlier.base,
    theirs: later.base ?? later.ours,
  })
  return isClean ? { ...earlier, base: file } : { ...earlier, needsCheck: true }
}

interface MergedFile {
  file: File
  /** Nothing is left for the user to decide. */
  isClean: boolean
}

function mergeFile(
  repository: Repository,
  { base, ours, theirs, isBinary }: Conflict,
  name: string,
): MergedFile {
  const kept = ours ?? theirs ?? { mode: REGULAR, content: '' }
  if (isBinary || kept.mode === LINK) return { file: kept, isClean: false }
  const texts = { base: base?.content ?? '', ours: ours?.content ?? '', theirs: theirs?.content ?? '' }
  const { merged, isClean } = mergeTexts(repository, texts, name)
  const isOnBothSides = ours !== undefined && theirs !== undefined
  return { file: { mode: (theirs ?? kept).mode, content: merged }, isClean: isClean && isOnBothSides }
}
