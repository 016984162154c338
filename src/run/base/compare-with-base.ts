// The phase of a run that compares each queue with the base of the pull request. As on GitHub, "head" is the version
// under review, which is the one in the work tree.
import { QgateError, rethrowIfBug } from '../../errors.js'
import { compareSeries, markNew } from '../../gate/compare.js'
import { evaluateQueue } from '../../gate/evaluation.js'
import type { DraftFinding } from '../../gate/findings.js'
import type { Finding, SourceChange } from '../../gate/report.js'
import type { Source } from '../../patch/apply/tree.js'
import { touchedPaths } from '../../queue/queue.js'
import type { SourcePair } from '../../review/context.js'
import { reviewQueue } from '../../review/review.js'
import { usesSource } from '../../settings/settings.js'
import type { Explanation } from '../../text/explanation.js'
import { tidyPath, whyUnsafe } from '../../text/paths.js'
import type { BaseQueues, BaseQueue } from './base-queues.js'
import { BaseSources, type BaseSource } from './base-sources.js'
import { groupByRepository, type Bases } from './bases.js'
import { addFinding, type CheckedQueue } from '../open-queues.js'
import { withProjectRules } from '../project-rules.js'

/** Each of the config's `sources` by its guard. A queue with only one source has it under undefined. */
type SourcesByGuard = ReadonlyMap<string | undefined, BaseSource>

/**
 * Gives each queue its comparison and its review, and marks its findings as new or old. Returns the queues that only
 * the base has. A base that cannot be read is a notice, but a bug is thrown.
 */
export async function compareWithBase(heads: readonly CheckedQueue[], bases: Bases): Promise<string[]> {
  const deletedQueues = []
  for (const together of groupByRepository(heads).values()) {
    try {
      const { baseQueues, doubt } = await bases.open(together[0]!)
      // The base may have been opened before `fix` wrote its changes.
      if (together.some(({ settings }) => settings.fix.length > 0)) baseQueues.compareWithWorkTree()
      await compareAll(together, baseQueues)
      deletedQueues.push(...baseQueues.deletedQueues(together[0]!))
      if (doubt) notify(together, { problem: doubt })
    } catch (error) {
      notifyUnavailable(together, error)
    }
  }
  return deletedQueues
}

/** The base's queues and files are read for all queues at once, which saves git calls. */
async function compareAll(heads: readonly CheckedQueue[], baseQueues: BaseQueues): Promise<void> {
  const results = await baseQueues.read(heads)
  const readable = heads.flatMap((head, at) => {
    const base = results[at]
    if (base instanceof QgateError) notifyUnavailable([head], base)
    return base instanceof QgateError ? [] : { head, base }
  })
  const baseSources = new BaseSources(baseQueues, readable)
  const sources = readable.map(({ head, base }) => baseSources.of(head, base))
  // One git process reads the base's files for all queues. Otherwise each queue would start its own.
  const toRead = sources.flatMap((byGuard) =>
    [...byGuard.values()].flatMap(({ patchedFiles }) => patchedFiles),
  )
  if (readable.length > 1) baseQueues.snapshot.load(toRead)
  for (const [at, { head, base }] of readable.entries()) {
    try {
      await compareOne(head, base, sources[at]!, baseQueues)
    } catch (error) {
      notifyUnavailable([head], error)
    }
  }
}

async function compareOne(
  head: CheckedQueue,
  base: BaseQueue | undefined,
  sources: SourcesByGuard,
  baseQueues: BaseQueues,
): Promise<void> {
  const { evaluation, settings } = head
  const sourceChanges = new Map([...sources].map(([guard, { change }]) => [guard, change]))
  const { review, outcome, affected } = await reviewQueue({
    head: evaluation,
    base,
    sourceChanges,
    openSources: usesSource(settings) ? (paths) => openBothSides(sources, paths, settings.fuzz) : undefined,
    diffFolder: diffFolderOf(head),
  })
  // Most pull requests edit a few patches. If every finding is about a patch that they do not affect, all count as old,
  // and the base is not tried. That saves a fifth of the CPU time on the Qubes queue for Xen.
  const hasSameSetup =
    base?.queue.series === head.queue.series &&
    [...sourceChanges.values()].every((change) => change === 'same')
  const isSurelyOld = ({ patch }: Finding): boolean =>
    hasSameSetup && patch !== undefined && !affected.has(patch)
  let oldFindings = base ? head.findings : []
  if (base && !head.findings.every(isSurelyOld)) {
    oldFindings = await findingsOf(base, head, sources, baseQueues)
  }
  const worstFirst: SourceChange[] = ['changed', 'unknown', 'same']
  head.comparison = {
    base: baseQueues.commit,
    ...compareSeries(base?.queue, evaluation, (guard) => sources.get(guard)?.hasNewPin ?? false),
    source: worstFirst.find((change) => [...sourceChanges.values()].includes(change))!,
    ...outcome,
  }
  head.review = review
  head.findings = markNew(head.findings, oldFindings)
}

/**
 * Opens the head's and the base's version of each source that the run tries. `paths` are the files that will be read.
 */
async function openBothSides(
  sources: SourcesByGuard,
  paths: readonly string[],
  fuzz: number,
): Promise<Map<string | undefined, SourcePair>> {
  const opened = new Map<string | undefined, SourcePair>()
  for (const [guard, source] of sources) {
    const { current } = source
    if (!current) continue
    current.expect?.(paths)
    opened.set(guard, {
      head: current,
      base: paths.length > 0 ? await openIfPossible(source, paths) : undefined,
      fuzz,
    })
  }
  return opened
}

/** If the base's source cannot be fetched, the comparison goes on without it, and is only less exact. */
async function openIfPossible({ open }: BaseSource, paths: readonly string[]): Promise<Source | undefined> {
  const source = await open(paths).catch(rethrowIfBug)
  return source instanceof QgateError ? undefined : source
}

/** What to put before each path in the queue's diff. `queues` joins the diffs, so there it is the source's folder. */
function diffFolderOf({ settings }: CheckedQueue): string {
  const folder = tidyPath(`./${settings.source}`).replace(/\/$/, '')
  return settings.given.queues === undefined || folder === '.' || whyUnsafe(folder) ? '' : folder
}

/** Gives the base's findings. Its patches are tried on a source only if trying those of the head found something. */
async function findingsOf(
  { queue, settings }: BaseQueue,
  head: CheckedQueue,
  sources: SourcesByGuard,
  { files }: BaseQueues,
): Promise<Finding[]> {
  if (!head.evaluation.hasFindingsFromSource) {
    return (await withProjectRules(evaluateQueue(queue, settings, files))).findings
  }
  const { evaluateOnSource: evaluate } = await import('../../gate/verify/evaluate-on-source.js')
  // If the base's source cannot be read, the current one is used in its place.
  const sourceOf = async (guard: string | undefined): Promise<Source | undefined> => {
    const source = sources.get(guard)
    return source?.current && ((await openIfPossible(source, touchedPaths(queue.patches))) ?? source.current)
  }
  const opened = []
  for (const guarded of settings.sources) opened.push({ ...guarded, source: await sourceOf(guarded.guard) })
  const inputs = opened.length > 0 ? { files, sources: opened } : { files, source: await sourceOf(undefined) }
  return (await withProjectRules(evaluate(queue, settings, inputs), inputs)).findings
}

function notifyUnavailable(heads: readonly CheckedQueue[], error: unknown): void {
  const cause = rethrowIfBug(error).message
  notify(heads, {
    problem: 'Nothing is compared with the base, so everything counts as changed.',
    cause,
    identity: `Nothing is compared with the base, so every row counts as changed. ${cause}`,
  })
}

/** Many queues share one notice. A queue whose config sets a severity for the rule gets a finding of its own. */
function notify(heads: readonly CheckedQueue[], explanation: Explanation): void {
  const draft: DraftFinding = { rule: 'base-unavailable', ...explanation }
  const first = heads.find(({ queue }) => !queue.config.rules.has(draft.rule))
  for (const head of heads) {
    if (head === first || head.queue.config.rules.has(draft.rule)) addFinding(head, draft)
  }
}
