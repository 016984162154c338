// Puts what was observed of a patch into findings, one for each cause, each with the fate that it means.
import { isReject, isAlreadyApplied } from '../../patch/apply/apply-issue.js'
import { lineOf } from '../../proof/attempt.js'
import type { ProofContext } from '../../proof/coverage.js'
import type { Diagnosis } from '../../proof/cause/diagnose.js'
import type { Observation } from '../../proof/cause/observe.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { RuleName } from '../../settings/rules.js'
import { counted, quote } from '../../text/words.js'
import { inPatch, inSeries, withRelated, type UnratedFinding } from '../findings.js'
import type { PatchFate, Related } from '../report.js'
import { Blame, namesOf } from './blame.js'
import { describeIssue, detailsOf } from './describe.js'
import { amountOf, describeShare } from './describe-share.js'
import { rankOf } from './fates.js'

export interface Explained extends Pick<PatchFate, 'fate' | 'found'> {
  finding: UnratedFinding
  /** The other patches that cause it. */
  culprits: readonly QueuePatch[]
}

const REPEATS = 'The source already has lines that the patch adds, so they may be there twice. '
/** Comparing a hunk with its file costs the size of the file. */
const MOST_DETAILED = 10

export class Explainer {
  private readonly blame: Blame

  constructor(private readonly proofContext: ProofContext) {
    this.blame = new Blame(proofContext)
  }

  /** A selection that was found to fail is itself the cause, so it gets one finding. */
  explain(observation: Observation): Explained[] {
    const { diagnoses, isWitness } = observation
    const isOwn = ({ cause }: Diagnosis): boolean => cause.kind === 'source'
    const worstFirst = diagnoses.toSorted(
      (a, b) => rankOf(fateOf(b)) - rankOf(fateOf(a)) || Number(isOwn(b)) - Number(isOwn(a)),
    )
    const [worst, ...others] = worstFirst
    if (isWitness && worst?.issues.some(isReject)) return [this.explainCause(observation, worst, others)]
    return worstFirst.map((diagnosis) => this.explainCause(observation, diagnosis, []))
  }

  private explainCause(
    { patch, selection, isWitness }: Observation,
    diagnosis: Diagnosis,
    others: Diagnosis[],
  ): Explained {
    const { cause, share, mayRepeat } = diagnosis
    // A hunk that is there already is a poor example of why a patch needs rebasing.
    const example =
      cause.kind === 'source' && !share
        ? diagnosis.issues.find((issue) => !isAlreadyApplied(issue))
        : undefined
    const issues = example
      ? [example, ...diagnosis.issues.filter((issue) => issue !== example)]
      : diagnosis.issues
    const [name, first] = [quote(patch.entry.name), issues[0]!]
    const fate = fateOf(diagnosis)
    const mend = (): string => (mayRepeat ? REPEATS : '') + this.blame.mend(patch, first, cause, selection)
    let lines
    if (share && !mayRepeat) lines = describeShare(name, share, describeIssue(first))
    else if (fate === 'blocked') {
      const files = new Set(issues.map(({ path }) => path))
      const deed = `${namesOf(cause.patches)} ${cause.patches.length === 1 ? 'does' : 'do'}`
      const where = files.size === 1 ? quote(first.path) : counted(files.size, 'file')
      lines = [`${name} could not be tried: it builds on what ${deed} to ${where}. ${mend()}`]
    } else {
      const sentences = [describeIssue(first, patch), this.blame.culprits(first, cause, selection), mend()]
      lines = [sentences.filter(Boolean).join(' '), ...detailsOf(first)]
    }

    const isDetailed = !isWitness && fate === 'conflicts'
    const further = [
      ...issues.slice(fate === 'blocked' ? 0 : 1).map((issue) => ({ issue, cause: undefined })),
      ...others.flatMap((other) => other.issues.map((issue) => ({ issue, cause: other.cause }))),
    ]
    const related = further.map(({ issue, cause }, at): Related => {
      const sentences = [describeIssue(issue), cause && this.blame.culprits(issue, cause, selection)]
      const details = isDetailed && at < MOST_DETAILED ? detailsOf(issue) : []
      return {
        file: patch.path,
        line: lineOf(issue),
        message: [sentences.filter(Boolean).join(' '), ...details].join('\n'),
      }
    })

    const causes = [cause, ...others.filter((other) => fateOf(other) === fate).map((other) => other.cause)]
    const culprits = [...new Set(causes.flatMap(({ patches }) => patches))].sort(
      (a, b) => a.entry.index - b.entry.index,
    )
    const place =
      fate === 'blocked'
        ? inSeries(this.proofContext.queue, patch.entry, patch.entry.name)
        : inPatch(patch, lineOf(first))
    return {
      fate,
      found: share && amountOf(share),
      culprits,
      finding: withRelated(
        {
          rule: ruleOf(diagnosis, others),
          message: lines.join('\n'),
          ...place,
          ...(culprits.length > 0 && { because: culprits.map(({ entry }) => entry.name) }),
        },
        related,
      ),
    }
  }
}

function fateOf({ cause, issues, share }: Diagnosis): PatchFate['fate'] {
  if (share) return 'partly-merged'
  if (cause.kind === 'blocked') return 'blocked'
  return issues.some(isReject) ? 'conflicts' : 'drifted'
}

function ruleOf(diagnosis: Diagnosis, others: readonly Diagnosis[]): RuleName {
  const own = [diagnosis, ...others].filter(({ cause }) => cause.kind !== 'blocked')
  const issues = own.flatMap((each) => each.issues)
  if (issues.length === 0) return 'not-tried'
  if (!issues.some(isReject)) return 'fuzzy-hunk'
  if (issues.some(({ kind }) => kind === 'is-link' || kind === 'under-link')) return 'unsafe-path'
  // The source alone makes a change seem done only by having it, or under the wrong -p.
  const isMisread = own.some(({ cause, share }) => cause.kind === 'source' && !share)
  return issues.every(isAlreadyApplied) && !isMisread ? 'already-applied' : 'does-not-apply'
}
