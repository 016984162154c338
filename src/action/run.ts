import { asQgateError } from '../errors.js'
import type { Verdict } from '../gate/report.js'
import { refusalOf } from '../gate/verdict.js'
import { renderMarkdown } from '../report/markdown.js'
import { NO_COLOURS, renderText } from '../report/text.js'
import type { BaseFinder } from '../run/base.js'
import { runGate } from '../run/run-gate.js'
import { readGiven } from '../settings/given.js'
import type { Given } from '../settings/options.js'
import { checkoutPrefix, workspaceAt, type Workspace } from '../workspace/locate.js'
import { appendText } from '../workspace/loose-files.js'
import { readEvent, type Event } from './event.js'
import { annotate, log, type Remark } from './log.js'
import { setOutputs } from './outputs.js'

const LARGEST_SUMMARY = 1_000_000

export async function run(): Promise<void> {
  const event = readEvent()
  let workspace: Workspace | undefined
  let verdict: Verdict
  try {
    const given = readGiven((name) => process.env[`INPUT_${name.toUpperCase()}`])
    workspace = workspaceAt(process.env.GITHUB_WORKSPACE || process.cwd(), given)
    verdict = await runGate(workspace, { findBase: baseFinder(given, event), ownsProcess: true })
  } catch (error) {
    verdict = refusalOf(asQgateError(error))
  }
  if (verdict.report.result === 'fail') process.exitCode = 1
  try {
    await publish(verdict, workspace, event)
  } catch (error) {
    process.exitCode = 1
    annotate(
      [],
      [{ severity: 'error', message: `The results could not be written. ${asQgateError(error).message}` }],
      String,
    )
  }
}

function baseFinder({ base, token }: Given, event: Event): BaseFinder | undefined {
  if (base === undefined && !event.base) return undefined
  return async (repository) => (await import('./find-base.js')).findBase(repository, base, event, token)
}

async function publish(
  verdict: Verdict,
  workspace: Workspace | undefined,
  { pullRequest }: Event,
): Promise<void> {
  const { report } = verdict
  const prefix = workspace ? checkoutPrefix(workspace) : ''
  const inRepository = (path: string): string => (path.startsWith(prefix) ? path.slice(prefix.length) : path)

  // A refusal is one message, and its annotation shows in the log too.
  if (report.plan.queue) log(renderText(verdict, NO_COLOURS))
  const remarks: Remark[] = setOutputs(report, inRepository)
  const summary = process.env.GITHUB_STEP_SUMMARY
  if (summary) {
    appendText(summary, renderMarkdown(verdict, LARGEST_SUMMARY, 'the log and the report-file output'))
  }

  const failed = report.result === 'fail'
  const { comment = 'never', token } = workspace?.given ?? {}
  if (workspace && comment !== 'never' && pullRequest !== undefined) {
    const { postComment } = await import('./comment.js')
    remarks.push(
      ...(await postComment(verdict, {
        queue: workspace.seriesPath,
        pullRequest,
        token,
        mayCreate: failed || comment === 'always',
      })),
    )
  }
  if (failed && !report.findings.some(({ severity }) => severity === 'error')) {
    remarks.push({
      severity: 'error',
      message: 'The gate fails on its warnings, since "fail-on" is warning.',
    })
  }
  annotate(report.findings, remarks, inRepository)
}
