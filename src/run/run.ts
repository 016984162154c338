// The options and the state that the phases of one run share.
import type { QgateError } from '../errors.js'
import type { Progress } from '../proof/budget.js'
import { Transaction } from '../transaction/transaction.js'
import type { Workspace } from '../workspace/locate.js'
import type { BaseFinder, Bases } from './base/bases.js'
import type { OpenedQueue } from './open-queues.js'
import { Pins } from './sources/pins.js'
import { trackProgress, type ProgressDisplay } from './progress.js'
import { QueueErrors } from './queue-errors.js'

export interface RunOptions {
  /** Every write goes through this transaction. Without one, the run can only read. */
  transaction?: Transaction
  /** Finds the commit to compare the queues with. If this is absent, nothing is compared. */
  findBase?: BaseFinder
  /** The caller wants a diff of the source, so a queue that would not open its source gets `verify: selection`. */
  needsSource?: boolean
  display?: ProgressDisplay
  /** This is called once the queues are read, before any patch is tried. */
  onOpened?: (queues: readonly OpenedQueue[]) => void
  /** With `queues`, this is called with the error of each queue that cannot be run. */
  onQueueError?: (error: QgateError) => void
  /** The run may set V8's flags. They affect the whole process, so the library leaves this unset. */
  mayTuneNode?: boolean
}

export interface GateRun extends RunOptions {
  /** There is one workspace for each queue. */
  workspaces: readonly Workspace[]
  /** The input `queues` was given, even if it names only one queue. */
  usesQueuesInput: boolean
  transaction: Transaction
  queueErrors: QueueErrors
  pins: Pins
  /** Undefined if the run compares nothing with a base. */
  bases: Bases | undefined
  /** Gives the progress callback for the proof of the queue at this index. */
  progressOf: (at: number) => Progress | undefined
}

export async function startRun(workspaces: readonly Workspace[], options: RunOptions): Promise<GateRun> {
  const first = workspaces[0]!
  const usesQueuesInput = first.given.queues !== undefined
  return {
    ...options,
    workspaces,
    usesQueuesInput,
    transaction: options.transaction ?? new Transaction(),
    queueErrors: new QueueErrors(usesQueuesInput, options.onQueueError),
    pins: new Pins(first, options.display),
    bases: options.findBase && new (await import('./base/bases.js')).Bases(options.findBase),
    progressOf: trackProgress(options.display, workspaces.length),
  }
}
