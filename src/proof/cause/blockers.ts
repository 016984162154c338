// Tells a patch's own failure from the consequence of an earlier one.
import { isReject, isThere, type Misfit } from '../../patch/apply/apply-issue.js'
import type { Step } from '../../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../../queue/queue.js'
import type { MisfitsByPatch } from '../attempt.js'
import { buildsOn, isTelling, isWholeFile, linesOf } from './hunk-lines.js'

/** The last of the `earlier` steps that failed to write what the misfit needs. */
export function blockerOf(
  misfit: Misfit,
  earlier: readonly Step[],
  misfits: MisfitsByPatch,
): QueuePatch | undefined {
  return earlier.findLast(({ patch }) =>
    isWhole(patch)
      ? misfits.get(patch)?.some((other) => isReject(other) && needs(misfit, other))
      : isReject(misfit),
  )?.patch
}

function needs(misfit: Misfit, failed: Misfit): boolean {
  // What is there already is not lacking.
  if (isThere(failed)) return false
  if (!misfit.hunk) {
    return isWholeFile(failed.change) || (failed.hunk !== undefined && isWholeFile(misfit.change))
  }
  const hunk = linesOf(misfit.change)[misfit.index]!
  const unwritten = failed.hunk ? [linesOf(failed.change)[failed.index]!] : linesOf(failed.change)
  if (unwritten.length === 0) return isWholeFile(failed.change)
  const isLacking = (line: string): boolean =>
    isTelling(line) && misfit.file.plain.nearest(`${line}\n`, 0, 0) === undefined
  return unwritten.some(
    (base) => buildsOn(hunk, base) || hunk.before.some((line) => base.added.has(line) && isLacking(line)),
  )
}
