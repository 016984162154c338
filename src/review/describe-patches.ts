// Builds the review's record of each patch that differs between the base and the head: what kind of change that is, and
// what it does to the patched source. The files were compared before, by compare-group.ts.
import { addTo } from '../collections.js'
import type { ReviewedPatch, SourceDiff } from '../gate/review.js'
import { formatGuard } from '../guards/guard.js'
import { isBinary, modeLines, nameLines, writeHunks } from '../patch/edit/file-diff.js'
import { lineEdits } from '../patch/edit/line-edits.js'
import { isFullyRead, type QueuePatch } from '../queue/queue.js'
import { readable } from '../text/encoding.js'
import type { DifferingFile } from './blame-edits.js'
import type { GroupComparison, ShownEdit } from './compare-group.js'
import type { ReviewContext } from './context.js'
import { compareOwnChanges } from './own-changes.js'
import {
  makesDifferentChange,
  harmlessChangeOf,
  nameOfPair,
  writtenLinesOf,
  type PatchPair,
} from './pair-patches.js'
import { hasSameSource } from './patched-files.js'

export function describePatches(
  pairs: readonly PatchPair[],
  compared: readonly GroupComparison[],
  context: ReviewContext,
): ReviewedPatch[] {
  const groupsOf = new Map<PatchPair, GroupComparison[]>()
  for (const each of compared) for (const { pair } of each.group.steps) addTo(groupsOf, pair, each)
  return pairs.map((pair) => reviewedPatchOf(pair, groupsOf.get(pair) ?? [], context))
}

/** `groups` are the comparisons of the files that the patch changes. */
function reviewedPatchOf(
  pair: PatchPair,
  groups: readonly GroupComparison[],
  context: ReviewContext,
): ReviewedPatch {
  const { base, head, isMoved, hasNewGuards } = pair
  const landsElsewhere = groups.some(({ displaced }) => displaced.has(pair))
  let { change } = pair
  if (landsElsewhere) change = 'edited'
  else if (change === 'edited' && isOnlyRewritten(pair, groups, context)) {
    change = harmlessChangeOf(base!, head!)
  }

  const edits = groups
    .flatMap((group) => group.edits)
    .filter(({ causes }) => causes.some((step) => step.pair === pair))
  const ownerOf = ({ causes }: ShownEdit): PatchPair => causes[0]!.pair
  const otherOwners = new Set(edits.map(ownerOf).filter((owner) => owner !== pair))
  const isReadable = [base, head].every((patch) => !patch || isFullyRead(patch))
  return {
    name: nameOfPair(pair),
    was: base && head && base.entry.name !== head.entry.name ? base.entry.name : undefined,
    change,
    guards: hasNewGuards ? { from: guardsOn(base!), to: guardsOn(head!) } : undefined,
    isMoved,
    landsElsewhere,
    overlapsUpstream: groups.some(({ contested }) => contested.has(pair)),
    isChecked: isReadable && !groups.some(({ unchecked }) => unchecked.has(pair)),
    ownChanges: change === pair.change && makesDifferentChange(pair) ? compareOwnChanges(base, head) : [],
    headerDiff: change === 'described' ? compareHeaders(base!, head!) : [],
    sourceDiffs: sourceDiffsOf(edits.filter((edit) => ownerOf(edit) === pair)),
    shownUnder: [...otherOwners].map(nameOfPair),
  }
}

/** A diff of the two headers. It has no line numbers, which would be wrong since generated lines are left out. */
function compareHeaders(base: QueuePatch, head: QueuePatch): string[] {
  const before = writtenLinesOf(base)
  const lines = writeHunks(before, lineEdits(before, writtenLinesOf(head))).split('\n')
  return lines.slice(1, -1).map((line) => (line.startsWith('@@') ? '@@' : readable(line)))
}

function guardsOn({ entry }: QueuePatch): string {
  return entry.guards.map(formatGuard).join(' ')
}

/**
 * Whether an edited patch gives the same files as before, with no help from another patch or from upstream. Diff tools
 * can write one change with different lines, such as a blank line before a new block or after it.
 */
function isOnlyRewritten(
  pair: PatchPair,
  groups: readonly GroupComparison[],
  context: ReviewContext,
): boolean {
  const { base, head } = pair
  if (!isFullyRead(base!) || !isFullyRead(head!) || context.sources.size === 0 || groups.length === 0) {
    return false
  }
  if (!context.space.exampleWhere(head!.entry.condition)) return false
  return groups.every(
    ({ isSame, group }) =>
      isSame &&
      group.steps.every((step) => step.pair === pair || step.isSame || !makesDifferentChange(step.pair)) &&
      [...context.sources.values()].every((sources) => hasSameSource(group, sources)),
  )
}

/** One diff for each set of selections. The one that all selections get comes first. */
function sourceDiffsOf(edits: readonly ShownEdit[]): SourceDiff[] {
  const byWhen = new Map<string, ShownEdit[]>()
  for (const edit of edits) addTo(byWhen, JSON.stringify(edit.when ?? ''), edit)
  const diffs = [...byWhen.values()].map((together): SourceDiff => {
    const byFile = new Map<DifferingFile, ShownEdit[]>()
    for (const edit of together) addTo(byFile, edit.file, edit)
    return { when: together[0]!.when, lines: [...byFile].flatMap(([file, own]) => linesOfDiff(file, own)) }
  })
  return diffs.sort((a, b) => Number(a.when !== undefined) - Number(b.when !== undefined))
}

function linesOfDiff({ path, base, head, baseLines }: DifferingFile, edits: readonly ShownEdit[]): string[] {
  const lineChanges = edits.flatMap(({ edit }) => edit ?? [])
  const binary = isBinary(base) || isBinary(head) ? 'Binary files differ\n' : ''
  const otherChanges = lineChanges.length < edits.length ? modeLines(base, head) + binary : ''
  const text = nameLines(path, base, head) + otherChanges + writeHunks(baseLines, lineChanges)
  return text.split(/\r?\n/).slice(0, -1).map(readable)
}
