// Compares the two sides on one group of files under every selection, or under samples if it has too many variants.
import { addTo, remembered } from '../collections.js'
import type { Gap, SourceDiff } from '../gate/review.js'
import { guardsIn, isSelected, outcomeOf, type Condition } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import { variantsOf } from '../guards/variants.js'
import type { Budget } from '../proof/budget.js'
import { compareTrees } from '../proof/same-trees.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import { blameEdits, type BlamedEdit } from './blame-edits.js'
import { describeSelections } from './describe-selections.js'
import { hasWords, markedLinesOf, withoutLineEnd } from './own-changes.js'
import { changesOtherLines, differs, nameOf, type PatchPair } from './pair-patches.js'
import { areSameFiles, hasSameSource, patchBothSides, stepsOf, type Sources } from './patched-files.js'
import { pushedSteps, pushesSame, type TouchedFiles } from './touched-files.js'

/** A group with more variants is first tried by the proof, which needs no list of them. */
const MOST_VARIANTS = 256
const MOST_SAMPLES = 64
/** A change is described from a table of every combination of the group's guards, up to this size. */
const MOST_COMBINATIONS = 2048

export interface ReviewContext {
  queue: Queue
  space: SelectionSpace
  budget: Budget
  /** By the guard of one of the config's `sources`, or under undefined. A source that is not at hand has no entry. */
  sources: ReadonlyMap<string | undefined, Sources>
  /** Selections that need an answer of their own: the rows of the matrix. */
  rows: readonly Selection[]
}

export interface GroupComparison {
  /** Proven for every valid selection. */
  isSame: boolean
  /** For each row of the matrix: proven for that row. */
  sameRows: boolean[]
  /** Each distinct edit once, with the selections that get it. */
  edits: (BlamedEdit & Pick<SourceDiff, 'when'>)[]
  /** The patches whose effect on these files is not known under some selection. */
  unchecked: Set<PatchPair>
  /** Those that have the same lines as before, but put them in another place. */
  displaced: Set<PatchPair>
  /** Those whose old lines upstream has changed or added too. */
  contested: Set<PatchPair>
  gaps: Gap[]
}

export function sourcesFor({ queue, sources }: ReviewContext, selection: Selection): Sources | undefined {
  return sources.get(queue.config.sources.find(({ guard }) => selection.has(guard))?.guard)
}

export function compareGroup(context: ReviewContext, group: TouchedFiles): GroupComparison {
  const { queue, space, budget, rows } = context
  const conditions = [...group.conditions, ...queue.config.sources.map(({ guard }) => isSelected(guard))]
  const most = Math.max(1, Math.min(MOST_VARIANTS, budget.variants))
  const listed = variantsOf(space, conditions, most)
  const isComplete = listed.length <= most
  const result: GroupComparison = {
    isSame: true,
    sameRows: rows.map(() => true),
    edits: [],
    unchecked: new Set(),
    displaced: new Set(),
    contested: new Set(),
    gaps: [],
  }
  const proof = isComplete ? undefined : proveSame(context, group)
  if (proof?.isSame) return result

  const selections = isComplete
    ? listed
    : [...rows, ...(proof?.examples ?? []), ...samplesOf(space, group, conditions)]
  const variants = new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection]))
  if (conditions.length > 0) budget.variants -= variants.size
  const seen = new Map<string, { edit: BlamedEdit; outcomes: Set<string> }>()
  const [compared, same] = [new Set<string>(), new Set<string>()]
  for (const [outcome, selection] of variants) {
    const { edits, isCertain } = compareUnder(context, group, selection, result)
    if (isCertain || edits.length > 0) compared.add(outcome)
    if (isCertain && edits.length === 0) same.add(outcome)
    for (const edit of edits) {
      const key = `${nameOf(edit.causes[0]!.pair)}\0${edit.key}`
      remembered(seen, key, () => ({ edit, outcomes: new Set<string>() })).outcomes.add(outcome)
    }
  }
  if (!isComplete) {
    if (context.sources.size > 0)
      result.gaps.push({ kind: 'sampled', path: group.paths[0]!, selections: variants.size })
    for (const { pair, isSame } of group.steps)
      if (!isSame || pair.hasNewGuards || pair.isMoved) result.unchecked.add(pair)
  }

  const describe = describer(space, group, conditions, [...variants.values()], isComplete)
  return {
    ...result,
    isSame: isComplete && same.size === variants.size,
    sameRows: rows.map((row) => same.has(outcomeOf(conditions, row))),
    edits: [...seen.values()].map(({ edit, outcomes }) => ({ ...edit, when: describe(outcomes, compared) })),
  }
}

/** Notes in `result` what could not be compared, and which patches land elsewhere. */
function compareUnder(
  context: ReviewContext,
  group: TouchedFiles,
  selection: Selection,
  { unchecked, displaced, contested, gaps }: GroupComparison,
): { edits: BlamedEdit[]; isCertain: boolean } {
  if (pushesSame(group, selection)) return { edits: [], isCertain: true }
  const sources = sourcesFor(context, selection)
  if (!sources) {
    const { old, now } = pushedSteps(group, selection)
    for (const step of [...old, ...now]) {
      if (!step.isSame || step.pair.hasNewGuards || step.pair.isMoved) unchecked.add(step.pair)
    }
    return { edits: [], isCertain: false }
  }
  const files = patchBothSides(group, selection, sources)
  const path = group.paths[0]!
  for (const { step, side } of files.rejected)
    gaps.push({ kind: 'rejected', path, patch: nameOf(step.pair), side })
  const isPushed = new Set([...files.pushed.old, ...files.pushed.now])
  const wanted = pushedSteps(group, selection)
  for (const step of [...wanted.old, ...wanted.now]) {
    // With a patch left out, the result is not that of the whole queue, and the patch that broke it may be any.
    if (!isPushed.has(step) || (files.rejected.length > 0 && differs(step.pair) && step.isSame))
      unchecked.add(step.pair)
  }
  const isContested = (line: string): boolean =>
    hasWords(line) && files.contested.has(withoutLineEnd(line.slice(1)))
  for (const { old, pair } of files.contested.size > 0 ? files.pushed.old : []) {
    if (changesOtherLines(pair) && old!.changes.flatMap(markedLinesOf).some(isContested)) contested.add(pair)
  }
  if (areSameFiles(files.old, files.now)) return { edits: [], isCertain: files.rejected.length === 0 }

  if (files.isUncertain && !sources.base) gaps.push({ kind: 'no-base-source', path })
  const edits = blameEdits(group, files, sources).flatMap((edit) => {
    const causes = edit.causes.filter((step) => {
      const { pair } = step
      const isOnBothSides = files.pushed.old.includes(step) && files.pushed.now.includes(step)
      if (changesOtherLines(pair) || pair.isMoved || !isOnBothSides) return true
      // Where the old side is a guess, a difference is no evidence against a refresh.
      const isEvidence = !files.isUncertain && files.rejected.length === 0
      if (isEvidence) displaced.add(pair)
      else unchecked.add(pair)
      return isEvidence
    })
    return causes.length > 0 ? [{ ...edit, causes }] : []
  })
  return { edits, isCertain: edits.length > 0 && files.rejected.length === 0 }
}

/** Uses the proof that `fix` uses for its own edits. If that finds a difference, it gives a selection that shows it. */
function proveSame(context: ReviewContext, group: TouchedFiles): { isSame: boolean; examples: Selection[] } {
  const { queue, space, budget } = context
  const patchesOn = (side: 'old' | 'now'): QueuePatch[] =>
    stepsOf(side === 'old' ? group.oldSteps : group.newSteps, side).map(({ patch, changes }) => ({
      ...patch,
      keptChanges: changes,
    }))
  if (group.steps.some(({ pair, isSame }) => !isSame && changesOtherLines(pair)))
    return { isSame: false, examples: [] }
  const guards =
    queue.config.sources.length > 0 ? queue.config.sources.map(({ guard }) => guard) : [undefined]
  for (const guard of guards) {
    const sources = context.sources.get(guard)
    if (!sources || (sources.base && !hasSameSource(group, sources))) return { isSame: false, examples: [] }
    const { head: source, fuzz } = sources
    const within = guard === undefined ? space : space.requiring(guard)
    const comparison = compareTrees(
      { queue, space: within, source, fuzz, budget },
      patchesOn('old'),
      patchesOn('now'),
    )
    if (comparison.result === 'same') continue
    return { isSame: false, examples: 'selection' in comparison ? [comparison.selection] : [] }
  }
  return { isSame: true, examples: [] }
}

/** Each patch that differs alone, and then beside each other guarded patch of the group. */
function samplesOf(
  space: SelectionSpace,
  group: TouchedFiles,
  conditions: readonly Condition[],
): Selection[] {
  const samples = [space.example(), ...ownConditions(group).map((condition) => space.leastWhere(condition))]
  for (const own of ownConditions(group)) {
    space.enter()
    const others = space.assume(own, true) ? conditions : []
    for (const other of others) if (samples.length < MOST_SAMPLES) samples.push(space.leastWhere(other))
    space.leave()
  }
  return samples.filter((sample) => sample !== undefined)
}

function ownConditions({ steps }: TouchedFiles): Condition[] {
  const own = steps.filter(({ pair }) => differs(pair)).flatMap(({ old, now }) => [old, now])
  return [...new Set(own.flatMap((step) => step?.patch.entry.condition ?? []))]
}

/** Gives a function that describes a set of the compared outcomes in terms of guards. */
function describer(
  space: SelectionSpace,
  group: TouchedFiles,
  conditions: readonly Condition[],
  variants: readonly Selection[],
  isComplete: boolean,
): (outcomes: ReadonlySet<string>, compared: ReadonlySet<string>) => SourceDiff['when'] {
  // The guards of the patches that differ explain a change best, so they are the last to be left out.
  const own = guardsIn(ownConditions(group))
  const guards = [...guardsIn(conditions).filter((guard) => !own.includes(guard)), ...own]
  const descriptions = new Map<string, SourceDiff['when']>()
  let table: Map<string, Selection[]> | undefined
  let isExact = true
  const makeTable = (): Map<string, Selection[]> => {
    const combinations = isComplete ? variantsOf(space, guards.map(isSelected), MOST_COMBINATIONS) : []
    isExact = combinations.length <= MOST_COMBINATIONS
    const byOutcome = new Map<string, Selection[]>()
    for (const each of isComplete && isExact ? combinations : variants)
      addTo(byOutcome, outcomeOf(conditions, each), each)
    return byOutcome
  }
  return (outcomes, compared) =>
    remembered(descriptions, [...outcomes].join(), () => {
      if (outcomes.size === variants.length) return undefined
      table ??= makeTable()
      const selectionsOf = (some: Iterable<string>): Selection[] =>
        [...some].flatMap((each) => table!.get(each) ?? [])
      const others = [...compared].filter((outcome) => !outcomes.has(outcome))
      const when = describeSelections(selectionsOf(outcomes), selectionsOf(others), guards)
      return when && { ...when, hasMore: when.hasMore || !isExact }
    })
}
