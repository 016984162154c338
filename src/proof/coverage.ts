// The input and the result of trying a queue under many selections.
import type { SelectionSpace } from '../guards/space.js'
import type { LandingWatcher } from '../patch/apply/apply-change.js'
import type { HunkResults } from '../patch/apply/hunk-results.js'
import type { Hunk } from '../patch/patch.js'
import type { Source } from '../patch/apply/tree.js'
import type { FileGroup } from '../queue/file-groups.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import type { Budget } from './budget.js'
import type { Previous } from './follow/previous.js'

/** What every part of the proof needs to try one queue on one source. */
export interface ProofContext {
  queue: Queue
  groups: readonly FileGroup[]
  space: SelectionSpace
  source: Source
  /** The source that the queue last applied to, if it is known and differs from `source`. */
  previous?: Previous
  fuzz: number
  budget: Budget
  /** Returns a callback that is told where the hunks of a patch apply. It may be skipped for exact hunks. */
  watcherFor?: (patch: QueuePatch) => LandingWatcher
  /** A cache for explaining failures, which applies the same patches to the same files many times. */
  results?: HunkResults
}

/** A valid selection under which a patch has an issue, made as small as the method and the budget allow. */
export interface SmallestExample {
  patch: QueuePatch
  guards: string[]
  /** The files in which that happens. */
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
  /** How many different variants were tried. */
  samples: number
}

export interface Coverage {
  /** The smallest selections under which a patch has a reject, in series order. Each failing patch has one or more. */
  rejected: SmallestExample[]
  /** How many more such selections there are, which the limit or the budget kept out of `rejected`. */
  unlisted: { count: bigint; isExact: boolean }
  /** For each hunk that needs fuzz or matches in two places under some selection, one of the smallest of those. */
  inexact: SmallestExample[]
  wandering: WanderingHunk[]
  sampled: SampledGroup[]
  /** How many variants were covered, summed over the files. */
  variants: number
}
