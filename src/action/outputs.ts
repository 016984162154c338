// Sets the action's outputs, and writes the files that some of them name.
import { tmpdir } from 'node:os'
import {
  diffOf,
  emptyReport,
  hasSameTrees,
  isProven,
  matricesOf,
  reportOf,
  reportsOf,
  resultOf,
  type Matrices,
  type Outcome,
} from '../gate/outcome.js'
import { MOST_ROWS } from '../gate/matrix.js'
import { renderSarif } from '../report/sarif.js'
import { renderSeries } from '../report/series-file.js'
import { counted } from '../text/words.js'
import { scratchFolder } from '../workspace/loose-files.js'
import type { Remark } from './log.js'
import { writeOutputs } from './runner.js'

/** Linux limits the size of one `NAME=value` in the environment. This leaves room for the name. */
const LARGEST_VARIABLE = 131_072 - 256
/** GitHub allows 1 MB for a job's outputs, and counts two bytes for each character. */
const LONGEST_JOB_OUTPUT = (1024 * 1024) / 2

/** `summary` is the Markdown for `summary-file`. The result tells the user of outputs that exceed GitHub's limits. */
export function setOutputs(
  outcome: Outcome,
  summary: string,
  inRepository: (path: string) => string,
): Remark[] {
  const matrices = matricesOf(outcome)
  const outputs = Object.entries(outputsOf(outcome, matrices, summary, inRepository))
  writeOutputs(outputs)
  return [...checkSizes(outputs), ...(outcome.usesQueuesInput ? checkRows(matrices) : [])]
}

function checkSizes(outputs: readonly [string, string][]): Remark[] {
  const large = outputs.filter(([, value]) => Buffer.byteLength(value) > LARGEST_VARIABLE)
  if (large.length === 0) return []
  const names = large.map(([name, value]) =>
    value.length > LONGEST_JOB_OUTPUT ? `${name} (also for a job output)` : name,
  )
  return [
    {
      severity: 'warning',
      message: `These outputs are set in full, but are too large to pass through "env:" or "with:": ${names.join(', ')}. Read plan-file, series-file or report-file instead.`,
    },
  ]
}

/** Too many rows is not a finding here, since the workflow may not use the matrix, and no single queue is at fault. */
function checkRows({ changed, build }: Matrices): Remark[] {
  const matrices = Object.entries({ 'changed-matrix': changed, 'build-matrix': build })
  const [name, matrix] = matrices.find(([, { include }]) => include.length > MOST_ROWS) ?? []
  if (!matrix) return []
  const message = `${name} has ${counted(matrix.include.length, 'row')}, and GitHub runs at most ${MOST_ROWS} in one matrix. To build them all, split "queues" over several jobs.`
  return [{ severity: 'notice', message }]
}

function outputsOf(
  outcome: Outcome,
  { all, changed, build }: Matrices,
  summary: string,
  inRepository: (path: string) => string,
): Record<string, string> {
  const reports = reportsOf(outcome)
  const { plan, neverPushable, upstream } = outcome.usesQueuesInput ? emptyReport() : reports[0]!
  const save = scratchFolder(process.env.RUNNER_TEMP || tmpdir())
  const planJson = JSON.stringify(plan)
  const queues = reports.map((report) => ({
    queue: report.plan.queue,
    result: report.result,
    proven: isProven(report),
    digest: report.plan.digest,
    count: report.plan.patches.length,
  }))
  // GitHub refuses an empty matrix, so a run that read no queue has the row of an empty plan.
  const hasRows = all.include.length > 0
  return {
    result: resultOf(outcome),
    patches: JSON.stringify(plan.patches.map(({ name }) => name)),
    skipped: JSON.stringify(plan.skipped.map(({ name }) => name)),
    'never-pushable': JSON.stringify(neverPushable),
    'patch-count': String(plan.patches.length),
    'has-patches': String(plan.patches.length > 0),
    plan: planJson,
    digest: plan.digest,
    matrix: JSON.stringify(hasRows ? all : emptyReport().matrix),
    'changed-matrix': JSON.stringify(hasRows ? changed : emptyReport().matrix),
    'has-changes': String(changed.include.length > 0),
    'build-matrix': JSON.stringify(hasRows ? build : emptyReport().matrix),
    'needs-build': String(build.include.length > 0),
    'same-trees': String(hasSameTrees(outcome)),
    proven: String(reports.every(isProven)),
    queues: JSON.stringify(queues.filter(({ queue }) => queue !== '')),
    fixed: String(outcome.fixPatch.length > 0),
    'upstream-ref': upstream?.ref ?? '',
    'upstream-commit': upstream?.commit ?? '',
    'plan-file': save('plan.json', planJson),
    'series-file': save('series', renderSeries(plan)),
    'report-file': save('report.json', JSON.stringify(reportOf(outcome))),
    'sarif-file': save('qgate.sarif', renderSarif(reports, inRepository)),
    'fix-file': save('fix.patch', outcome.fixPatch),
    'diff-file': save('source.diff', diffOf(outcome)),
    'vendored-patch-file': save('vendored.patch', outcome.vendoredPatch ?? ''),
    'summary-file': save('summary.md', summary),
  }
}
