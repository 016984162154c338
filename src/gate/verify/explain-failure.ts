// Writes the findings for a patch that fails or needs fuzz, each with the fate that it implies.
import { isReject, seemsAlreadyApplied, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { patchLineOf } from '../../proof/attempt.js'
import type { Cause } from '../../proof/cause/causes.js'
import type { Diagnosis } from '../../proof/cause/diagnose.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { ProofContext } from '../../proof/coverage.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { RuleName } from '../../settings/rules.js'
import type { Explanation } from '../../text/explanation.js'
import { counted, quote } from '../../text/words.js'
import { inPatch, inSeries, type DraftFinding, type DraftRelated } from '../findings.js'
import type { Fate, PatchFate } from '../report.js'
import { Blame } from './blame.js'
import { describeIssue, mismatchDetails } from './describe-issue.js'
import { amountOf, describeDoubt, describePartlyMerged } from './describe-partly-merged.js'
import { rankOf } from './fates.js'
import { explanationOf, joined, quotedNames, wordingOf } from './sentences.js'

export interface ExplainedFailure extends Pick<PatchFate, 'fate' | 'found' | 'commit'> {
  finding: DraftFinding
  /** The other patches that cause it. */
  culprits: readonly QueuePatch[]
}

const MAY_REPEAT = 'The source already has lines that the patch adds, so they may be there twice.'
/** Only this many of a patch's further hunks show the line that differs. */
const MOST_DETAILED = 10

export class FailureExplainer {
  private readonly blame: Blame

  constructor(
    private readonly proofContext: ProofContext,
    movedInto: string | undefined,
  ) {
    this.blame = new Blame(proofContext, movedInto)
  }

  /**
   * Gives a finding for each cause. But if many selections are tried and the patch is rejected under this one, it gives
   * only the finding for the worst cause, which lists the others as further places.
   */
  explain(observation: Observation): ExplainedFailure[] {
    const isDueToSource = ({ cause }: Diagnosis): number => Number(cause.kind === 'source')
    const worstFirst = observation.diagnoses.toSorted(
      (a, b) => rankOf(fateOf(b)) - rankOf(fateOf(a)) || isDueToSource(b) - isDueToSource(a),
    )
    const [worst, ...others] = worstFirst
    if (observation.isOneOfMany && worst?.issues.some(isReject)) {
      return [this.explainCause(observation, worst, others)]
    }
    return worstFirst.map((diagnosis) => this.explainCause(observation, diagnosis, []))
  }

  private explainCause(
    observation: Observation,
    diagnosis: Diagnosis,
    others: Diagnosis[],
  ): ExplainedFailure {
    const { patch } = observation
    const fate = fateOf(diagnosis)
    const first = bestExampleOf(diagnosis)
    // The finding of a blocked patch points at the series, so all of its hunks are further places.
    const further = [
      ...diagnosis.issues
        .filter((issue) => issue !== first || fate === 'blocked')
        .map((issue) => ({ issue })),
      ...others.flatMap(({ issues, cause }) => issues.map((issue) => ({ issue, cause }))),
    ]
    const causes = [diagnosis, ...others.filter((other) => fateOf(other) === fate)].map(({ cause }) => cause)
    const culprits = [...new Set(causes.flatMap(({ patches }) => patches))]
    // The advice for patches that come too late is to move them "in that order", so those are not sorted.
    if (diagnosis.cause.kind !== 'later') culprits.sort((a, b) => a.entry.index - b.entry.index)
    const position =
      fate === 'blocked'
        ? inSeries(this.proofContext.queue, patch.entry, patch.entry.name)
        : inPatch(patch, patchLineOf(first))
    const finding: DraftFinding = {
      rule: ruleOf([diagnosis, ...others]),
      ...this.describe(observation, diagnosis, first),
      ...position,
      ...(culprits.length > 0 && { because: culprits.map(({ entry }) => entry.name) }),
      related: this.relatedPlaces(observation, diagnosis, further),
    }
    return { fate, found: diagnosis.linesFound && amountOf(diagnosis.linesFound), culprits, finding }
  }

  private describe(
    { patch, selection }: Observation,
    diagnosis: Diagnosis,
    first: ApplyIssue,
  ): Explanation & Pick<DraftFinding, 'editsSeries'> {
    const { cause, issues, linesFound, mayRepeat, presences } = diagnosis
    if (linesFound && !mayRepeat) return describePartlyMerged(patch, linesFound, first, presences)
    const { sentence, editsSeries } = this.blame.advise(patch, first, diagnosis, selection)
    if (cause.kind === 'blocked') {
      const paths = new Set(issues.map(({ path }) => path))
      const files = paths.size === 1 ? quote(first.path) : counted(paths.size, 'file')
      const reason = `builds on what ${quotedNames(cause.patches)} ${cause.patches.length === 1 ? 'does' : 'do'} to ${files}.`
      const problem = `${quote(patch.entry.name)} could not be tried: it ${reason}`
      return { ...explanationOf(problem, undefined, sentence), brief: `It ${reason}` }
    }
    const advice = mayRepeat ? joined(MAY_REPEAT, sentence) : sentence
    return {
      ...explanationOf(
        describeIssue(first, patch),
        this.blame.describeCause(first, cause, selection),
        advice,
      ),
      brief: wordingOf(describeIssue(first)),
      details: diagnosis.betterStrip ? [] : mismatchDetails(first),
      editsSeries,
    }
  }

  /** `places` are the other issues of the patch. Each has a `cause` if that is not the finding's own. */
  private relatedPlaces(
    { patch, selection, isOneOfMany }: Observation,
    diagnosis: Diagnosis,
    places: readonly { issue: ApplyIssue; cause?: Cause }[],
  ): DraftRelated[] {
    const isDetailed = !isOneOfMany && fateOf(diagnosis) === 'conflicts' && !diagnosis.betterStrip
    return places.map(({ issue, cause }, at) => {
      const why = cause
        ? this.blame.describeCause(issue, cause, selection)
        : describeDoubt(diagnosis.presences?.get(issue))
      const details = isDetailed && at < MOST_DETAILED ? mismatchDetails(issue) : []
      return {
        file: patch.path,
        line: patchLineOf(issue),
        problem: wordingOf(describeIssue(issue)),
        cause: why && wordingOf(why),
        details: details.length > 0 ? details : undefined,
      }
    })
  }
}

/** The issue that the finding points at. A hunk that the source already has comes last, since it needs no work. */
function bestExampleOf({ cause, issues, linesFound, presences }: Diagnosis): ApplyIssue {
  const needsWork = (issue: ApplyIssue): boolean =>
    linesFound
      ? presences?.get(issue)?.answer !== 'certain'
      : cause.kind !== 'source' || !seemsAlreadyApplied(issue)
  return issues.find(needsWork) ?? issues[0]!
}

function fateOf({ cause, issues, linesFound }: Diagnosis): Fate {
  if (linesFound) return 'partly-merged'
  if (cause.kind === 'blocked') return 'blocked'
  return issues.some(isReject) ? 'conflicts' : 'drifted'
}

function ruleOf(diagnoses: readonly Diagnosis[]): RuleName {
  const own = diagnoses.filter(({ cause }) => cause.kind !== 'blocked')
  const issues = own.flatMap((each) => each.issues)
  if (issues.length === 0) return 'not-tried'
  if (!issues.some(isReject)) return 'fuzzy-hunk'
  if (issues.some(({ kind }) => kind === 'is-link' || kind === 'under-link')) return 'unsafe-path'
  // A wrong -p can make a change seem applied, although neither another patch nor the source has made it.
  const onlySeemsDone = own.some(({ cause, linesFound }) => cause.kind === 'source' && !linesFound)
  return issues.every(seemsAlreadyApplied) && !onlySeemsDone ? 'already-applied' : 'does-not-apply'
}
