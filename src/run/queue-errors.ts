// Collects the errors of queues that cannot be run. With `queues`, one such error must not hide the other results.
import { rethrowIfBug, type QgateError } from '../errors.js'
import type { Workspace } from '../workspace/locate.js'

export class QueueErrors {
  readonly bySeriesPath = new Map<string, QgateError>()

  constructor(
    private readonly usesQueuesInput: boolean,
    private readonly onError?: (error: QgateError) => void,
  ) {}

  /** The queues that have had no error so far. */
  remaining<Queue extends { workspace: Workspace }>(queues: readonly Queue[]): Queue[] {
    return queues.filter(({ workspace }) => !this.bySeriesPath.has(workspace.seriesPath))
  }

  /**
   * Runs a step on each queue in turn, and gives the results of those for which it succeeds. The errors of the others
   * are recorded. A bug is thrown again, as is any error in a run without `queues`.
   */
  async mapEach<Before extends { workspace: Workspace }, After>(
    queues: readonly Before[],
    step: (queue: Before, at: number) => After | Promise<After>,
  ): Promise<After[]> {
    const results: After[] = []
    for (const [at, queue] of queues.entries()) {
      try {
        results.push(await step(queue, at))
      } catch (error) {
        if (!this.usesQueuesInput) throw error
        const userError = rethrowIfBug(error)
        this.bySeriesPath.set(queue.workspace.seriesPath, userError)
        this.onError?.(userError)
      }
    }
    return results
  }
}
