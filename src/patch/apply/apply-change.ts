// Applies what a patch does to one file: it creates, deletes, renames, copies or edits it, or sets its mode.
import { LIMITS } from '../../limits.js'
import { withoutCr } from '../../text/line-ends.js'
import { ancestorsOf } from '../../text/paths.js'
import { applyHunks, type Landing } from './apply-hunks.js'
import { applyBinary, hasBlobId } from '../binary.js'
import { shapesOf } from './change-shapes.js'
import type { Change } from '../changes.js'
import { isReject, type FileIssue, type ApplyIssue } from './apply-issue.js'
import { LINK, REGULAR, type Mode } from '../patch.js'
import { Pieces } from '../pieces/pieces.js'
import { PatchedFile, piecesOf, type File, type Tree } from './tree.js'

/** A callback that learns where the hunks of a change applied. `file` is the file as it was before the change. */
export type LandingWatcher = (change: Change, file: Pieces, landings: readonly Landing[]) => void

/** The state of one patch while it is applied to a tree. */
export interface Application {
  tree: Tree
  /** The most fuzz that a hunk may use. */
  fuzz: number
  issues: ApplyIssue[]
  watch?: LandingWatcher
}

/** Why a change cannot start, and the path that is in its way. */
type Obstacle = [kind: FileIssue, path: string]

const EMPTY = Pieces.of('')

/**
 * Applies as much of the change to the tree as it can, and records an issue for the rest. For a rename or copy,
 * `origin` may give the file to read, as it was before the other changes of the patch.
 */
export function applyChange(application: Application, change: Change, origin?: File): void {
  const { tree, issues } = application
  const { action, paths } = change
  const moves = action === 'rename' || action === 'copy'
  const path = moves || paths.length === 1 ? paths[0] : (paths.find((name) => tree.file(name)) ?? paths[0])
  const target = moves ? paths[1]! : path
  const fail = (kind: FileIssue, where = path): void => void issues.push({ kind, change, path: where })
  const old = origin ?? tree.file(path)
  const obstacle =
    obstacleAt(tree, change, path, old) ?? (!old || moves ? obstacleToCreating(tree, target) : undefined)
  if (obstacle) return fail(...obstacle)

  if (action === 'delete' && hasDeletedBlobId(old!, change)) return tree.set(path, null)
  const recorded = issues.length
  const pieces = newContent(application, change, path, old ? piecesOf(old) : EMPTY)
  const rejected = issues.length > recorded && issues.slice(recorded).some(isReject)
  // A file is never created or deleted in part.
  if (!pieces || (rejected && (action === 'delete' || !old))) return
  if (pieces.size > LIMITS.fileBytes.most) return fail('too-large')
  if (action === 'delete') return pieces.size === 0 ? tree.set(path, null) : fail('leftover')
  // `diff -N` dates a deleted file 1970, but some tools give every file that date. So the file is deleted only if the
  // hunks leave it empty.
  if (action === 'modify' && change.to.dated1970 && pieces.size === 0) return tree.set(path, null)
  if (action === 'rename' && !origin) tree.set(path, null)
  tree.set(target, new PatchedFile(old ? pieces : pieces.joined, modeAfter(change, old?.mode)))
}

/** Checks that the file at `path`, which is `old`, is what the change needs: present, absent, or not a link. */
function obstacleAt(tree: Tree, change: Change, path: string, old: File | undefined): Obstacle | undefined {
  const { action, paths, hunks, from, to } = change
  if (!old) {
    const above = obstacleAbove(tree, path)
    if (above) return above
    const isDone = action === 'delete' || (action === 'rename' && seemsRenamed(tree.file(paths[1]!), change))
    if (isDone) return ['done', path]
    const creates = action === 'create' || (action === 'modify' && fillsEmptyFile(change))
    return creates ? undefined : ['missing', path]
  }
  if (action === 'create') {
    const made = newContent({ tree, fuzz: 0, issues: [] }, change, path, EMPTY)
    if (made && withoutCr(made.text) === withoutCr(old.content)) return ['done', path]
    // Creating a regular file may fill one that is empty.
    return piecesOf(old).size > 0 || to.mode === LINK ? ['exists', path] : undefined
  }
  const isForRegularFile = from.mode !== LINK && (hunks.length > 0 || to.mode !== undefined)
  return old.mode === LINK && isForRegularFile ? ['is-link', path] : undefined
}

function obstacleToCreating(tree: Tree, path: string): Obstacle | undefined {
  const above = obstacleAbove(tree, path)
  if (above) return above
  if (tree.file(path)) return ['exists', path]
  return tree.isFolder(path) ? ['is-folder', path] : undefined
}

/** Returns a file's mode after the change. An existing file keeps its `old` mode unless the diff changes the mode. */
export function modeAfter({ from, to }: Change, old: Mode | undefined): Mode {
  return (to.mode !== from.mode ? to.mode : undefined) ?? old ?? to.mode ?? REGULAR
}

/**
 * Whether the change only edits, creates or deletes a text file, in a way that its action and hunks fully describe.
 * That rules out renames, copies, binary diffs, links, and an edit that a date of 1970 may turn into a deletion.
 */
export function isTextOnlyChange({ action, from, to }: Change): boolean {
  if (action === 'rename' || action === 'copy' || to.binary) return false
  return to.mode !== LINK && from.mode !== LINK && !(action === 'modify' && to.dated1970)
}

/** Whether a file may lie at the path: it is no folder, and is not below a file or an unreachable submodule. */
export function isFree(tree: Tree, path: string): boolean {
  return !obstacleAbove(tree, path) && !tree.isFolder(path)
}

/** Whether the target of a rename seems to have the rename's edits and mode already. */
function seemsRenamed(file: File | undefined, change: Change): boolean {
  const { from, to } = change
  if (!file || (to.mode !== from.mode && to.mode !== file.mode)) return false
  if (to.binary) return to.blobId !== undefined && hasBlobId(file.content, to.blobId)
  const reversed = shapesOf(change).map((shape) => shape.reversed)
  return !applyHunks(piecesOf(file), reversed, 0).issues.some(isReject)
}

/** Whether the change names this file by its blob id alone, as `git diff -D` does for a deleted file. */
function hasDeletedBlobId(file: File, { hunks, from, to }: Change): boolean {
  const id = from.blobId
  if (hunks.length > 0 || to.binary || id === undefined) return false
  return hasBlobId(file.content, id) || hasBlobId(withoutCr(file.content), id)
}

/** Finds a folder of the path that is really a file, a link or an unreachable submodule, and says which. */
function obstacleAbove(tree: Tree, path: string): Obstacle | undefined {
  for (const folder of ancestorsOf(path)) {
    const file = tree.file(folder)
    if (file) return [file.mode === LINK ? 'under-link' : 'under-file', folder]
    if (tree.source.entry(folder) === 'submodule') return ['under-submodule', folder]
  }
  return undefined
}

/** Whether the change's only hunk is `@@ -0,0 +1,n @@`, which is how some tools write a new file. */
export function fillsEmptyFile(change: Change): boolean {
  const { hunks, reverse } = change
  if (hunks.length !== 1 || (reverse ? hunks[0]!.newStart : hunks[0]!.oldStart) > 0) return false
  return shapesOf(change)[0]!.length === 0
}

/**
 * Applies the change's hunks, or its binary diff, to `file`, and records the issues. Returns the result, without any
 * rejected hunks, or undefined if the change fails as a whole.
 */
function newContent(
  application: Application,
  change: Change,
  path: string,
  file: Pieces,
): Pieces | undefined {
  const { tree, issues, watch } = application
  const fail = (kind: FileIssue): undefined => void issues.push({ kind, change, path })
  const { from, to } = change
  if (to.binary) {
    const content = file.text
    const matches = (text: string, id: string | undefined): boolean =>
      !id || (/^0+$/.test(id) ? text === '' : hasBlobId(text, id))
    if (!matches(content, from.blobId)) return fail(matches(content, to.blobId) ? 'done' : 'other-bytes')
    const result = applyBinary(content, to.binary)
    return result !== undefined && matches(result, to.blobId) ? Pieces.of(result) : fail('other-bytes')
  }
  const shapes = shapesOf(change)
  if (file.size > 0 && fillsEmptyFile(change)) {
    if (withoutCr(file.text) === withoutCr(shapes[0]!.after)) return fail('done')
    if (change.hasContext) return fail('exists')
  }
  const maxFuzz = change.action === 'delete' ? 0 : application.fuzz
  const result = tree.results ? tree.results.of(file, shapes, maxFuzz) : applyHunks(file, shapes, maxFuzz)
  for (const { kind, index, at, fuzz, elsewhere } of result.issues) {
    issues.push({ kind, hunk: change.hunks[index]!, index, at, fuzz, elsewhere, change, path, file })
  }
  watch?.(change, file, result.landings)
  return result.file
}
