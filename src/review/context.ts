// Holds what every step of a review needs: the queue, its valid selections, the budget and the sources.
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import type { Source } from '../patch/apply/tree.js'
import type { Budget } from '../proof/budget.js'
import type { Queue } from '../queue/queue.js'

/** The two versions of the source: the one that the head's queue applies to, and the one that the base's did. */
export interface SourcePair {
  head: Source
  /** The same object as `head` if the source did not change. Undefined if it may have changed, and cannot be read. */
  base: Source | undefined
  fuzz: number
}

export interface ReviewContext {
  /** The head's queue. */
  queue: Queue
  space: SelectionSpace
  budget: Budget
  /** The keys are those of `sourceGuardsOf`. A source that was not read has no entry. */
  sources: ReadonlyMap<string | undefined, SourcePair>
  /** The rows of the matrix. The review says for each whether it needs a build. */
  rows: readonly Selection[]
}

/** Undefined if the source that the selection picks was not read. */
export function sourcesFor({ queue, sources }: ReviewContext, selection: Selection): SourcePair | undefined {
  return sources.get(queue.config.sources.find(({ guard }) => selection.has(guard))?.guard)
}

/** The guard that picks each of the config's `sources`. If there are none, the only source goes by undefined. */
export function sourceGuardsOf({ config }: Queue): (string | undefined)[] {
  return config.sources.length > 0 ? config.sources.map(({ guard }) => guard) : [undefined]
}
