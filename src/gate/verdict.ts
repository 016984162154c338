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

/** The one place that decides between pass and fail. */
export function passes(findings: readonly Finding[], failOn: Choice<'fail-on'>): boolean {
  return findings.every(({ rule, severity }) => {
    if ((RULES[rule] as Rule).fatal) return false
    return failOn === 'never' || severity === 'notice' || (severity === 'warning' && failOn === 'error')
  })
}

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
  const forMerging = report.fixes && {
    flags: flagsForGitCommands(settings, isPinned),
    isPinned,
    previousCommit,
  }
  return { report, listing: listingOf(evaluation), forMerging }
}

function listingOf({ queue, plannedEntries, rows }: Evaluation): PlanLine[] {
  const selections = rows.map(({ guards }) => new Set(guards))
  const reasons = new Map(plannedEntries.skipped.map(({ entry, reason }) => [entry, reason]))
  const considered = plannedEntries.pushed.length + plannedEntries.skipped.length
  const beyond = plannedEntries.refusal ? 'the destination is refused' : 'after the destination'
  const byCondition = new Map<string, Pick<PlanLine, 'guards' | 'rows'>>()
  return queue.series.entries.map((entry) => {
    const { guards, rows } = remembered(byCondition, entry.condition.key, () => {
      const inRows = selections.map((selection) => holds(entry.condition, selection))
      return {
        guards: entry.guards.length > 0 ? formatGuards(entry.guards) : '',
        rows: inRows.includes(false) ? inRows : undefined,
      }
    })
    return { name: entry.name, guards, reason: entry.index < considered ? reasons.get(entry) : beyond, rows }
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
