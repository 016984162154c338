// Finds where one edit of a hunk belongs in the new file. Unlike in git's merge, an edit does not conflict with a
// change of upstream's that is only next to it.
//
// An edit that removes lines belongs where those lines are now, and conflicts unless they are all still there, in a
// row. An edit that only adds lines goes by its two neighbours. Say that it adds `N` between `a` and `b`:
//
//     a b      N goes between them.
//     a X      N goes after a, since only b was changed.
//     a X b    It conflicts, since nothing says whether N or X comes first.
//     X Y      It conflicts, since neither neighbour is left.
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'
import { UNMATCHED } from './match-lines.js'
import { isFromSource, type Replacement, type ExcerptPair } from './excerpts.js'

/** A line of the new excerpt, or why the edit has none. */
export type EditPlace = number | 'conflict' | 'unclear'

export function placeEdit(excerpt: ExcerptPair, { start, end }: Replacement): EditPlace {
  const place = end > start ? placeOfLines(excerpt, start, end) : placeOfGap(excerpt, start)
  return typeof place === 'number' && liesBetweenMovedCode(excerpt, start, end) ? 'unclear' : place
}

/** For an edit that removes the old lines `start` to `end`. */
function placeOfLines(excerpt: ExcerptPair, start: number, end: number): EditPlace {
  const { toNew, isUnsure } = excerpt
  const first = toNew[start]!
  const isWhole = first !== UNMATCHED && toNew.subarray(start, end).every((line, at) => line === first + at)
  if (!isWhole) return 'conflict'
  const isDoubtful =
    isUnsure.subarray(start, end).includes(1) || hasLookAlikeBeside(excerpt, start, end, [start - 1, end])
  return isDoubtful ? 'unclear' : first
}

/** For an edit that only adds lines, above the old line `gap`. */
function placeOfGap(excerpt: ExcerptPair, gap: number): EditPlace {
  const { old, fresh, oldFile, oldStart, toNew, isUnsure } = excerpt
  // The two ends of the file count as lines that upstream cannot change.
  const above = gap === 0 ? -1 : toNew[gap - 1]!
  const below = gap === old.length ? fresh.length : toNew[gap]!
  const hasAbove = gap === 0 || above !== UNMATCHED
  const hasBelow = below !== UNMATCHED
  if (!hasAbove && !hasBelow) return 'conflict'
  // If upstream added lines at the same place, nothing says which of the two come first.
  if (hasAbove && hasBelow && below !== above + 1) return 'conflict'
  if (isUnsure[gap - 1] || isUnsure[gap]) return 'unclear'
  if (hasAbove && hasBelow) return below

  const [kept, lost] = hasAbove ? [gap - 1, gap] : [gap, gap - 1]
  // A neighbour that an earlier patch wrote is missing because that patch failed, and not because upstream changed it.
  if (!isFromSource(oldFile, oldStart + lost)) return 'unclear'
  if (old[kept] !== undefined && hasLookAlikeBeside(excerpt, kept, kept + 1, [])) return 'unclear'
  return hasAbove ? above + 1 : below
}

/**
 * Blank lines and braces belong to the code above as much as to the code below. If those two moved apart, the place of
 * an edit between them is a guess.
 */
function liesBetweenMovedCode({ old, toNew, toOld }: ExcerptPair, start: number, end: number): boolean {
  if (old.slice(start, end).some(hasWordCharacter)) return false
  let above = start - 1
  let below = end
  while (above >= 0 && !hasWordCharacter(old[above]!)) above--
  while (below < old.length && !hasWordCharacter(old[below]!)) below++
  const top = toNew[above] ?? UNMATCHED
  const bottom = toNew[below] ?? UNMATCHED
  if (top === UNMATCHED || bottom === UNMATCHED) return false
  const isFromElsewhere = (line: number): boolean => line !== UNMATCHED && (line < above || line > below)
  return bottom < top || toOld.subarray(top, bottom).some(isFromElsewhere)
}

/**
 * Whether the lines that upstream added right above or below these old lines repeat one of them, or one of their
 * `neighbours`. The lines may then have been paired with the wrong copy, unless one of them is unique in the file.
 */
function hasLookAlikeBeside(
  { old, fresh, repeated, toNew, toOld, isMoved }: ExcerptPair,
  start: number,
  end: number,
  neighbours: readonly number[],
): boolean {
  const isAdded = (line: number): boolean =>
    toOld[line] === UNMATCHED || (isMoved[toOld[line]!] === 1 && isMoved[start] === 0)
  const beside = new Set<string | undefined>()
  for (let line = toNew[start]! - 1; isAdded(line); line--) beside.add(fresh[line])
  for (let line = toNew[end - 1]! + 1; isAdded(line); line++) beside.add(fresh[line])
  const own = old.slice(start, end)
  if (![...own, ...neighbours.map((line) => old[line])].some((text) => beside.has(text))) return false
  const isUnique = (text: string): boolean =>
    !repeated.has(text) && fresh.indexOf(text) === fresh.lastIndexOf(text)
  return !own.some((text) => hasWordCharacter(text) && isUnique(text))
}
