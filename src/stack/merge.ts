// Puts a patch that does not fit into the work tree as git would leave a merge. HEAD stays where it is.
import { nulSeparated } from '../git/git.js'
import { refuseToOverwrite } from '../git/local-changes.js'
import { restore } from '../git/restore.js'
import type { TreeEntry } from '../git/snapshot.js'
import { mergeTexts } from '../git/text-tools.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { canMerge, conflictsOf, type Conflict } from '../patch/merge/conflicts.js'
import { isReject, isAlreadyApplied, type ApplyIssue } from '../patch/apply/apply-issue.js'
import { LINK } from '../patch/patch.js'
import { sameFile, Tree, type File } from '../patch/apply/tree.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'
import { within } from '../text/paths.js'
import { removeFile } from '../workspace/remove.js'
import type { Branch } from './branch.js'
import { CommitChain } from './commit-chain.js'
import { carryOut } from './journal.js'
import { mergeStatePath, readMergeState, type MergeState } from './merge-state.js'
import { checkOut } from './move-head.js'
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
  { branch, settings }: OpenStack,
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
  const stages = conflicts.flatMap(({ path, base, ours, theirs }) => {
    const rows = [base, ours, theirs]
      .map(stored)
      .flatMap((entry, at) => (entry ? `${entry.mode.toString(8)} ${entry.id} ${at + 1}` : []))
    return [`0 ${'0'.repeat(head.length)} 0`, ...rows].map((row) => `${row}\t${within(prefix, path)}`)
  })
  chain.commit('')
  refuseToOverwrite(repository, changes)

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
  await checkOut(repository, head, chain.store(), [note], () =>
    repository.git.bytes(['update-index', '-z', '--index-info'], nulSeparated(stages)),
  )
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

/** Puts back the files that the merge wrote, and gives its patch. Once HEAD has moved they are the user's, and stay. */
export async function abortMerge({ repository, head }: Branch): Promise<string | undefined> {
  const merge = readMergeState(repository)
  if (!merge) return undefined
  await carryOut(repository, {
    from: head,
    to: head,
    files: [],
    run() {
      if (merge.head === head && merge.changes.length > 0) restore(repository, merge.changes)
      removeFile(mergeStatePath(repository))
    },
  })
  return merge.patch
}
