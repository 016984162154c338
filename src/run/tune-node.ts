import { setFlagsFromString } from 'node:v8'

/** The Node releases that the flag is known to work on. */
const NEWEST_KNOWN = 24

/** Up to this many, the young heap may grow while the patches are read. A longer series has grown it enough. */
export const FEW_PATCHES = 200

/**
 * Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
 * An action cannot pass flags to Node any other way.
 */
export function freezeYoungHeap(): void {
  if (parseInt(process.versions.node) <= NEWEST_KNOWN) setFlagsFromString('--semi-space-growth-factor=1')
}
