// Finds the difference between two versions of a file, as runs of replaced lines.
import { diffArrays } from 'diff'

/** Replaces the old lines from `start` up to `end`, counted from 0, with `lines`. */
export interface LineEdit {
  start: number
  end: number
  lines: readonly string[]
}

/**
 * The search for the shortest diff takes time in proportion to the square of the changed lines. With more than this
 * many, all lines from the first difference to the last become one edit.
 */
const MOST_SEARCHED_EDITS = 3000

/** The edits are in order, and at least one unchanged line lies between any two. */
export function lineEdits(old: readonly string[], fresh: readonly string[]): LineEdit[] {
  let [first, oldEnd, freshEnd] = [0, old.length, fresh.length]
  while (first < oldEnd && first < freshEnd && old[first] === fresh[first]) first++
  while (first < oldEnd && first < freshEnd && old[oldEnd - 1] === fresh[freshEnd - 1]) {
    oldEnd--
    freshEnd--
  }
  const kept = commonLines(old.slice(first, oldEnd), fresh.slice(first, freshEnd))
  // The shared lines at the end close the last edit.
  kept.push([oldEnd - first, freshEnd - first])

  const edits: LineEdit[] = []
  let [start, freshStart] = [first, first]
  for (const [oldAt, freshAt] of kept) {
    const edit = { start, end: first + oldAt, lines: fresh.slice(freshStart, first + freshAt) }
    if (edit.end > start || edit.lines.length > 0) edits.push(edit)
    start = first + oldAt + 1
    freshStart = first + freshAt + 1
  }
  return edits
}

/** The old and the new number of each line that stays. A line that only one side has is left out of the search. */
function commonLines(old: readonly string[], fresh: readonly string[]): [old: number, fresh: number][] {
  const placesShared = (lines: readonly string[], others: readonly string[]): number[] => {
    const inOthers = new Set(others)
    return [...lines.keys()].filter((at) => inOthers.has(lines[at]!))
  }
  const [oldPlaces, freshPlaces] = [placesShared(old, fresh), placesShared(fresh, old)]
  const parts = diffArrays(
    oldPlaces.map((at) => old[at]!),
    freshPlaces.map((at) => fresh[at]!),
    { maxEditLength: MOST_SEARCHED_EDITS },
  )
  const pairs: [number, number][] = []
  let [oldAt, freshAt] = [0, 0]
  for (const { added, removed, count } of parts ?? []) {
    if (added) freshAt += count
    else if (removed) oldAt += count
    else for (let left = count; left > 0; left--) pairs.push([oldPlaces[oldAt++]!, freshPlaces[freshAt++]!])
  }
  return pairs
}

export function applyLineEdits(old: readonly string[], edits: readonly LineEdit[]): string[] {
  const parts = edits.flatMap(({ start, lines }, at) => [old.slice(edits[at - 1]?.end ?? 0, start), lines])
  return [...parts, old.slice(edits.at(-1)?.end ?? 0)].flat()
}
