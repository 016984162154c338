// What each kind of fix is given and what it returns, and the checks that several of them share.
//
// A fix that leaves a patch alone says why. Throughout this folder, such a reason is a clause that follows the word
// "because", like "it is an encoded mail".
import type { Fate, Finding, Fix, PatchFate, Report, SourceFates, Unfixed } from '../gate/report.js'
import type { OpenedSource } from '../gate/verify/evaluate-on-source.js'
import { distinctConditions } from '../guards/condition.js'
import type { Forbidden } from '../guards/constraints.js'
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import { variantsOf } from '../guards/variants.js'
import type { Source } from '../patch/apply/tree.js'
import type { Budget } from '../proof/budget.js'
import type { ProofContext } from '../proof/coverage.js'
import type { Previous } from '../proof/follow/previous.js'
import { groupFiles, type FileGroup } from '../queue/file-groups.js'
import { withFiles } from '../queue/overlay-files.js'
import { QueueGuards } from '../queue/queue-guards.js'
import type { Queue, QueueFiles, QueuePatch } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import type { Settings } from '../settings/settings.js'

export interface QueueToFix {
  queue: Queue
  settings: Settings
  files: QueueFiles
  configPath: string
  source?: Source
  previous?: Previous
  sources?: readonly OpenedSource[]
  /** The revision that is tried, if the source is a pinned upstream. */
  upstream?: Report['upstream']
  /** Why a file of the queue may not be changed. Undefined if it may. */
  whyReadOnly: (path: string) => string | undefined
}

/** What a proof on one source needs. */
export interface SourceContext extends ProofContext {
  /** If the config has several `sources`, the guard that picks this one. */
  guard?: string
}

/** What a fix is given: the queue, and what trying it showed. */
export interface FixJob extends QueueToFix {
  fates: readonly PatchFate[]
  sourceFates?: readonly SourceFates[]
  findings: readonly Finding[]
  /** All valid selections. */
  space: SelectionSpace
  /** One for each source that is read, and that some valid selection picks. */
  proofContexts: readonly SourceContext[]
  /**
   * The guards of the config's sources that are not read: they are not checked out, or the run names another source.
   */
  absentSources: readonly string[]
}

export interface FixResult {
  /** New bytes by path; undefined removes the file. */
  writes: Map<string, Buffer | undefined>
  fixes: Fix[]
  unfixed: Unfixed[]
}

/** The fates of a patch that does not apply, and that is neither wholly merged nor damaged. */
export const FAILING_FATES: readonly Fate[] = ['conflicts', 'partly-merged', 'blocked']

export const OVER_BUDGET = 'what it would change cannot be checked within the budget'
/** New hunks are made from the file of each variant, and all of those are held in memory at once. */
const MOST_LISTED_VARIANTS = 4096

export function noFixes(): FixResult {
  return { writes: new Map(), fixes: [], unfixed: [] }
}

export function jobOf(
  toFix: QueueToFix,
  { fates, sources, findings }: Pick<FixJob, 'fates' | 'findings'> & { sources?: readonly SourceFates[] },
  budget: Budget,
): FixJob {
  const { queue, settings } = toFix
  const { space } = new QueueGuards(queue.series, queue.config)
  const common = { queue, groups: groupFiles(queue.patches), fuzz: settings.fuzz, budget }
  const proofContexts: SourceContext[] = toFix.source
    ? [{ ...common, space, source: toFix.source, previous: toFix.previous }]
    : (toFix.sources ?? []).flatMap(({ guard, source, previous }) =>
        source ? [{ ...common, guard, source, previous, space: space.requiring(guard) }] : [],
      )
  const present = new Set(proofContexts.map(({ guard }) => guard))
  return {
    ...toFix,
    fates,
    sourceFates: sources,
    findings,
    space,
    proofContexts: proofContexts.filter((proofContext) => proofContext.space.example()),
    absentSources: queue.config.sources.map(({ guard }) => guard).filter((guard) => !present.has(guard)),
  }
}

/** Every variant of the group. Undefined if they are too many to hold, or the budget does not cover them. */
export function listVariants(
  { space, budget }: ProofContext,
  { conditions }: FileGroup,
): Selection[] | undefined {
  const variants = variantsOf(space, conditions, Math.min(MOST_LISTED_VARIANTS, budget.leftForExplaining))
  const isAffordable =
    variants.length === 1 || (variants.length <= MOST_LISTED_VARIANTS && budget.spend(variants.length))
  return isAffordable ? variants : undefined
}

/** The fates of all patches on one source, by their index in the series. */
export function fatesOn({ fates, sourceFates }: FixJob, { guard }: SourceContext): readonly PatchFate[] {
  return sourceFates?.find((source) => source.guard === guard)?.fates ?? fates
}

/** Why the patch's file must stay as it is. Undefined if it may be rewritten. */
export function whyNotWritable(
  { space, absentSources, whyReadOnly }: FixJob,
  { path, entry }: QueuePatch,
): string | undefined {
  const guard = absentSources.find((name) => space.requiring(name).exampleWhere(entry.condition))
  return guard === undefined
    ? whyReadOnly(path)
    : `it is also pushed on the source of ${guard}, which this run did not try`
}

/**
 * Maps each edited patch to its new form. That is read back from the new bytes, so that what is checked is what would
 * be saved.
 */
export function readEdited(
  { queue, settings, files }: FixJob,
  writes: FixResult['writes'],
): Map<QueuePatch, QueuePatch> {
  const edited = queue.patches.filter(({ path, absence }) => !absence && writes.has(path))
  const entries = edited.map(({ entry }) => entry)
  const { patches } = readQueue(withFiles(files, writes), { ...queue, settings }, entries)
  return new Map(edited.map((patch, at) => [patch, patches[at]!]))
}

/** Whether new `forbid` entries leave some valid selection, and one for every patch that has one now. */
export function keepsPatchesPushable(
  { series }: Queue,
  space: SelectionSpace,
  entries: readonly Forbidden[],
): boolean {
  const remaining = space.with(entries)
  const conditions = distinctConditions(series.entries.map(({ condition }) => condition))
  return (
    remaining.example() !== undefined &&
    conditions.every((condition) => remaining.exampleWhere(condition) ?? !space.exampleWhere(condition))
  )
}
