// Marks the findings that `fix` would fix. Each mark comes from a dry run, or from a check that is as reliable.
import type { Evaluation } from '../gate/verify/evaluate-on-source.js'
import { amendFinding } from '../gate/findings.js'
import { isClash, type Fate, type Finding, type Fix } from '../gate/report.js'
import type { Forbidden } from '../guards/constraints.js'
import { Budget } from '../proof/budget.js'
import { proveAll } from '../proof/prove.js'
import { drop } from './drop.js'
import { jobOf, type Job, type FixResult, type QueueToFix } from './job.js'
import { keepsPushable } from './keeps-pushable.js'
import { rebase } from './rebase/rebase.js'
import { refresh } from './refresh/rewrite-hunks.js'

/** A hint is not worth a long wait. Past this budget, none is given. */
const HINT_BUDGET = 5000

const HINTS: Partial<Record<Fix['fix'], string>> = {
  refresh: 'would rewrite its context',
  drop: 'would do this',
  rebase: 'would carry it over to the new source',
  forbid: 'would rule this selection out',
}

export function withHints(toFix: QueueToFix, evaluation: Evaluation): Finding[] {
  const { findings, fates, tried } = evaluation
  const { settings } = toFix
  const job = (): Job => jobOf(toFix, evaluation, new Budget(Math.min(settings.budget, HINT_BUDGET)))
  const hasFate = (wanted: Fate): boolean => fates.some(({ fate }) => fate === wanted)
  /** The patches that a dry run fixes completely. */
  const fixedBy = (fix: Fix['fix'], mayHelp: boolean, dryRun: (job: Job) => FixResult): Set<string> => {
    if (!mayHelp || settings.fix.includes(fix)) return new Set()
    const { fixes, unfixed } = dryRun(job())
    const left = new Set(unfixed.map(({ patch }) => patch))
    return new Set(fixes.map(({ patch }) => patch).filter((patch) => !left.has(patch)))
  }

  const dropped = fixedBy('drop', hasFate('merged'), drop)
  const hasPrevious = [toFix, ...(toFix.sources ?? [])].some(({ previous }) => previous)
  const rebased = fixedBy('rebase', hasPrevious && findings.some(mayNeedRebase), rebase)
  const mayForbid = tried === 'all' && !settings.fix.includes('forbid')
  const forbidden = mayForbid ? clashesToForbid(job(), findings) : new Set()
  // Until clashes are ruled out, most context is in doubt, and the dry run would take as long as the proof.
  const mayRefresh = forbidden.size === 0 && (hasFate('drifted') || findings.some(isRefusedForContext))
  const refreshed = fixedBy('refresh', mayRefresh, (each) => refresh(withoutFailing(each)))

  const fixFor = (finding: Finding): Fix['fix'] | undefined => {
    const { rule, patch = '' } = finding
    if (mayNeedRebase(finding) && rebased.has(patch)) return 'rebase'
    if ((rule === 'fuzzy-hunk' || isRefusedForContext(finding)) && refreshed.has(patch)) return 'refresh'
    if (rule === 'already-applied' && dropped.has(patch)) return 'drop'
    return forbidden.has(finding) ? 'forbid' : undefined
  }
  return findings.map((finding) => {
    const fix = fixFor(finding)
    if (fix) {
      return {
        ...amendFinding(finding, { kind: 'value', label: 'fix', text: `--fix ${fix} ${HINTS[fix]}` }),
        fix,
      }
    }
    if (!isRefusedForContext(finding)) return finding
    return {
      ...amendFinding(finding, { kind: 'sentence', text: '"fix: refresh" was not shown to help.' }),
      fix,
    }
  })
}

function mayNeedRebase({ rule }: Finding): boolean {
  return rule === 'does-not-apply' || rule === 'misplaced-hunk'
}

/** The check for `applied-by` marks the findings that fresh context might fix, and the dry run decides. */
function isRefusedForContext({ rule, fix }: Finding): boolean {
  return rule === 'not-portable' && fix === 'refresh'
}

/** `fix` tries every selection, and leaves alone a patch that fails under any. */
function withoutFailing(job: Job): Job {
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

/** The entries that `forbid` would write rule out no more than these selections. If that is harmless, it writes them. */
function clashesToForbid(
  { queue, space, whyReadOnly, configPath }: Job,
  findings: readonly Finding[],
): Set<Finding> {
  const isNamed = ({ selection = [] }: Finding): boolean =>
    queue.config.selections.some(({ guards }) => selection.every((name) => guards.includes(name)))
  const clashes = findings.filter((finding) => isClash(finding) && !isNamed(finding))
  const entries = clashes.map(({ selection }): Forbidden => ({
    kind: 'forbid',
    guards: selection!,
    without: [],
  }))
  return new Set(
    clashes.length > 0 && !whyReadOnly(configPath) && keepsPushable(queue, space, entries) ? clashes : [],
  )
}
