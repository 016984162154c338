// Works out, in memory, the edits that the input `fix` makes to one queue. After each fix that edits a file, the queue
// is read from the edited files and tried again, so the next fix sees the result.
import type { Report, Unfixed } from '../gate/report.js'
import { passes } from '../gate/verdict.js'
import { evaluateOnSource } from '../gate/verify/evaluate-on-source.js'
import { Budget, type Progress } from '../proof/budget.js'
import { withFiles } from '../queue/overlay-files.js'
import { hasConflictMarkers } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { readQueueOutline } from '../queue/read-series.js'
import { drop } from './drop.js'
import { forbid } from './forbid.js'
import { jobOf, noFixes, type FixResult, type QueueToFix } from './job.js'
import { lacksNewerRelease, pin } from './pin.js'
import { rebase } from './rebase/rebase.js'
import { renumberHunks, refreshHunks } from './refresh/rewrite-hunks.js'

/** The order matters: fewer patches leave fewer conflicts to rule out, and fewer selections share more context. */
const FIXES_IN_ORDER = [
  ['pin', pin],
  ['drop', drop],
  ['rebase', rebase],
  ['forbid', forbid],
  ['refresh', refreshHunks],
  ['offsets', renumberHunks],
] as const
/** One fix can make another possible, so they are repeated, but no more often than this. */
const MOST_FIX_ROUNDS = 10

/** Runs the fixes in turn until none has anything left to do, or `MOST_FIX_ROUNDS` is reached. */
export async function fixQueue(
  original: QueueToFix,
  progress?: Progress,
): Promise<FixResult & Pick<Report, 'resultBeforeFix'>> {
  const wanted = FIXES_IN_ORDER.filter(([name]) => original.settings.fix.includes(name))
  const all = noFixes()
  if (hasConflictMarkers(original.queue.series) || wanted.length === 0) return all
  // A weekly job should open no pull request until there is a release to move to.
  if (original.settings.fix.includes('pin') && lacksNewerRelease(original)) return all
  // Only the last turn of each fix says what it leaves unfixed.
  const unfixed = new Map<string, Unfixed[]>()
  const tryQueue = (toFix: QueueToFix) =>
    evaluateOnSource(toFix.queue, toFix.settings, { ...toFix, progress })
  let toFix = original
  let evaluation = tryQueue(toFix)
  const resultBeforeFix = passes(evaluation.findings, toFix.settings.failOn) ? 'pass' : 'fail'
  let turnsWithoutEdit = 0
  for (let turn = 0; turnsWithoutEdit < wanted.length && turn < MOST_FIX_ROUNDS * wanted.length; turn++) {
    const [name, fix] = wanted[turn % wanted.length]!
    const result = await fix(jobOf(toFix, evaluation, new Budget(toFix.settings.budget, progress)))
    unfixed.set(name, result.unfixed)
    turnsWithoutEdit = result.writes.size > 0 ? 0 : turnsWithoutEdit + 1
    if (result.writes.size === 0) continue
    for (const [path, bytes] of result.writes) all.writes.set(path, bytes)
    // A patch is listed once for each kind of fix, even if that fix edits it in several rounds.
    const reported = new Set(all.fixes.filter((done) => done.fix === name).map(({ patch }) => patch))
    all.fixes = all.fixes.concat(result.fixes.filter(({ patch }) => !reported.has(patch)))
    const files = withFiles(original.files, all.writes)
    const outline = await readQueueOutline(files, original.queue.path, original.settings.given)
    toFix = { ...original, files, queue: readQueue(files, outline), settings: outline.settings }
    evaluation = tryQueue(toFix)
  }
  return { ...all, unfixed: [...unfixed.values()].flat(), resultBeforeFix }
}
