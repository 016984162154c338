// Turns all that the proof found on one source into findings, and gives each patch its fate on that source.
import { remembered } from '../../collections.js'
import { sorted } from '../../guards/guard.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import type { Observation } from '../../proof/cause/observe.js'
import { suggestGuards } from '../../proof/cause/suggest.js'
import type { Coverage, ProofContext, SampledGroup } from '../../proof/coverage.js'
import type { Examination } from '../../proof/examine.js'
import { MOST_SAMPLED_GUARDS } from '../../proof/prove.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { GuardedSource } from '../../settings/config.js'
import type { Settings } from '../../settings/settings.js'
import { withDetails, type Detail } from '../../text/explanation.js'
import { counted, listed, quote, withCommas } from '../../text/words.js'
import { inSeries, type DraftFinding } from '../findings.js'
import type { PatchFate } from '../report.js'
import { guardCommand, reproductionDetails } from './commands.js'
import { FailureExplainer, type ExplainedFailure } from './explain-failure.js'
import { explainMerged } from './explain-merged.js'
import { explainAmbiguous, explainMisplaced, type PatchFinding } from './explain-places.js'
import { checkStrip } from './explain-strip.js'
import { withUpgradeEvidence } from './explain-upgrade.js'
import { untriedFates, worseOf } from './fates.js'
import { explanationOf, joined } from './sentences.js'
import type { MissingFiles } from './wrong-source.js'

export interface ExaminedSource {
  proofContext: ProofContext
  examination: Examination
  /** The patches that were tried on this source. */
  tried: readonly QueuePatch[]
  /** Which of the config's `sources` it is. */
  guardedSource?: GuardedSource
  /** Set if the source lacks most of the files that the patches change. */
  missingFiles?: MissingFiles
}

export interface Judgement {
  findings: DraftFinding[]
  fates: PatchFate[]
}

/** `isNeededElsewhere` says whether another of the config's `sources` still needs a patch that this one has merged. */
export function judge(
  examined: ExaminedSource,
  settings: Settings,
  isNeededElsewhere: (patch: QueuePatch) => boolean = () => false,
): Judgement {
  return new Judge(examined, settings, isNeededElsewhere).judge()
}

class Judge {
  private readonly fates: PatchFate[]
  private readonly patchFindings: { patch: QueuePatch; finding: DraftFinding }[] = []
  private readonly guardCommands = new Map<QueuePatch, string | undefined>()
  private readonly hasGuards: boolean

  constructor(
    private readonly examined: ExaminedSource,
    private readonly settings: Settings,
    private readonly isNeededElsewhere: (patch: QueuePatch) => boolean,
  ) {
    const { queue } = examined.proofContext
    this.hasGuards =
      Boolean(examined.guardedSource) || queue.series.entries.some(({ guards }) => guards.length > 0)
    this.fates = untriedFates(queue)
    for (const { entry } of examined.tried) {
      const fate = this.fates[entry.index]!
      if (fate.fate === 'untried') fate.fate = 'applies'
    }
  }

  judge(): Judgement {
    const { proofContext, examination, tried, missingFiles } = this.examined
    const { merged, observations, coverage, inWrongFunction, upgrade } = examination
    const explainer = new FailureExplainer(proofContext, missingFiles?.movedInto)
    for (const observation of observations) this.recordObservation(observation, explainer)
    for (const patch of merged.keys()) {
      if (this.fates[patch.entry.index]!.fate !== 'merged') this.record(patch, this.explainMerged(patch))
    }
    for (const patch of upgrade ? tried : []) {
      const moved = upgrade?.follow(patch)?.moved ?? []
      if (moved.length > 0) this.fates[patch.entry.index]!.moved = moved
    }

    const failing = new Set([...merged.keys(), ...observations.filter(hasReject).map(({ patch }) => patch)])
    const applying = tried.filter((patch) => !failing.has(patch))
    this.add(explainAmbiguous(observations, coverage?.wandering ?? []))
    this.add(explainMisplaced(applying, inWrongFunction, upgrade))

    const ofPatches = this.patchFindings
      .sort((a, b) => a.patch.entry.index - b.patch.entry.index)
      .map(({ finding }) => finding)
    const others = [
      ...(coverage ? explainCoverage(proofContext, coverage) : []),
      ...checkStrip(proofContext.queue, tried, proofContext.source),
    ]
    const findings = [
      ...(missingFiles ? [this.withWhereSeen(missingFiles.finding)] : []),
      ...ofPatches,
      ...others.map((finding) => this.withWhereSeen(finding)),
    ]
    return { findings, fates: this.fates }
  }

  /** Records what went wrong with one patch under one selection. */
  private recordObservation(observation: Observation, explainer: FailureExplainer): void {
    const { merged, upgrade } = this.examined.examination
    const { patch, selection, isOneOfMany } = observation
    const guards = isOneOfMany ? sorted(selection) : undefined
    if (merged.has(patch)) this.record(patch, this.explainMerged(patch), guards)
    const failures = explainer
      .explain(observation)
      .map((failure) => (upgrade ? withUpgradeEvidence(failure, patch, observation, upgrade) : failure))
    // If upstream took the patch in another form, that matters more than that it builds on a patch which failed.
    const isPartlyMerged = failures.some(({ fate }) => fate === 'partly-merged')
    for (const failure of failures.filter(({ fate }) => !isPartlyMerged || fate !== 'blocked')) {
      this.record(patch, failure, guards, this.guardFixDetails(observation, failure))
    }
  }

  private explainMerged(patch: QueuePatch): ExplainedFailure {
    const { proofContext, examination, guardedSource } = this.examined
    const { merged, upgrade } = examination
    const explained = explainMerged(proofContext.queue, patch, {
      later: merged.get(patch)!,
      sourceGuard: this.isNeededElsewhere(patch) ? guardedSource?.guard : undefined,
      followed: upgrade?.follow(patch),
    })
    return upgrade ? withUpgradeEvidence(explained, patch, undefined, upgrade) : explained
  }

  /** If the patch conflicts with another under some selections, suggests a command whose guards prevent that. */
  private guardFixDetails(
    { patch, selection, isOneOfMany }: Observation,
    explained: ExplainedFailure,
  ): Detail[] {
    const [culprit] = explained.culprits
    if (!isOneOfMany || !culprit || explained.fate !== 'conflicts') return []
    const { proofContext, examination } = this.examined
    const command = remembered(this.guardCommands, patch, () => {
      const guards = suggestGuards(proofContext, patch, culprit, selection, examination.coverage!)
      return guards && guardCommand(this.settings, patch, guards)
    })
    return command ? [{ kind: 'value', label: 'fix', text: command }] : []
  }

  /** Keeps the finding, and gives the patch the failure's fate unless it has a worse one already. */
  private record(
    patch: QueuePatch,
    explained: ExplainedFailure,
    guards?: string[],
    details: Detail[] = [],
  ): void {
    const finding = withDetails(this.withWhereSeen(explained.finding, guards), ...details)
    const { name, index } = patch.entry
    const { because, selection, source } = finding
    const { fate, found, commit } = explained
    const neededElsewhere = (fate === 'merged' && this.isNeededElsewhere(patch)) || undefined
    this.patchFindings.push({ patch, finding })
    this.fates[index] = worseOf(
      this.fates[index]!,
      withoutUndefined({ name, fate, because, selection, source, found, neededElsewhere, commit }),
    )
  }

  private add(findings: readonly PatchFinding[]): void {
    for (const { patch, finding, guards } of findings) {
      this.patchFindings.push({ patch, finding: this.withWhereSeen(finding, guards) })
    }
  }

  /** Adds the source and the selection under which the finding shows. */
  private withWhereSeen(finding: DraftFinding, guards?: string[]): DraftFinding {
    const { guardedSource } = this.examined
    const details = reproductionDetails(this.settings, {
      source: guardedSource?.folder,
      selection: this.hasGuards ? guards : undefined,
    })
    return {
      ...withDetails(finding, ...details),
      ...(guards && { selection: guards }),
      ...(guardedSource && { source: guardedSource.folder }),
    }
  }
}

/** The findings for what the proof left out: failing selections beyond its limit, and files beyond its budget. */
function explainCoverage(proofContext: ProofContext, { unlisted, sampled }: Coverage): DraftFinding[] {
  const findings = sampled.map((each) => explainSampled(proofContext, each))
  if (unlisted.count === 0n) return findings
  const count = `${unlisted.isExact ? '' : 'At least '}${withCommas(unlisted.count)}`
  const problem = `${count} more of the smallest selections that fail ${unlisted.count === 1n ? 'is' : 'are'} not listed.`
  const advice = {
    text: 'Fix these, or add constraints, and run again.',
    identity: 'Mend these, or add constraints, and run again.',
  }
  return [{ rule: 'does-not-apply', ...explanationOf(problem, undefined, advice) }, ...findings]
}

function explainSampled(
  { queue, budget }: ProofContext,
  { group, guards, samples }: SampledGroup,
): DraftFinding {
  const lastGuarded = group.steps.findLast(({ patch }) => patch.entry.guards.length > 0) ?? group.steps[0]!
  const { entry } = lastGuarded.patch
  const paired = guards.length > MOST_SAMPLED_GUARDS ? `the first ${MOST_SAMPLED_GUARDS}` : 'those guards'
  const problem = `${quote(group.path)} is patched under ${counted(guards.length, 'guard')} (${listed(guards)}), and its variants do not fit the budget of ${budget.size}.`
  const sampling = {
    text: `Only ${samples} were tried. They cover every valid combination of any two of ${paired}.`,
    identity: `Only ${samples} were tried, in which every two of ${paired} meet in every valid way.`,
  }
  return {
    rule: 'not-proven',
    ...explanationOf(joined(problem, sampling), undefined, 'Raise "budget", or add constraints.'),
    ...inSeries(queue, entry, entry.name),
  }
}

function hasReject({ diagnoses }: Observation): boolean {
  return diagnoses.some(({ issues }) => issues.some(isReject))
}

function withoutUndefined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T
}
