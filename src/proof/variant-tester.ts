// Applies the variants of a file one by one, and notes three things: rejects, inexact hunks (those that need fuzz or
// match in two places), and hunks whose place depends on the selection. For a finding, it also shrinks a selection to
// the guards that are needed to show the issue.
import { addTo, remembered } from '../collections.js'
import { holds, outcomeOf } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { LandingWatcher } from '../patch/apply/apply-change.js'
import { isReject, type ApplyIssue } from '../patch/apply/apply-issue.js'
import type { Hunk } from '../patch/patch.js'
import type { FileGroup, Step } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { costOf } from './budget.js'
import type { ProofContext, WanderingHunk, SmallestExample } from './coverage.js'
import { LandingPlaces } from './landing-places.js'
import { walkVariants } from './walk-variants.js'

/** One patch, tried on one group of files under one selection. */
export interface Trial {
  patch: QueuePatch
  group: FileGroup
  selection: Selection
}

/** Identifies an issue across selections. All rejects of one patch count as the same issue. */
function issueKey(patch: QueuePatch, issue: ApplyIssue): string {
  return isReject(issue) ? rejectKey(patch) : `${patch.entry.index} ${issue.kind} ${issue.hunk!.line}`
}

function rejectKey({ entry }: QueuePatch): string {
  return String(entry.index)
}

export class VariantTester {
  /** The first trial that showed each inexact hunk, by `issueKey`. */
  private readonly inexact = new Map<string, Trial>()
  private readonly landings = new Map<Hunk, { patch: QueuePatch; group: FileGroup; places: LandingPlaces }>()
  /** A cache for `issuesUnder`, by group and by the variant's `outcomeOf`. */
  private readonly issues = new Map<FileGroup, Map<string, Map<string, QueuePatch>>>()

  constructor(private readonly proofContext: Omit<ProofContext, 'groups'>) {}

  /** Tries the group under each selection, and returns the trials that had a reject. */
  walk(group: FileGroup, selections: Iterable<Selection>): Trial[] {
    const rejects: Trial[] = []
    // No variant is applied twice here, so the cache of results would not help.
    const { source, fuzz } = this.proofContext
    walkVariants(
      group.steps,
      selections,
      { source, fuzz },
      {
        issues: ({ patch }, issues, selection) => {
          const trial = { patch, group, selection }
          if (issues.some(isReject)) rejects.push(trial)
          else for (const issue of issues) remembered(this.inexact, issueKey(patch, issue), () => trial)
        },
        landings: (step, selection, followsFailure) =>
          followsFailure ? undefined : this.watcher(group, step, selection),
      },
    )
    return rejects
  }

  /** The patches that fail under the selection. Undefined if the budget is spent. */
  rejectedUnder(group: FileGroup, selection: Selection): QueuePatch[] | undefined {
    const found = this.issuesUnder(group, selection)
    return found && [...found].filter(([key, patch]) => key === rejectKey(patch)).map(([, patch]) => patch)
  }

  /** Takes guards out of the selection for as long as the issue with this key remains, and the budget lasts. */
  narrowed({ patch, group, selection }: Trial, key = rejectKey(patch)): string[] {
    const outcome = outcomeOf(group.conditions, selection)
    return this.proofContext.space.minimize(
      selection,
      (smaller) =>
        outcomeOf(group.conditions, smaller) === outcome ||
        this.issuesUnder(group, smaller)?.has(key) === true,
    )
  }

  inexactExamples(): SmallestExample[] {
    const examples = new Map<string, SmallestExample>()
    for (const [key, trial] of this.inexact) {
      const { patch, group } = trial
      const guards = this.narrowed(trial, key)
      const { groups } = remembered(examples, `${patch.entry.index} ${guards.join(' ')}`, () => ({
        patch,
        guards,
        groups: [],
      }))
      if (!groups.includes(group)) groups.push(group)
    }
    return inSeriesOrder([...examples.values()])
  }

  wanderingHunks(): WanderingHunk[] {
    const byPatch = new Map<QueuePatch, WanderingHunk[]>()
    for (const [hunk, { patch, group, places }] of this.landings) {
      const landings = places.different?.map(({ linesAbove, selection }) => ({
        guards: this.smallestOfSameVariant(group, selection),
        line: linesAbove + 1,
      }))
      if (!landings) continue
      addTo(byPatch, patch, { patch, group, hunk, landings })
    }
    return [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index).flatMap(([, hunks]) => hunks)
  }

  /** Takes guards out of the selection for as long as it pushes the same patches of the group. */
  private smallestOfSameVariant({ conditions }: FileGroup, selection: Selection): string[] {
    const outcome = outcomeOf(conditions, selection)
    return this.proofContext.space.minimize(
      selection,
      (smaller) => outcomeOf(conditions, smaller) === outcome,
    )
  }

  /** The patch of each issue that the selection has, by `issueKey`. Undefined if the budget is spent. */
  private issuesUnder(group: FileGroup, selection: Selection): Map<string, QueuePatch> | undefined {
    const known = remembered(this.issues, group, () => new Map<string, Map<string, QueuePatch>>())
    const outcome = outcomeOf(group.conditions, selection)
    if (known.has(outcome)) return known.get(outcome)
    const pushed = group.steps.filter(({ patch }) => holds(patch.entry.condition, selection))
    if (!this.proofContext.budget.spend(costOf(pushed))) return undefined
    const found = new Map<string, QueuePatch>()
    walkVariants(group.steps, [selection], this.proofContext, {
      issues: ({ patch }, issues) => issues.forEach((issue) => found.set(issueKey(patch, issue), patch)),
    })
    known.set(outcome, found)
    return found
  }

  /** Records where the hunks of a guarded file apply, for `wanderingHunks`. A change with a reject is left out. */
  private watcher(group: FileGroup, { patch }: Step, selection: Selection): LandingWatcher {
    const callersWatcher = this.proofContext.watcherFor?.(patch)
    return (change, file, landings) => {
      callersWatcher?.(change, file, landings)
      const { hunks } = change
      if (group.conditions.length === 0 || landings.length < hunks.length) return
      for (const landing of landings) {
        const open = () => ({ patch, group, places: new LandingPlaces() })
        remembered(this.landings, hunks[landing.index]!, open).places.add(file, landing, selection)
      }
    }
  }
}

export function inSeriesOrder(examples: readonly SmallestExample[]): SmallestExample[] {
  return examples.toSorted(
    (a, b) => a.patch.entry.index - b.patch.entry.index || a.guards.length - b.guards.length,
  )
}
