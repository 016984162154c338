// Compares the commit of an applied patch with its patch file, to tell what would be lost if the commit were dropped.
//
// Usually the hashes in the commit's seal (trailers.ts) show that neither has changed since the push. If they do not,
// the patch file is applied to the commit's parent again. Work also counts as saved if a staged or recently committed
// version of the patch file has it.
import { decodeWords } from 'postal-mime'
import type { Person } from '../../patch/mail/person.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { descriptionOf } from '../build-commits.js'
import { openPatches, type OpenStack } from '../open-stack.js'
import { PatchVersions } from './patch-versions.js'
import {
  patchCoversCommit,
  replay,
  wasRebasedOverConflict,
  type Replay,
  type ReplayResult,
} from './replay.js'
import type { PatchCommit } from '../commits.js'
import {
  hashOfAuthor,
  hashOfChanges,
  hashOfFile,
  hashOfMessage,
  readSeal,
  sealOfVersion1,
  normalizedMessage,
} from '../trailers.js'

export interface CommitAndFile {
  applied: PatchCommit
  /**
   * Set if the commit is the only copy of a change to the source. It says why the patch file does not produce that
   * change.
   */
  whyUnsaved?: Exclude<ReplayResult, 'same'> | 'no-file'
  /** Whether the commit's files changed after the push, by an amend or a rebase. Always true for a version 1 seal. */
  commitChanged: boolean
  /** The commit was given a message, or an author, that the patch file lacks. */
  isMessageAmended: boolean
  isAuthorAmended: boolean
  /** The patch file was deleted or reverted, and no version of it has the commit's message or author any more. */
  isHeaderLost: boolean
  /** The patch file, or its options in the series, changed after the push. */
  fileEdited: boolean
}

type CommitWithPatch = Omit<Replay, 'patch'> & { patch: QueuePatch | undefined }

export function hasUnsavedWork(comparison: CommitAndFile): boolean {
  const { whyUnsaved, isMessageAmended, isAuthorAmended, isHeaderLost } = comparison
  return whyUnsaved !== undefined || isMessageAmended || isAuthorAmended || isHeaderLost
}

/** Compares each commit with its patch file. The commits must have one parent each. */
export function compareWithFiles(stack: OpenStack, commits: readonly PatchCommit[]): CommitAndFile[] {
  if (commits.length === 0) return []
  const patches = patchesOf(stack, commits)
  const pairs = stack.branch.changesOf(commits).map((changes, at): CommitWithPatch => ({
    applied: commits[at]!,
    changes,
    patch: patches.get(commits[at]!.patch),
  }))
  const inDoubt = pairs.filter((pair) => !matchesSeal(pair)).filter(canReplay)
  const results = new Map<CommitWithPatch, ReplayResult>(
    replay(stack, inDoubt).map((result, at) => [inDoubt[at]!, result]),
  )
  return pairs.map((pair) =>
    compare(stack, pair, matchesSeal(pair) ? 'same' : (results.get(pair) ?? 'no-file')),
  )
}

/** Returns the commits whose patch file was edited after the push. Only a seal of version 1 needs a replay for that. */
export function commitsWithEditedFiles(stack: OpenStack, commits: readonly PatchCommit[]): PatchCommit[] {
  const ofVersion1 = commits.filter(({ seal, parents }) => !readSeal(seal) && parents.length === 1)
  const edited = compareWithFiles(stack, ofVersion1).flatMap(({ applied, fileEdited }) =>
    fileEdited ? applied : [],
  )
  const patches = patchesOf(stack, commits)
  return commits.filter((applied) => {
    const [seal, patch] = [readSeal(applied.seal), patches.get(applied.patch)]
    return seal && patch ? hashOfFile(patch) !== seal.file : edited.includes(applied)
  })
}

function patchesOf(stack: OpenStack, commits: readonly PatchCommit[]): Map<string, QueuePatch> {
  return openPatches(
    stack,
    commits.map(({ patch }) => patch),
  )
}

function compare(stack: OpenStack, pair: CommitWithPatch, result: ReplayResult | 'no-file'): CommitAndFile {
  const { applied, changes, patch } = pair
  const seal = readSeal(applied.seal)
  const versions = new PatchVersions(stack, applied.patch, patch)
  const fileProducesCommit = result === 'same' || matchesSealOfVersion1(stack, pair)
  // This is a version of the patch file from which the commit could be made again.
  const savedVersion = fileProducesCommit
    ? patch
    : versions.others.find((version) => producesCommit(stack, { ...pair, patch: version }))
  const isSaved = savedVersion !== undefined || (canReplay(pair) && patchCoversCommit(stack, pair))
  // A seal of version 1 has no hash of the file. The file counts as edited if it gives other changes, yet none is lost.
  const fileEdited =
    patch !== undefined && (seal ? hashOfFile(patch) !== seal.file : result !== 'same' && isSaved)
  return {
    applied,
    whyUnsaved: isSaved || result === 'same' ? undefined : result,
    commitChanged: seal?.changes !== hashOfChanges(changes),
    isMessageAmended: hasAmendedMessage({ ...pair, patch: savedVersion ?? patch }),
    isAuthorAmended: hasAmendedAuthor(applied, versions, savedVersion ?? patch),
    isHeaderLost: hasLostHeader(applied, versions),
    fileEdited,
  }
}

function canReplay(pair: CommitWithPatch): pair is Replay {
  return pair.patch !== undefined && isFullyRead(pair.patch)
}

function matchesSeal({ applied, changes, patch }: CommitWithPatch): boolean {
  const seal = readSeal(applied.seal)
  return patch !== undefined && seal?.changes === hashOfChanges(changes) && seal.file === hashOfFile(patch)
}

function producesCommit(stack: OpenStack, pair: CommitWithPatch): boolean {
  return matchesSeal(pair) || (canReplay(pair) && replay(stack, [pair])[0] === 'same')
}

/**
 * Whether a seal of version 1 shows that the commit is unchanged. Such a seal does not cover the commit's parent, so it
 * still matches after a conflict was resolved in favour of the patch. That case is ruled out separately.
 */
function matchesSealOfVersion1(stack: OpenStack, pair: CommitWithPatch): boolean {
  const { applied, changes } = pair
  return (
    applied.seal === sealOfVersion1(applied.message, changes) &&
    canReplay(pair) &&
    !wasRebasedOverConflict(stack, pair)
  )
}

/** Whether the commit's message was changed after the push, to something that the patch file does not have. */
function hasAmendedMessage({ applied, changes, patch }: CommitWithPatch): boolean {
  const { message } = applied
  const seal = readSeal(applied.seal)
  if (seal ? seal.message === hashOfMessage(message) : applied.seal === sealOfVersion1(message, changes)) {
    return false
  }
  if (!patch) return seal !== undefined
  const saved = descriptionOf(patch).message
  if (normalizedMessage(saved) === normalizedMessage(message)) return false
  // The first release, whose seals are version 1, read messages from headers by other rules. For its commits a
  // difference alone proves nothing, so the message must have a line that the file lacks.
  return (
    seal !== undefined || applied.seal === sealOfVersion1(saved, changes) || !hasEveryLine(patch, message)
  )
}

/**
 * Whether the commit's author was changed after the push, to someone whom no version of the patch file names. `patch`
 * is the version that is most likely to be the one that was pushed.
 */
function hasAmendedAuthor(
  applied: PatchCommit,
  versions: PatchVersions,
  patch: QueuePatch | undefined,
): boolean {
  const { author, committer } = applied
  const seal = readSeal(applied.seal)
  if (seal?.author === hashOfAuthor(author)) return false
  // An older seal has no author. A push takes the author from the file, or else makes the committer the author.
  const isCommitter = isSamePerson(author, committer)
  const wasCommitter = !seal || !patch || !descriptionOf(patch).author
  if (seal?.author === undefined && isCommitter && wasCommitter) return false
  // The first release read some names differently, so for its commits the address is enough.
  return !versions.some(
    (version) =>
      isSamePerson(descriptionOf(version).author, author) || (!seal && version.text.includes(author.email)),
  )
}

/**
 * Whether no version of the patch file has the commit's message and author. A header that the user has rewritten by
 * hand does not count as lost, and neither does an empty one.
 */
function hasLostHeader(applied: PatchCommit, versions: PatchVersions): boolean {
  const seal = readSeal(applied.seal)
  const hadHeader =
    normalizedMessage(applied.message) !== applied.patch || !isSamePerson(applied.author, applied.committer)
  if (!seal || !hadHeader) return false
  const hasHeader = (version: QueuePatch): boolean =>
    hashOfFile(version) === seal.file || hasHeaderOf(version, applied)
  return !versions.some(hasHeader) && !versions.isEditedByHand
}

function hasHeaderOf(patch: QueuePatch, { message, author, committer }: PatchCommit): boolean {
  const hasAuthor = isSamePerson(author, committer) || isSamePerson(descriptionOf(patch).author, author)
  return (
    hasAuthor &&
    (normalizedMessage(descriptionOf(patch).message) === normalizedMessage(message) ||
      hasEveryLine(patch, message))
  )
}

function isSamePerson(a: Person | undefined, b: Person): boolean {
  return a !== undefined && hashOfAuthor(a) === hashOfAuthor(b)
}

/** Whether each line of the message occurs somewhere in the patch file, or in its name. */
function hasEveryLine({ text, entry }: QueuePatch, message: string): boolean {
  const written = normalizedMessage(text.replaceAll('\0', '').split('\n').map(readable).join('\n'))
  const texts = [written, normalizedMessage(decodeWords(written)), entry.name]
  return message.split('\n').every((line) => texts.some((each) => each.includes(normalizedMessage(line))))
}
