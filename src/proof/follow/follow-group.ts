// Follows the patches of one group of files from the previous source into the new one, under one selection.
//
// There is a tree for each source. A patch is applied to the old tree, which shows the lines that it was written for.
// Its edits are then made in the new tree at the counterparts of those lines, so that the next patch finds both trees
// patched.
import { holds } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { fillsEmptyFile, modeAfter } from '../../patch/apply/apply-change.js'
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import { isFile, PatchedFile, piecesOf, sameFile, Tree, type Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import { REGULAR, type Mode } from '../../patch/patch.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { followHunks, withEditsAt, type HunkInNewFile } from './follow-hunks.js'
import type { HunkState } from './followed.js'

/** What became of one change under one selection. */
export interface FollowedChange {
  change: Change
  selection: Selection
  /** The file's path in the previous source. */
  path: string
  /** Set for a change that edits lines. The two files have the earlier patches applied. */
  lines?: { oldFile: Pieces; newFile: Pieces; hunks: HunkInNewFile[] }
  /** What became of the part that edits no lines: a new, deleted, renamed, copied or binary file, or a mode. */
  fileState?: HunkState
}

/** The results of each pushed patch. Undefined for one that is unreadable or not written for the previous source. */
export type FollowedGroup = Map<QueuePatch, FollowedChange[] | undefined>

export interface SourcePair {
  previous: Source
  /** The new source, with each moved file under its old path. */
  source: Source
  /** The most fuzz for a patch that does not set its own. */
  fuzz: number
}

/** The file in the old tree as a change found it, and where the change's hunks applied. */
interface OldLandings {
  file: Pieces
  landings: readonly Landing[]
}

export function followGroup(
  { steps, paths }: FileGroup,
  selection: Selection,
  { previous, source, fuzz: usualFuzz }: SourcePair,
): FollowedGroup {
  const oldTree = new Tree(previous)
  const newTree = new Tree(source)
  const isUnchanged = paths.every((path) => isSameEntry(previous, source, path))

  /** Undefined if the patch was not written for the previous source. Both trees may be half patched then. */
  function followChanges(changes: readonly Change[], fuzz: number): FollowedChange[] | undefined {
    const oldPaths = changes.map(({ paths }) => paths.find((path) => oldTree.file(path)) ?? paths[0])
    const oldModes = oldPaths.map((path) => oldTree.file(path)?.mode)
    const landed = new Map<Change, OldLandings>()
    const issues = applyPatch(oldTree, changes, fuzz, (change, file, landings) =>
      landed.set(change, { file, landings }),
    )
    if (issues.some(isReject)) return undefined
    const followed = changes.map((change, at): FollowedChange => {
      const old = { path: oldPaths[at]!, mode: oldModes[at], applied: landed.get(change) }
      const state = isUnchanged
        ? followInUnchangedFile(change, old.applied)
        : followIntoNewTree(newTree, change, old, fuzz)
      return { change, selection, path: old.path, ...state }
    })
    const hunks = followed.flatMap(({ lines }) => lines?.hunks ?? [])
    return hunks.some(({ wasWrittenForNewFile }) => wasWrittenForNewFile) ? undefined : followed
  }

  function followStep({ patch, changes }: Step): FollowedChange[] | undefined {
    const fuzz = patch.entry.fuzz ?? usualFuzz
    const followed = followChanges(changes, fuzz)
    if (followed) return followed
    // The patch may have been written for the new source, and later patches may build on it there.
    oldTree.rollBack(0)
    newTree.rollBack(0)
    applyPatch(newTree, changes, fuzz)
    return undefined
  }

  const results: FollowedGroup = new Map()
  for (const step of steps.filter(({ patch }) => holds(patch.entry.condition, selection))) {
    results.set(step.patch, isFullyRead(step.patch) ? followStep(step) : undefined)
    oldTree.discardUndo()
    newTree.discardUndo()
  }
  return results
}

type ChangeState = Pick<FollowedChange, 'lines' | 'fileState'>

function followInUnchangedFile(change: Change, applied: OldLandings | undefined): ChangeState {
  if (!applied || !editsLines(change)) return { fileState: 'unchanged' }
  const { file, landings } = applied
  const hunks = followHunks(shapesOf(change), landings, file, file, 0)
  return { lines: { oldFile: file, newFile: file, hunks } }
}

/**
 * Follows the change, and makes those of its edits in the new tree whose place is known. The third argument says what
 * the change found and did in the old tree.
 */
function followIntoNewTree(
  tree: Tree,
  change: Change,
  {
    path,
    mode: oldMode,
    applied,
  }: { path: string; mode: Mode | undefined; applied: OldLandings | undefined },
  fuzz: number,
): ChangeState {
  const { action, paths, from, to } = change
  const file = tree.file(path)
  const setsMode =
    action === 'modify' && to.mode !== undefined && to.mode !== from.mode && to.mode !== oldMode
  const modeState = file?.mode === to.mode ? 'taken' : 'unchanged'
  if (!file || !applied || !editsLines(change)) {
    const state = stateOfWholeChange(tree, change)
    return { fileState: state === 'unchanged' && setsMode && !to.binary ? modeState : state }
  }

  const shapes = shapesOf(change)
  const newFile = piecesOf(file)
  const hunks = followHunks(shapes, applied.landings, applied.file, newFile, fuzz)
  const result = withEditsAt(
    newFile,
    shapes,
    // Lines that upstream has put in another place are not added again.
    hunks.map(({ editLines, repeatedLine }) => (repeatedLine === undefined ? editLines : [])),
  )
  const lines = { oldFile: applied.file, newFile, hunks }
  if (action === 'modify') {
    tree.set(path, new PatchedFile(result, modeAfter(change, file.mode)))
    return { lines, fileState: setsMode ? modeState : undefined }
  }
  // The change is a rename or a copy, whose new name must be free.
  const fileState = tree.file(paths[1]!) ? 'conflict' : 'unchanged'
  if (action === 'rename') tree.set(path, null)
  tree.set(paths[1]!, new PatchedFile(result, modeAfter(change, file.mode)))
  return { lines, fileState }
}

/**
 * Applies a change that has no lines to follow, such as a new or a binary file, to the new tree, and says how it went.
 */
function stateOfWholeChange(tree: Tree, change: Change): HunkState {
  const { action, paths, to } = change
  const [reject] = applyPatch(tree, [change], 0).filter(isReject)
  if (!reject) return 'unchanged'
  if (reject.kind !== 'done') return 'conflict'
  if (action === 'delete') return 'gone'
  // Some tools write 100644 for any new file.
  const lacksMode = to.mode !== undefined && to.mode !== REGULAR && tree.file(paths.at(-1)!)?.mode !== to.mode
  return lacksMode ? 'conflict' : 'taken'
}

/** Whether the change edits lines of a file that exists both before and after it. */
function editsLines(change: Change): boolean {
  const { action, hunks, to } = change
  if (action === 'create' || action === 'delete' || to.dated1970) return false
  return hunks.length > 0 && !fillsEmptyFile(change)
}

function isSameEntry(previous: Source, source: Source, path: string): boolean {
  const [old, fresh] = [previous.entry(path), source.entry(path)]
  return isFile(old) && isFile(fresh) ? sameFile(old, fresh) : old === fresh
}
