// Ranks the fates of a patch.
import { isFullyRead, type Queue } from '../../queue/queue.js'
import { FATES, type Fate, type PatchFate } from '../report.js'

export function rankOf(fate: Fate): number {
  return FATES.indexOf(fate)
}

/** What is known before any patch is tried. */
export function untriedFates({ patches }: Queue): PatchFate[] {
  return patches.map((patch) => ({ name: patch.entry.name, fate: isFullyRead(patch) ? 'untried' : 'broken' }))
}

/** Of two fates that are equally bad, the one that a smaller selection shows, or else the first. */
export function worseOf(a: PatchFate, b: PatchFate): PatchFate {
  const size = ({ selection }: PatchFate): number => selection?.length ?? 0
  return (rankOf(b.fate) - rankOf(a.fate) || size(a) - size(b)) > 0 ? b : a
}
