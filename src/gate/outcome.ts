// Combines the verdicts of a run's queues into the result, the report and the matrices of the whole run.
import { QgateError } from '../errors.js'
import type { Matrix, Report, Verdict } from './report.js'
import { verdictOfError } from './verdict.js'

/** The results of a run. */
export interface Outcome {
  /** The input `queues` was given, even if it names only one queue. Without it there is exactly one verdict. */
  usesQueuesInput: boolean
  verdicts: readonly Verdict[]
  /** What `fix` changed, as a patch for the repository's root. Empty if nothing was. */
  fixPatch: Uint8Array
  /** How the vendored folders differ from upstream plus the plan, as a patch for `git qimport`. */
  vendoredPatch?: Uint8Array
  /** The queues that the patterns of `queues` find on the base, but not in the work tree. */
  deletedQueues?: readonly string[]
}

export interface QueuesReport {
  version: 1
  result: Report['result']
  queues: Report[]
  /** With a base: the queues that it has, and that are gone. Absent if there are none. */
  deletedQueues?: string[]
}

/** A report with an empty plan, for the outputs that describe one plan when a run has none or several. */
export function emptyReport(): Report {
  return verdictOfError(new QgateError('')).report
}

export function resultOf({ verdicts }: Outcome): Report['result'] {
  return verdicts.every(({ report }) => report.result === 'pass') ? 'pass' : 'fail'
}

export function reportsOf({ verdicts }: Outcome): Report[] {
  return verdicts.map(({ report }) => report)
}

export function reportOf(outcome: Outcome): Report | QueuesReport {
  const queues = reportsOf(outcome)
  if (!outcome.usesQueuesInput) return queues[0]!
  const deleted = outcome.deletedQueues?.length ? { deletedQueues: [...outcome.deletedQueues] } : {}
  return { version: 1, result: resultOf(outcome), queues, ...deleted }
}

export function isProven({ proof }: Report): boolean {
  return proof?.proven ?? false
}

export function couldNotRun({ findings }: Report): boolean {
  return findings.some(({ rule }) => rule === 'bad-input')
}

/** The build matrices of a run. If a queue was not compared with a base, all its rows are in each. */
export interface Matrices {
  all: Matrix
  /** The rows whose plan, source folder or pin differs from the base's. */
  changed: Matrix
  /** The rows whose patched source may differ from the base's. */
  build: Matrix
}

/** A queue that could not be run has no rows. */
export function matricesOf(outcome: Outcome): Matrices {
  const reports = reportsOf(outcome).filter((report) => !couldNotRun(report))
  const rowsNamed = (namesIn: (report: Report) => readonly string[] | undefined): Matrix => ({
    include: reports.flatMap((report) => {
      const names = namesIn(report)
      return report.matrix.include.filter(({ name }) => !names || names.includes(name))
    }),
  })
  return {
    all: { include: reports.flatMap(({ matrix }) => matrix.include) },
    changed: rowsNamed(({ comparison }) => comparison?.rows.map(({ name }) => name)),
    build: rowsNamed(({ comparison }) => comparison?.buildRows),
  }
}

/** Whether it is proven that every queue builds the same trees as on the base. */
export function hasSameTrees(outcome: Outcome): boolean {
  return !outcome.deletedQueues?.length && reportsOf(outcome).every(({ comparison }) => comparison?.sameTrees)
}

/** What the pull request changes in the patched source under the selected guards, as a git diff. */
export function diffOf({ verdicts }: Outcome): Uint8Array {
  return Buffer.from(verdicts.map(({ review }) => review?.diff ?? '').join(''), 'latin1')
}

/** Adds the queue's name to each of its matrix rows, for a run with `queues`. */
export function withQueueInRows(verdict: Verdict): Verdict {
  const { report } = verdict
  const include = report.matrix.include.map((row) => ({ ...row, queue: report.plan.queue }))
  return { ...verdict, report: { ...report, matrix: { include } } }
}

/** The verdict of one of many queues that could not be run. */
export function verdictOfQueueError(queue: string, error: QgateError): Verdict {
  const verdict = verdictOfError(error)
  const { report } = verdict
  return { ...verdict, report: { ...report, plan: { ...report.plan, queue }, matrix: { include: [] } } }
}

/** The outcome of a run that could not start. */
export function outcomeOfError(error: QgateError, usesQueuesInput: boolean): Outcome {
  return { usesQueuesInput, verdicts: [verdictOfError(error)], fixPatch: new Uint8Array() }
}
