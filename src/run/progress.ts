import type { Progress } from '../proof/budget.js'
import { counted, withCommas } from '../text/words.js'

/** Told how far a run is, in words that hold no text from the queue. */
export interface Meter {
  show(text: string): void
  /** The time before the first call of `show`, and between two. */
  everyMs: number
}

/** In milliseconds. Node takes several of them to load `performance`. */
const now = (): number => 1000 * process.uptime()

/** Gives a function to call as each queue's turn comes, which gives what that queue's proof reports to. */
export function trackProgress(
  meter: Meter | undefined,
  ofQueues: number,
): (at: number) => Progress | undefined {
  if (!meter) return () => undefined
  let next = now() + meter.everyMs
  const show = (describe: () => string): void => {
    if (now() < next) return
    next = now() + meter.everyMs
    meter.show(describe())
  }
  return (at) => {
    const queue = ofQueues > 1 ? `queue ${withCommas(at + 1)} of ${withCommas(ofQueues)}` : ''
    if (queue) show(() => `checking ${queue}`)
    return ({ files, ofFiles, spent }) =>
      show(
        () =>
          `proving${queue && ` ${queue}`}: ${withCommas(files)} of ${counted(ofFiles, 'file')} done, ${Math.floor(100 * spent)}% of the budget`,
      )
  }
}
