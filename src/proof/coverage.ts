// What trying a queue under many selections is given, and the facts that it gives back.
import type { SelectionSpace } from '../guards/space.js'
import type { HunkResults } from '../patch/apply/hunk-results.js'
import type { Hunk } from '../patch/patch.js'
import type { Source } from '../patch/apply/tree.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import type { Budget } from './budget.js'
import type { Previous } from './follow/previous.js'

export interface ProofContext {
  queue: Queue
  groups: readonly FileGroup[]
  space: SelectionSpace
  source: Source
  /** The source that the queue last applied to, if it is known and is another one. */
  previous?: Previous
  fuzz: number
  budget: Budget
  /** For explaining failures, which pushes the same patches on the same files many times. */
  results?: HunkResults
}

/** A valid selection that shows something about a patch, and of which no valid part does. */
export interface Witness {
  patch: QueuePatch
  guards: string[]
  /** The files in which it shows. */
  groups: FileGroup[]
}

/** A hunk that lands in different places of the source under two selections. */
export interface WanderingHunk {
  patch: QueuePatch
  group: FileGroup
  hunk: Hunk
  /** Lines are those of the source, counted from 1. */
  landings: { guards: string[]; line: number }[]
}

/** Files whose variants did not fit the budget, so that only samples were tried. */
export interface SampledGroup {
  group: FileGroup
  guards: string[]
  samples: number
}

export interface Coverage {
  /** The smallest selections under which a patch has a reject, in series order. Each such patch has one at least. */
  rejected: Witness[]
  /** How many more there are past the cap. */
  unlisted: { count: bigint; isExact: boolean }
  /** For each hunk that needs fuzz or fits twice under some selection, one of the smallest. */
  inexact: Witness[]
  wandering: WanderingHunk[]
  sampled: SampledGroup[]
  variants: number
}
