// From what went wrong with a patch under one selection to why.
import { addTo, remembered } from '../../collections.js'
import type { Change } from '../../patch/changes.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { lineOf, type IssuesByPatch } from '../attempt.js'
import { believable } from '../upstream/believable.js'
import { blockerOf } from './blockers.js'
import { CauseFinder, type Cause, type Choice } from './causes.js'
import type { ProofContext } from '../coverage.js'
import { Experiments } from './experiments.js'
import { FEW_LINES } from '../../patch/apply/hunk-lines.js'
import { isAlike, Likeness, type Share } from '../upstream/likeness.js'
import { betterStrip } from './strip.js'
import { Suspects } from './suspects.js'

/** The issues of a patch that have one cause, in the order of the patch file. */
export interface Diagnosis {
  cause: Cause
  issues: ApplyIssue[]
  /** Set if the source has some of the patch, or another form of it. */
  share?: Share
  /** The patch needs fuzz, and the source has its new lines, so it may put them in twice. */
  mayRepeat?: boolean
}

/** If fewer of a patch's rejects than this are there already, the patch is one to rebase. */
const SOME = 0.25

const SOURCE: Cause = { kind: 'source', patches: [] }

export class Diagnoser {
  private readonly groupsByPatch = new Map<QueuePatch, FileGroup[]>()
  private readonly groupsByChange = new Map<Change, FileGroup>()
  private readonly experiments: Experiments
  private readonly suspects = new Suspects()
  private readonly likeness: Likeness

  constructor(private readonly proofContext: ProofContext) {
    for (const group of proofContext.groups) {
      for (const { patch, changes } of group.steps) {
        addTo(this.groupsByPatch, patch, group)
        for (const change of changes) this.groupsByChange.set(change, group)
      }
    }
    this.experiments = new Experiments(proofContext)
    this.likeness = new Likeness(proofContext.source)
  }

  /** For `some` of a patch's issues, which are all rejects or all fuzz. `all` has those of the patches before it. */
  diagnose(patch: QueuePatch, some: readonly ApplyIssue[], all: IssuesByPatch, choice: Choice): Diagnosis[] {
    const issues = some.map(believable).sort((a, b) => lineOf(a) - lineOf(b))
    const share = this.evidentShare(patch, issues[0]!)
    if (share) return [{ cause: SOURCE, issues, share }]
    const finder = new CauseFinder(
      this.experiments,
      this.suspects,
      (other) => this.groupsByPatch.get(other)!,
      patch,
      some,
      choice,
    )
    const byCause = new Map<string, Diagnosis>()
    for (const issue of issues) {
      const cause = this.causeOf(patch, issue, all, choice, finder)
      const key =
        cause.kind === 'blocked'
          ? ''
          : `${cause.kind} ${cause.patches.map(({ entry }) => entry.index).join()}`
      const diagnosis = remembered(byCause, key, () => ({ cause, issues: [] }))
      diagnosis.cause = {
        kind: cause.kind,
        patches: [...new Set([...diagnosis.cause.patches, ...cause.patches])],
      }
      diagnosis.issues.push(issue)
    }
    const diagnoses = [...byCause.values()]
    return some.some(isReject)
      ? this.withShare(patch, diagnoses)
      : diagnoses.map((each) => this.withRepeat(patch, each))
  }

  /** A patch that the source has most of, and that fails on the source alone, needs no further experiment. */
  private evidentShare(patch: QueuePatch, first: ApplyIssue): Share | undefined {
    if (!isReject(first)) return undefined
    const group = this.groupsByChange.get(first.change)!
    const alone = this.experiments.run(
      group,
      group.steps.filter((step) => step.patch === patch),
    )
    if (!alone?.rejected.has(patch)) return undefined
    const share = this.shareOf(patch)
    return share.added.of >= FEW_LINES && isAlike(share) ? share : undefined
  }

  private shareOf(patch: QueuePatch): Share {
    return this.likeness.shareOf(patch, this.groupsByPatch.get(patch)!)
  }

  private withRepeat(patch: QueuePatch, fuzz: Diagnosis): Diagnosis {
    if (fuzz.cause.kind !== 'source') return fuzz
    const share = this.shareOf(patch)
    if (share.added.of === 0 || !isAlike(share)) return fuzz
    return { ...fuzz, mayRepeat: true, share: share.added.of < FEW_LINES ? undefined : share }
  }

  private causeOf(
    patch: QueuePatch,
    issue: ApplyIssue,
    all: IssuesByPatch,
    choice: Choice,
    finder: CauseFinder,
  ): Cause {
    const group = this.groupsByChange.get(issue.change)!
    const earlier = group.steps.filter(
      (step) => step.patch.entry.index < patch.entry.index && choice.isPushed(step.patch),
    )
    const blocker = blockerOf(issue, earlier, all)
    if (blocker) return { kind: 'blocked', patches: [blocker] }
    const cause = finder.causeOf(issue, group)
    // A patch that failed may have left its other hunks in the wrong places.
    const mayHaveStrayed = (other: QueuePatch): boolean => {
      const own = all.get(other) ?? []
      return own.some(isReject) && own.some((each) => !isReject(each) && each.path === issue.path)
    }
    const failed = cause.kind === 'clash' ? cause.patches.filter(mayHaveStrayed) : []
    return failed.length > 0 ? { kind: 'blocked', patches: failed } : cause
  }

  /** If upstream took some of the patch, that is the one cause of all that no clash or gap in the queue explains. */
  private withShare(patch: QueuePatch, diagnoses: Diagnosis[]): Diagnosis[] {
    const open = diagnoses.filter(({ cause }) => cause.kind === 'blocked' || cause.patches.length === 0)
    if (open.length === 0) return diagnoses
    const share = this.shareOf(patch)
    const isAlreadyApplied = ({ kind, change }: ApplyIssue): boolean =>
      kind === 'already' ||
      (kind === 'done' && betterStrip(change, patch.entry.strip, this.proofContext.source) === undefined)
    const there = open.flatMap(({ cause, issues }) =>
      cause.kind === 'source' ? issues.filter(isAlreadyApplied) : [],
    )
    const issues = open.flatMap((diagnosis) => diagnosis.issues).sort((a, b) => lineOf(a) - lineOf(b))
    if (there.length < SOME * issues.length && !isAlike(share)) return diagnoses
    return [{ cause: SOURCE, issues, share }, ...diagnoses.filter((other) => !open.includes(other))]
  }
}
