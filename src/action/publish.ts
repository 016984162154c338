// Publishes a run's results on GitHub: in the log, the outputs, the job summary, a comment and annotations.
import { worstFirst } from '../gate/findings.js'
import { reportsOf, resultOf, type Outcome } from '../gate/outcome.js'
import type { Finding } from '../gate/report.js'
import { renderMarkdown } from '../report/markdown.js'
import { blocksOf, NO_COLOURS, type TextBlock } from '../report/text.js'
import type { Given } from '../settings/options.js'
import { repositoryPaths } from '../workspace/own-checkout.js'
import type { Workspace } from '../workspace/locate.js'
import { appendText } from '../workspace/loose-files.js'
import type { Event } from './event.js'
import { annotate, logBlocks, type Remark } from './log.js'
import { setOutputs } from './outputs.js'

const LARGEST_SUMMARY = 1_000_000
/** GitHub's limit for a comment, and for the body of a pull request. */
const LARGEST_BODY = 65_536

const UNCHECKED_ALERT =
  '> [!WARNING]\n> The pull request was not checked. These results are for the checkout, which does not have it.\n\n'

/** What is known about the step, besides the outcome of its run. */
export interface WorkflowStep {
  event: Event
  given: Given
  /** The workspace of the run's first queue. Undefined if no queue was found. */
  workspace?: Workspace
  /** A warning, if the event is for a pull request but the checkout does not contain it. */
  whyUnchecked?: string
}

interface Rendering {
  log: TextBlock[]
  /** What does not fit in `mostBytes` is counted, and `elsewhere` says where to find it. */
  markdown: (mostBytes: number, elsewhere: string) => string
}

export async function publish(outcome: Outcome, step: WorkflowStep): Promise<void> {
  const { workspace, whyUnchecked } = step
  const inRepository = workspace ? repositoryPaths(workspace.root, process.env.GITHUB_REPOSITORY) : String
  const { log, markdown } = await render(outcome)
  logBlocks(log)

  const alert = whyUnchecked ? UNCHECKED_ALERT : ''
  const summary = alert + markdown(LARGEST_SUMMARY, 'the log and the report-file output')
  const body =
    summary.length <= LARGEST_BODY
      ? summary
      : alert + markdown(LARGEST_BODY - alert.length, 'the job summary')
  const remarks = setOutputs(outcome, body, inRepository)
  if (process.env.GITHUB_STEP_SUMMARY) appendText(process.env.GITHUB_STEP_SUMMARY, summary)

  const failed = resultOf(outcome) === 'fail'
  if (whyUnchecked) remarks.push({ severity: 'warning', message: whyUnchecked })
  else remarks.push(...(await comment(step, failed, markdown)))

  const findings = findingsToAnnotate(outcome)
  if (failed && !findings.some(({ severity }) => severity === 'error')) {
    remarks.push({
      severity: 'error',
      message: 'The gate fails on its warnings, since "fail-on" is warning.',
    })
  }
  annotate(findings, remarks, inRepository)
}

async function render(outcome: Outcome): Promise<Rendering> {
  const first = outcome.verdicts[0]!
  // If no queue was found, or an input is wrong, the one verdict names no queue.
  const couldStart = first.report.plan.queue !== ''
  if (outcome.usesQueuesInput && couldStart) {
    const { blocksOfQueues, renderQueuesMarkdown } = await import('../report/many-queues.js')
    return {
      log: blocksOfQueues(outcome, NO_COLOURS),
      markdown: (mostBytes, elsewhere) => renderQueuesMarkdown(outcome, mostBytes, elsewhere),
    }
  }
  return {
    // A run that could not start has one error, and its annotation shows in the log too.
    log: couldStart ? blocksOf(first, NO_COLOURS) : [],
    markdown: (mostBytes, elsewhere) => renderMarkdown(first, mostBytes, elsewhere),
  }
}

/** Posts or updates the comment on the pull request, if the input `comment` asks for one. */
async function comment(
  { given, workspace, event: { pullRequest } }: WorkflowStep,
  failed: boolean,
  markdown: Rendering['markdown'],
): Promise<Remark[]> {
  const { comment: when = 'never', token, queues } = given
  if (!workspace || when === 'never' || pullRequest === undefined) return []
  const { postComment } = await import('./comment.js')
  return postComment((reserved) => markdown(LARGEST_BODY - reserved, 'the job summary'), {
    queue: queues ?? workspace.seriesPath,
    pullRequest,
    token,
    mayCreate: failed || when === 'always',
  })
}

/** The findings of all queues, worst first. Within a severity, new ones come before old ones. */
function findingsToAnnotate(outcome: Outcome): Finding[] {
  const all = reportsOf(outcome).flatMap((report) => report.findings)
  return worstFirst(all.sort((a, b) => Number(b.new ?? false) - Number(a.new ?? false)))
}
