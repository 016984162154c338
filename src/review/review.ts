// Reviews a queue against the base's: how each patch changed, what that does to the patched source, and what to build.
import { addTo, remembered } from '../collections.js'
import { baseGuardsOf } from '../gate/compare.js'
import type { Evaluation } from '../gate/evaluation.js'
import type { Comparison, SourceChange } from '../gate/report.js'
import type { Gap, Review, ReviewedPatch, SourceDiff } from '../gate/review.js'
import { holds } from '../guards/condition.js'
import { formatConstraint } from '../guards/constraints.js'
import { formatGuards } from '../guards/guard.js'
import { isBinary, modeLines, nameLines, writeFileDiff, writeHunks } from '../patch/edit/file-diff.js'
import { Budget } from '../proof/budget.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { hasConflict, isWhole, type Queue, type QueuePatch } from '../queue/queue.js'
import { sourceUnder } from '../settings/config.js'
import { readable } from '../text/encoding.js'
import { within } from '../text/paths.js'
import { compareGroup, sourcesFor, type GroupComparison, type ReviewContext } from './compare-group.js'
import { compareOwnChanges } from './own-changes.js'
import {
  changesOtherLines,
  differs,
  harmlessChangeOf,
  nameOf,
  pairPatches,
  type PatchPair,
} from './pair-patches.js'
import { hasSameSource, patchBothSides, type Sources } from './patched-files.js'
import { findTouchedFiles, pushesSame, type TouchedFiles } from './touched-files.js'

export interface ReviewRequest {
  head: Evaluation
  /** Undefined if the base has no queue. */
  base: { queue: Queue; settings: { fuzz: number }; unchanged: ReadonlySet<QueuePatch> } | undefined
  /** By the guard of each of the config's `sources`, or under undefined if it has none. */
  sourceChanges: ReadonlyMap<string | undefined, SourceChange>
  /** Gives the sources that are at hand, with the same keys. It is told which files will be read. */
  openSources?: (paths: readonly string[]) => Promise<ReviewContext['sources']>
  /** What to put before each path of the diff. */
  diffFolder: string
}

export interface Reviewed {
  review: Review
  outcome: Pick<Comparison, 'patches' | 'sameTrees' | 'buildRows'>
}

type ComparedGroup = GroupComparison & { group: TouchedFiles }

export async function reviewQueue(request: ReviewRequest): Promise<Reviewed> {
  const { queue, settings, rows } = request.head
  const pairs = pairPatches(request.base?.queue.patches ?? [], queue.patches, request.base?.unchanged)
  const groups = findTouchedFiles(pairs, request.openSources !== undefined)
  const queueGuards = new QueueGuards(queue.series, queue.config)
  const context: ReviewContext = {
    queue,
    space: queueGuards.space,
    budget: new Budget(settings.budget),
    sources: (await request.openSources?.(groups.flatMap(({ paths }) => paths))) ?? new Map(),
    rows: rows.map(({ guards }) => new Set(guards)),
  }
  const compared = groups.map((group) => ({ group, ...compareGroup(context, group) }))
  const patches = describePatches(pairs.filter(differs), compared, context)
  const unreadable = pairs.flatMap(({ old, now }) => [old, now]).filter((patch) => patch && !isWhole(patch))

  const isComparable =
    request.base?.settings.fuzz === settings.fuzz &&
    !hasConflict(request.base.queue.series) &&
    !hasConflict(queue.series)
  const sameTrees =
    isComparable &&
    [...request.sourceChanges.values()].every((change) => change === 'same') &&
    compared.every(({ isSame }) => isSame) &&
    !unreadable.some((patch) => queueGuards.exampleFor(patch!.entry.condition)) &&
    !allowsNewSelections(request.base!.queue, queue, queueGuards) &&
    !hasFailures(request.head)
  const buildRows = rows.filter(
    (row, at) =>
      !isComparable ||
      request.sourceChanges.get(sourceUnder(queue.config.sources, row.guards)?.guard) !== 'same' ||
      compared.some(({ sameRows }) => !sameRows[at]) ||
      unreadable.some((patch) => holds(patch!.entry.condition, context.rows[at]!)) ||
      !isSameRow(request.base!.queue, baseGuardsOf(row, request.base!.queue, settings), row.guards),
  )
  return {
    review: {
      patches,
      hasSource: context.sources.size > 0,
      gaps: gapsOf(pairs, compared, context),
      diff: diffUnder(new Set(settings.guards), groups, context, request.diffFolder),
    },
    outcome: {
      patches: patches.flatMap(({ name, change, was }) =>
        change ? { name, change, ...(was && { was }) } : [],
      ),
      sameTrees,
      buildRows: buildRows.map(({ name }) => name),
    },
  }
}

/** A selection that the base's config forbids had no tree there. */
function allowsNewSelections(base: Queue, head: Queue, { selectable }: QueueGuards): boolean {
  if (base.config.file === undefined) return false
  const constraints = new Set(head.config.constraints.map(formatConstraint))
  if (!base.config.constraints.every((constraint) => constraints.has(formatConstraint(constraint))))
    return true
  const before = new QueueGuards(base.series, base.config)
  return selectable.some((guard) => before.known.has(guard) && !before.selectable.includes(guard))
}

/** A queue that does not apply builds no tree, so it does not build the same one. */
function hasFailures({ fates, proof }: Evaluation): boolean {
  const applying = ['untried', 'applies', 'drifted', 'broken']
  return proof ? !proof.proven : !fates.every(({ fate }) => applying.includes(fate))
}

/** Whether the row's guards pick the same patches and source of the base as the guards that it had there. */
function isSameRow(base: Queue, before: readonly string[] | undefined, guards: readonly string[]): boolean {
  if (!before || before.join(' ') === guards.join(' ')) return before !== undefined
  const [old, now] = [new Set(before), new Set(guards)]
  return (
    sourceUnder(base.config.sources, before) === sourceUnder(base.config.sources, guards) &&
    base.series.entries.every(({ condition }) => holds(condition, old) === holds(condition, now))
  )
}

function describePatches(
  pairs: readonly PatchPair[],
  compared: readonly ComparedGroup[],
  context: ReviewContext,
): ReviewedPatch[] {
  const groupsOf = new Map<PatchPair, ComparedGroup[]>()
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
function isOnlyRewritten(pair: PatchPair, groups: readonly ComparedGroup[], context: ReviewContext): boolean {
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

function gapsOf(
  pairs: readonly PatchPair[],
  compared: readonly ComparedGroup[],
  context: ReviewContext,
): Gap[] {
  const gaps = compared.flatMap((each) => each.gaps)
  for (const pair of pairs.filter(differs)) {
    const [side] = (['now', 'old'] as const).filter((each) => pair[each] && !isWhole(pair[each]))
    if (side) gaps.push({ kind: 'unreadable', patch: nameOf(pair), side: side === 'old' ? 'base' : 'head' })
  }
  if (context.sources.size > 0 && compared.length > 0) {
    for (const { guard } of context.queue.config.sources) {
      if (!context.sources.has(guard)) gaps.push({ kind: 'no-source', guard })
    }
  }
  return [...new Map(gaps.map((gap) => [JSON.stringify(gap), gap])).values()]
}

function diffUnder(
  selection: ReadonlySet<string>,
  groups: readonly TouchedFiles[],
  context: ReviewContext,
  folder: string,
): string {
  const sources: Sources | undefined = sourcesFor(context, selection)
  if (!sources) return ''
  const diffs = groups
    .filter((group) => !pushesSame(group, selection))
    .flatMap((group) => {
      const { old, now } = patchBothSides(group, selection, sources)
      return group.paths.map((path, at) => ({
        path,
        text: writeFileDiff(within(folder, path), old[at], now[at]),
      }))
    })
  return diffs
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map(({ text }) => text)
    .join('')
}
