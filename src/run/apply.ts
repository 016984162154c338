// Applies the plans of all queues to their sources, or none of them.
import { QgateError, rethrowIfBug } from '../errors.js'
import { quote } from '../text/words.js'
import { ApplyRecorder } from '../transaction/apply-record.js'
import type { FileChange } from '../transaction/files.js'
import { sourceFileChanges } from '../transaction/source-files.js'
import type { Transaction } from '../transaction/transaction.js'
import { WouldOverwrite } from '../transaction/repository-change.js'
import type { HeadMove } from '../transaction/write.js'
import type { PinnedSource } from '../upstream/pinned-source.js'
import { realPathOf } from '../workspace/paths.js'
import type { CheckedQueue } from './open-queues.js'
import { openForApply, type Target } from './sources/target.js'

/** Why a queue's plan cannot be applied though its gate passes. */
export function whyCannotApply({ target, evaluation }: CheckedQueue): string | undefined {
  if (!target.disk && !target.commits && !target.checkOut) {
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

/** An upstream that this run has checked out into an empty folder. */
interface Checkout {
  source: PinnedSource
  remove: () => void
}

export interface ApplyFailure {
  /** The queue that the failure is reported on: the one at fault if that is known, and otherwise the first. */
  queue: CheckedQueue
  why: string
}

/** The caller must have checked each queue with `whyCannotApply`. */
export async function applyPlans(
  queues: readonly CheckedQueue[],
  transaction: Transaction,
): Promise<ApplyFailure | undefined> {
  const checkouts = new Map<string, Checkout>()
  /** One move for each repository, by its top folder. The commits of its queues are stacked, and HEAD moves once. */
  const moves = new Map<string, HeadMove>()
  const [sourceFiles, records]: [FileChange[][], FileChange[]] = [[], []]
  const recorders: ApplyRecorder[] = []
  let queue = queues[0]!
  try {
    for (queue of queues) {
      const { workspace, evaluation } = queue
      const { disk, commits } = await openFolder(queue, checkouts)
      if (commits) stageCommits(commits, evaluation, moves)
      const changes = disk ? sourceFileChanges(disk, evaluation.tree!) : []
      if (!disk || changes.length === 0) continue
      const names = evaluation.planned.map(({ entry }) => entry.name)
      sourceFiles.push(changes)
      const recorder = await ApplyRecorder.open(workspace, disk)
      recorders.push(recorder)
      records.push(recorder.record(names, changes))
    }
    queue = queues[0]!
    // A record must be written after the files, since their times are compared with its own.
    const write = {
      moves: [...moves.values()],
      changes: [...sourceFiles.flat(), ...records],
      skipsUndoLog: moves.size === 0,
    }
    await transaction.write(write)
    return undefined
  } catch (error) {
    for (const { remove } of checkouts.values()) remove()
    const top = error instanceof WouldOverwrite ? error.top : undefined
    queue = queues.find(({ target }) => top && target.commits?.branch.repository.top === top) ?? queue
    return { queue, why: rethrowIfBug(error).message }
  } finally {
    for (const recorder of recorders) recorder.tidyUp()
  }
}

/** If the queue's source is an empty folder, this checks the upstream out there first. */
async function openFolder(
  { workspace, queue, settings, target }: CheckedQueue,
  checkouts: Map<string, Checkout>,
): Promise<Pick<Target, 'disk' | 'commits'>> {
  if (!target.checkOut) return target
  const { folder, source } = target.checkOut
  const earlier = checkouts.get(folder)?.source
  if (!earlier) checkouts.set(folder, { source, remove: await source.checkOut(folder) })
  else if (earlier.commit !== source.commit || earlier.prefix !== source.prefix) {
    throw new QgateError(
      `The queues pin different versions of upstream, so they cannot share the source ${quote(settings.source)}. Give each its own "source" in its config.`,
    )
  }
  return openForApply(workspace, queue, settings, realPathOf(folder)!)
}

function stageCommits(
  { branch, source }: NonNullable<Target['commits']>,
  { planned, settings }: CheckedQueue['evaluation'],
  moves: Map<string, HeadMove>,
): void {
  if (planned.length === 0) return
  const below = moves.get(branch.repository.top)?.to
  const base = below ? branch.sourceFor(planned, below) : source
  moves.set(branch.repository.top, branch.push(base, planned, settings.fuzz))
}
