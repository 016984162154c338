// The library: what other tools may build on. Whatever is exported here stays supported.
import { planEntries } from './gate/plan.js'
import { reportOf, type QueuesReport } from './gate/outcome.js'
import type { Report } from './gate/report.js'
import { QueueGuards } from './queue/queue-guards.js'
import { checkSelection, DIALECTS, type Dialect } from './guards/guard.js'
import { QgateError } from './errors.js'
import { localBase } from './run/base/local-base.js'
import { queuesAt } from './run/open-queues.js'
import { runGate } from './run/run-gate.js'
import { parseSeries } from './series/parse.js'
import { NO_CONFIG } from './settings/config.js'
import { readInputs, whyNotAmong } from './settings/given.js'
import { camelCase } from './settings/options.js'
import { didYouMeanKey } from './text/nearest.js'
import { quote } from './text/words.js'

export { QgateError }
export type { Dialect, QueuesReport, Report }
export type { Finding, Plan, Row } from './gate/report.js'

export interface SeriesResult {
  pushed: string[]
  skipped: { name: string; reason: string }[]
  neverPushable: string[]
}

/** Evaluates the text of a series under a selection. It reads no file. */
export function evaluateSeries(
  text: string,
  guards: readonly string[],
  dialect: Dialect = 'git-mq',
): SeriesResult {
  const fault = whyNotAmong('dialect', dialect, DIALECTS)
  if (fault) throw new QgateError(fault)
  const series = parseSeries(text.replace(/^\ufeff/, ''), dialect)
  const { pushed, skipped } = planEntries(series, new Set(checkSelection(guards, 'guards')))
  const queueGuards = new QueueGuards(series, NO_CONFIG)
  return {
    pushed: pushed.map(({ name }) => name),
    skipped: skipped.map(({ entry, reason }) => ({ name: entry.name, reason })),
    neverPushable: series.entries
      .filter((entry) => queueGuards.reachOf(entry) === 'never')
      .map(({ name }) => name),
  }
}

/** The action's inputs of the same names, in camel case. `guards` is `selected-guards`. */
export interface CheckOptions {
  guards?: readonly string[]
  queue?: string
  config?: string
  source?: string
  upstream?: string
  upstreamRef?: string
  upstreamHosts?: readonly string[] | string
  upstreamToken?: string
  /** The source that the queue last applied to: a folder or a revision. */
  previous?: string
  dialect?: Dialect
  /** The last patch to push. */
  destination?: string
  verify?: 'none' | 'selection' | 'matrix' | 'all'
  /** How to choose the selections of guards to build. docs/action.md describes each way. */
  matrix?: 'named' | 'each' | 'distinct' | 'covering'
  fuzz?: number
  /** How much work a proof may do. One unit is about one version of one file. */
  budget?: number
  /** The tool that your build applies the patches with. */
  appliedBy?: 'qgate' | 'patch' | 'git'
  /** What each patch's header must have, and whether that holds for all patches or only for new ones. */
  headers?: readonly string[] | string
  headersOn?: 'all' | 'new'
  /** A revision of the queue's repository to compare with. It is not fetched. */
  base?: string
}

export interface CheckQueuesOptions extends Omit<CheckOptions, 'queue'> {
  /** A series, a folder or a pattern for each queue. A string has one on each line. */
  queues: readonly string[] | string
}

const INPUTS = [
  'queue',
  'queues',
  'config',
  'source',
  'upstream',
  'upstream-ref',
  'upstream-hosts',
  'upstream-token',
  'previous',
  'dialect',
  'destination',
  'verify',
  'matrix',
  'fuzz',
  'budget',
  'applied-by',
  'headers',
  'headers-on',
  'base',
] as const
const KEYS: readonly string[] = ['guards', ...INPUTS.map(camelCase)]

/**
 * Runs the gate on the queue in a folder, or on its `queues`. It changes no file of the workspace, and rejects with a
 * QgateError on bad input. An option that it does not know gets a process warning.
 */
export function checkQueue(workspace: string, options: CheckQueuesOptions): Promise<QueuesReport>
export function checkQueue(workspace: string, options?: CheckOptions): Promise<Report>
export async function checkQueue(
  workspace: string,
  options: CheckOptions & Partial<CheckQueuesOptions> = {},
): Promise<Report | QueuesReport> {
  const values = new Map([['selectedGuards', JSON.stringify(options.guards ?? [])]])
  for (const [key, value] of Object.entries(options)) {
    if (key === 'guards' || value === undefined) continue
    // The spelling of the action's input, like "upstream-ref", is accepted too.
    if (KEYS.includes(camelCase(key))) values.set(camelCase(key), [value].flat().join('\n'))
    else warnOfUnknownOption(key)
  }
  if (options.queues?.length === 0 && Array.isArray(options.queues)) {
    throw new QgateError('"queues" is empty. Name a queue.')
  }
  const given = readInputs((name) => values.get(camelCase(name)))
  return reportOf(await runGate(await queuesAt(workspace, given), { findBase: localBase(given.base) }))
}

function warnOfUnknownOption(key: string): void {
  const hint = didYouMeanKey(key, KEYS)
  const message = `checkQueue has no option ${quote(key)}, so it is ignored.${hint} The options are: ${KEYS.join(', ')}.`
  process.emitWarning(message, 'QgateWarning')
}
