// `git qpush --move`: makes a patch the next one in the series, and pushes it.
import type { Entry } from '../../series/series.js'
import { moveEntry } from '../../stack/edit-series/series-changes.js'
import type { OpenStack } from '../../stack/open-stack.js'
import type { QueueOptions } from '../open-queue.js'
import { EXIT, type Terminal } from '../terminal.js'
import { warnOfFailingSelections } from '../try-selections.js'
import { planFor } from './plan.js'
import { push, type PushOptions } from './push.js'

/** As in Mercurial, the patch's line in the series moves to just before the patch that would be pushed next. */
export async function moveAndPush(
  stack: OpenStack,
  entry: Entry,
  terminal: Terminal,
  options: QueueOptions & PushOptions,
): Promise<number> {
  const plan = planFor(stack, entry)
  const next = plan === 'at-the-top' || plan.refusal ? undefined : plan.pushed[0]
  if (!next || next === entry) return push(stack, entry, terminal, options)

  const { series, writes } = moveEntry(stack, entry, next)
  const status = await push({ ...stack, series }, series.entries[next.index]!, terminal, {
    ...options,
    writes,
  })
  if (status === EXIT.done && !options.dryRun) {
    await warnOfFailingSelections(
      { name: entry.name, verb: 'moved', oldSeries: stack.series, oldFiles: new Map() },
      terminal,
      options,
    )
  }
  return status
}
