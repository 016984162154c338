// Applies the plans of all queues to their sources, or none of them.
import { rethrowIfBug } from '../errors.js'
import type { FileChange } from '../transaction/files.js'
import { sourceFileChanges } from '../transaction/source-files.js'
import type { Transaction } from '../transaction/transaction.js'
import type { HeadMove } from '../transaction/write.js'
import { writingWith } from './enter.js'
import type { CheckedQueue } from './open-queues.js'

/** Why a queue's plan cannot be applied though its gate passes. */
export function whyNotWhole({ target, evaluation }: CheckedQueue): string | undefined {
  if (!target.disk && !target.commits) {
    return 'The selection picks no source that is checked out. Select the guard of one that is.'
  }
  if (!evaluation.tree) {
    return 'A planned patch is missing or damaged, or does not apply, and no setting lets qgate apply part of a plan. Fix that patch.'
  }
  try {
    target.disk?.refuseLeftOut(evaluation.tree)
    return undefined
  } catch (error) {
    return rethrowIfBug(error).message
  }
}

export interface ApplyFailure {
  /** The queue that it is nearest to. */
  queue: CheckedQueue
  why: string
}

/** `whyNotWhole` must have passed each queue. */
export async function applyPlans(
  queues: readonly CheckedQueue[],
  transaction?: Transaction,
): Promise<ApplyFailure | undefined> {
  let queue = queues[0]!
  try {
    // The queues of one repository are committed one above the other, and its branch moves once.
    const moves = new Map<string, HeadMove>()
    const sourceFiles: FileChange[][] = []
    for (queue of queues) {
      const { target, evaluation } = queue
      if (target.commits) stageCommits(queue, moves)
      else sourceFiles.push(sourceFileChanges(target.disk!, evaluation.tree!))
    }
    queue = queues[0]!
    const write = {
      moves: [...moves.values()],
      sourceFiles: sourceFiles.flat(),
      skipsUndoLog: moves.size === 0,
    }
    await writingWith(transaction, queues, (each) => each.write(write))
    return undefined
  } catch (error) {
    return { queue, why: rethrowIfBug(error).message }
  }
}

/** `moves` has the move of each repository so far, by its top. */
function stageCommits({ target, evaluation }: CheckedQueue, moves: Map<string, HeadMove>): void {
  const { planned, settings } = evaluation
  if (planned.length === 0) return
  const { branch, source } = target.commits!
  const below = moves.get(branch.repository.top)?.to
  const tip = branch.stage(below ? branch.sourceFor(planned, below) : source, planned, settings.fuzz)
  moves.set(branch.repository.top, branch.move(tip, 'push'))
}
