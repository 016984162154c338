// Puts the plans of all queues on their sources, or none of them.
import { asQgateError } from '../errors.js'
import type { Branch } from '../stack/branch.js'
import { quote } from '../text/words.js'
import type { CheckedQueue } from './open-queues.js'

/** Why a queue's plan cannot go on though its gate passes. */
export function whyNotWhole({ target, evaluation }: CheckedQueue): string | undefined {
  if (!target.disk && !target.commits) {
    return 'The selection picks no source that is checked out. Select the guard of one that is.'
  }
  if (!evaluation.tree) {
    return 'A planned patch is missing, damaged or has no place, and no setting lets part of a plan go on. Mend that patch.'
  }
  try {
    target.disk?.refuseLeftOut(evaluation.tree)
    return undefined
  } catch (error) {
    return asQgateError(error).message
  }
}

export interface ApplyFailure {
  /** The queue that it is nearest to. */
  queue: CheckedQueue
  why: string
}

/** `whyNotWhole` must have passed each queue. */
export async function applyPlans(queues: readonly CheckedQueue[]): Promise<ApplyFailure | undefined> {
  if (queues.some(({ target }) => target.commits)) return commitAll(queues)
  const { writeFiles } = await import('../workspace/write-files.js')
  return writeFiles(
    queues.map(({ target, evaluation }) => ({ source: target.disk!, tree: evaluation.tree! })),
  ).then(
    () => undefined,
    (error) => ({ queue: queues[0]!, why: asQgateError(error).message }),
  )
}

/** The queues of one repository are committed one above the other, and its branch moves once. */
async function commitAll(queues: readonly CheckedQueue[]): Promise<ApplyFailure | undefined> {
  const moves = new Map<string, { queue: CheckedQueue; branch: Branch; tip: string }>()
  const moved = []
  let queue = queues[0]!
  try {
    for (queue of queues) {
      const { planned, settings } = queue.evaluation
      if (planned.length === 0) continue
      const { branch, source } = queue.target.commits!
      const below = moves.get(branch.repository.top)?.tip
      const tip = branch.stage(below ? branch.sourceFor(planned, below) : source, planned, settings.fuzz)
      moves.set(branch.repository.top, { queue, branch, tip })
    }
    for (const move of moves.values()) {
      queue = move.queue
      await move.branch.moveTo(move.tip)
      moved.push(move)
    }
    return undefined
  } catch (error) {
    let why = asQgateError(error).message
    for (const { branch, tip } of moved.reverse()) {
      await branch.moveBack(tip).catch((failure) => {
        why += ` But the commits in ${quote(branch.repository.top)} could not be taken back: ${asQgateError(failure).message}`
      })
    }
    return { queue, why }
  }
}
