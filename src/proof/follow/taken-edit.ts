// Decides whether upstream has taken one edit of a hunk: whether it made the same edit itself, at the hunk's own place.
// A wrong yes can get a patch dropped, so it is not enough that the new file has the edit's lines there.
//
// Say that an edit adds a second `unlock();` below one that was always there. The new file then seems to have the added
// line, whatever upstream did. So the diff from the old file to the new one must add that line too.
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'
import type { Shape } from '../../patch/apply/shape.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'
import { UNMATCHED } from './match-lines.js'
import { hasLinesAt, type Replacement, type ExcerptPair } from './excerpts.js'

/** An edit's place in the new file is judged from an unchanged line that is at most this far from it. */
const NEARBY_LINES = 3

/**
 * Whether the edit's new lines are at its place, and upstream added and removed those very lines there. `shapes` are
 * all the hunks of the diff.
 */
export function isTaken(excerpt: ExcerptPair, edit: Replacement, shapes: readonly Shape[]): boolean {
  const { old, fresh } = excerpt
  const { start, end, added } = edit
  const below = gapSeenFromBelow(excerpt, end)
  const places = [gapSeenFromAbove(excerpt, start), below === undefined ? undefined : below - added.length]
  return places.some((place) => {
    if (place === undefined || !hasLinesAt(fresh, place, added)) return false
    const hasBothNeighbours = fresh[place - 1] === old[start - 1] && fresh[place + added.length] === old[end]
    // Unless one of these two holds, a line that the edit removes may still be there in a changed form.
    const replacesLineByLine = added.length >= end - start && added.some(hasWordCharacter)
    return (hasBothNeighbours || replacesLineByLine) && upstreamChangedSameLines(excerpt, edit, place, shapes)
  })
}

/** The edits of a hunk as one, with the context between them. */
export function joinEdits({ old }: ExcerptPair, edits: readonly Replacement[]): Replacement {
  const added = edits.flatMap((edit, at) => [
    ...old.slice(edits[at - 1]?.end ?? edit.start, edit.start),
    ...edit.added,
  ])
  return { start: edits[0]!.start, end: edits.at(-1)!.end, added }
}

/** Whether upstream added and removed the edit's lines near `place`, which is where the new file has its result. */
function upstreamChangedSameLines(
  { old, fresh, toNew, toOld, isMoved }: ExcerptPair,
  { start, end, added }: Replacement,
  place: number,
  shapes: readonly Shape[],
): boolean {
  // For each text, how many more such lines the edit leaves than it finds. Upstream's changes must cancel them all.
  const gains = new Map<string, number>()
  const gainOf = (line: string): number => gains.get(line) ?? 0
  const count = (line: string, by: number): void => void gains.set(line, gainOf(line) + by)
  const isBalanced = (): boolean => [...gains.values()].every((gain) => gain === 0)
  const removed = old.slice(start, end)
  for (const line of added) count(line, 1)
  for (const line of removed) count(line, -1)
  // An edit that only reorders lines is not taken while they are in their old order.
  if (isBalanced() && hasLinesAt(fresh, place, removed)) return false

  // Two diffs of the same change can be shifted against each other by up to its length.
  const margin = Math.max(added.length, removed.length) + NEARBY_LINES
  const newEnd = Math.min(fresh.length, place + added.length + margin)
  for (let at = Math.max(0, place - margin); at < newEnd; at++) {
    const isNew = toOld[at] === UNMATCHED || isMoved[toOld[at]!] === 1
    if (isNew && gainOf(fresh[at]!) > 0) count(fresh[at]!, -1)
  }
  // A line that upstream moved away counts as removed only if the patch moves it too.
  const patchAdds = (line: string): boolean =>
    shapes.some(({ edits }) => edits.some((edit) => linesOf(withoutCr(edit.added)).includes(line)))
  for (let at = Math.max(0, start - margin); at < Math.min(old.length, end + margin); at++) {
    const line = old[at]!
    if (gainOf(line) < 0 && (toNew[at] === UNMATCHED || (isMoved[at] === 1 && patchAdds(line)))) {
      count(line, 1)
    }
  }
  return isBalanced()
}

/** Where the gap above an old line is in the new file, judging by the lines above it. Undefined if those changed. */
function gapSeenFromAbove(excerpt: ExcerptPair, gap: number): number | undefined {
  for (let line = gap - 1; line >= Math.max(-1, gap - 1 - NEARBY_LINES); line--) {
    if (line >= 0 && !staysInPlace(excerpt, line)) continue
    const next = line < 0 ? 0 : excerpt.toNew[line]! + 1
    return hasLinesAt(excerpt.fresh, next, excerpt.old.slice(line + 1, gap))
      ? next + gap - line - 1
      : undefined
  }
  return undefined
}

/** Where the gap above an old line is in the new file, judging by the lines below it. */
function gapSeenFromBelow(excerpt: ExcerptPair, gap: number): number | undefined {
  const { old, fresh, toNew } = excerpt
  for (let line = gap; line <= Math.min(old.length, gap + NEARBY_LINES); line++) {
    if (line < old.length && !staysInPlace(excerpt, line)) continue
    const first = (toNew[line] ?? fresh.length) - (line - gap)
    return hasLinesAt(fresh, first, old.slice(gap, line)) ? first : undefined
  }
  return undefined
}

/** Whether the old line is in the new file and was not moved. For a line with words, its pairing must be sure too. */
function staysInPlace({ old, toNew, isMoved, isUnsure }: ExcerptPair, line: number): boolean {
  return toNew[line] !== UNMATCHED && !isMoved[line] && !(isUnsure[line] && hasWordCharacter(old[line]!))
}
