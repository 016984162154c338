// Notes the hunks that apply with an offset or fuzz, and in another function than the one that their `@@` heading
// names. Such a hunk may have matched similar code in the wrong function.
import type { LandingWatcher } from '../../patch/apply/apply-change.js'
import type { Change } from '../../patch/changes.js'
import type { Hunk } from '../../patch/patch.js'
import type { QueuePatch } from '../../queue/queue.js'
import { findWrongFunction, type WrongFunction } from '../hunk-heading.js'

export interface HunkInWrongFunction extends WrongFunction {
  patch: QueuePatch
  change: Change
  /** Which of the change's hunks it is. */
  index: number
}

export class HeadingWatcher {
  readonly found: HunkInWrongFunction[] = []
  /** Each hunk is checked only once. If it lands elsewhere under another selection, the proof reports that itself. */
  private readonly checked = new WeakSet<Hunk>()

  /** Returns the callback that the matcher calls with the places at which the hunks of this patch applied. */
  readonly watcherFor =
    (patch: QueuePatch): LandingWatcher =>
    (change, file, landings) => {
      for (const { index, start, search } of landings) {
        const hunk = change.hunks[index]!
        const isWhereStated = start === search.shape.start && search.fuzz === 0
        if (isWhereStated || this.checked.has(hunk)) continue
        this.checked.add(hunk)
        const wrong = findWrongFunction(patch, hunk, search.shape, file, start)
        if (wrong) this.found.push({ ...wrong, patch, change, index })
      }
    }
}
