// The verdicts of a run's queues, taken together.
import { QgateError } from '../errors.js'
import { changedMatrix, type Matrix, type Report, type Verdict } from './report.js'
import { refusalOf } from './verdict.js'

/** What a run comes to. */
export interface Outcome {
  /** The run was given `queues`, however many that names. Otherwise there is one verdict. */
  many: boolean
  verdicts: readonly Verdict[]
  /** What `fix` changed, as a patch for the repository's root. Empty if nothing was. */
  fixPatch: Uint8Array
}

export interface QueuesReport {
  version: 1
  result: Report['result']
  queues: Report[]
}

/** What the outputs of a single plan describe when a run has none. */
export function emptyReport(): Report {
  return refusalOf(new QgateError('')).report
}

export function resultOf({ verdicts }: Outcome): Report['result'] {
  return verdicts.every(({ report }) => report.result === 'pass') ? 'pass' : 'fail'
}

export function reportsOf({ verdicts }: Outcome): Report[] {
  return verdicts.map(({ report }) => report)
}

export function reportOf(outcome: Outcome): Report | QueuesReport {
  const queues = reportsOf(outcome)
  return outcome.many ? { version: 1, result: resultOf(outcome), queues } : queues[0]!
}

export function isProven({ proof }: Report): boolean {
  return proof?.proven ?? false
}

export function couldNotRun({ findings }: Report): boolean {
  return findings.some(({ rule }) => rule === 'bad-input')
}

/** The rows of all queues, and those of them that differ from the base's. A queue that could not be read has none. */
export function matricesOf(outcome: Outcome): { all: Matrix; changed: Matrix } {
  const reports = reportsOf(outcome).filter((report) => !couldNotRun(report))
  return {
    all: { include: reports.flatMap(({ matrix }) => matrix.include) },
    changed: { include: reports.flatMap((report) => changedMatrix(report).include) },
  }
}

/** The verdict as one of many, whose rows say which queue they belong to. */
export function amongOthers(verdict: Verdict): Verdict {
  const { report } = verdict
  const include = report.matrix.include.map((row) => ({ ...row, queue: report.plan.queue }))
  return { ...verdict, report: { ...report, matrix: { include } } }
}

/** The verdict of one of many queues that could not be run. */
export function refusalOfQueue(queue: string, error: QgateError): Verdict {
  const verdict = refusalOf(error)
  const { report } = verdict
  return { ...verdict, report: { ...report, plan: { ...report.plan, queue }, matrix: { include: [] } } }
}

/** The outcome of a run that could not start. */
export function refusedOutcome(error: QgateError, many: boolean): Outcome {
  return { many, verdicts: [refusalOf(error)], fixPatch: new Uint8Array() }
}
