// What each kind of fix is given, and what it gives back.
import type { Finding, Fix, PatchFate, SourceFates, Unfixed } from '../gate/report.js'
import type { OpenedSource } from '../gate/verify/evaluate-on-source.js'
import type { SelectionSpace } from '../guards/space.js'
import type { Source } from '../patch/apply/tree.js'
import type { Budget } from '../proof/budget.js'
import type { ProofContext } from '../proof/coverage.js'
import { groupFiles } from '../queue/file-groups.js'
import { QueueGuards } from '../queue/queue-guards.js'
import type { Queue, QueueFiles, QueuePatch } from '../queue/queue.js'
import type { Settings } from '../settings/settings.js'

export interface QueueToFix {
  queue: Queue
  settings: Settings
  files: QueueFiles
  configPath: string
  source?: Source
  sources?: readonly OpenedSource[]
  /** Why a file of the queue may not be changed, as words that follow "because". */
  whyReadOnly: (path: string) => string | undefined
}

export interface SourceContext extends ProofContext {
  /** Which of the config's `sources` it is. */
  guard?: string
}

export interface Job extends QueueToFix {
  fates: readonly PatchFate[]
  sourceFates?: readonly SourceFates[]
  findings: readonly Finding[]
  /** All valid selections. */
  space: SelectionSpace
  /** One for each source that is at hand. */
  proofContexts: readonly SourceContext[]
  /** The guards of those that are not. */
  unseen: readonly string[]
}

export interface Mend {
  /** New bytes by path; undefined removes the file. */
  writes: Map<string, Buffer | undefined>
  fixes: Fix[]
  unfixed: Unfixed[]
}

export const PAST_BUDGET = 'what it would change cannot be checked within the budget'

export function emptyMend(): Mend {
  return { writes: new Map(), fixes: [], unfixed: [] }
}

export function jobOf(
  toFix: QueueToFix,
  { fates, sources, findings }: Pick<Job, 'fates' | 'findings'> & { sources?: readonly SourceFates[] },
  budget: Budget,
): Job {
  const { queue, settings } = toFix
  const { space } = new QueueGuards(queue.series, queue.config)
  const common = { queue, groups: groupFiles(queue.patches), fuzz: settings.fuzz, budget }
  const proofContexts: SourceContext[] = toFix.source
    ? [{ ...common, space, source: toFix.source }]
    : (toFix.sources ?? []).flatMap(({ guard, source }) =>
        source ? [{ ...common, guard, source, space: space.requiring(guard) }] : [],
      )
  const guards = queue.config.sources.map(({ guard }) => guard)
  const unseen = guards.filter((guard) => !proofContexts.some((proofContext) => proofContext.guard === guard))
  return {
    ...toFix,
    fates,
    sourceFates: sources,
    findings,
    space,
    proofContexts: proofContexts.filter((proofContext) => proofContext.space.example()),
    unseen,
  }
}

/** Why the patch's file must stay as it is, as words that follow "because". */
export function whyUntouchable(
  { space, unseen, whyReadOnly }: Job,
  { path, entry }: QueuePatch,
): string | undefined {
  const guard = unseen.find((name) => space.requiring(name).exampleWhere(entry.condition))
  return guard === undefined
    ? whyReadOnly(path)
    : `the source of ${guard} is not at hand, and it is pushed there too`
}
