// From all that was found on one source to its findings and fates.
import { remembered } from '../../collections.js'
import { sorted } from '../../guards/guard.js'
import type { ProofContext } from '../../proof/coverage.js'
import type { Examination } from '../../proof/examine.js'
import { suggestGuards } from '../../proof/cause/suggest.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { GuardedSource } from '../../settings/config.js'
import type { Settings } from '../../settings/settings.js'
import { describeSelection, printable } from '../../text/words.js'
import type { UnratedFinding } from '../findings.js'
import type { PatchFate } from '../report.js'
import { guardCommand, reproduceCommand } from './commands.js'
import { explainAmbiguous } from './explain-ambiguous.js'
import { explainCoverage } from './explain-coverage.js'
import { explainMerged } from './explain-merged.js'
import { Explainer, type Explained } from './explain.js'
import { untriedFates, worseOf } from './fates.js'
import { checkStrip } from './strip.js'

export interface Examined {
  proofContext: ProofContext
  examination: Examination
  tried: readonly QueuePatch[]
  /** Which of the config's `sources` it is. */
  named?: GuardedSource
}

export interface Judgement {
  findings: UnratedFinding[]
  fates: PatchFate[]
}

export function judge(
  { proofContext, examination, tried, named }: Examined,
  settings: Settings,
  isNeededElsewhere: (patch: QueuePatch) => boolean = () => false,
): Judgement {
  const { queue, source } = proofContext
  const { merged, observations, coverage } = examination
  const fates = untriedFates(queue)
  for (const { entry } of tried) {
    const fate = fates[entry.index]!
    if (fate.fate === 'untried') fate.fate = 'applies'
  }
  const found: { patch: QueuePatch; finding: UnratedFinding }[] = []
  const placed = (finding: UnratedFinding, guards?: string[], mend?: string): UnratedFinding => {
    const lines = [finding.message]
    if (named) lines.push(`   source: ${printable(named.folder)}`)
    if (guards) {
      lines.push(
        `selection: ${describeSelection(guards)}`,
        `reproduce: ${reproduceCommand(settings, guards)}`,
      )
    }
    if (mend) lines.push(`      fix: ${mend}`)
    return {
      ...finding,
      message: lines.join('\n'),
      ...(guards && { selection: guards }),
      ...(named && { source: named.folder }),
    }
  }
  const record = (patch: QueuePatch, explained: Explained, guards?: string[], mend?: string): void => {
    const finding = placed(explained.finding, guards, mend)
    const { because, selection, source } = finding
    const { name, index } = patch.entry
    const neededElsewhere = (explained.fate === 'merged' && isNeededElsewhere(patch)) || undefined
    const fate = {
      name,
      fate: explained.fate,
      because,
      selection,
      source,
      found: explained.found,
      neededElsewhere,
    }
    found.push({ patch, finding })
    fates[index] = worseOf(fates[index]!, withoutGaps(fate))
  }
  const tellMerged = (patch: QueuePatch): Explained =>
    explainMerged(queue, patch, merged.get(patch)!, isNeededElsewhere(patch) ? named?.guard : undefined)

  const explainer = new Explainer(proofContext)
  const mends = new Map<QueuePatch, string | undefined>()
  for (const observation of observations) {
    const { patch, selection, isWitness } = observation
    const guards = isWitness ? sorted(selection) : undefined
    for (const explained of merged.has(patch) ? [tellMerged(patch)] : explainer.explain(observation)) {
      const [culprit] = explained.culprits
      const suggest = (): string | undefined => {
        const suggested = suggestGuards(proofContext, patch, culprit!, selection, coverage!)
        return suggested && guardCommand(settings, patch, suggested)
      }
      const isClash = guards && culprit && explained.fate === 'conflicts'
      record(patch, explained, guards, isClash ? remembered(mends, patch, suggest) : undefined)
    }
  }
  for (const patch of merged.keys()) {
    if (fates[patch.entry.index]!.fate !== 'merged') record(patch, tellMerged(patch))
  }
  for (const { patch, finding, guards } of explainAmbiguous(observations, coverage?.wandering ?? [])) {
    found.push({ patch, finding: placed(finding, guards) })
  }

  const others = [
    ...(coverage ? explainCoverage(proofContext, coverage) : []),
    ...checkStrip(queue, tried, source),
  ]
  const inOrder = found
    .sort((a, b) => a.patch.entry.index - b.patch.entry.index)
    .map(({ finding }) => finding)
  return { findings: [...inOrder, ...others.map((finding) => placed(finding))], fates }
}

function withoutGaps<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T
}
