import { asQgateError } from '../errors.js'
import { worstFirst } from '../gate/findings.js'
import { refusedOutcome, reportsOf, resultOf, type Outcome } from '../gate/queues.js'
import { renderMarkdown } from '../report/markdown.js'
import { blocksOf, NO_COLOURS } from '../report/text.js'
import type { BaseFinder } from '../run/base.js'
import { queuesAt } from '../run/open-queues.js'
import type { Meter } from '../run/progress.js'
import { runGate } from '../run/run-gate.js'
import { readGiven } from '../settings/given.js'
import type { Given } from '../settings/options.js'
import { repositoryPaths } from '../workspace/checkouts.js'
import type { Workspace } from '../workspace/locate.js'
import { appendText } from '../workspace/loose-files.js'
import { readEvent, type Event } from './event.js'
import { grantGitAccess } from './job.js'
import { annotate, log, logBlocks, type Remark } from './log.js'
import { setOutputs } from './outputs.js'

const LARGEST_SUMMARY = 1_000_000
const LOG_METER: Meter = { everyMs: 5000, show: (text) => log(`${text}\n`) }

export async function run(): Promise<void> {
  const event = readEvent()
  const inputOf = (name: string): string | undefined => process.env[`INPUT_${name.toUpperCase()}`]
  let given: Given = {}
  let workspaces: Workspace[] = []
  let outcome: Outcome
  try {
    const root = process.env.GITHUB_WORKSPACE || process.cwd()
    given = readGiven(inputOf)
    grantGitAccess(root, given.token)
    workspaces = await queuesAt(root, given)
    outcome = await runGate(workspaces, {
      findBase: baseFinder(given, event),
      meter: LOG_METER,
      ownsProcess: true,
    })
  } catch (error) {
    outcome = refusedOutcome(asQgateError(error), Boolean(inputOf('queues')?.trim()))
  }
  if (resultOf(outcome) === 'fail') process.exitCode = 1
  try {
    await publish(outcome, given, workspaces[0], event)
  } catch (error) {
    process.exitCode = 1
    annotate(
      [],
      [{ severity: 'error', message: `The results could not be written. ${asQgateError(error).message}` }],
      String,
    )
  }
}

function baseFinder({ base }: Given, event: Event): BaseFinder | undefined {
  if (base === undefined && !event.base) return undefined
  return async (repository) => (await import('./find-base.js')).findBase(repository, base, event)
}

/** `workspace` is that of any queue of the run. It is undefined if none was found. */
async function publish(
  outcome: Outcome,
  { comment = 'never', token, queues }: Given,
  workspace: Workspace | undefined,
  { pullRequest }: Event,
): Promise<void> {
  const inRepository = workspace ? repositoryPaths(workspace.root, process.env.GITHUB_REPOSITORY) : String
  const first = outcome.verdicts[0]!
  // A refusal is one message, and its annotation shows in the log too.
  const isRefused = first.report.plan.queue === ''
  const many = outcome.many && !isRefused ? await import('../report/queues.js') : undefined
  const markdown = (mostBytes: number, elsewhere: string): string =>
    many
      ? many.renderQueuesMarkdown(outcome, mostBytes, elsewhere)
      : renderMarkdown(first, mostBytes, elsewhere)

  if (!isRefused) logBlocks(many ? many.blocksOfQueues(outcome, NO_COLOURS) : blocksOf(first, NO_COLOURS))
  const remarks: Remark[] = setOutputs(outcome, inRepository)
  const summary = process.env.GITHUB_STEP_SUMMARY
  if (summary) appendText(summary, markdown(LARGEST_SUMMARY, 'the log and the report-file output'))

  const failed = resultOf(outcome) === 'fail'
  if (workspace && comment !== 'never' && pullRequest !== undefined) {
    const { postComment } = await import('./comment.js')
    const mayCreate = failed || comment === 'always'
    const request = { queue: queues ?? workspace.seriesPath, pullRequest, token, mayCreate }
    remarks.push(...(await postComment((mostBytes) => markdown(mostBytes, 'the job summary'), request)))
  }
  // Of each severity, the new ones of all queues come first.
  const findings = worstFirst(
    reportsOf(outcome)
      .flatMap((report) => report.findings)
      .sort((a, b) => Number(b.new ?? false) - Number(a.new ?? false)),
  )
  if (failed && !findings.some(({ severity }) => severity === 'error')) {
    remarks.push({
      severity: 'error',
      message: 'The gate fails on its warnings, since "fail-on" is warning.',
    })
  }
  annotate(findings, remarks, inRepository)
}
