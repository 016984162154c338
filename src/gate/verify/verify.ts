// Tries the queue on each of its sources, in memory, under the selections that the inputs `verify` and `apply` ask for.
// It then combines the findings, each patch's fate, and whether every selection is proven.
import { countSelections } from '../../guards/count-selections.js'
import type { Source, Tree } from '../../patch/apply/tree.js'
import type { Previous } from '../../proof/follow/previous.js'
import { hasConflictMarkers, isFullyRead, type QueuePatch } from '../../queue/queue.js'
import type { DraftFinding } from '../findings.js'
import { isNeededOnSomeSource } from '../merged-patches.js'
import type { PatchFate, Proof, SourceFates } from '../report.js'
import { untriedFates, worseOf } from './fates.js'
import { judge } from './judge.js'
import { SourceTrier, type OpenedSource, type SourceResult, type VerifyRequest } from './try-source.js'

export interface Verified {
  findings: DraftFinding[]
  fates: PatchFate[]
  sources?: SourceFates[]
  /** Whether the queue was tried on some source, even if it had no patch to apply there. */
  wasTried: boolean
  proof?: Proof
  /** The source with the plan applied, if the plan was tried and applied in full. */
  tree?: Tree
}

/** `sources` is either the only source, with `previous` as its earlier version, or the config's `sources`. */
export function verify(
  request: VerifyRequest,
  sources: Source | readonly OpenedSource[],
  previous?: Previous,
): Verified {
  const { queue, settings } = request
  const trier = new SourceTrier(request)
  const results =
    'entry' in sources
      ? [trier.try(sources, undefined, previous)]
      : sources.map((guardedSource) => trier.try(guardedSource.source, guardedSource))
  const examined = results.flatMap((result) => result.examined ?? [])
  const isNeededElsewhere = (patch: QueuePatch): boolean =>
    isNeededOnSomeSource(queue, request.queueGuards.space, patch, (guard) =>
      examined.some(
        ({ guardedSource, examination }) =>
          (!guardedSource || guardedSource.guard === guard) && examination.merged.has(patch),
      ),
    )
  const judgements = results.map(({ examined, refusal }) =>
    examined
      ? judge(examined, settings, isNeededElsewhere)
      : { findings: refusal ? [refusal] : [], fates: untriedFates(queue) },
  )
  const [first = untriedFates(queue), ...others] = judgements.map(({ fates }) => fates)
  const bySource = results.flatMap(({ guardedSource }, at) =>
    guardedSource
      ? [{ guard: guardedSource.guard, source: guardedSource.folder, fates: judgements[at]!.fates }]
      : [],
  )
  return {
    findings: judgements.flatMap(({ findings }) => findings),
    fates: others.reduce((worst, fates) => worst.map((fate, at) => worseOf(fate, fates[at]!)), first),
    sources: bySource.length > 0 ? bySource : undefined,
    wasTried: examined.length > 0,
    proof: settings.verify === 'all' ? proofOf(request, results) : undefined,
    tree: examined.find(({ examination }) => examination.tree)?.examination.tree,
  }
}

/** The proof is covered if every selection was tried on every source. To be proven, all must also apply. */
function proofOf({ queue, queueGuards }: VerifyRequest, results: readonly SourceResult[]): Proof {
  const coverages = results.flatMap(({ examined }) => examined?.examination.coverage ?? [])
  const hasAllSources =
    results.every(({ refusal }) => !refusal) &&
    (!results[0]?.guardedSource || results.length === queue.config.sources.length)
  const allRead =
    !hasConflictMarkers(queue.series) &&
    queue.patches.every((patch) => isFullyRead(patch) || !queueGuards.exampleFor(patch.entry.condition))
  const isCovered =
    results.length > 0 && hasAllSources && coverages.every(({ sampled }) => sampled.length === 0)
  const proven = isCovered && allRead && coverages.every(({ rejected }) => rejected.length === 0)
  return {
    proven,
    ...(isCovered && !proven && { covered: true }),
    selections: countSelections(queueGuards.space, queueGuards.selectable)?.toString() ?? null,
    variants: coverages.reduce((sum, { variants }) => sum + variants, 0),
  }
}
