// Starts `git qpush --merge`. It writes a patch that does not apply into the work tree and the index, with conflicts
// marked as git would mark them. HEAD stays where it is.
import { join } from 'node:path'
import { Pack } from '../../git/pack.js'
import { holdsContent, type TreeEntry } from '../../git/snapshot.js'
import { sameFile, Tree, type File } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import { within } from '../../text/paths.js'
import { cleanChange } from '../../transaction/repository-change.js'
import { indexRowsOf } from '../../transaction/index-and-work-tree.js'
import { lstatOf } from '../../workspace/paths.js'
import { storedEntry } from '../commit-chain.js'
import { mergePatch, type PatchMerge } from './merge-patch.js'
import { mergeStateWrite, type MergeState } from './merge-state.js'
import type { OpenStack } from '../open-stack.js'
import { hashOfFile, hashOfSource } from '../trailers.js'

export interface StartedMerge extends PatchMerge {
  /** The files that were followed to a new name. It is set only if the previous source served as the base. */
  moved?: { from: string; to: string }[]
}

/**
 * Merges the patch into the work tree. `previous` is the revision that the patch last applied to, if the user gave one.
 * It writes nothing if it returns 'changes-nothing', or undefined for a failure that a merge cannot show.
 */
export async function startMerge(
  stack: OpenStack,
  patch: QueuePatch,
  previous?: string,
): Promise<StartedMerge | 'changes-nothing' | undefined> {
  const { branch, settings, transaction } = stack
  const { repository, head, prefix } = branch
  const source = branch.sourceFor([patch])
  const withPrevious =
    previous === undefined
      ? undefined
      : (await import('./merge-with-previous.js')).mergeWithPrevious(stack, source, patch, previous)
  const merged: StartedMerge | undefined =
    withPrevious ?? mergePatch(repository, source, patch, patch.entry.fuzz ?? settings.fuzz)
  if (!merged) return undefined
  const { tree, conflicts } = merged

  const pack = new Pack(repository)
  const stored = (file: File | undefined): TreeEntry | undefined => file && storedEntry(pack, file)
  const committed = new Tree(source)
  const written = [...tree.changed.keys()].filter(
    (path) =>
      !sameFile(committed.file(path), tree.file(path)) || conflicts.some((each) => each.path === path),
  )
  if (written.length === 0) return 'changes-nothing'
  const changes = written.map((path) => {
    const from = source.snapshot.entry(within(prefix, path))
    return {
      path: within(prefix, path),
      from: holdsContent(from) ? from : undefined,
      to: stored(tree.file(path)),
    }
  })
  const stages = new Map(
    conflicts.map(({ path, base, ours, theirs }) => [
      within(prefix, path),
      [base, ours, theirs].flatMap((file, at) => indexRowsOf(stored(file), at + 1)),
    ]),
  )
  pack.store()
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
    stages: Object.fromEntries(stages),
  }
  // If an earlier merge left MERGE_RR behind, "git mergetool" would ask rerere for the conflicts, and find none of
  // ours.
  if (lstatOf(join(repository.gitDir, 'MERGE_RR'))) repository.git.bytes(['rerere', 'clear'])
  await transaction.write({
    files: [mergeStateWrite(repository, state)],
    moves: [branch.move(head, 'merge', { paths })],
  })
  return merged
}
