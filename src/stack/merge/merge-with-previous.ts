// `git qpush --merge --previous REV`: a three-way merge whose base is the source that the patch last applied to.
//
// For each file, the base is its version at REV with the earlier patches applied, "theirs" is the base with this patch
// applied, and "ours" is its version at HEAD, under its new name if upstream moved it.
import { addTo } from '../../collections.js'
import { QgateError } from '../../errors.js'
import { commitOf } from '../../git/repository.js'
import { mergeTexts } from '../../git/text-tools.js'
import type { Landing } from '../../patch/apply/apply-hunks.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import { piecesOf, sameFile, Tree, type File, type Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import { writeMerge, type Conflict } from '../../patch/merge/conflicts.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { followHunks, isIntact, withEditsAt } from '../../proof/follow/follow-hunks.js'
import { findMovedFiles } from '../../proof/follow/moved-files.js'
import { isFullyRead, touchedPaths, type QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import type { Branch } from '../branch.js'
import type { PatchMerge } from './merge-patch.js'
import { openPatches, type OpenStack } from '../open-stack.js'

/** One diff of the patch, as it applied to the previous source. */
interface AppliedDiff {
  change: Change
  file: Pieces
  landings: readonly Landing[]
}

/** Returns the id of the commit that `--previous` names, and refuses if there is none. */
export function previousCommit({ repository }: Branch, revision: string): string {
  const commit = commitOf(repository, revision)
  if (commit) return commit
  throw new QgateError(
    `--previous ${quote(revision)} is not a commit in the source's repository. Fetch it first.`,
  )
}

/**
 * Merges the patch into `source`, which is the source at HEAD. Returns undefined if the patch does not apply to the
 * previous source either, or if it renames or copies a file.
 */
export function mergeWithPrevious(
  stack: OpenStack,
  source: Source,
  patch: QueuePatch,
  revision: string,
): (PatchMerge & { moved: { from: string; to: string }[] }) | undefined {
  const { branch, settings } = stack
  const changes = patch.changes
  if (changes.some(({ action }) => action === 'rename' || action === 'copy')) return undefined
  const pushed = branch.applied().map((each) => each.patch)
  const earlier = [...openPatches(stack, pushed).values()].filter(isFullyRead)
  const previous = branch.sourceFor([...earlier, patch], previousCommit(branch, revision))

  // An earlier patch may already be rebased onto the new source. Any of its hunks that do not apply here are skipped.
  const before = new Tree(previous)
  for (const each of earlier) applyPatch(before, each.changes, each.entry.fuzz ?? settings.fuzz)
  before.discardUndo()
  const applied = new Map<string, AppliedDiff[]>()
  const issues = applyPatch(before, changes, patch.entry.fuzz ?? settings.fuzz, (change, file, landings) => {
    for (const path of change.paths) addTo(applied, path, { change, file, landings })
  })
  if (issues.some(isReject)) return undefined

  const moved = findMovedFiles(previous, source, touchedPaths([patch]))
  const result: PatchMerge = { tree: new Tree(source), conflicts: [], leftOut: [] }
  const { tree } = result
  for (const [oldPath, base] of before.earlier()) {
    const path = moved.get(oldPath) ?? oldPath
    const ours = tree.file(path)
    const theirs = before.file(oldPath)
    if (sameFile(ours, base)) tree.set(path, theirs ?? null)
    else if (!theirs || !sameFile(ours, theirs)) {
      const isBinary = [base, ours, theirs].some((file) => file?.content.includes('\0'))
      // A file that both sides deleted may only have moved.
      const conflict: Conflict = { path, base, ours, theirs, isBinary, mayBeApplied: !ours && !theirs }
      const [diff, anotherDiff] = applied.get(oldPath) ?? []
      if (base && ours && theirs && diff && !anotherDiff && !isBinary) {
        result.leftOut.push(...applyIntactHunks(conflict, ours, theirs, diff))
      }
      result.conflicts.push(
        ...writeMerge(tree, conflict, (texts) => mergeTexts(branch.repository, texts, patch.entry.name)),
      )
      if (base && ours && theirs && theirs.mode !== base.mode) {
        tree.set(path, { content: tree.file(path)!.content, mode: theirs.mode })
      }
    }
  }
  return { ...result, moved: [...moved].map(([from, to]) => ({ from, to })) }
}

/**
 * git reports a conflict even for edits that are merely adjacent. To avoid that, each hunk whose own lines upstream did
 * not change is applied here, to both the base and our side, and git merges only the rest. The texts for git are stored
 * in `conflict.toMerge`. Returns the hunks that upstream already has.
 */
function applyIntactHunks(
  conflict: Conflict,
  ours: File,
  theirs: File,
  { change, file, landings }: AppliedDiff,
): ApplyIssue[] {
  const shapes = shapesOf(change)
  const ourFile = piecesOf(ours)
  const hunks = followHunks(shapes, landings, file, ourFile, 0)
  const placesInBase = hunks.map(({ state, oldLines }, index) => {
    const { start } = landings.find((landing) => landing.index === index) ?? oldLines
    return isIntact(state) || state === 'taken' ? shapes[index]!.edits.map(({ at }) => start + at) : []
  })
  const placesInOurs = hunks.map(({ state, editLines }) => (isIntact(state) ? editLines : []))
  conflict.toMerge = {
    base: withEditsAt(file, shapes, placesInBase).text,
    ours: withEditsAt(ourFile, shapes, placesInOurs).text,
    theirs: theirs.content,
  }
  conflict.mayBeApplied = hunks.some(
    ({ state, repeatedLine }) => state === 'gone' || state === 'unclear' || repeatedLine !== undefined,
  )
  return hunks.flatMap(({ state, newLines }, index): ApplyIssue | [] => {
    const place = { path: conflict.path, file: ourFile, at: newLines.start, fuzz: 0 }
    return state === 'taken' ? { kind: 'already', change, hunk: change.hunks[index]!, index, ...place } : []
  })
}
