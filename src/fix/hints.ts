// Adds a hint such as "--fix drop would do this" to the findings that `fix` would fix, on a run that does not ask for
// that fix. Each hint comes from a dry run, except that of `forbid`, which has a quicker check. The code of a fix is
// loaded only if some finding calls for its dry run.
import { amendFinding } from '../gate/findings.js'
import { isClash, type Finding, type Fix } from '../gate/report.js'
import type { Evaluation } from '../gate/verify/evaluate-on-source.js'
import { formatForbidden, type Forbidden } from '../guards/constraints.js'
import { Budget } from '../proof/budget.js'
import { proveAll } from '../proof/prove.js'
import { savedBytes } from '../queue/overlay-files.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { decodeText } from '../text/encoding.js'
import { jobOf, keepsPatchesPushable, type FixResult, type FixJob, type QueueToFix } from './job.js'

/** A hint is not worth a long wait. Past this budget, none is given. */
const HINT_BUDGET = 5000

const HINTS = {
  refresh: 'would rewrite its context',
  drop: 'would do this',
  rebase: 'would carry it over to the new source',
  forbid: 'would rule this selection out',
} satisfies Partial<Record<Fix['fix'], string>>

type HintedFix = keyof typeof HINTS

export async function withHints(toFix: QueueToFix, evaluation: Evaluation): Promise<Finding[]> {
  const { findings, fates, tried } = evaluation
  const { settings } = toFix
  const hints = new Map<Finding, HintedFix>()

  /** Marks those of the `candidates` whose patch the dry run fixes completely. */
  async function tryFix(
    fix: HintedFix,
    candidates: readonly Finding[],
    dryRun: (job: FixJob) => Promise<FixResult>,
  ): Promise<void> {
    if (candidates.length === 0 || settings.fix.includes(fix)) return
    const budget = new Budget(Math.min(settings.budget, HINT_BUDGET))
    const { fixes, unfixed } = await dryRun(jobOf(toFix, evaluation, budget))
    const fixed = new Set(fixes.map(({ patch }) => patch))
    for (const { patch } of unfixed) fixed.delete(patch)
    for (const finding of candidates) if (fixed.has(finding.patch ?? '')) hints.set(finding, fix)
  }

  const mayForbid = tried === 'all' && !settings.fix.includes('forbid')
  for (const clash of mayForbid ? await clashesToForbid(toFix, findings) : []) hints.set(clash, 'forbid')
  // Until clashes are ruled out, most context is in doubt, and the dry run would take as long as the proof.
  if (hints.size === 0) {
    const stale = findings.filter((finding) => finding.rule === 'fuzzy-hunk' || isRefusedForContext(finding))
    await tryFix('refresh', stale, async (job) =>
      (await import('./refresh/rewrite-hunks.js')).refreshHunks(withFailingMarked(job)),
    )
  }
  if (fates.some(({ fate }) => fate === 'merged')) {
    const applied = findings.filter(({ rule }) => rule === 'already-applied')
    await tryFix('drop', applied, async (job) => (await import('./drop.js')).drop(job))
  }
  if ([toFix, ...(toFix.sources ?? [])].some(({ previous }) => previous)) {
    const failing = findings.filter(({ rule }) => rule === 'does-not-apply' || rule === 'misplaced-hunk')
    await tryFix('rebase', failing, async (job) => (await import('./rebase/rebase.js')).rebase(job))
  }
  return findings.map((finding) => withHint(finding, hints.get(finding)))
}

function withHint(finding: Finding, fix: HintedFix | undefined): Finding {
  if (fix) {
    const text = `--fix ${fix} ${HINTS[fix]}`
    return { ...amendFinding(finding, { kind: 'value', label: 'fix', text }), fix }
  }
  if (!isRefusedForContext(finding)) return finding
  const text = '"fix: refresh" was not shown to help.'
  return { ...amendFinding(finding, { kind: 'sentence', text }), fix: undefined }
}

/**
 * Whether the tool in `applied-by` refuses the patch for a reason that fresh context might remove. Only the dry run can
 * confirm that it does.
 */
function isRefusedForContext({ rule, fix }: Finding): boolean {
  return rule === 'not-portable' && fix === 'refresh'
}

/**
 * Gives the fate `conflicts` to each patch that may fail under another selection, in the files of the drifted patches.
 * A real `fix` tries every selection and leaves such a patch alone, but this run may have tried only one.
 */
function withFailingMarked(job: FixJob): FixJob {
  const { settings, proofContexts, fates, queue } = job
  if (settings.verify === 'all' || queue.series.entries.every(({ guards }) => guards.length === 0)) return job
  const failing = new Set<number>()
  for (const proofContext of proofContexts) {
    const groups = proofContext.groups.filter(({ steps }) =>
      steps.some(({ patch }) => fates[patch.entry.index]!.fate === 'drifted'),
    )
    const { rejected, sampled } = proveAll({ ...proofContext, groups })
    for (const { patch } of [...rejected, ...sampled.flatMap(({ group }) => group.steps)]) {
      failing.add(patch.entry.index)
    }
  }
  return {
    ...job,
    fates: fates.map((fate, index) => (failing.has(index) ? { ...fate, fate: 'conflicts' } : fate)),
  }
}

/**
 * The findings that `fix: forbid` should fix. Its entries rule out no more than the selections of these findings, so
 * this checks that every patch can be pushed without those. It also checks that the config can be added to.
 */
async function clashesToForbid(
  { queue, files, whyReadOnly, configPath }: QueueToFix,
  findings: readonly Finding[],
): Promise<Finding[]> {
  const isInNamedSelection = ({ selection = [] }: Finding): boolean =>
    queue.config.selections.some(({ guards }) => selection.every((name) => guards.includes(name)))
  const clashes = findings.filter((finding) => isClash(finding) && !isInNamedSelection(finding))
  if (clashes.length === 0 || whyReadOnly(configPath)) return []
  const entries = clashes.map(({ selection }): Forbidden => ({
    kind: 'forbid',
    guards: selection!,
    without: [],
  }))
  const { space } = new QueueGuards(queue.series, queue.config)
  if (!keepsPatchesPushable(queue, space, entries)) return []
  const config = savedBytes(files, configPath)
  if (!config) return clashes
  const { addForbidden } = await import('../settings/edit-config.js')
  return addForbidden(decodeText(config).text, [formatForbidden(entries[0]!)]) === undefined ? [] : clashes
}
