import type { PatchFate } from './report.js'

/** Upstream often takes all of a shorter queue. */
const FEWEST_TO_DOUBT = 5

/** `apply: files` leaves no record, so a source with the whole queue on looks as if upstream took every patch. */
export function mayHaveQueueOn(fates: readonly PatchFate[]): boolean {
  const tried = fates.filter(({ fate }) => fate !== 'untried')
  return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === 'merged')
}
