// The entry to this folder. The proof says only under which selections a patch fails or needs fuzz. This applies each
// of those selections for real, collects the patch's issues, and has diagnose.ts find their causes.
import { addTo, remembered } from '../../collections.js'
import type { Selection } from '../../guards/guard.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { QueuePatch } from '../../queue/queue.js'
import { patchLineOf, type IssuesByPatch } from '../attempt.js'
import type { Coverage, ProofContext, SmallestExample } from '../coverage.js'
import { Diagnoser, type Diagnosis } from './diagnose.js'
import { PlannedRun, ReplayedRun, type PushRun } from './push-run.js'

/** The patches that one selection is to push now. Any that it pushes before them are in the source already. */
export interface PlannedPush {
  selection: Selection
  patches: readonly QueuePatch[]
}

/** What was seen of one patch under one selection. */
export interface Observation {
  patch: QueuePatch
  selection: Selection
  /** The selection is one of many that were tried, and not the one that the user asked for. */
  isOneOfMany: boolean
  /** Why the patch has rejects, or else why it needs fuzz. */
  diagnoses: Diagnosis[]
  ambiguous: ApplyIssue[]
}

/** A run holds patched files, so only this many are kept for the next patch that fails under the same selection. */
const MOST_RUNS = 64

/** Collects observations. A hunk that needs fuzz or is ambiguous is recorded once, however many selections show it. */
export class Observer {
  readonly observations: Observation[] = []
  private readonly failingSelections = new Map<QueuePatch, Selection[]>()
  private readonly seenIssues = new Map<QueuePatch, Set<string>>()
  private readonly runs = new Map<string, ReplayedRun>()
  private diagnoser: Diagnoser | undefined

  constructor(private readonly proofContext: ProofContext) {}

  observeMerged({ patch, guards }: SmallestExample): void {
    const selection = new Set(guards)
    this.observations.push({ patch, selection, isOneOfMany: true, diagnoses: [], ambiguous: [] })
  }

  observeCoverage({ rejected, inexact }: Coverage): void {
    for (const { patch, guards, groups } of rejected) {
      const pushRun = this.runUnder(guards)
      const issues = groups.flatMap((group) => pushRun.issuesOf(patch, group))
      this.observe(patch, issues, pushRun)
    }
    for (const { patch, guards, groups } of inexact) {
      const pushRun = this.runUnder(guards)
      if (this.failsUnderSubsetOf(pushRun.selection, patch)) continue
      const issues = groups.flatMap((group) => pushRun.issuesOf(patch, group))
      // A failing selection that was cut from the list must not come back by chance, as an example of fuzz.
      if (!issues.some(isReject)) this.observe(patch, issues, pushRun)
    }
  }

  /** `issues` come from applying the plan. A failure that a subset of its selection has shown is not repeated. */
  observePlan({ selection, patches }: PlannedPush, issues: IssuesByPatch): void {
    if (issues.size === 0) return
    const pushRun = new PlannedRun(selection, patches, issues)
    for (const patch of patches) {
      const own = issues.get(patch)
      if (own && !this.failsUnderSubsetOf(selection, patch)) this.observe(patch, own, pushRun)
    }
  }

  private runUnder(guards: readonly string[]): ReplayedRun {
    if (this.runs.size > MOST_RUNS) this.runs.clear()
    return remembered(this.runs, guards.join(' '), () => new ReplayedRun(new Set(guards), this.proofContext))
  }

  private failsUnderSubsetOf(selection: Selection, patch: QueuePatch): boolean {
    const known = this.failingSelections.get(patch) ?? []
    return known.some((failing) => [...failing].every((guard) => selection.has(guard)))
  }

  private observe(patch: QueuePatch, issues: readonly ApplyIssue[], pushRun: PushRun): void {
    const { selection } = pushRun
    const rejects = issues.filter(isReject)
    if (rejects.length > 0) addTo(this.failingSelections, patch, selection)
    // If a patch fails, it is of no interest how its other hunks applied.
    const toDiagnose = rejects.length > 0 ? rejects : this.unseen(patch, issues, 'fuzzy')
    const ambiguous = rejects.length > 0 ? [] : this.unseen(patch, issues, 'ambiguous')
    const diagnoses =
      toDiagnose.length > 0
        ? (this.diagnoser ??= new Diagnoser(this.proofContext)).diagnose(patch, toDiagnose, pushRun)
        : []
    const isOneOfMany = pushRun instanceof ReplayedRun
    this.observations.push({ patch, selection, isOneOfMany, diagnoses, ambiguous })
  }

  /** The issues of this kind that no earlier call has returned. */
  private unseen(patch: QueuePatch, issues: readonly ApplyIssue[], kind: ApplyIssue['kind']): ApplyIssue[] {
    const seen = remembered(this.seenIssues, patch, () => new Set())
    const keyOf = (issue: ApplyIssue): string => `${kind} ${patchLineOf(issue)}`
    const fresh = issues.filter((issue) => issue.kind === kind && !seen.has(keyOf(issue)))
    for (const issue of fresh) seen.add(keyOf(issue))
    return fresh
  }
}
