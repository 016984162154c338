// With `queues`, a queue that cannot be run must not hide the results of the others.
import { rethrowIfBug, type QgateError } from '../errors.js'
import type { Workspace } from '../workspace/locate.js'

/** Keeps the error of each queue that cannot be run. The error of a lone queue is thrown, and so is any bug. */
export class Refusals {
  readonly errors = new Map<string, QgateError>()

  constructor(
    private readonly many: boolean,
    private readonly onRefused?: (error: QgateError) => void,
  ) {}

  /** Runs a step on each queue, and gives the results of those for which it succeeds. */
  async each<Before extends { workspace: Workspace }, After>(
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
        this.errors.set(queue.workspace.seriesPath, refusal)
        this.onRefused?.(refusal)
      }
    }
    return results
  }
}
