// Finds the base commit that each queue is compared with. The queues of a run may lie in several repositories, and each
// repository has a base of its own.
import { dirname, resolve } from 'node:path'
import { addTo, remembered } from '../../collections.js'
import { QgateError, rethrowIfBug } from '../../errors.js'
import { openRepository, type Repository } from '../../git/repository.js'
import type { Source } from '../../patch/apply/tree.js'
import { touchedPaths } from '../../queue/queue.js'
import { findWorkTree } from '../../workspace/work-tree.js'
import type { OpenedQueue } from '../open-queues.js'
import { BaseQueues } from './base-queues.js'
import { BaseSources } from './base-sources.js'

export interface Base {
  /** The repository must have this commit. */
  commit: string
  /** A sentence that says why this may not be the commit that the user meant. */
  doubt?: string
}

/** Gives the base of a repository, or throws a QgateError that says why there is none. */
export type BaseFinder = (repository: Repository) => Base | Promise<Base>

interface OpenedBase extends Pick<Base, 'doubt'> {
  baseQueues: BaseQueues
}

/** A run has one of these, so that it finds, and perhaps fetches, the base of each repository only once. */
export class Bases {
  private readonly byRepository = new Map<string | undefined, Promise<OpenedBase>>()

  constructor(private readonly findBase: BaseFinder) {}

  /** Opens the base of the repository that holds the queue. */
  open(queue: OpenedQueue): Promise<OpenedBase> {
    return remembered(this.byRepository, repositoryTopOf(queue), async (top) => {
      if (top === undefined) throw new QgateError('The queue is in no git repository.')
      const repository = openRepository(findWorkTree(top)!)
      const { commit, doubt } = await this.findBase(repository)
      return { baseQueues: new BaseQueues(repository, commit, queue.workspace.root), doubt }
    })
  }

  /** Reads the base's version of all these queues in one batch. An error is left for `compareWithBase` to report. */
  async readTogether(queues: readonly OpenedQueue[]): Promise<void> {
    for (const together of groupByRepository(queues).values()) {
      await this.open(together[0]!)
        .then(({ baseQueues }) => baseQueues.read(together))
        .catch(rethrowIfBug)
    }
  }

  /**
   * Opens the base's version of the source that the settings call `name`, if it is known to differ from the current
   * one. A base that cannot be read gives undefined here, and `compareWithBase` reports it later.
   */
  async sourceIfChanged(head: OpenedQueue, name: string): Promise<Source | undefined> {
    const opened = await this.open(head).catch(rethrowIfBug)
    if (opened instanceof QgateError) return undefined
    const [base] = await opened.baseQueues.read([head])
    if (!base || base instanceof QgateError) return undefined
    const guard = head.settings.sources.find(({ folder }) => folder === name)?.guard
    const source = new BaseSources(opened.baseQueues, [{ head, base }]).of(head, base).get(guard)
    if (source?.change !== 'changed') return undefined
    return source.open(touchedPaths([...head.queue.patches, ...base.queue.patches]))
  }
}

/** Groups the queues by the top folder of their repository, which is undefined for those that are in none. */
export function groupByRepository<Queue extends OpenedQueue>(
  queues: readonly Queue[],
): Map<string | undefined, Queue[]> {
  const groups = new Map<string | undefined, Queue[]>()
  for (const queue of queues) addTo(groups, repositoryTopOf(queue), queue)
  return groups
}

function repositoryTopOf({ workspace: { root, seriesPath } }: OpenedQueue): string | undefined {
  return findWorkTree(dirname(resolve(root, seriesPath)))?.top
}
