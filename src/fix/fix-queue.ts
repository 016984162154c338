// Works out, in memory, the edits that `fix` makes to one queue.
import { evaluate } from '../gate/verify/evaluate-on-source.js'
import type { Fix } from '../gate/report.js'
import { Budget, type Progress } from '../proof/budget.js'
import { withFiles } from '../queue/overlay-files.js'
import { hasConflict } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { readQueueHead } from '../queue/read-series.js'
import { drop } from './drop.js'
import { forbid } from './forbid.js'
import { emptyMend, jobOf, type Job, type Mend, type QueueToFix } from './job.js'
import { offsets, refresh } from './rewrite.js'

/** In this order, since fewer patches clash less, and fewer selections share more context. */
const FIXES: Record<Fix['fix'], (job: Job) => Mend> = { drop, forbid, refresh, offsets }
/** One fix can make way for another, but not for ever. */
const MOST_ROUNDS = 10

/** It goes on until no fix has anything left to do, so that a second run changes nothing. */
export async function fixQueue(first: QueueToFix, progress?: Progress): Promise<Mend> {
  const words = (Object.keys(FIXES) as Fix['fix'][]).filter((word) => first.settings.fix.includes(word))
  const all = emptyMend()
  if (hasConflict(first.queue.series)) return all
  const unfixed = new Map<Fix['fix'], Mend['unfixed']>()
  const examine = (toFix: QueueToFix) => evaluate(toFix.queue, toFix.settings, { ...toFix, progress })
  let [toFix, evaluation] = [first, examine(first)]
  for (let turn = 0, idle = 0; idle < words.length && turn < MOST_ROUNDS * words.length; turn++) {
    const word = words[turn % words.length]!
    const mend = FIXES[word](jobOf(toFix, evaluation, new Budget(toFix.settings.budget, progress)))
    unfixed.set(word, mend.unfixed)
    idle = mend.writes.size > 0 ? 0 : idle + 1
    if (idle > 0) continue
    for (const [path, bytes] of mend.writes) all.writes.set(path, bytes)
    all.fixes.push(
      ...mend.fixes.filter(
        ({ patch }) => !all.fixes.some((done) => done.patch === patch && done.fix === word),
      ),
    )
    const files = withFiles(first.files, all.writes)
    const head = await readQueueHead(files, first.queue.path, first.settings.given)
    toFix = { ...first, files, queue: readQueue(files, head), settings: head.settings }
    evaluation = examine(toFix)
  }
  return { ...all, unfixed: [...unfixed.values()].flat() }
}
