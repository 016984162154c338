// One group of files on one source, under the selections that new hunks are made for and checked against.
import type { Selection } from '../guards/guard.js'
import { variantsOf } from '../guards/variants.js'
import type { Hunk } from '../patch/patch.js'
import { isFile } from '../patch/apply/tree.js'
import { distinctFor, isDense } from '../proof/variants.js'
import type { FileGroup } from '../queue/file-groups.js'
import { offenders, wovenLeads, type Rewritten, type Suspect } from './compare-hunks.js'
import { PAST_BUDGET, type SourceContext } from './job.js'
import { sight, type Sightings } from './sightings.js'

/** Each variant's file is held while hunks are compared. */
const MOST_LISTED = 4096

export class CheckedGroup {
  seen: Sightings
  /** The hunks as they were when they last passed. */
  private passed: string | undefined

  private constructor(
    readonly proofContext: SourceContext,
    readonly group: FileGroup,
    private selections: Selection[],
    /** The selections are only some of its variants, and a weave stands for the rest. */
    private readonly isWoven: boolean,
  ) {
    this.seen = sight(group.steps, selections, proofContext)
  }

  /** Undefined past the budget. */
  static open(proofContext: SourceContext, group: FileGroup): CheckedGroup | undefined {
    const { space, budget } = proofContext
    const mayWeave = isDense(space, group) && !hasCr(proofContext, group)
    const woven = mayWeave ? wovenLeads(proofContext, group, [], new Map()) : undefined
    const listed = woven ? [] : variantsOf(space, group.conditions, Math.min(MOST_LISTED, budget.left))
    if (listed.length > MOST_LISTED || (listed.length > 1 && !budget.spend(listed.length))) return undefined
    const least = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? [])
    const selections = distinctFor(group, [space.example()!, ...listed, ...(woven?.leads ?? []), ...least])
    return new CheckedGroup(proofContext, group, selections, woven !== undefined)
  }

  /**
   * Undefined if the new hunks keep the promise. Otherwise those to leave alone, each with words to follow "because";
   * or none, if more selections were seen, for which the hunks must be made anew.
   */
  objections(suspects: readonly Suspect[], rewritten: Rewritten): Map<Hunk, string> | undefined {
    const { proofContext, group, selections, seen } = this
    const state = JSON.stringify(suspects.map(({ change }) => [change.line, rewritten.get(change)!.hunks]))
    if (suspects.length === 0 || state === this.passed) return undefined
    const steps = group.steps.map(({ patch, changes }) => ({
      patch,
      changes: changes.map((change) => rewritten.get(change) ?? change),
    }))
    const found = offenders(suspects, rewritten, seen, sight(steps, selections, proofContext))
    const objections =
      found.size > 0 ? found : this.isWoven ? this.wovenObjections(suspects, rewritten) : undefined
    if (!objections) this.passed = state
    return objections
  }

  private wovenObjections(suspects: readonly Suspect[], rewritten: Rewritten): Map<Hunk, string> | undefined {
    const { proofContext, group } = this
    const doubts = wovenLeads(proofContext, group, suspects, rewritten)?.doubts
    if (doubts?.size === 0) return undefined
    const selections = distinctFor(group, [...this.selections, ...(doubts?.values() ?? [])])
    if (
      doubts &&
      selections.length > this.selections.length &&
      proofContext.budget.spend(selections.length)
    ) {
      this.selections = selections
      this.seen = sight(group.steps, selections, proofContext)
      return new Map()
    }
    const why = doubts ? 'it cannot be shown to land in the same place under every selection' : PAST_BUDGET
    const doubted = suspects.filter(({ change }) => !doubts || change.hunks.some((hunk) => doubts.has(hunk)))
    return new Map(
      doubted.flatMap(({ change, edited }) => [...edited.keys()].map((index) => [change.hunks[index]!, why])),
    )
  }
}

/** A weave does not know which lines end in CRLF. */
function hasCr({ source }: SourceContext, { steps, paths }: FileGroup): boolean {
  const files = paths.map((path) => source.entry(path)).filter(isFile)
  return [...steps.map(({ patch }) => patch.text), ...files.map(({ content }) => content)].some((text) =>
    text.includes('\r'),
  )
}
