// Finds the upstream commit that made the same change as a patch. That is evidence enough to drop the patch, so any doubt
// counts against the commit.
import { isWholeFile } from '../../patch/apply/hunk-lines.js'
import { splitLines } from '../../patch/apply/shape.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { Commit, CommitLog } from '../../patch/commit-log.js'
import { counterpartOf, matchLines } from '../follow/match-lines.js'
import type { LineRange } from '../follow/previous.js'
import { idsOf, textsOf, type PatchedFileHistory, type Revision } from './file-history.js'
import {
  balanceOfLines,
  balanceOfTexts,
  includesBalance,
  isSameBalance,
  onlyWordLines,
  wordLinesOf,
} from './line-balance.js'

/** A commit that has the patch's lines, and what it did to each of the files that need evidence. */
export interface Candidate {
  commit: Commit
  files: { file: PatchedFileHistory; revision: Revision }[]
  /** The patch adds no line with words, so the commit may only have moved the lines that it removes. */
  onlyRemoves: boolean
}

/** A commit that removes the patch's lines and changes more files than this is not searched for where they went. */
const MOST_OTHER_FILES = 50
/** Of the commits that have a patch's lines, only this many are checked for the place. */
const MOST_CANDIDATES = 8

/** The commits that add and remove the patch's lines in all of `files`, and were not reverted. The likeliest is first. */
export function candidatesFor(files: readonly PatchedFileHistory[]): Candidate[] {
  const [first] = files
  if (!first || !files.every(isToldByLines)) return []
  const onlyRemoves = files.every(({ balance }) => wordLinesOf(balance).length === 0)
  // Any commit that rewrites a block removes its lines, and any file may grow from a small one.
  const hasLines = (file: PatchedFileHistory, { balance }: Revision): boolean => {
    const mustBeExact = onlyRemoves || file.hunks.some(({ change }) => isWholeFile(change))
    return balance !== undefined && (mustBeExact ? isSameBalance : includesBalance)(balance, file.balance)
  }
  const candidates = first.revisions.flatMap(({ commit }): Candidate | [] => {
    const matched = files.flatMap((file) => {
      const revision = file.revisions.find((each) => each.commit === commit)
      return revision && hasLines(file, revision) && !isReverted(file, revision) ? { file, revision } : []
    })
    return matched.length === files.length ? { commit, files: matched, onlyRemoves } : []
  })
  const sizeOf = (candidate: Candidate): number =>
    candidate.files.reduce((sum, { revision }) => sum + revision.balance!.size, 0)
  return candidates.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, MOST_CANDIDATES)
}

/** The balance says nothing of a mode, a name or binary content, nor of lines that only change places. */
function isToldByLines({ hunks, balance }: PatchedFileHistory): boolean {
  return (
    balance.size > 0 &&
    hunks.every(({ index, state, change: { action, to } }) => {
      const isWholeText = (action === 'create' || action === 'delete') && !to.binary
      return index !== undefined || state === 'taken' || isWholeText
    })
  )
}

/** A later revision that could not be read may be a revert too. */
function isReverted({ revisions, balance: own }: PatchedFileHistory, revision: Revision): boolean {
  return revisions
    .slice(revisions.indexOf(revision) + 1)
    .some(
      ({ commit, balance }) =>
        saysItReverts(commit, revision.commit) || !balance || includesBalance(balance, own, -1),
    )
}

export function saysItReverts(later: Commit, { id, subject, position }: Commit): boolean {
  const namesIt = later.reverts.some((each) => id.startsWith(each)) || later.subject === `Revert "${subject}"`
  return namesIt && later.position > position
}

/** The candidates that made the change at the place that the patch was written for. It reads their files in bulk. */
export function confirmed(
  candidates: readonly Candidate[],
  previous: Source,
  log: CommitLog,
): Set<Candidate> {
  const open = candidates.filter((each) => !each.onlyRemoves || each.commit.edits.size <= MOST_OTHER_FILES)
  const otherIds = open
    .flatMap(({ commit, onlyRemoves }) => (onlyRemoves ? [...commit.edits.values()] : []))
    .flatMap(idsOf)
  log.fetch(otherIds)
  const ownIds = open.flatMap(({ files }) => files.flatMap(({ revision }) => idsOf(revision)))
  const contents = log.read([...ownIds, ...otherIds])
  return new Set(
    open.filter(
      (candidate) =>
        candidate.files.every(({ file, revision }) => isAtOwnPlace(file, revision, previous, contents)) &&
        !(candidate.onlyRemoves && mayMoveLines(candidate, contents)),
    ),
  )
}

/** Follows each hunk's lines from the previous source into the commit's parent, and on into the commit. */
function isAtOwnPlace(
  { hunks, balance }: PatchedFileHistory,
  revision: Revision,
  previous: Source,
  contents: ReadonlyMap<string, string>,
): boolean {
  const texts = textsOf(revision, contents)
  const old = previous.entry(hunks[0].previousPath)
  if (!texts) return false
  // A file that the queue itself creates has no lines to follow.
  if (!isFile(old) || hunks.some(({ change }) => change.action === 'delete')) {
    return isSameBalance(revision.balance!, balance)
  }
  const before = splitLines(texts.before)
  const after = splitLines(texts.after)
  const toParent = matchLines(splitLines(old.content), before)
  const toCommit = matchLines(before, after)
  // One more line at each end takes in what is inserted at the very edge of a hunk.
  const inParent = hunks.flatMap(({ index, previousLines: { start, end } }) =>
    index === undefined ? [] : counterpartOf(toParent, { start: start - 1, end: end + 1 }),
  )
  const inCommit = inParent.map(({ start, end }) =>
    counterpartOf(toCommit, { start: start === 0 ? -1 : start, end: end === before.length ? end + 1 : end }),
  )
  const atPlace = balanceOfLines(linesWithin(before, inParent), linesWithin(after, inCommit))
  const withWords = onlyWordLines(balance)
  return includesBalance(atPlace, withWords.size > 0 ? withWords : balance)
}

function linesWithin(lines: readonly string[], ranges: readonly LineRange[]): string[] {
  const isWithin = new Uint8Array(lines.length)
  for (const { start, end } of ranges) isWithin.fill(1, start, end)
  return lines.filter((_, at) => isWithin[at])
}

/** Whether the commit adds half of the lines that the patch removes to other files. */
function mayMoveLines({ commit, files }: Candidate, contents: ReadonlyMap<string, string>): boolean {
  const added = new Set<string>()
  for (const edit of commit.edits.values()) {
    const texts = textsOf(edit, contents)
    if (!texts) return true
    for (const line of wordLinesOf(balanceOfTexts(texts.before, texts.after))) added.add(line.trim())
  }
  const removed = files.flatMap(({ file }) => wordLinesOf(file.balance, -1))
  return removed.length > 0 && 2 * removed.filter((line) => added.has(line.trim())).length >= removed.length
}
