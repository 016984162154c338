import { tmpdir } from 'node:os'
import { changedMatrix, type Report } from '../gate/report.js'
import { renderSarif } from '../report/sarif.js'
import { renderSeries } from '../report/series-file.js'
import { scratchFolder } from '../workspace/loose-files.js'
import type { Remark } from './log.js'
import { issueFileCommand, prepareKeyValueMessage } from './toolkit.js'

/** Linux's limit for one `NAME=value`, less room for the name. */
const LARGEST_VARIABLE = 131_072 - 256
/** GitHub counts a job's outputs as UTF-16. */
const LONGEST_JOB_OUTPUT = (1024 * 1024) / 2

export function setOutputs(report: Report, inRepository: (path: string) => string): Remark[] {
  const outputs = Object.entries(outputsOf(report, inRepository))
  if (process.env.GITHUB_OUTPUT) {
    for (const [name, value] of outputs) issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value))
  }

  const large = outputs.filter(([, value]) => Buffer.byteLength(value) > LARGEST_VARIABLE)
  if (large.length === 0) return []
  const names = large.map(([name, value]) =>
    value.length > LONGEST_JOB_OUTPUT ? `${name} (also for a job output)` : name,
  )
  return [
    {
      severity: 'warning',
      message: `Set whole, but too large to pass through "env:" or "with:": ${names.join(', ')}. Read plan-file, series-file or report-file instead.`,
    },
  ]
}

function outputsOf(report: Report, inRepository: (path: string) => string): Record<string, string> {
  const { plan } = report
  const save = scratchFolder(process.env.RUNNER_TEMP || tmpdir())
  const planJson = JSON.stringify(plan)
  const changed = changedMatrix(report)
  const hasChanges = changed.include.length > 0 && plan.queue !== ''
  return {
    result: report.result,
    patches: JSON.stringify(plan.patches.map(({ name }) => name)),
    skipped: JSON.stringify(plan.skipped.map(({ name }) => name)),
    'never-pushable': JSON.stringify(report.neverPushable),
    'patch-count': String(plan.patches.length),
    'has-patches': String(plan.patches.length > 0),
    plan: planJson,
    digest: plan.digest,
    matrix: JSON.stringify(report.matrix),
    'changed-matrix': JSON.stringify(changed),
    'has-changes': String(hasChanges),
    proven: String(report.proof?.proven ?? false),
    'plan-file': save('plan.json', planJson),
    'series-file': save('series', renderSeries(plan)),
    'report-file': save('report.json', JSON.stringify(report)),
    'sarif-file': save('qgate.sarif', renderSarif(report, inRepository)),
  }
}
