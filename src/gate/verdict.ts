// Decides whether a queue passes, and gathers what was found into its report.
import { remembered } from '../collections.js'
import type { QgateError } from '../errors.js'
import { holds } from '../guards/condition.js'
import { formatGuards } from '../guards/guard.js'
import type { Choice } from '../settings/options.js'
import { RULES, type Rule } from '../settings/rules.js'
import type { Evaluation } from './evaluation.js'
import { findingOf, worstFirst } from './findings.js'
import { digestOf } from './plan.js'
import type { Finding, PlanLine, Plan, Report, Verdict } from './report.js'
import { flagsForGitCommands } from './verify/commands.js'

export function passes(findings: readonly Finding[], failOn: Choice<'fail-on'>): boolean {
  return findings.every(({ rule, severity }) => {
    if ((RULES[rule] as Rule).fatal) return false
    return failOn === 'never' || severity === 'notice' || (severity === 'warning' && failOn === 'error')
  })
}

/** `extras` are the report's fields from the later phases. `previousCommit` is what the queue last applied to. */
export function verdictOf(
  evaluation: Evaluation,
  findings: readonly Finding[],
  extras: Partial<Report>,
  previousCommit?: string,
): Verdict {
  const { plan, matrix, neverPushable, fates, sources, tried, proof, settings } = evaluation
  const result = passes(findings, settings.failOn) ? 'pass' : 'fail'
  const report: Report = {
    version: 1,
    result,
    plan,
    matrix,
    findings: worstFirst(findings),
    neverPushable,
    fates,
    sources,
    tried,
    proof,
    ...extras,
  }
  const isPinned = report.upstream !== undefined || settings.sources.some(({ pin }) => pin)
  const gitCommandOptions = report.fixes && {
    flags: flagsForGitCommands(settings, isPinned),
    isPinned,
    previousCommit,
  }
  return { report, listing: listingOf(evaluation), gitCommandOptions }
}

/** A line for each patch of the series, which says whether the plan and each matrix row push it. */
function listingOf({ queue, plannedEntries, rows }: Evaluation): PlanLine[] {
  const { pushed, skipped, refusal } = plannedEntries
  const selections = rows.map(({ guards }) => new Set(guards))
  const skipReasons = new Map(skipped.map(({ entry, reason }) => [entry, reason]))
  const whyNotReached = refusal ? 'the destination is refused' : 'after the destination'
  // A long queue has few different conditions, and the lines with one condition share their list of rows.
  const byCondition = new Map<string, Pick<PlanLine, 'guards' | 'rows'>>()
  return queue.series.entries.map((entry) => {
    const shared = remembered(byCondition, entry.condition.key, () => {
      const inRows = selections.map((selection) => holds(entry.condition, selection))
      return {
        guards: entry.guards.length > 0 ? formatGuards(entry.guards) : '',
        rows: inRows.includes(false) ? inRows : undefined,
      }
    })
    const isReached = entry.index < pushed.length + skipped.length
    return { name: entry.name, reason: isReached ? skipReasons.get(entry) : whyNotReached, ...shared }
  })
}

/** The verdict of a run that could not start: an empty plan, so that later steps have outputs to read. */
export function verdictOfError({ message, place }: QgateError): Verdict {
  const digest = digestOf('')
  const plan: Plan = {
    version: 1,
    queue: '',
    dialect: 'git-mq',
    guards: [],
    destination: null,
    digest,
    patches: [],
    skipped: [],
  }
  const matrix = { include: [{ name: 'no-guards', guards: '', digest, count: 0 }] }
  const findings = [findingOf({ rule: 'bad-input', problem: message, ...place })]
  return {
    report: { version: 1, result: 'fail', plan, matrix, findings, neverPushable: [], fates: [] },
    listing: [],
  }
}
