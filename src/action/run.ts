// The action: reads its inputs and its event, runs the gate, and publishes the results.
import { asQgateError, stackTraceOf } from '../errors.js'
import { outcomeOfError, resultOf, type Outcome } from '../gate/outcome.js'
import { setWorkflowJob } from '../git/job.js'
import type { BaseFinder } from '../run/base/bases.js'
import { queuesAt } from '../run/open-queues.js'
import type { ProgressDisplay } from '../run/progress.js'
import { runGate } from '../run/run-gate.js'
import { readInputs } from '../settings/given.js'
import type { Given } from '../settings/options.js'
import { inTransaction } from '../transaction/transaction.js'
import { readEvent, type Event } from './event.js'
import { annotate, log } from './log.js'
import { publish, type WorkflowStep } from './publish.js'
import { isDebugging } from './runner.js'

const logLine = (line: string): void => log(`${line}\n`)
const PROGRESS_IN_LOG: ProgressDisplay = { everyMs: 5000, show: logLine }

export async function run(): Promise<void> {
  const step: WorkflowStep = { event: readEvent(), given: {} }
  let outcome: Outcome
  try {
    outcome = await runStep(step)
  } catch (error) {
    logStackIfDebugging(error)
    outcome = outcomeOfError(asQgateError(error), Boolean(inputOf('queues')?.trim()))
  }
  if (resultOf(outcome) === 'fail') process.exitCode = 1
  try {
    await publish(outcome, step)
  } catch (error) {
    process.exitCode = 1
    logStackIfDebugging(error)
    const message = `The results could not be written. ${asQgateError(error).message}`
    annotate([], [{ severity: 'error', message }], String)
  }
}

/** Fills in `step` as it goes, so that a run which ends in an error can still be published. */
async function runStep(step: WorkflowStep): Promise<Outcome> {
  const root = process.env.GITHUB_WORKSPACE || process.cwd()
  step.given = readInputs(inputOf)
  const server = process.env.GITHUB_SERVER_URL || 'https://github.com'
  setWorkflowJob({ workspace: root, token: step.given.token, server })

  const workspaces = await queuesAt(root, step.given)
  step.workspace = workspaces[0]!
  if (step.event.target) {
    const { whyPullRequestIsUnchecked } = await import('./pull-request-target.js')
    step.whyUnchecked = whyPullRequestIsUnchecked(step.workspace, step.event.target.head)
  }
  // Compared with itself, the base would look like a pull request that changes nothing.
  const findBase = step.whyUnchecked ? undefined : baseFinder(step.given, step.event)
  return inTransaction({ tell: logLine }, (transaction) =>
    runGate(workspaces, {
      transaction,
      findBase,
      display: PROGRESS_IN_LOG,
      onQueueError: logStackIfDebugging,
      mayTuneNode: true,
    }),
  )
}

function inputOf(name: string): string | undefined {
  return process.env[`INPUT_${name.toUpperCase()}`]
}

function baseFinder({ base }: Given, event: Event): BaseFinder | undefined {
  if (base === undefined && !event.base) return undefined
  return async (repository) => (await import('./find-base.js')).findBase(repository, base, event)
}

function logStackIfDebugging(error: unknown): void {
  if (isDebugging()) logLine(stackTraceOf(error))
}
