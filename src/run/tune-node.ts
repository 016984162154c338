// Sets two of V8's flags, which saves 11 to 25% of the CPU time on the real queues of docs/performance.md.
// An action cannot pass flags to Node in any other way.
import { setFlagsFromString } from 'node:v8'

/** The newest major version of Node that the flags are known to work on. */
const NEWEST_KNOWN = 24

/** V8 optimises a function after 400 calls, which seldom pays off in a run with fewer patches than this. */
const CALLS_BEFORE_OPTIMISING = 3000

export function tuneNode(patches: number): void {
  if (parseInt(process.versions.node) > NEWEST_KNOWN) return
  // Patching makes much short-lived text, and V8 answers by growing its young heap to 128 MB, which is no faster.
  setFlagsFromString('--semi-space-growth-factor=1')
  if (patches < CALLS_BEFORE_OPTIMISING) {
    setFlagsFromString(`--invocation-count-for-maglev=${CALLS_BEFORE_OPTIMISING}`)
  }
}
