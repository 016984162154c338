// Looks at each patch that did not apply cleanly, under a selection that shows it. Nothing is observed twice.
import { addTo, remembered } from '../../collections.js'
import { holds } from '../../guards/condition.js'
import type { Selection } from '../../guards/guard.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import { lineOf, trySteps, type IssuesByPatch } from '../attempt.js'
import type { Choice } from './causes.js'
import type { Coverage, ProofContext, Witness } from '../coverage.js'
import { Diagnoser, type Diagnosis } from './diagnose.js'

/** The patches that one selection is to push now. Any that it has before them are in the source. */
export interface PlannedPush {
  selection: Selection
  patches: readonly QueuePatch[]
}

/** What was seen of one patch under one selection. */
export interface Observation {
  patch: QueuePatch
  selection: Selection
  /** Whether it is one of many selections that were tried, and not the one that was asked for. */
  isWitness: boolean
  /** Why it has rejects, or else why it needs fuzz. */
  diagnoses: Diagnosis[]
  ambiguous: ApplyIssue[]
}

export class Observer {
  readonly observations: Observation[] = []
  private readonly failsUnder = new Map<QueuePatch, Selection[]>()
  private readonly seen = new Map<QueuePatch, Set<string>>()
  private diagnoser: Diagnoser | undefined

  constructor(private readonly proofContext: ProofContext) {}

  seeMerged({ patch, guards }: Witness): void {
    this.observations.push({
      patch,
      selection: new Set(guards),
      isWitness: true,
      diagnoses: [],
      ambiguous: [],
    })
  }

  seeCoverage({ rejected, inexact }: Coverage): void {
    for (const witness of rejected) this.seeWitness(witness, true)
    for (const witness of inexact) this.seeWitness(witness, false)
  }

  seePlan({ selection, patches }: PlannedPush, issues: IssuesByPatch): void {
    if (issues.size === 0) return
    const pushed = new Set(patches)
    const choice: Choice = {
      isPushed: (patch) => pushed.has(patch),
      isSkipped: ({ entry }) => !holds(entry.condition, selection),
    }
    for (const patch of patches) {
      if (issues.has(patch) && !this.failsWithin(patch, selection)) {
        this.see(patch, selection, false, issues, choice)
      }
    }
  }

  private seeWitness({ patch, guards, groups }: Witness, isRejected: boolean): void {
    const selection = new Set(guards)
    if (!isRejected && this.failsWithin(patch, selection)) return
    const isPushed = ({ entry }: QueuePatch): boolean => holds(entry.condition, selection)
    const steps = groups.flatMap((group) =>
      group.steps.filter((step) => step.patch.entry.index <= patch.entry.index && isPushed(step.patch)),
    )
    const { source, fuzz, results } = this.proofContext
    const issues = trySteps(new Tree(source, results), steps, fuzz)
    // A selection that fails but was past the cap is not told of by chance.
    if (!isRejected && issues.get(patch)?.some(isReject)) return
    this.see(patch, selection, true, issues, { isPushed, isSkipped: (other) => !isPushed(other) })
  }

  private failsWithin(patch: QueuePatch, selection: Selection): boolean {
    return (
      this.failsUnder.get(patch)?.some((smaller) => [...smaller].every((guard) => selection.has(guard))) ??
      false
    )
  }

  private see(
    patch: QueuePatch,
    selection: Selection,
    isWitness: boolean,
    all: IssuesByPatch,
    choice: Choice,
  ): void {
    const issues = all.get(patch) ?? []
    const rejects = issues.filter(isReject)
    const seen = remembered(this.seen, patch, () => new Set())
    const unseen = (kind: ApplyIssue['kind']): ApplyIssue[] => {
      const keyOf = (issue: ApplyIssue): string => `${kind} ${lineOf(issue)}`
      const fresh = issues.filter((issue) => issue.kind === kind && !seen.has(keyOf(issue)))
      for (const issue of fresh) seen.add(keyOf(issue))
      return fresh
    }
    // Where a patch fails, the hunks that did go on are not worth a word.
    const [faults, ambiguous] = rejects.length > 0 ? [rejects, []] : [unseen('fuzzy'), unseen('ambiguous')]
    if (rejects.length > 0) addTo(this.failsUnder, patch, selection)
    const diagnoses =
      faults.length > 0
        ? (this.diagnoser ??= new Diagnoser(this.proofContext)).diagnose(patch, faults, all, choice)
        : []
    this.observations.push({ patch, selection, isWitness, diagnoses, ambiguous })
  }
}
