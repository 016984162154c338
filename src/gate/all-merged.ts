// Keeps `fix: drop` from deleting a whole queue that another tool has applied to the source.
import type { PatchFate } from './report.js'

/** Upstream often takes all of a shorter queue. */
const FEWEST_TO_DOUBT = 5

/** A tool such as `git am` leaves no record, so a source that it patched looks as if upstream took every patch. */
export function mayBeAppliedAlready(fates: readonly PatchFate[]): boolean {
  const tried = fates.filter(({ fate }) => fate !== 'untried')
  return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === 'merged')
}
