// Checks the rewritten hunks of one group of files under every selection. A file with few variants is patched under
// each of them. One with many is patched under a few, from which the new hunks are made, and a weave
// (proof/weave/weave.ts) then looks for a selection under which they would be wrong.
import type { Selection } from '../../guards/guard.js'
import { Exclusions } from '../../proof/exclusions.js'
import { canCompareInWeave, hashResults } from '../../proof/same-trees.js'
import { oneForEachVariant, hasManyVariants } from '../../proof/walk-variants.js'
import { SelectionsToTry } from '../../proof/weave/selections-to-try.js'
import type { FileGroup } from '../../queue/file-groups.js'
import { listVariants, OVER_BUDGET, type SourceContext } from '../job.js'
import { checkInWeave, checkPlacements, type Objection, type RewrittenChange } from './compare-hunks.js'
import { placeChanges, type Placements } from './placements.js'

export type CheckResult =
  | { outcome: 'passed' }
  | { outcome: 'refused'; objections: Objection[] }
  /** The check found more selections that the new hunks have to suit. They must be made again. */
  | { outcome: 'redo' }

const PASSED: CheckResult = { outcome: 'passed' }

/** There is one check for each group and source. */
export class GroupCheck {
  /** Where the old hunks land under the selections that are applied one by one. */
  placements: Placements
  /** The new hunks that last passed, as JSON. A check is paid from the budget, so a later round does not repeat it. */
  private lastPassed: string | undefined

  private constructor(
    readonly proofContext: SourceContext,
    readonly group: FileGroup,
    private selections: Selection[],
    /** The selections are only some of the group's variants, and a weave covers the rest. */
    private readonly isWoven: boolean,
  ) {
    this.placements = placeChanges(group.steps, selections, proofContext)
  }

  /** Undefined if the budget does not suffice. */
  static open(proofContext: SourceContext, group: FileGroup): GroupCheck | undefined {
    const { space, source } = proofContext
    const mayWeave = hasManyVariants(space, group) && canCompareInWeave(source, group)
    const inexact = mayWeave ? inexactSelections(proofContext, group) : undefined
    const listed = inexact ?? listVariants(proofContext, group)
    if (!listed) return undefined
    const smallest = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? [])
    const selections = oneForEachVariant(group, [space.example()!, ...listed, ...smallest])
    return new GroupCheck(proofContext, group, selections, inexact !== undefined)
  }

  check(rewritten: readonly RewrittenChange[]): CheckResult {
    const state = JSON.stringify(rewritten.map(({ before, after }) => [before.line, after.hunks]))
    if (rewritten.length === 0 || state === this.lastPassed) return PASSED
    const objections = rewritten.flatMap((each) => checkPlacements(each, this.placements) ?? [])
    if (objections.length > 0) return { outcome: 'refused', objections }
    // The same lines are edited, so only their line ends can still differ.
    if (!this.keepsTrees(rewritten)) return refuseAll(rewritten, 'the new lines would then end differently')
    const result = this.isWoven ? this.checkOtherVariants(rewritten) : PASSED
    if (result.outcome === 'passed') this.lastPassed = state
    return result
  }

  /** Whether the files come out byte for byte as before, under each listed selection that applied before. */
  private keepsTrees(rewritten: readonly RewrittenChange[]): boolean {
    const { proofContext, group, selections } = this
    const newChanges = new Map(rewritten.map(({ before, after }) => [before, after]))
    const steps = group.steps.map(({ patch, changes }) => ({
      patch,
      changes: changes.map((change) => newChanges.get(change) ?? change),
    }))
    const newHashes = hashResults(proofContext, { ...group, steps }, selections)
    return hashResults(proofContext, group, selections).every(
      (hash, at) => hash === undefined || hash === newHashes[at],
    )
  }

  /**
   * Covers the variants that are not listed with a weave. A selection that it doubts joins the list for the next round.
   */
  private checkOtherVariants(rewritten: readonly RewrittenChange[]): CheckResult {
    const { proofContext, group } = this
    const doubts = checkInWeave(proofContext, group, rewritten)
    if (!doubts) return refuseAll(rewritten, OVER_BUDGET)
    if (doubts.size === 0) return PASSED
    const selections = oneForEachVariant(group, [...this.selections, ...doubts.values()])
    if (selections.length > this.selections.length && proofContext.budget.spend(selections.length)) {
      this.selections = selections
      this.placements = placeChanges(group.steps, selections, proofContext)
      return { outcome: 'redo' }
    }
    return refuseAll(
      rewritten.filter(({ before }) => before.hunks.some((hunk) => doubts.has(hunk))),
      'it cannot be shown to land in the same place under every selection',
    )
  }
}

/**
 * Some selections under which a hunk needs fuzz, matches twice, or lands in another part of the file than under others.
 * Undefined if the file cannot be woven.
 */
function inexactSelections(proofContext: SourceContext, group: FileGroup): Selection[] | undefined {
  const exclusions = new Exclusions(proofContext)
  const toTry = new SelectionsToTry(exclusions)
  const isWoven = exclusions.weave(group, ({ hunks }) => hunks.forEach((hunk) => toTry.addFor(hunk)))
  return isWoven ? toTry.selections : undefined
}

function refuseAll(rewritten: readonly RewrittenChange[], why: string): CheckResult {
  const objections = rewritten.flatMap(({ before, indexes }) =>
    indexes.map((index): Objection => ({ hunk: before.hunks[index]!, why })),
  )
  return { outcome: 'refused', objections }
}
