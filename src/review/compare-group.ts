// Compares what the patches of the base and of the head make of one group of files. It tries each variant, which is a
// set of the group's patches that some selection pushes. If there are too many, it tries a proof, and then samples.
import { remembered } from '../collections.js'
import type { Gap, SourceDiff } from '../gate/review.js'
import { conditionOfGuard, outcomeOf } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import { variantsOf } from '../guards/variants.js'
import { hasWordCharacter } from '../patch/apply/hunk-lines.js'
import { blameEdits, type BlamedEdit } from './blame-edits.js'
import { sourcesFor, type ReviewContext } from './context.js'
import { selectionDescriber } from './describe-selections.js'
import { proveSame, samplesOf } from './many-variants.js'
import { markedLinesOf, withoutLineEnd } from './own-changes.js'
import { makesDifferentChange, nameOfPair, type PatchPair } from './pair-patches.js'
import { areSameFiles, patchBothSides, type PatchedSides } from './patched-files.js'
import { mayDiffer, pushedSteps, pushesSame, type StepPair, type ComparedGroup } from './touched-files.js'

/** A group with more variants is first tried by the proof, which needs no list of them. */
const MOST_VARIANTS = 256

export type ShownEdit = BlamedEdit & Pick<SourceDiff, 'when'>

export interface GroupComparison {
  group: ComparedGroup
  /** It is proven that both sides give the same files under every valid selection. */
  isSame: boolean
  /** For each row of the matrix, whether it is proven that both sides give the same files there. */
  sameRows: boolean[]
  /** Each distinct edit once, with the selections that get it. */
  edits: ShownEdit[]
  /** The patches whose effect on these files is not known under some selection. */
  unchecked: Set<PatchPair>
  /** The patches that add and remove the same lines as before, but in another place. */
  displaced: Set<PatchPair>
  /** The edited or removed patches whose version in the base has a line that upstream has now changed or added too. */
  contested: Set<PatchPair>
  gaps: Gap[]
}

export function compareGroup(context: ReviewContext, group: ComparedGroup): GroupComparison {
  const { queue, space, budget, rows } = context
  const conditions = [
    ...group.conditions,
    ...queue.config.sources.map(({ guard }) => conditionOfGuard(guard)),
  ]
  const most = Math.max(1, Math.min(MOST_VARIANTS, budget.variants))
  const listed = variantsOf(space, conditions, most)
  const isComplete = listed.length <= most
  const result: GroupComparison = {
    group,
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
  // For each distinct edit, the outcomes of the conditions under which it was seen.
  const seen = new Map<string, { edit: BlamedEdit; outcomes: Set<string> }>()
  const [compared, same] = [new Set<string>(), new Set<string>()]
  for (const [outcome, selection] of variants) {
    const { edits, isExhaustive } = compareUnder(context, selection, result)
    if (isExhaustive || edits.length > 0) compared.add(outcome)
    if (isExhaustive && edits.length === 0) same.add(outcome)
    for (const edit of edits) {
      const key = `${nameOfPair(edit.causes[0]!.pair)}\0${edit.key}`
      remembered(seen, key, () => ({ edit, outcomes: new Set<string>() })).outcomes.add(outcome)
    }
  }
  if (!isComplete) {
    const gap: Gap = { kind: 'sampled', path: group.paths[0]!, selections: variants.size }
    if (context.sources.size > 0) result.gaps.push(gap)
    for (const { pair } of group.steps.filter(mayDiffer)) result.unchecked.add(pair)
  }

  const describe = selectionDescriber(
    space,
    group,
    { conditions, selections: variants, isComplete },
    compared,
  )
  return {
    ...result,
    isSame: isComplete && same.size === variants.size,
    sameRows: rows.map((row) => same.has(outcomeOf(conditions, row))),
    edits: [...seen.values()].map(({ edit, outcomes }) => ({ ...edit, when: describe(outcomes) })),
  }
}

/**
 * Compares the two sides under one selection. `isExhaustive` says that the edits are the whole difference. The gaps,
 * and the patches that are unchecked, displaced or contested, are added to `result`.
 */
function compareUnder(
  context: ReviewContext,
  selection: Selection,
  result: GroupComparison,
): { edits: BlamedEdit[]; isExhaustive: boolean } {
  const { group, unchecked, gaps } = result
  if (pushesSame(group, selection)) return { edits: [], isExhaustive: true }
  const sources = sourcesFor(context, selection)
  const { base, head } = pushedSteps(group, selection)
  const wanted = [...base, ...head]
  if (!sources) {
    for (const { pair } of wanted.filter(mayDiffer)) unchecked.add(pair)
    return { edits: [], isExhaustive: false }
  }

  const files = patchBothSides(group, selection, sources)
  const path = group.paths[0]!
  for (const { step, side } of files.rejected) {
    gaps.push({ kind: 'rejected', path, patch: nameOfPair(step.pair), side })
  }
  const allApply = files.rejected.length === 0
  // With the failing patches left out, an edited patch still shows its lines, but a new order or guard may not show.
  const applied = new Set([...files.pushed.base, ...files.pushed.head])
  for (const step of allApply ? [] : wanted.filter(mayDiffer)) {
    if (!applied.has(step) || step.isSame) unchecked.add(step.pair)
  }
  for (const { pair } of contestedSteps(files)) result.contested.add(pair)
  if (areSameFiles(files.base, files.head)) return { edits: [], isExhaustive: allApply }

  if (files.isBaseGuessed && !sources.base) gaps.push({ kind: 'no-base-source', path })
  // If the base's patches could not be carried over to the new source exactly, a difference is no evidence that a
  // refreshed patch lands elsewhere.
  const isEvidence = allApply && !files.isBaseGuessed
  const claimsSameChange = (step: StepPair): boolean =>
    !makesDifferentChange(step.pair) && !step.pair.isMoved && base.includes(step) && head.includes(step)
  const blamedForMoving = isEvidence ? result.displaced : unchecked
  const edits = []
  for (const edit of blameEdits(group, files, sources)) {
    for (const { pair } of edit.causes.filter(claimsSameChange)) blamedForMoving.add(pair)
    const causes = edit.causes.filter((step) => isEvidence || !claimsSameChange(step))
    if (causes.length > 0) edits.push({ ...edit, causes })
  }
  return { edits, isExhaustive: allApply && edits.length > 0 }
}

/** The changed patches whose version in the base has a line that upstream has now changed or added too. */
function contestedSteps({ pushed, contested }: PatchedSides): StepPair[] {
  if (contested.size === 0) return []
  const isContested = (line: string): boolean =>
    hasWordCharacter(line) && contested.has(withoutLineEnd(line.slice(1)))
  return pushed.base.filter(
    ({ base, pair }) => makesDifferentChange(pair) && base!.changes.flatMap(markedLinesOf).some(isContested),
  )
}
