import { setImmediate } from 'node:timers/promises'
import { QgateError } from '../errors.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Runs `work` with interrupts held back. `checkpoint` throws once one has come, where `work` can undo what it did. */
export async function holdingInterrupts<T>(
  work: (checkpoint: () => Promise<void>) => Promise<T>,
): Promise<T> {
  let interrupted = false
  const note = (): void => void (interrupted = true)
  for (const signal of SIGNALS) process.on(signal, note)
  try {
    return await work(async () => {
      // Signals are delivered when the event loop polls, which one turn alone may not include.
      await setImmediate()
      await setImmediate()
      if (interrupted) throw new QgateError('The run was interrupted.')
    })
  } finally {
    for (const signal of SIGNALS) process.off(signal, note)
  }
}
