// Puts a patch that does not fit into the work tree as git would leave a merge. HEAD stays where it is.
import { join } from 'node:path'
import type { TreeEntry } from '../git/snapshot.js'
import { mergeTexts } from '../git/text-tools.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { canMerge, conflictsOf, type Conflict } from '../patch/merge/conflicts.js'
import { isReject, isAlreadyApplied, type ApplyIssue } from '../patch/apply/apply-issue.js'
import { LINK } from '../patch/patch.js'
import { sameFile, Tree, type File } from '../patch/apply/tree.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { cleanChange, type PathChange } from '../transaction/repository-change.js'
import {
  entryOfRow,
  isUnmerged,
  readIndex,
  readWorkTree,
  rowsOf,
  sameEntry,
} from '../transaction/work-tree.js'
import { bytesOf } from '../workspace/edit-text.js'
import { ownStatOf } from '../workspace/paths.js'
import type { Branch } from './branch.js'
import { CommitChain } from './commit-chain.js'
import { mergeStatePath, readMergeState, type MergeState } from './merge-state.js'
import type { OpenStack } from './open-stack.js'
import { hashOfFile, hashOfSource } from './trailers.js'

const MARKER = /(?<=^|\n)([<|>])\1{6}(?= |\r?\n|$)|(?<=^|\n)={7}(?=\r?\n|$)/g

export interface Merged {
  /** Those that are left for the user. */
  conflicts: (Conflict & { isMarked: boolean })[]
  /** The parts that the source seems to have. */
  leftOut: ApplyIssue[]
}

/** Undefined, with nothing written, if the patch fails in a way that no merge can show. */
export async function startMerge(
  { branch, settings, transaction }: OpenStack,
  patch: QueuePatch,
): Promise<Merged | 'changes-nothing' | undefined> {
  const { repository, head, prefix } = branch
  const source = branch.sourceFor([patch])
  const tree = new Tree(source)
  const rejects = applyPatch(tree, changesOf(patch), patch.entry.fuzz ?? settings.fuzz).filter(isReject)
  if (!rejects.every(canMerge)) return undefined
  const conflicts = conflictsOf(tree, rejects).flatMap((conflict) =>
    mark(branch, tree, conflict, patch.entry.name),
  )

  const chain = new CommitChain(source.snapshot)
  const stored = (file: File | undefined): TreeEntry | undefined =>
    file && { mode: file.mode, id: chain.pack.add('blob', Buffer.from(file.content, 'latin1')) }
  const written = [...tree.earlier()].filter(
    ([path, was]) => !sameFile(was, tree.file(path)) || conflicts.some((conflict) => conflict.path === path),
  )
  if (written.length === 0) return 'changes-nothing'
  const changes = chain.edit(written.map(([path]) => [within(prefix, path), stored(tree.file(path))]))
  const stages = new Map(
    conflicts.map(({ path, base, ours, theirs }) => [
      within(prefix, path),
      [base, ours, theirs].flatMap((file, at) => rowsOf(stored(file), at + 1)),
    ]),
  )
  chain.commit('')
  chain.store()
  const paths = changes.map(({ path, from, to }) => {
    const change = cleanChange(path, from, to)
    return { ...change, index: { ...change.index, after: stages.get(path) ?? change.index.after } }
  })

  const state: MergeState = {
    version: 1,
    queue: branch.queue,
    patch: patch.entry.name,
    head,
    file: hashOfFile(patch),
    source: hashOfSource(prefix),
    changes,
    marked: conflicts.filter(({ isMarked }) => isMarked).map(({ path }) => within(prefix, path)),
  }
  const note = { path: mergeStatePath(repository), was: undefined, bytes: Buffer.from(JSON.stringify(state)) }
  // With a MERGE_RR from an earlier commit, "git mergetool" would ask rerere, which knows nothing of this merge.
  if (ownStatOf(join(repository.gitDir, 'MERGE_RR'))) repository.git.bytes(['rerere', 'clear'])
  await transaction.write({ files: [note], moves: [{ ...branch.move(head, 'merge'), paths }] })
  return { conflicts, leftOut: rejects.filter(isAlreadyApplied) }
}

/** Writes the merged file into the tree, and gives the conflict unless the merge settles it. */
function mark({ repository }: Branch, tree: Tree, conflict: Conflict, name: string): Merged['conflicts'] {
  const { path, base, ours, theirs, isBinary } = conflict
  const kept = (ours ?? theirs)!
  const texts = { base: base?.content ?? '', ours: ours?.content ?? '', theirs: theirs?.content ?? '' }
  const { merged, isClean } =
    isBinary || kept.mode === LINK
      ? { merged: kept.content, isClean: false }
      : mergeTexts(repository, texts, name)
  tree.set(path, { mode: kept.mode, content: merged })
  return isClean && ours && theirs
    ? []
    : [{ ...conflict, isMarked: markersIn(merged) > markersIn(kept.content) }]
}

export function markersIn(text: string): number {
  return text.match(MARKER)?.length ?? 0
}

export interface Aborted {
  patch: string
  /** The files that had conflicts, and whose edits are dropped. */
  dropped: string[]
  /** The files that were edited since the merge, and so stay as they are. */
  kept: string[]
}

/**
 * Ends the merge, and puts back each file that is as the merge wrote it, or that git still knows as a conflict of it.
 * Any other edit is later work, as after "git reset --hard", and stays. So does all that is there once HEAD has moved.
 */
export async function abortMerge({ branch, transaction }: OpenStack): Promise<Aborted | undefined> {
  const { repository, head } = branch
  const merge = readMergeState(repository)
  if (!merge) return undefined
  const changes = merge.head === head ? merge.changes : []
  const [index, resolved] = [readIndex(repository.git), readIndex(repository.git, '--resolve-undo')]
  // The files are stored, so that "git qundo" can bring them back.
  const found = readWorkTree(
    repository,
    new Map(changes.map(({ path, from, to }) => [path, to ?? from])),
    true,
  )

  const aborted: Aborted = { patch: merge.patch, dropped: [], kept: [] }
  const paths: PathChange[] = []
  for (const { path, from, to } of changes) {
    const [file, rows = []] = [found.get(path), index.get(path)]
    const isOwn = (entry: TreeEntry | undefined): boolean => sameEntry(entry, from) || sameEntry(entry, to)
    const isEdited = !isOwn(file) || (!isUnmerged(rows) && !isOwn(rows.map(entryOfRow)[0]))
    const isConflict = isUnmerged(rows) || (resolved.has(path) && merge.marked.includes(path))
    if (isEdited) aborted[isConflict ? 'dropped' : 'kept'].push(path)
    if (isEdited && !isConflict) continue
    paths.push({ path, index: { before: rows, after: rowsOf(from) }, file: { before: file, after: from } })
  }
  const note = mergeStatePath(repository)
  await transaction.write({
    files: [{ path: note, was: bytesOf(note), bytes: undefined }],
    moves: [{ ...branch.move(head, 'abort'), paths }],
    discards: aborted.dropped.length > 0,
  })
  return aborted
}
