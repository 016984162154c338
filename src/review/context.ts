// Holds what every step of a review needs: the queue, its valid selections, the budget and the sources.
import type { Selection } from '../guards/guard.js'
import type { SelectionSpace } from '../guards/space.js'
import type { Source } from '../patch/apply/tree.js'
import type { Budget } from '../proof/budget.js'
import type { Queue } from '../queue/queue.js'

/** The source of today's queue, and that of the base's. */
export interface SourcePair {
  head: Source
  /** The same object as `head` if the source did not change. Undefined if it may have, and cannot be read. */
  base: Source | undefined
  fuzz: number
}

export interface ReviewContext {
  queue: Queue
  space: SelectionSpace
  budget: Budget
  /** By the guard of one of the config's `sources`, or under undefined. A source that was not read has no entry. */
  sources: ReadonlyMap<string | undefined, SourcePair>
  /** Selections that need an answer of their own: the rows of the matrix. */
  rows: readonly Selection[]
}

/** Undefined if the source that the selection picks was not read. */
export function sourcesFor({ queue, sources }: ReviewContext, selection: Selection): SourcePair | undefined {
  return sources.get(queue.config.sources.find(({ guard }) => selection.has(guard))?.guard)
}

/** The keys of `sources`: the guards of the config's `sources`, or undefined alone if it has none. */
export function sourceGuardsOf({ config }: Queue): (string | undefined)[] {
  return config.sources.length > 0 ? config.sources.map(({ guard }) => guard) : [undefined]
}
