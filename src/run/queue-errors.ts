// Collects the errors of queues that cannot be run. With `queues`, one such error must not hide the other results.
import { rethrowIfBug, type QgateError } from '../errors.js'
import type { Workspace } from '../workspace/locate.js'

/** Keeps the error of each queue that cannot be run. Without `queues` it throws the error, as it does any bug. */
export class QueueErrors {
  readonly bySeriesPath = new Map<string, QgateError>()

  constructor(
    private readonly many: boolean,
    private readonly onRefused?: (error: QgateError) => void,
  ) {}

  /** Runs a step on each queue, and gives the results of those for which it succeeds. */
  async mapEach<Before extends { workspace: Workspace }, After>(
    queues: readonly Before[],
    step: (queue: Before, at: number) => After | Promise<After>,
  ): Promise<After[]> {
    const results: After[] = []
    for (const [at, queue] of queues.entries()) {
      try {
        results.push(await step(queue, at))
      } catch (error) {
        if (!this.many) throw error
        const refusal = rethrowIfBug(error)
        this.bySeriesPath.set(queue.workspace.seriesPath, refusal)
        this.onRefused?.(refusal)
      }
    }
    return results
  }
}
