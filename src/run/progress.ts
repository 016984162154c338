// Tells the user how far a long run has come.
import type { Progress } from '../proof/budget.js'
import { counted, withCommas } from '../text/words.js'

/** Where progress is shown. The text never includes anything from the queue, so it is safe to print. */
export interface ProgressDisplay {
  show(text: string): void
  /** How long to wait before the first call of `show`, and between calls. */
  everyMs: number
}

/** The time in milliseconds since the process started. */
const now = (): number => 1000 * process.uptime()

/**
 * Returns a function to call with a queue's index when the run starts on that queue. It gives the callback by which
 * that queue's proof reports progress. If there are several queues, the text says which one is being checked.
 */
export function trackProgress(
  display: ProgressDisplay | undefined,
  queueCount: number,
): (at: number) => Progress | undefined {
  if (!display) return () => undefined
  let next = now() + display.everyMs
  const show = (describe: () => string): void => {
    if (now() < next) return
    next = now() + display.everyMs
    display.show(describe())
  }
  return (at) => {
    const queue = queueCount > 1 ? `queue ${withCommas(at + 1)} of ${withCommas(queueCount)}` : ''
    if (queue) show(() => `checking ${queue}`)
    return ({ files, ofFiles, spent }) =>
      show(
        () =>
          `proving${queue && ` ${queue}`}: ${withCommas(files)} of ${counted(ofFiles, 'file')} done, ${Math.floor(100 * spent)}% of the budget`,
      )
  }
}
