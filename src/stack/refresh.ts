// Saves the work tree in the topmost patch, or in the patch that is being merged.
import { QgateError } from '../errors.js'
import { refuseIfAnyCommandPaused } from '../git/in-progress.js'
import { headlineOf } from '../text/explanation.js'
import type { QueuePatch } from '../queue/queue.js'
import { quote } from '../text/words.js'
import { descriptionOf } from './build-commits.js'
import { commitsToCarry, planRewrite, type HistoryRewrite } from './carry.js'
import { appliedOrAmended } from './lost-trailers.js'
import { mergeStateWrite, readMergeState, type MergeState } from './merge/merge-state.js'
import { fileWrite, openPatches, patchWith, type OpenStack } from './open-stack.js'
import type { HeaderEdit, RewrittenPatch } from './patch-writer.js'
import { PatchUpdate } from './patch-update.js'
import { replay } from './unsaved/replay.js'
import type { PatchCommit } from './commits.js'
import { hashOfAuthor, hashOfFile, readSeal, withoutTrailers, normalizedMessage } from './trailers.js'
import { refuseUnresolved } from './merge/unresolved.js'
import { compareWithFiles, type CommitAndFile } from './unsaved/unsaved-work.js'

export interface RefreshOptions {
  message?: string
  /** Rewrites commits that a remote branch has. */
  force?: boolean
  /** Overwrites any edits that were made to the patch file after the push. */
  overwrite?: boolean
}

export interface Refreshed extends HistoryRewrite {
  patch: RewrittenPatch
  update: PatchUpdate
}

/** The topmost patch, after the checks that rewriting it loses nothing. */
export interface TopPatch extends HistoryRewrite {
  patch: QueuePatch
  update: PatchUpdate
  /** The message and author that the commit has and the patch file lacks. */
  headerEdit: HeaderEdit
}

/** Refreshes the topmost patch, or finishes a merge. Returns undefined if no patch is applied. */
export async function refreshTop(stack: OpenStack, options: RefreshOptions): Promise<Refreshed | undefined> {
  const merge = readMergeState(stack.branch.repository)
  if (merge) return finishMerge(stack, merge, options)
  const top = appliedOrAmended(stack).at(-1)
  if (!top) return undefined
  const { update, headerEdit, carried, isPublished } = prepareTopRewrite(stack, top, options)
  const patch = update.writer.rewrite({ ...headerEdit, message: options.message ?? headerEdit.message })
  const files = [fileWrite(stack, patch.after.path, patch.bytes)]
  await update.save(patch.after, { files, discards: discardsAnything(patch, options) }, 'refresh')
  return { patch, update, carried, isPublished }
}

/** Returns what a refresh would save, or undefined if no patch is applied. A preview skips most of the checks. */
export function previewRefresh(stack: OpenStack): PatchUpdate | undefined {
  const { branch } = stack
  const merge = readMergeState(branch.repository)
  if (merge?.queue === branch.queue) {
    return new PatchUpdate(stack, openReadablePatch(stack, merge.patch, { overwrite: true }), branch.head)
  }
  const top = appliedOrAmended(stack).at(-1)
  if (!top) return undefined
  branch.refuseOtherSource(top.patch, readSeal(top.seal)?.source)
  const carried = commitsToCarry(stack, [top])
  return new PatchUpdate(
    stack,
    openReadablePatch(stack, top.patch, { overwrite: true }),
    top.parents[0]!,
    carried,
  )
}

/**
 * Checks that rewriting the topmost patch loses nothing, and works out its new content. The patch will produce the
 * commit `end`, or by default the work tree.
 */
export function prepareTopRewrite(
  stack: OpenStack,
  top: PatchCommit,
  options: RefreshOptions,
  end?: string,
): TopPatch {
  const { branch } = stack
  refuseIfAnyCommandPaused(branch.repository)
  branch.refuseOtherSource(top.patch, readSeal(top.seal)?.source)
  const rewrite = planRewrite(stack, [top], options)
  const patch = openReadablePatch(stack, top.patch, options)
  const comparison = compareWithFiles(stack, [top])[0]!
  const update = new PatchUpdate(stack, patch, top.parents[0]!, rewrite.carried, end)
  if (comparison.fileEdited && !options.overwrite) {
    refuseToLoseFileEdits(stack, comparison, patch, update, options)
  }
  return { ...rewrite, patch, update, headerEdit: headerEditFor(comparison, patch, options) }
}

/**
 * The patch file was edited after the push. Refuses if the rewrite would lose that edit: if the file has hunks that the
 * source lacks, or if the file and the commit each have a header of their own and the user has given no message.
 */
function refuseToLoseFileEdits(
  stack: OpenStack,
  { applied, isMessageAmended, isHeaderLost }: CommitAndFile,
  patch: QueuePatch,
  update: PatchUpdate,
  { message }: RefreshOptions,
): void {
  const [changes = []] = stack.branch.changesOf([applied])
  const hasNewHunks = replay(stack, [{ applied, changes, patch }])[0] !== 'same'
  const hasTwoHeaders = (isMessageAmended || isHeaderLost) && message === undefined
  if (hasTwoHeaders || (hasNewHunks && !update.writer.isUpToDate)) {
    throw new QgateError(
      `${quote(patch.path)} was edited after it was pushed, and now differs from its commit. ` +
        'To keep the file, stash your changes to the source, pop the patch and push it again. To keep the commit instead, run "git qrefresh --overwrite".',
    )
  }
}

/**
 * Returns the message and author that the patch file must take from its commit: those that were amended and, with
 * `overwrite`, those that an edit of the file has replaced.
 */
function headerEditFor(
  { applied, isMessageAmended, isAuthorAmended, fileEdited }: CommitAndFile,
  patch: QueuePatch,
  { overwrite }: RefreshOptions,
): HeaderEdit {
  const inFile = descriptionOf(patch)
  const prefersCommit = fileEdited && overwrite
  const messageDiffers = normalizedMessage(inFile.message) !== normalizedMessage(applied.message)
  const authorDiffers = hashOfAuthor(inFile.author ?? applied.committer) !== hashOfAuthor(applied.author)
  return {
    message:
      isMessageAmended || (prefersCommit && messageDiffers)
        ? withoutTrailers(applied.message).trim()
        : undefined,
    author: isAuthorAmended || (prefersCommit && authorDiffers) ? applied.author : undefined,
  }
}

async function finishMerge(stack: OpenStack, merge: MergeState, options: RefreshOptions): Promise<Refreshed> {
  const { repository, head } = stack.branch
  if (head !== merge.head) {
    throw new QgateError(
      `HEAD has moved since the merge of ${quote(merge.patch)} began. If you committed the resolution, run "git reset --soft ${merge.head.slice(0, 12)}" and refresh again. Otherwise run "git qpush --abort".`,
    )
  }
  stack.branch.refuseOtherSource(merge.patch, merge.source)
  const before = openReadablePatch(stack, merge.patch, options)
  const update = new PatchUpdate(stack, before, head)
  refuseUnresolved(stack, merge, before, update)
  if (hashOfFile(before) !== merge.file && !options.overwrite && !update.writer.isUpToDate) {
    throw new QgateError(
      `${quote(before.path)} was edited during the merge, and a refresh would undo that. To keep the edit, run "git qpush --abort" and merge again. To drop it, add --overwrite.`,
    )
  }
  const patch = update.writer.rewrite({ message: options.message })
  const files = [fileWrite(stack, before.path, patch.bytes), mergeStateWrite(repository, undefined)]
  await update.save(patch.after, { files, discards: discardsAnything(patch, options) }, 'refresh')
  return { patch, update, carried: [], isPublished: false }
}

function discardsAnything(
  { before, after, emptiedCommits }: RewrittenPatch,
  { overwrite }: RefreshOptions,
): boolean {
  return emptiedCommits.length > 0 || (overwrite === true && before.text !== after.text)
}

/** Reads a patch, and refuses one that is missing or damaged. With `overwrite`, such a file counts as empty instead. */
function openReadablePatch(stack: OpenStack, name: string, { overwrite }: RefreshOptions): QueuePatch {
  const patch = openPatches(stack, [name]).get(name)
  if (!patch) throw new QgateError(`The patch ${quote(name)} is no longer in the series. List it again.`)
  if (patch.entry.hasBadOption) {
    throw new QgateError(`The options of ${quote(name)} cannot be read. Correct them.`, {
      file: stack.path,
      line: patch.entry.line,
    })
  }
  const { absence, problems } = patch
  const [problem] = problems
  const isMissing = absence?.rule === 'missing-patch'
  const isDamaged = !absence && problem !== undefined
  if (overwrite && (isMissing || isDamaged)) return patchWith(stack, patch, Buffer.alloc(0))
  if (isMissing) {
    throw new QgateError(
      `${quote(patch.path)} is missing. To write it again from the source, run "git qrefresh --overwrite".`,
    )
  }
  if (absence) throw new QgateError(headlineOf(absence))
  if (problem) throw new QgateError(headlineOf(problem), { file: patch.path, line: problem.line })
  return patch
}
