// Works out why a patch has rejects, or needs fuzz, under one selection, and groups those issues by cause. For rejects
// it asks, in this order: is the `-p` wrong, did upstream take most of the patch, did a patch that it builds on fail
// (blockers.ts), and is another patch to blame (causes.ts)? If none of these holds, the cause is the source.
import { addTo, remembered } from '../../collections.js'
import type { Presence } from '../../patch/already-applied/presence.js'
import { isReject, seemsAlreadyApplied, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { FEW_LINES } from '../../patch/apply/hunk-lines.js'
import { Tree } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { patchLineOf } from '../attempt.js'
import type { ProofContext } from '../coverage.js'
import { LineCounter, type LinesFound } from '../upstream/lines-found.js'
import { presenceCheckFor } from '../upstream/reverse-patch.js'
import { blockerOf } from './blockers.js'
import { CauseFinder, type Cause } from './causes.js'
import { Experiments } from './experiments.js'
import { StepIndex } from './step-index.js'
import { StripFinder, type BetterStrip } from './strip.js'
import type { PushRun } from './push-run.js'

/** The issues of a patch that have one cause, in the order of the patch file. */
export interface Diagnosis {
  cause: Cause
  issues: ApplyIssue[]
  /** Set if the source has some of the patch, or another form of it. */
  linesFound?: LinesFound
  /** With `linesFound`: how sure it is that the source has each part that seems to be there. */
  presences?: ReadonlyMap<ApplyIssue, Presence>
  /** The patch needs fuzz, and the source has most of its new lines, so it may add them a second time. */
  mayRepeat?: boolean
  /** Set if the patch is listed with the wrong `-p`. */
  betterStrip?: BetterStrip
}

/** A patch is partly taken if the source has this share of its unexplained rejects, or else most of its lines. */
const LEAST_SHARE_OF_REJECTS = 0.25

const SOURCE: Cause = { kind: 'source', patches: [] }

export class Diagnoser {
  private readonly groupsByPatch = new Map<QueuePatch, FileGroup[]>()
  private readonly groupsByChange = new Map<Change, FileGroup>()
  private readonly experiments: Experiments
  private readonly lineCounter: LineCounter
  private readonly stripFinder: StripFinder

  constructor(private readonly proofContext: ProofContext) {
    for (const group of proofContext.groups) {
      for (const { patch, changes } of group.steps) {
        addTo(this.groupsByPatch, patch, group)
        for (const change of changes) this.groupsByChange.set(change, group)
      }
    }
    this.experiments = new Experiments(proofContext)
    this.lineCounter = new LineCounter(proofContext)
    this.stripFinder = new StripFinder(proofContext)
  }

  /** The `observed` issues are all rejects, or all fuzz. */
  diagnose(patch: QueuePatch, observed: readonly ApplyIssue[], pushRun: PushRun): Diagnosis[] {
    const sorted = observed.toSorted((a, b) => patchLineOf(a) - patchLineOf(b))
    if (isReject(sorted[0]!)) return this.diagnoseRejects(patch, sorted, pushRun)
    return this.byCause(patch, sorted, pushRun).map((diagnosis) => this.withRepeat(patch, diagnosis))
  }

  private diagnoseRejects(patch: QueuePatch, rejects: readonly ApplyIssue[], pushRun: PushRun): Diagnosis[] {
    const { source, previous } = this.proofContext
    const followed = previous?.follow(patch, { source })
    const check = presenceCheckFor(patch, followed)
    // A hunk that only looked already applied to the matcher is an ordinary mismatch.
    const issues = rejects.map((issue): ApplyIssue =>
      issue.hunk && check.isRefuted(issue) ? { ...issue, kind: 'mismatch' } : issue,
    )
    // Finding the presences searches whole files, so it is done only for a patch that upstream took some of.
    const partlyTaken = (own: ApplyIssue[]): Diagnosis => ({
      cause: SOURCE,
      issues: own,
      linesFound: this.lineCounter.count(patch, this.groupsByPatch.get(patch)!),
      presences: check.ofRejects(new Tree(source), rejects),
    })
    // A patch that applies to the previous source has the right -p.
    const betterStrip = followed ? undefined : this.stripFinder.find(patch, issues)
    if (betterStrip?.applies) return [{ cause: SOURCE, issues, betterStrip }]
    if (this.isClearlyTaken(patch, issues[0]!)) return [partlyTaken(issues)]
    const diagnoses = this.byCause(patch, issues, pushRun)
    return betterStrip
      ? diagnoses.map((diagnosis) => ({ ...diagnosis, betterStrip }))
      : this.withPartTaken(patch, diagnoses, partlyTaken)
  }

  private byCause(patch: QueuePatch, issues: readonly ApplyIssue[], pushRun: PushRun): Diagnosis[] {
    const groupsOf = (other: QueuePatch): FileGroup[] => this.groupsByPatch.get(other)!
    const finder = new CauseFinder(this.experiments, groupsOf, patch, issues, pushRun)
    const diagnoses = new Map<string, Diagnosis>()
    for (const issue of issues) {
      const { kind, patches } = this.causeOf(patch, issue, pushRun, finder)
      // All that is blocked makes one diagnosis, whichever patches block it.
      const key = kind === 'blocked' ? kind : `${kind} ${patches.map(({ entry }) => entry.index).join()}`
      const diagnosis = remembered(diagnoses, key, () => ({ cause: { kind, patches }, issues: [] }))
      diagnosis.cause = { kind, patches: [...new Set([...diagnosis.cause.patches, ...patches])] }
      diagnosis.issues.push(issue)
    }
    return [...diagnoses.values()]
  }

  private causeOf(patch: QueuePatch, issue: ApplyIssue, pushRun: PushRun, finder: CauseFinder): Cause {
    const group = this.groupsByChange.get(issue.change)!
    const blocker = blockerOf(patch, issue, group, pushRun)
    if (blocker) return { kind: 'blocked', patches: [blocker] }
    const cause = finder.causeOf(issue, group)
    // A patch that failed may have left its other hunks in the wrong places.
    const mayBeMisplaced = (other: QueuePatch): boolean =>
      pushRun.issuesOf(other, group).some((each) => !isReject(each) && each.path === issue.path) &&
      this.groupsByPatch.get(other)!.some((each) => pushRun.issuesOf(other, each).some(isReject))
    const failed = cause.kind === 'clash' ? cause.patches.filter(mayBeMisplaced) : []
    return failed.length > 0 ? { kind: 'blocked', patches: failed } : cause
  }

  /**
   * Whether the patch fails on the unpatched source too, and that source has most of its new lines. That explains the
   * failure, so no other patch is tried as its cause.
   */
  private isClearlyTaken(patch: QueuePatch, firstReject: ApplyIssue): boolean {
    const group = this.groupsByChange.get(firstReject.change)!
    const alone = this.experiments.run(group, [StepIndex.of(group).stepOf(patch)!])
    if (!alone?.rejected.has(patch)) return false
    return (this.linesIfMostlyThere(patch)?.added.total ?? 0) >= FEW_LINES
  }

  private linesIfMostlyThere(patch: QueuePatch): LinesFound | undefined {
    return this.lineCounter.countIfMostlyThere(patch, this.groupsByPatch.get(patch)!)
  }

  /** Marks a diagnosis of fuzz if the source already has most of the lines that the patch adds. */
  private withRepeat(patch: QueuePatch, fuzz: Diagnosis): Diagnosis {
    if (fuzz.cause.kind !== 'source') return fuzz
    const linesFound = this.linesIfMostlyThere(patch)
    if (!linesFound || linesFound.added.total === 0) return fuzz
    return {
      ...fuzz,
      mayRepeat: true,
      linesFound: linesFound.added.total < FEW_LINES ? undefined : linesFound,
    }
  }

  /** If upstream took some of the patch, one diagnosis says so for the rejects that are blocked or unexplained. */
  private withPartTaken(
    patch: QueuePatch,
    diagnoses: Diagnosis[],
    partlyTaken: (issues: ApplyIssue[]) => Diagnosis,
  ): Diagnosis[] {
    const unexplained = diagnoses.filter(
      ({ cause }) => cause.kind === 'blocked' || cause.patches.length === 0,
    )
    if (unexplained.length === 0) return diagnoses
    const issues = unexplained.flatMap((each) => each.issues).sort((a, b) => patchLineOf(a) - patchLineOf(b))
    const present = unexplained
      .filter(({ cause }) => cause.kind === 'source')
      .flatMap((each) => each.issues.filter(seemsAlreadyApplied))
    if (present.length < LEAST_SHARE_OF_REJECTS * issues.length && !this.linesIfMostlyThere(patch)) {
      return diagnoses
    }
    const explained = diagnoses.filter((each) => !unexplained.includes(each))
    return [partlyTaken(issues), ...explained]
  }
}
