// Two reasons not to drop a patch that the source already has. The findings and `fix: drop` must agree on them.
import type { SelectionSpace } from '../guards/space.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import type { PatchFate } from './report.js'

/** Upstream often takes every patch of a queue that is shorter than this. */
const FEWEST_TO_DOUBT = 5

/** A tool such as `git am` leaves no record, so a source that it patched looks as if upstream took every patch. */
export function mayBeAppliedAlready(fates: readonly PatchFate[]): boolean {
  const tried = fates.filter(({ fate }) => fate !== 'untried')
  return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === 'merged')
}

/** Whether some selection pushes the patch on one of the config's `sources` that does not have it merged. */
export function isNeededOnSomeSource(
  { config }: Queue,
  space: SelectionSpace,
  { entry }: QueuePatch,
  isMergedUnder: (guard: string) => boolean,
): boolean {
  return config.sources.some(
    ({ guard }) => !isMergedUnder(guard) && space.requiring(guard).exampleWhere(entry.condition),
  )
}
