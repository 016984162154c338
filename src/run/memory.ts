import { setFlagsFromString } from 'node:v8'

/** The Node releases that the flag is known to work on. */
const NEWEST_KNOWN = 24

/**
 * Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
 * The size that it has once the series is read suits the queue. An action cannot pass flags to Node any other way.
 */
export function freezeYoungHeap(): void {
  if (parseInt(process.versions.node) <= NEWEST_KNOWN) setFlagsFromString('--semi-space-growth-factor=1')
}
