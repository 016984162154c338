// Recognises uncommitted changes to the source that are just patches of the queue, as after `patch` or "git apply".
import { resolve } from 'node:path'
import { CommitSource, FOLDER } from '../../git/snapshot.js'
import { Tree, type Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import { isFullyRead, touchedPaths, type Queue, type QueuePatch } from '../../queue/queue.js'
import { ancestorsOf, isUnder, parentOf, within } from '../../text/paths.js'
import { seriesPathFrom, type Workspace } from '../../workspace/locate.js'
import { lstatOf, relativePath } from '../../workspace/paths.js'
import {
  applyAllOrNothing,
  UnpatchedSource,
  reversedChangesOf,
  type AppliedPatches,
} from './unpatched-source.js'
import type { CheckoutState } from './checkout-state.js'

/**
 * Returns the patches that explain the uncommitted changes. `source` is the source in `folder`, which lies in the
 * checkout.
 */
export function pushedUncommitted(
  checkout: CheckoutState,
  workspace: Workspace,
  queue: Queue,
  folder: string,
  source: Source,
): AppliedPatches | undefined {
  const patches = queue.patches.filter((patch) => isFullyRead(patch) && !patch.isEmpty)
  const paths = touchedPaths(patches)
  const prefix = relativePath(checkout.repository.top, folder)
  const edited = editedSourceFiles(checkout, workspace, queue, prefix)
  const patchable = new Set(paths.map((path) => within(prefix, path)))
  if (!edited.every((path) => patchable.has(path))) return undefined
  const isUntracked = (path: string): boolean =>
    lstatOf(resolve(folder, path)) !== undefined && !checkout.head.entry(within(prefix, path))
  const createsUntrackedFile = ({ action, paths }: Change): boolean =>
    action !== 'modify' && action !== 'delete' && isUntracked(paths.at(-1)!)
  if (edited.length === 0 && !patches.some(({ changes }) => changes.some(createsUntrackedFile))) {
    return undefined
  }

  const snapshot = checkout.head
  if (snapshot.entry(prefix)?.mode !== FOLDER) return undefined
  const head = new CommitSource(snapshot, prefix, patches)
  const [committed, present] = [new Tree(head), new Tree(source)]
  const differsFromDisk = (tree: Tree, path: string): boolean =>
    tree.file(path)?.content !== present.file(path)?.content
  // The files of a submodule are not in this commit.
  const changed = paths.filter((path) => !isInSubmodule(head, path) && differsFromDisk(committed, path))
  if (changed.length === 0) return undefined
  const unpatched = new UnpatchedSource(
    source,
    new Map(changed.map((path) => [path, committed.file(path) ?? null])),
  )

  const replayed = new Tree(unpatched)
  const applied = reversiblePatches(patches, source).filter((patch) =>
    applyAllOrNothing(replayed, patch.changes),
  )
  if (paths.some((path) => differsFromDisk(replayed, path))) return undefined
  return {
    names: applied.map(({ entry }) => entry.name),
    recordedIn: 'its uncommitted changes',
    howToPop: 'Take those changes back first, as with "git restore"',
    unpatched,
  }
}

/** Lists the tracked files of the source that have uncommitted changes, without the queue's own files. */
function editedSourceFiles(
  checkout: CheckoutState,
  workspace: Workspace,
  queue: Queue,
  prefix: string,
): string[] {
  const series = seriesPathFrom(checkout.repository.top, workspace)
  const queueFolder = parentOf(series)
  const hasOwnFolder = !isUnder(queueFolder, `${prefix}/`)
  const own = new Set([
    series,
    ...['qgate.yml', ...queue.patches.map(({ entry }) => entry.name)].map((name) =>
      within(queueFolder, name),
    ),
  ])
  return [...checkout.edited].filter(
    (path) => isUnder(prefix, path) && !own.has(path) && !(hasOwnFolder && isUnder(queueFolder, path)),
  )
}

function isInSubmodule(head: Source, path: string): boolean {
  return ancestorsOf(path).some((folder) => head.entry(folder) === 'submodule')
}

/**
 * Returns the patches that can be reversed in the source, trying the last one first. Guards are ignored, since the
 * patches may have been applied under any selection.
 */
function reversiblePatches(patches: readonly QueuePatch[], source: Source): QueuePatch[] {
  const tree = new Tree(source)
  return patches
    .toReversed()
    .filter((patch) => applyAllOrNothing(tree, reversedChangesOf(patch)))
    .reverse()
}
