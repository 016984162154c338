// Tells whether a patch that one source has merged is still needed on another.
import type { SelectionSpace } from '../guards/space.js'
import type { Queue, QueuePatch } from '../queue/queue.js'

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
