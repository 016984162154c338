// Gathers what the comparisons of the files found about each patch that differs.
import { addTo, remembered } from '../collections.js'
import type { ReviewedPatch, SourceDiff } from '../gate/review.js'
import { formatGuards } from '../guards/guard.js'
import { isBinary, modeLines, nameLines, writeHunks } from '../patch/edit/file-diff.js'
import { isWhole } from '../queue/queue.js'
import { readable } from '../text/encoding.js'
import type { GroupComparison } from './compare-group.js'
import type { ReviewContext } from './context.js'
import { compareOwnChanges } from './own-changes.js'
import { changesOtherLines, harmlessChangeOf, nameOf, type PatchPair } from './pair-patches.js'
import { hasSameSource } from './patched-files.js'

export function describePatches(
  pairs: readonly PatchPair[],
  compared: readonly GroupComparison[],
  context: ReviewContext,
): ReviewedPatch[] {
  const groupsOf = new Map<PatchPair, GroupComparison[]>()
  for (const each of compared) for (const { pair } of each.group.steps) addTo(groupsOf, pair, each)
  return pairs.map((pair) => {
    const { old, now, isMoved, hasNewGuards } = pair
    const groups = groupsOf.get(pair) ?? []
    const edits = groups.flatMap((each) =>
      each.edits.filter(({ causes }) => causes.some((step) => step.pair === pair)),
    )
    const landsElsewhere = groups.some(({ displaced }) => displaced.has(pair))
    let { change } = pair
    if (landsElsewhere) change = 'edited'
    else if (change === 'edited' && isOnlyRewritten(pair, groups, context))
      change = harmlessChangeOf(old!, now!)
    const owners = edits.map(({ causes }) => causes[0]!.pair)
    return {
      name: nameOf(pair),
      was: old && now && old.entry.name !== now.entry.name ? old.entry.name : undefined,
      change,
      guards: hasNewGuards
        ? { from: formatGuards(old!.entry.guards), to: formatGuards(now!.entry.guards) }
        : undefined,
      isMoved,
      landsElsewhere,
      meetsUpstream: groups.some(({ contested }) => contested.has(pair)),
      isChecked:
        [old, now].every((patch) => !patch || isWhole(patch)) &&
        !groups.some(({ unchecked }) => unchecked.has(pair)),
      ownChanges: change === pair.change && changesOtherLines(pair) ? compareOwnChanges(old, now) : [],
      sourceDiffs: sourceDiffsOf(edits.filter((_, at) => owners[at] === pair)),
      shownUnder: [...new Set(owners)].filter((owner) => owner !== pair).map(nameOf),
    }
  })
}

/** Diff tools can write one change with different lines, such as a blank line before a new block or after it. */
function isOnlyRewritten(
  pair: PatchPair,
  groups: readonly GroupComparison[],
  context: ReviewContext,
): boolean {
  const { old, now } = pair
  if (!isWhole(old!) || !isWhole(now!) || context.sources.size === 0 || groups.length === 0) return false
  if (!context.space.exampleWhere(now!.entry.condition)) return false
  return groups.every(
    ({ isSame, group }) =>
      isSame &&
      group.steps.every((step) => step.pair === pair || step.isSame || !changesOtherLines(step.pair)) &&
      [...context.sources.values()].every((sources) => hasSameSource(group, sources)),
  )
}

/** One diff for each set of selections. The one that all selections get comes first. */
function sourceDiffsOf(edits: GroupComparison['edits']): SourceDiff[] {
  const byWhen = new Map<string, Map<(typeof edits)[number]['file'], typeof edits>>()
  for (const edit of edits) {
    addTo(
      remembered(byWhen, JSON.stringify(edit.when ?? ''), () => new Map()),
      edit.file,
      edit,
    )
  }
  const diffs = [...byWhen.values()].map((byFile): SourceDiff => {
    const texts = [...byFile].map(([{ path, old, now, oldLines }, own]) => {
      const hunks = writeHunks(
        oldLines,
        own.flatMap(({ edit }) => edit ?? []),
      )
      const hasOtherChange = own.some(({ edit }) => !edit)
      const binary = isBinary(old) || isBinary(now) ? 'Binary files differ\n' : ''
      return nameLines(path, old, now) + (hasOtherChange ? modeLines(old, now) + binary : '') + hunks
    })
    const lines = texts.flatMap((text) => text.split(/\r?\n/).slice(0, -1)).map(readable)
    return { when: [...byFile.values()][0]![0]!.when, lines }
  })
  return diffs.sort((a, b) => Number(a.when !== undefined) - Number(b.when !== undefined))
}
