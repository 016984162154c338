// What other tools may build on. Whatever is exported here stays supported.
import { planEntries } from './gate/plan.js'
import type { Report } from './gate/report.js'
import { QueueGuards } from './queue/queue-guards.js'
import { checkSelection, DIALECTS, type Dialect } from './guards/guard.js'
import { QgateError } from './errors.js'
import { runGate } from './run/run-gate.js'
import { parseSeries } from './series/parse.js'
import { NO_CONFIG } from './settings/config.js'
import { readGiven, whyNotAmong } from './settings/given.js'
import { workspaceAt } from './workspace/locate.js'

export { QgateError }
export type { Dialect, Report }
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

/** The action's inputs of the same names. */
export interface CheckOptions {
  guards?: readonly string[]
  queue?: string
  config?: string
  source?: string
  dialect?: Dialect
  destination?: string
  verify?: 'none' | 'selection' | 'matrix' | 'all'
  matrix?: 'named' | 'each' | 'distinct' | 'covering'
}

/** Runs the gate on the queue in a folder. It writes nothing, and rejects with a QgateError on bad input. */
export async function checkQueue(workspace: string, options: CheckOptions = {}): Promise<Report> {
  const { guards = [], queue, config, source, dialect, destination, verify, matrix } = options
  const values: Record<string, string | undefined> = {
    'selected-guards': JSON.stringify(guards),
    queue,
    config,
    source,
    dialect,
    destination,
    verify,
    matrix,
  }
  return (
    await runGate(
      workspaceAt(
        workspace,
        readGiven((name) => values[name]),
      ),
    )
  ).report
}
