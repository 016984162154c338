import { asQgateError, type QgateError } from '../errors.js'
import type { Workspace } from '../workspace/locate.js'

/** One of many queues that cannot be run is set aside, and does not hide the others. A lone queue's error is thrown. */
export class Refusals {
  readonly errors = new Map<string, QgateError>()

  constructor(private readonly many: boolean) {}

  /** Takes each queue through a step, and gives those that came through. */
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
        this.errors.set(queue.workspace.seriesPath, asQgateError(error))
      }
    }
    return results
  }
}
