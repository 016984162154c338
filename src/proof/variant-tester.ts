// Notes what happens under the selections that are tried one by one, and narrows them down.
import { addTo, remembered } from '../collections.js'
import { holds, outcomeOf } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import type { LandingWatcher } from '../patch/apply/apply-change.js'
import { isReject, type ApplyIssue } from '../patch/apply/apply-issue.js'
import type { Hunk } from '../patch/patch.js'
import type { FileGroup, Step } from '../queue/file-groups.js'
import type { QueuePatch } from '../queue/queue.js'
import { costOf } from './budget.js'
import type { ProofContext, WanderingHunk, Witness } from './coverage.js'
import { walkVariants } from './variants.js'

export interface Trial {
  patch: QueuePatch
  group: FileGroup
  selection: Selection
}

/** A gap between two lines of the source, and a selection under which a hunk's first edit may lie no further from it. */
interface Bound {
  gap: number
  selection: Selection
}

function keyOf(patch: QueuePatch, issue: ApplyIssue): string {
  return isReject(issue) ? rejectKey(patch) : `${patch.entry.index} ${issue.kind} ${issue.hunk!.line}`
}

function rejectKey({ entry }: QueuePatch): string {
  return String(entry.index)
}

export class VariantTester {
  private readonly inexact = new Map<string, Trial>()
  private readonly landings = new Map<
    Hunk,
    { patch: QueuePatch; group: FileGroup; lowest: Bound; highest: Bound }
  >()
  private readonly shown = new Map<FileGroup, Map<string, Map<string, QueuePatch>>>()

  constructor(private readonly proofContext: ProofContext) {}

  /** Gives the rejects. */
  walk(group: FileGroup, selections: Iterable<Selection>): Trial[] {
    const rejects: Trial[] = []
    // Each variant is new, so its results are not worth keeping.
    const { source, fuzz } = this.proofContext
    walkVariants(
      group.steps,
      selections,
      { source, fuzz },
      {
        issues: ({ patch }, issues, selection) => {
          const trial = { patch, group, selection }
          if (issues.some(isReject)) rejects.push(trial)
          else for (const issue of issues) remembered(this.inexact, keyOf(patch, issue), () => trial)
        },
        landings: (step, selection, followsFailure) =>
          followsFailure || group.conditions.length === 0 ? undefined : this.watcher(group, step, selection),
      },
    )
    return rejects
  }

  /** Undefined past the budget. */
  rejectedUnder(group: FileGroup, selection: Selection): QueuePatch[] | undefined {
    const shown = this.shownUnder(group, selection)
    return shown && [...shown].filter(([key, patch]) => key === rejectKey(patch)).map(([, patch]) => patch)
  }

  /** Takes guards out for as long as the reject still shows, and the budget lasts. */
  narrowed({ patch, group, selection }: Trial, key = rejectKey(patch)): string[] {
    const outcome = outcomeOf(group.conditions, selection)
    return this.proofContext.space.minimize(
      selection,
      (smaller) =>
        outcomeOf(group.conditions, smaller) === outcome ||
        this.shownUnder(group, smaller)?.has(key) === true,
    )
  }

  inexactWitnesses(): Witness[] {
    const witnesses = new Map<string, Witness>()
    for (const [key, trial] of this.inexact) {
      const { patch, group } = trial
      const guards = this.narrowed(trial, key)
      const { groups } = remembered(witnesses, `${patch.entry.index} ${guards.join(' ')}`, () => ({
        patch,
        guards,
        groups: [],
      }))
      if (!groups.includes(group)) groups.push(group)
    }
    return inSeriesOrder([...witnesses.values()])
  }

  wanderingHunks(): WanderingHunk[] {
    const byPatch = new Map<QueuePatch, WanderingHunk[]>()
    for (const [hunk, { patch, group, lowest, highest }] of this.landings) {
      if (lowest.gap <= highest.gap) continue
      const landings = [highest, lowest].map(({ gap, selection }) => ({
        guards: this.narrowed({ patch, group, selection }, ''),
        line: gap + 1,
      }))
      addTo(byPatch, patch, { patch, group, hunk, landings })
    }
    return [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index).flatMap(([, hunks]) => hunks)
  }

  private shownUnder(group: FileGroup, selection: Selection): Map<string, QueuePatch> | undefined {
    const known = remembered(this.shown, group, () => new Map<string, Map<string, QueuePatch>>())
    const outcome = outcomeOf(group.conditions, selection)
    if (known.has(outcome)) return known.get(outcome)
    const pushed = group.steps.filter(({ patch }) => holds(patch.entry.condition, selection))
    if (!this.proofContext.budget.spend(costOf(pushed))) return undefined
    const shown = new Map<string, QueuePatch>()
    walkVariants(group.steps, [selection], this.proofContext, {
      issues: ({ patch }, issues) => issues.forEach((issue) => shown.set(keyOf(patch, issue), patch)),
    })
    known.set(outcome, shown)
    return shown
  }

  private watcher(group: FileGroup, { patch }: Step, selection: Selection): LandingWatcher {
    return ({ hunks }, file, landings) => {
      if (landings.length < hunks.length) return
      for (const { index, start, search } of landings) {
        const [first, last] = file.originalGap(start + search.shape.lead)
        const seen = this.landings.get(hunks[index]!)
        if (!seen) {
          this.landings.set(hunks[index]!, {
            patch,
            group,
            lowest: { gap: first, selection },
            highest: { gap: last, selection },
          })
        } else {
          if (first > seen.lowest.gap) seen.lowest = { gap: first, selection }
          if (last < seen.highest.gap) seen.highest = { gap: last, selection }
        }
      }
    }
  }
}

export function inSeriesOrder(witnesses: readonly Witness[]): Witness[] {
  return witnesses.toSorted(
    (a, b) => a.patch.entry.index - b.patch.entry.index || a.guards.length - b.guards.length,
  )
}
