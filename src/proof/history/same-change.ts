// Finds the upstream commit that made the same change as a patch. That is evidence enough to drop the patch, so any
// doubt counts against the commit. There are two steps:
//
// 1. `candidatesFor` picks the commits that add and remove the patch's lines anywhere in its files (line-balance.ts).
// 2. `confirmerFor` reads those files, to confirm that a commit did so at the place that the patch was written for. A
//    commit that adds the same `free(p);` to another function fails here.
import { isWholeFile } from '../../patch/apply/hunk-lines.js'
import { splitLines, type LineRange } from '../../patch/apply/shape.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { LoggedCommit, CommitLog } from '../../patch/commit-log.js'
import { counterpartOf, matchLines } from '../follow/match-lines.js'
import { beforeAndAfter, idsOf, type PatchedFileHistory, type FileRevision } from './file-history.js'
import {
  addedWordLines,
  balanceOfLines,
  balanceOfVersions,
  includesBalance,
  isSameBalance,
  onlyWordLines,
  removedWordLines,
  reversedBalance,
  type LineBalance,
} from './line-balance.js'

/** A commit that adds and removes a patch's lines. */
export interface Candidate {
  commit: LoggedCommit
  files: CandidateFile[]
  /** The patch adds no line with words, so the commit may only have moved the lines that it removes. */
  onlyRemoves: boolean
}

interface CandidateFile {
  file: PatchedFileHistory
  revision: FileRevision
  /** The later revisions that remove the patch's new lines again. Each either rewrites or reverts them. */
  removals: FileRevision[]
}

/** A commit to more files than this is no candidate for a patch that only removes lines: they may have moved. */
const MOST_FILES = 50
/** Of the commits that have a patch's lines, only this many are read. */
const MOST_COMMITS_TO_CONFIRM = 8

/** The first few commits that add and remove the patch's lines in all of `files`, by how little they change. */
export function candidatesFor(files: readonly PatchedFileHistory[]): Candidate[] {
  const [first] = files
  if (!first || !files.every(isOnlyAboutLines)) return []
  const onlyRemoves = files.every(({ balance }) => addedWordLines(balance).length === 0)
  const candidates = first.revisions.flatMap(({ commit }): Candidate | [] => {
    if (onlyRemoves && commit.edits.size > MOST_FILES) return []
    const matched: CandidateFile[] = []
    for (const file of files) {
      const match = matchIn(file, commit, onlyRemoves)
      if (!match) return []
      matched.push(match)
    }
    return { commit, files: matched, onlyRemoves }
  })
  const sizeOf = (candidate: Candidate): number =>
    candidate.files.reduce((sum, { revision }) => sum + revision.balance!.size, 0)
  return candidates.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, MOST_COMMITS_TO_CONFIRM)
}

/**
 * Whether the balance describes all that the patch does to the file. It says nothing of a mode, a name or binary
 * content, nor of lines that only change places.
 */
function isOnlyAboutLines({ hunks, balance }: PatchedFileHistory): boolean {
  return (
    balance.size > 0 &&
    hunks.every(({ index, state, change: { action, to } }) => {
      const isWholeText = (action === 'create' || action === 'delete') && !to.binary
      return index !== undefined || state === 'taken' || isWholeText
    })
  )
}

/** Undefined unless the commit has the patch's lines in this file, and no later commit plainly reverts it. */
function matchIn(
  file: PatchedFileHistory,
  commit: LoggedCommit,
  onlyRemoves: boolean,
): CandidateFile | undefined {
  const at = file.revisions.findIndex((each) => each.commit === commit)
  const revision = file.revisions[at]
  // Any commit that rewrites a block removes its lines, and any new file may contain those of a small one.
  const mustBeExact = onlyRemoves || file.hunks.some(({ change }) => isWholeFile(change))
  const hasPatch = mustBeExact ? isSameBalance : includesBalance
  if (!revision?.balance || !hasPatch(revision.balance, file.balance)) return undefined
  const later = file.revisions.slice(at + 1)
  // A revision that could not be read may be a revert too.
  if (later.some((each) => !each.balance || claimsToRevert(each.commit, commit))) return undefined
  const undoesPatch = reversedBalance(file.balance)
  const removals = later.filter(({ balance }) => includesBalance(balance!, undoesPatch))
  const bringsOldLinesBack = removals.length > 0 && removedWordLines(file.balance).length > 0
  return bringsOldLinesBack ? undefined : { file, revision, removals }
}

/** Whether `later` comes after the other commit, and its message says that it reverts that commit. */
export function claimsToRevert(later: LoggedCommit, { id, subject, position }: LoggedCommit): boolean {
  const namesIt = later.reverts.some((each) => id.startsWith(each)) || later.subject === `Revert "${subject}"`
  return namesIt && later.position > position
}

/**
 * Reads the files of all the candidates at once, and returns a test for one candidate: whether it made the change at
 * the place that the patch was written for, and was not reverted there.
 */
export function confirmerFor(
  candidates: readonly Candidate[],
  previous: Source,
  log: CommitLog,
): (candidate: Candidate) => boolean {
  const otherIds = candidates
    .flatMap(({ commit, onlyRemoves }) => (onlyRemoves ? [...commit.edits.values()] : []))
    .flatMap(idsOf)
  log.fetch(otherIds)
  const ownIds = candidates
    .flatMap(({ files }) => files.flatMap(({ revision, removals }) => [revision, ...removals]))
    .flatMap(idsOf)
  const contents = log.read([...ownIds, ...otherIds])

  const isConfirmedIn = ({ file, revision, removals }: CandidateFile): boolean => {
    const withWords = onlyWordLines(file.balance)
    const made = balanceAtPlace(file, revision, previous, contents)
    if (!made || !includesBalance(made, withWords.size > 0 ? withWords : file.balance)) return false
    // A later commit that removes the lines again is a rewrite only if it puts other lines in their place.
    return removals.every((removal) => {
      const inTheirPlace = balanceAtPlace(file, removal, previous, contents)
      return inTheirPlace !== undefined && addedWordLines(inTheirPlace).length > 0
    })
  }
  return (each) => each.files.every(isConfirmedIn) && !(each.onlyRemoves && mayMoveLines(each, contents))
}

/**
 * What a revision did at the places of the patch's hunks. Those are followed from the previous source into the file
 * before the commit, and from there into the file after it. Undefined if that cannot be worked out.
 */
function balanceAtPlace(
  { hunks, balance }: PatchedFileHistory,
  revision: FileRevision,
  previous: Source,
  contents: ReadonlyMap<string, Buffer>,
): LineBalance | undefined {
  if (hunks.some(({ change }) => isWholeFile(change) && change.action !== 'rename')) return revision.balance
  const old = previous.entry(hunks[0].previousPath)
  const versions = beforeAndAfter(revision, contents)
  if (!versions || !revision.balance) return undefined
  // A file that the queue itself creates has no lines to follow, so only the very same change counts.
  if (!isFile(old)) return isSameBalance(revision.balance, balance) ? balance : undefined

  const before = splitLines(versions[0].toString('latin1'))
  const after = splitLines(versions[1].toString('latin1'))
  const toParent = matchLines(splitLines(old.content), before)
  const toCommit = matchLines(before, after)
  // One more line at each end takes in what is inserted at the very edge of a hunk, or of the file.
  const inParent = hunks.flatMap(({ index, previousLines: { start, end } }) =>
    index === undefined ? [] : counterpartOf(toParent, { start: start - 1, end: end + 1 }),
  )
  const inCommit = inParent.map(({ start, end }) =>
    counterpartOf(toCommit, { start: start === 0 ? -1 : start, end: end === before.length ? end + 1 : end }),
  )
  return balanceOfLines(linesWithin(before, inParent), linesWithin(after, inCommit))
}

function linesWithin(lines: readonly string[], ranges: readonly LineRange[]): string[] {
  const isWithin = new Uint8Array(lines.length)
  for (const { start, end } of ranges) isWithin.fill(1, start, end)
  return lines.filter((_, at) => isWithin[at])
}

/**
 * Whether the commit adds at least half of the lines that the patch removes, in any file. Upstream has then moved the
 * code, and the patch is still needed in the new place.
 */
function mayMoveLines({ commit, files }: Candidate, contents: ReadonlyMap<string, Buffer>): boolean {
  const added = new Set<string>()
  for (const edit of commit.edits.values()) {
    const versions = beforeAndAfter(edit, contents)
    if (!versions) return true
    for (const line of addedWordLines(balanceOfVersions(...versions))) added.add(line.trim())
  }
  const removed = files.flatMap(({ file }) => removedWordLines(file.balance))
  return removed.length > 0 && 2 * removed.filter((line) => added.has(line.trim())).length >= removed.length
}
