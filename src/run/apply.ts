// Puts the plans of all queues on their sources, or none of them.
import { asQgateError } from '../errors.js'
import type { Branch } from '../stack/branch.js'
import type { CheckedQueue } from './open-queues.js'

/** Why a queue's plan cannot go on though its gate passes. */
export function whyNotWhole({ target, evaluation }: CheckedQueue): string | undefined {
  if (!target.disk && !target.commits)
    {return 'The selection picks no source that is checked out. Select the guard of one that is.'}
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

/** `whyNotWhole` must have passed each queue. Gives the reason if it could not be done. */
export async function applyPlans(queues: readonly CheckedQueue[]): Promise<string | undefined> {
  try {
    await (queues.some(({ target }) => target.commits) ? commitAll(queues) : writeAll(queues))
    return undefined
  } catch (error) {
    return asQgateError(error).message
  }
}

async function writeAll(queues: readonly CheckedQueue[]): Promise<void> {
  const { writeFiles } = await import('../workspace/write-files.js')
  await writeFiles(queues.map(({ target, evaluation }) => ({ source: target.disk!, tree: evaluation.tree! })))
}

/** The queues of one repository are committed one above the other, and its branch moves once. */
async function commitAll(queues: readonly CheckedQueue[]): Promise<void> {
  const moves = new Map<string, { branch: Branch; tip: string }>()
  for (const { target, evaluation } of queues) {
    const { planned, settings } = evaluation
    if (planned.length === 0) continue
    const { branch, source } = target.commits!
    const below = moves.get(branch.repository.top)?.tip
    const tip = branch.stage(below ? branch.sourceFor(planned, below) : source, planned, settings.fuzz)
    moves.set(branch.repository.top, { branch, tip })
  }
  const moved = []
  try {
    for (const move of moves.values()) {
      await move.branch.moveTo(move.tip)
      moved.push(move)
    }
  } catch (error) {
    for (const { branch, tip } of moved.reverse()) await branch.moveBack(tip)
    throw error
  }
}
