// An action cannot pass flags to Node any other way.
import { setFlagsFromString } from 'node:v8'

/** The Node releases that the flags are known to work on. */
const NEWEST_KNOWN = 24

/** Up to this many, the young heap may grow while the patches are read. A longer series has grown it enough. */
export const FEW_PATCHES = 200

const FLAGS = [
  // Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
  '--semi-space-growth-factor=1',
  // After the usual 400 calls, most functions are compiled too late to repay it.
  '--invocation-count-for-maglev=3000',
]

export function tuneNode(): void {
  if (parseInt(process.versions.node) <= NEWEST_KNOWN) setFlagsFromString(FLAGS.join(' '))
}
