// Reviews a queue against the base's: how each patch changed, what that does to the patched source, and what to build.
//
// As on GitHub, the two "sides" are the base and the head, which is the version under review.
//
// 1. pair-patches.ts pairs each patch with its version in the base, and tells from the two files how it changed.
// 2. touched-files.ts finds the groups of source files whose patches differ. No other file needs to be compared.
// 3. compare-group.ts applies both sides to each group under each selection, and blame-edits.ts finds the patch that
//    causes each difference.
// 4. describe-patches.ts gathers those differences by patch.
import { baseGuardsOf } from '../gate/compare.js'
import type { Evaluation } from '../gate/evaluation.js'
import type { Comparison, SourceChange } from '../gate/report.js'
import type { Gap, Review } from '../gate/review.js'
import { holds } from '../guards/condition.js'
import { formatConstraint } from '../guards/constraints.js'
import { writeFileDiff } from '../patch/edit/file-diff.js'
import { Budget } from '../proof/budget.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { hasConflictMarkers, isFullyRead, type Queue, type QueuePatch } from '../queue/queue.js'
import { sourceUnder } from '../settings/config.js'
import { within } from '../text/paths.js'
import { byText } from '../text/words.js'
import { compareGroup, type GroupComparison } from './compare-group.js'
import { sourcesFor, type ReviewContext } from './context.js'
import { describePatches } from './describe-patches.js'
import { differsFromBase, nameOfPair, pairPatches, type PatchPair } from './pair-patches.js'
import { patchBothSides } from './patched-files.js'
import { findGroupsToCompare, pushesSame, type ComparedGroup } from './touched-files.js'

export interface ReviewRequest {
  head: Evaluation
  /** Undefined if the base has no queue. */
  base: { queue: Queue; settings: { fuzz: number }; unchanged: ReadonlySet<QueuePatch> } | undefined
  /** Whether each source changed. The keys are those of `sourceGuardsOf`. */
  sourceChanges: ReadonlyMap<string | undefined, SourceChange>
  /** Opens the sources, of which the files at `paths` will be read. Absent if the run does not use its source. */
  openSources?: (paths: readonly string[]) => Promise<ReviewContext['sources']>
  /** What to put before each path of the diff. */
  diffFolder: string
}

export interface Reviewed {
  review: Review
  outcome: Pick<Comparison, 'patches' | 'sameTrees' | 'buildRows'>
  /** The names of the patches that differ, and of the others in the groups of files that were compared. */
  affected: Set<string>
}

export async function reviewQueue(request: ReviewRequest): Promise<Reviewed> {
  const { head, base, openSources } = request
  const { queue, settings, rows } = head
  const pairs = pairPatches(base?.queue.patches ?? [], queue.patches, base?.unchanged)
  const groups = findGroupsToCompare(pairs, { willApply: openSources !== undefined })
  const queueGuards = new QueueGuards(queue.series, queue.config)
  const context: ReviewContext = {
    queue,
    space: queueGuards.space,
    budget: new Budget(settings.budget),
    sources: (await openSources?.(groups.flatMap(({ paths }) => paths))) ?? new Map(),
    rows: rows.map(({ guards }) => new Set(guards)),
  }
  const compared = groups.map((group) => compareGroup(context, group))
  const differing = pairs.filter(differsFromBase)
  const patches = describePatches(differing, compared, context)
  return {
    review: {
      patches,
      hasSource: context.sources.size > 0,
      gaps: gapsOf(differing, compared, context),
      diff: diffUnder(new Set(settings.guards), groups, context, request.diffFolder),
    },
    outcome: {
      patches: patches.flatMap(({ name, change, was }) =>
        change ? { name, change, ...(was && { was }) } : [],
      ),
      ...whatStaysSame(request, compared, queueGuards),
    },
    affected: new Set(
      [...differing, ...groups.flatMap(({ steps }) => steps.map(({ pair }) => pair))].map(nameOfPair),
    ),
  }
}

/**
 * Decides whether all trees are as in the base, and which rows to build. What is not proven the same counts as changed.
 */
function whatStaysSame(
  { head, base, sourceChanges }: ReviewRequest,
  compared: readonly GroupComparison[],
  queueGuards: QueueGuards,
): Pick<Comparison, 'sameTrees' | 'buildRows'> {
  const { queue, settings, rows } = head
  if (
    base?.settings.fuzz !== settings.fuzz ||
    hasConflictMarkers(base.queue.series) ||
    hasConflictMarkers(queue.series)
  ) {
    return { sameTrees: false, buildRows: rows.map(({ name }) => name) }
  }
  const unreadable = [...base.queue.patches, ...queue.patches].filter((patch) => !isFullyRead(patch))
  const sameTrees =
    [...sourceChanges.values()].every((change) => change === 'same') &&
    compared.every(({ isSame }) => isSame) &&
    !unreadable.some(({ entry }) => queueGuards.exampleFor(entry.condition)) &&
    !allowsNewSelections(base.queue, queue, queueGuards) &&
    !failsToApply(head)
  const buildRows = rows.filter(
    (row, at) =>
      sourceChanges.get(sourceUnder(queue.config.sources, row.guards)?.guard) !== 'same' ||
      compared.some(({ sameRows }) => !sameRows[at]) ||
      unreadable.some(({ entry }) => holds(entry.condition, new Set(row.guards))) ||
      !isSameRow(base.queue, baseGuardsOf(row, base.queue, settings), row.guards),
  )
  return { sameTrees, buildRows: buildRows.map(({ name }) => name) }
}

/** A selection that the base's config forbids had no tree there. */
function allowsNewSelections(base: Queue, head: Queue, { selectable }: QueueGuards): boolean {
  if (base.config.file === undefined) return false
  const constraints = new Set(head.config.constraints.map(formatConstraint))
  if (!base.config.constraints.every((constraint) => constraints.has(formatConstraint(constraint)))) {
    return true
  }
  const before = new QueueGuards(base.series, base.config)
  return selectable.some((guard) => before.known.has(guard) && !before.selectable.includes(guard))
}

/** A queue that does not apply builds no tree, so not the same one. An unfinished proof counts as a failure. */
function failsToApply({ fates, proof }: Evaluation): boolean {
  const applying = ['untried', 'applies', 'drifted', 'broken']
  return proof ? !proof.proven : !fates.every(({ fate }) => applying.includes(fate))
}

/**
 * Whether the row's `guards` pick the same patches and source in the base as `before`, the guards that it had there.
 */
function isSameRow(base: Queue, before: readonly string[] | undefined, guards: readonly string[]): boolean {
  if (!before) return false
  if (before.join(' ') === guards.join(' ')) return true
  const [baseSelection, headSelection] = [new Set(before), new Set(guards)]
  return (
    sourceUnder(base.config.sources, before) === sourceUnder(base.config.sources, guards) &&
    base.series.entries.every(
      ({ condition }) => holds(condition, baseSelection) === holds(condition, headSelection),
    )
  )
}

function gapsOf(
  pairs: readonly PatchPair[],
  compared: readonly GroupComparison[],
  context: ReviewContext,
): Gap[] {
  const gaps = compared.flatMap((each) => each.gaps)
  for (const pair of pairs) {
    const side = (['head', 'base'] as const).find((each) => pair[each] && !isFullyRead(pair[each]))
    if (side) gaps.push({ kind: 'unreadable', patch: nameOfPair(pair), side })
  }
  if (context.sources.size > 0 && compared.length > 0) {
    for (const { guard } of context.queue.config.sources) {
      if (!context.sources.has(guard)) gaps.push({ kind: 'no-source', guard })
    }
  }
  return [...new Map(gaps.map((gap) => [JSON.stringify(gap), gap])).values()]
}

/** The change to the patched source under one selection, as a git diff. */
function diffUnder(
  selection: ReadonlySet<string>,
  groups: readonly ComparedGroup[],
  context: ReviewContext,
  folder: string,
): string {
  const sources = sourcesFor(context, selection)
  if (!sources) return ''
  const diffs = groups
    .filter((group) => !pushesSame(group, selection))
    .flatMap((group) => {
      const { base, head } = patchBothSides(group, selection, sources)
      return group.paths.map((path, at) => ({
        path,
        text: writeFileDiff(within(folder, path), base[at], head[at]),
      }))
    })
  return diffs
    .sort((a, b) => byText(a.path, b.path))
    .map(({ text }) => text)
    .join('')
}
