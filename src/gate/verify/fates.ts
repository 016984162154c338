// The fate that a patch starts with, and which of two fates is worse.
import { isFullyRead, type Queue } from '../../queue/queue.js'
import { FATES, type Fate, type PatchFate } from '../report.js'

/** A worse fate has a higher rank. */
export function rankOf(fate: Fate): number {
  return FATES.indexOf(fate)
}

/** The fates before any patch is tried. A patch that is missing or damaged is already known to be broken. */
export function untriedFates({ patches }: Queue): PatchFate[] {
  return patches.map((patch) => ({ name: patch.entry.name, fate: isFullyRead(patch) ? 'untried' : 'broken' }))
}

/** The worse fate. If they are equally bad, it is the one with the smaller selection, or else the first. */
export function worseOf(a: PatchFate, b: PatchFate): PatchFate {
  const size = ({ selection }: PatchFate): number => selection?.length ?? 0
  if (a.fate !== b.fate) return rankOf(b.fate) > rankOf(a.fate) ? b : a
  return size(b) < size(a) ? b : a
}
