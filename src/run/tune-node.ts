// An action cannot pass flags to Node any other way.
import { setFlagsFromString } from 'node:v8'

/** The Node releases that the flags are known to work on. */
const NEWEST_KNOWN = 24

/** Up to this many, the young heap may grow while the patches are read. A longer series has grown it enough. */
export const FEW_PATCHES = 200

/** V8 compiles a function after 400 calls. In a short run, that seldom repays it unless there are this many. */
const CALLS_THAT_REPAY = 3000

export function tuneNode(patches: number): void {
  if (parseInt(process.versions.node) > NEWEST_KNOWN) return
  // Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
  setFlagsFromString('--semi-space-growth-factor=1')
  if (patches < CALLS_THAT_REPAY) setFlagsFromString(`--invocation-count-for-maglev=${CALLS_THAT_REPAY}`)
}
