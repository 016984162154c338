// Finds which lines of a file's new version are the lines of its old version.
//
// This is a patience diff. Lines that occur once in each version are paired first, and the pairs then grow over the
// equal lines around them. In `f() { lock; a; unlock }  g() { lock; b; unlock }`, the lines `f`, `a`, `g` and `b` are
// paired first, so each `lock` stays with its own function even if a third function is put between the two.
//
// Unlike a diff for people to read, it also pairs blocks that were moved, and it says which pairs are only a guess.
import { longestIncreasingRun } from '../../collections.js'
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'
import type { LineRange } from '../../patch/apply/shape.js'
import { blockStartsOf, splitCost } from './indentation.js'

export const UNMATCHED = -1

export interface LineMatch {
  /** For each old line its number in the new version, and the other way round; or UNMATCHED. */
  toNew: Int32Array
  toOld: Int32Array
  /** For each old line, 1 if it is part of a block that was moved past other lines. */
  isMoved: Uint8Array
  /** For each old line, 1 if another new line could just as well be its counterpart. */
  isUnsure: Uint8Array
}

/** The old or the new version of the file. In this folder the new one is called `fresh`, since `new` is a keyword. */
interface Version {
  lines: readonly string[]
  /** A number for the text of each line. Equal lines have equal ids, in both versions. */
  ids: Int32Array
  /** For each line, the line that starts its function or block, or -1. */
  parents: Int32Array
  /** For each line, the line of the other version that it is paired with so far, or UNMATCHED. */
  counterparts: Int32Array
}

/** Some old and some new lines that are still to be paired with each other. */
type Region = [oldStart: number, oldEnd: number, newStart: number, newEnd: number]
type LinePair = [oldLine: number, newLine: number]

/** A block of fewer lines than this is not taken to have moved, since it may be in its new place by chance. */
const SHORTEST_MOVED_BLOCK = 4

/** If the lines are only an excerpt of a file, `repeated` has those that occur more than once in the whole file. */
export function matchLines(
  oldLines: readonly string[],
  newLines: readonly string[],
  repeated?: ReadonlySet<string>,
): LineMatch {
  const [old, fresh] = prepareVersions(oldLines, newLines)
  const match: LineMatch = {
    toNew: old.counterparts,
    toOld: fresh.counterparts,
    isMoved: new Uint8Array(oldLines.length),
    isUnsure: new Uint8Array(oldLines.length),
  }
  const whole: Region = [0, oldLines.length, 0, newLines.length]
  const onceInFile = uniquePairs(old, fresh, whole).filter(([line]) => !repeated?.has(oldLines[line]!))
  const unique = withoutChangesOfBlock(old, fresh, onceInFile)
  matchInOrder(old, fresh, whole, unique)
  // First the runs that upstream removed, and then those that it added.
  slideUnmatchedRuns(old, fresh, (line) => (match.isUnsure[line] = 1))
  slideUnmatchedRuns(fresh, old, (_, oldLine) => (match.isUnsure[oldLine] = 1))
  matchMovedBlocks(old, fresh, unique, match.isMoved)
  markUnsureByBlock(old, fresh, unique, match.isUnsure)
  return match
}

/**
 * The pairs of lines at which both versions can be cut, so that `matchLines` pairs the parts as it would pair the whole
 * (see excerpts.ts). Such a line is unique, no unique line was moved past it, and each block that it is in starts with
 * a unique line too. `repeated` is to be passed to `matchLines` with each part.
 */
export function findLandmarks(
  oldLines: readonly string[],
  newLines: readonly string[],
): { pairs: LinePair[]; repeated: Set<string> } {
  const [old, fresh] = prepareVersions(oldLines, newLines)
  const unique = withoutChangesOfBlock(
    old,
    fresh,
    uniquePairs(old, fresh, [0, oldLines.length, 0, newLines.length]),
  )
  for (const [oldLine, newLine] of unique) pairLines(old, fresh, oldLine, newLine)
  const [canCutOld, canCutNew] = [placesToCut(old), placesToCut(fresh)]
  const repeated = new Set<string>()
  for (const { lines, ids } of [old, fresh]) {
    const counts = new Int32Array(oldLines.length + newLines.length)
    ids.forEach((id, at) => {
      if (++counts[id]! === 2) repeated.add(lines[at]!)
    })
  }
  return { pairs: unique.filter(([oldLine, newLine]) => canCutOld[oldLine] && canCutNew[newLine]), repeated }
}

/**
 * For each line, 1 if it is paired, no later line has an earlier counterpart, and it does not lie in a block whose
 * first line is unpaired.
 */
function placesToCut({ parents, counterparts }: Version): Uint8Array {
  const canCut = new Uint8Array(parents.length)
  let firstCounterpart = Infinity
  let firstUnpairedParent = Infinity
  for (let line = parents.length - 1; line >= 0; line--) {
    const parent = parents[line]!
    if (counterparts[parent] === UNMATCHED) firstUnpairedParent = Math.min(firstUnpairedParent, parent)
    if (counterparts[line] === UNMATCHED || counterparts[line]! > firstCounterpart) continue
    firstCounterpart = counterparts[line]!
    canCut[line] = Number(firstUnpairedParent >= line)
  }
  return canCut
}

/**
 * The new lines that stand where a range of old lines was. If a line at an end of the range was changed or moved, the
 * result reaches out to the nearest line that surely stayed in place, without including it.
 */
export function counterpartOf(
  { toNew, toOld, isMoved, isUnsure }: LineMatch,
  { start, end }: LineRange,
): LineRange {
  const isLost = (line: number): boolean =>
    toNew[line] === UNMATCHED || isMoved[line] === 1 || isUnsure[line] === 1
  let first = start
  let last = Math.max(start, end - 1)
  while (isLost(first)) first--
  while (isLost(last)) last++
  const newStart = first < 0 ? 0 : (toNew[first] ?? toOld.length) + Number(first < start)
  const newEnd = last >= toNew.length ? toOld.length : toNew[last]! + Number(last < end)
  return { start: newStart, end: Math.max(newStart, newEnd) }
}

function prepareVersions(oldLines: readonly string[], newLines: readonly string[]): [Version, Version] {
  const idsByText = new Map<string, number>()
  const numbered = (lines: readonly string[]): Version => {
    const ids = new Int32Array(lines.length)
    lines.forEach((line, at) => {
      let id = idsByText.get(line)
      if (id === undefined) idsByText.set(line, (id = idsByText.size))
      ids[at] = id
    })
    const counterparts = new Int32Array(lines.length).fill(UNMATCHED)
    return { lines, ids, parents: blockStartsOf(lines), counterparts }
  }
  return [numbered(oldLines), numbered(newLines)]
}

function pairLines(old: Version, fresh: Version, oldLine: number, newLine: number): void {
  old.counterparts[oldLine] = newLine
  fresh.counterparts[newLine] = oldLine
}

/**
 * The patience diff itself. It pairs the unique lines that kept their order, which cuts the file into regions. In each
 * region it pairs the equal lines at both ends, and then starts again with the lines that are unique in the rest.
 */
function matchInOrder(old: Version, fresh: Version, whole: Region, unique: readonly LinePair[]): void {
  const regions = splitAt(longestInOrder(unique), whole)
  for (let region; (region = regions.pop());) {
    let [oldStart, oldEnd, newStart, newEnd] = region
    const hasBothSides = (): boolean => oldStart < oldEnd && newStart < newEnd
    while (hasBothSides() && old.ids[oldStart] === fresh.ids[newStart]) {
      pairLines(old, fresh, oldStart++, newStart++)
    }
    while (hasBothSides() && old.ids[oldEnd - 1] === fresh.ids[newEnd - 1]) {
      pairLines(old, fresh, --oldEnd, --newEnd)
    }
    const rest: Region = [oldStart, oldEnd, newStart, newEnd]
    const anchors = hasBothSides() ? longestInOrder(uniquePairs(old, fresh, rest)) : []
    if (anchors.length > 0) for (const part of splitAt(anchors, rest)) regions.push(part)
  }

  /** Pairs the anchors, and returns the regions between them. */
  function splitAt(anchors: readonly LinePair[], [oldStart, oldEnd, newStart, newEnd]: Region): Region[] {
    const parts: Region[] = []
    for (const [oldLine, newLine] of anchors) {
      pairLines(old, fresh, oldLine, newLine)
      if (oldLine > oldStart && newLine > newStart) parts.push([oldStart, oldLine, newStart, newLine])
      oldStart = oldLine + 1
      newStart = newLine + 1
    }
    parts.push([oldStart, oldEnd, newStart, newEnd])
    return parts
  }
}

/** The lines with a word in them that occur exactly once on each side of the region, in their old order. */
function uniquePairs(old: Version, fresh: Version, [oldStart, oldEnd, newStart, newEnd]: Region): LinePair[] {
  const onlyPlaces = ({ ids }: Version, start: number, end: number): Map<number, number> => {
    const places = new Map<number, number>()
    for (let at = start; at < end; at++) places.set(ids[at]!, places.has(ids[at]!) ? UNMATCHED : at)
    return places
  }
  const newPlaces = onlyPlaces(fresh, newStart, newEnd)
  const pairs: LinePair[] = []
  for (const [id, oldLine] of onlyPlaces(old, oldStart, oldEnd)) {
    const newLine = newPlaces.get(id) ?? UNMATCHED
    const isUnique = oldLine !== UNMATCHED && newLine !== UNMATCHED
    if (isUnique && hasWordCharacter(old.lines[oldLine]!)) pairs.push([oldLine, newLine])
  }
  return pairs
}

/**
 * Leaves out a pair whose two lines lie in different functions or blocks. The new line may be a mere copy, and the
 * original may have been edited. Only a block that starts with a unique line can be recognised, so the nearest such
 * block around each line is compared.
 */
function withoutChangesOfBlock(old: Version, fresh: Version, unique: readonly LinePair[]): LinePair[] {
  // Each unique line is known by its number in the new version.
  const oldNames = new Int32Array(old.ids.length).fill(UNMATCHED)
  const newNames = new Int32Array(fresh.ids.length).fill(UNMATCHED)
  for (const [oldLine, newLine] of unique) oldNames[oldLine] = newNames[newLine] = newLine
  const nearestNamedBlock = ({ parents }: Version, names: Int32Array, line: number): number => {
    let block = parents[line]!
    while (names[block] === UNMATCHED) block = parents[block]!
    return names[block] ?? UNMATCHED
  }
  return unique.filter(
    (pair) => nearestNamedBlock(old, oldNames, pair[0]) === nearestNamedBlock(fresh, newNames, pair[1]),
  )
}

/** The pairs come in the order of their old lines. This keeps as many as possible whose new lines are in order too. */
function longestInOrder(pairs: readonly LinePair[]): LinePair[] {
  return longestIncreasingRun(pairs.map(([, newLine]) => newLine)).map((at) => pairs[at]!)
}

/**
 * A run of lines that only `own` has can slide up or down if it starts or ends like its neighbours. When `a end`
 * becomes `a end b end`, the added lines may be `b end`, or `end b` one line higher. This puts each run where the
 * indentation suggests. If several places are equally good, `markUnsure` is called for the lines whose pairing depends
 * on the choice, with each line's number in `own` and in `other`.
 */
function slideUnmatchedRuns(
  own: Version,
  other: Version,
  markUnsure: (line: number, otherLine: number) => void,
): void {
  const { ids, lines, counterparts } = own
  for (let start = 0, end; start < ids.length; start = end + 1) {
    for (end = start; counterparts[end] === UNMATCHED;) end++
    // `start` to `end` is a run. It can slide only if `other` has no lines of its own in the same gap.
    const otherGap = (counterparts[start - 1] ?? -1) + 1
    if (end === start || otherGap !== (counterparts[end] ?? other.ids.length)) continue
    let up = 0
    let down = 0
    const pairsWith = (line: number, otherLine: number): boolean =>
      otherLine >= 0 && counterparts[line] === otherLine
    while (pairsWith(start - up - 1, otherGap - up - 1) && ids[start - up - 1] === ids[end - up - 1]) up++
    while (pairsWith(end + down, otherGap + down) && ids[start + down] === ids[end + down]) down++
    if (up + down === 0) continue

    const costs: number[] = []
    for (let by = -up; by <= down; by++) costs.push(splitCost(lines, start + by) + splitCost(lines, end + by))
    const least = costs.reduce((a, b) => Math.min(a, b))
    const firstBest = costs.indexOf(least) - up
    const lastBest = costs.lastIndexOf(least) - up
    // The lines that the run can slide over are paired again, with the run in the first of its best places.
    counterparts.fill(UNMATCHED, start - up, end + down)
    for (let by = -up; by < down; by++) {
      const line = by < firstBest ? start + by : end + by
      pairLines(own, other, line, otherGap + by)
      if (by < firstBest || by >= lastBest) continue
      markUnsure(line, otherGap + by)
      markUnsure(start + by, otherGap + by)
    }
    end += down - 1
  }
}

/** Grows a block of equal lines around each unique pair that was left out of the diff for being out of order. */
function matchMovedBlocks(
  old: Version,
  fresh: Version,
  unique: readonly LinePair[],
  isMoved: Uint8Array,
): void {
  const canPair = (oldLine: number, newLine: number): boolean =>
    old.counterparts[oldLine] === UNMATCHED &&
    fresh.counterparts[newLine] === UNMATCHED &&
    old.ids[oldLine] === fresh.ids[newLine]
  for (const [oldLine, newLine] of unique) {
    if (!canPair(oldLine, newLine)) continue
    const shift = newLine - oldLine
    let start = oldLine
    let end = oldLine + 1
    while (canPair(start - 1, start - 1 + shift)) start--
    // Blank lines and closing braces above the block belong to the code that it used to follow.
    while (!hasWordCharacter(old.lines[start]!)) start++
    while (canPair(end, end + shift)) end++
    if (end - start < SHORTEST_MOVED_BLOCK) continue
    for (let line = start; line < end; line++) pairLines(old, fresh, line, line + shift)
    isMoved.fill(1, start, end)
  }
}

/**
 * A common line such as `return ret;` is known only by the function or block that it is in. So its pair is marked
 * unsure unless the old and the new line are in the same block. Two blocks whose first lines differ count as the same
 * if they share a unique line.
 */
function markUnsureByBlock(
  old: Version,
  fresh: Version,
  unique: readonly LinePair[],
  isUnsure: Uint8Array,
): void {
  const [oldParents, newParents] = [old.parents, fresh.parents]
  const blockCounterparts = old.counterparts.slice()
  const isUnique = new Uint8Array(old.ids.length)
  for (const [oldLine, newLine] of unique) {
    isUnique[oldLine] = 1
    if (old.counterparts[oldLine] !== newLine) continue
    let [oldParent, newParent] = [oldParents[oldLine]!, newParents[newLine]!]
    while (blockCounterparts[oldParent] === UNMATCHED && fresh.counterparts[newParent] === UNMATCHED) {
      blockCounterparts[oldParent] = newParent
      ;[oldParent, newParent] = [oldParents[oldParent]!, newParents[newParent]!]
    }
  }
  old.counterparts.forEach((newLine, oldLine) => {
    if (newLine === UNMATCHED || isUnique[oldLine]) return
    const [oldParent, newParent] = [oldParents[oldLine]!, newParents[newLine]!]
    const hasSameParent =
      oldParent < 0 ? newParent < 0 : newParent >= 0 && blockCounterparts[oldParent] === newParent
    // A blank line between two functions has no block to be known by.
    const followsDoubt = isUnsure[oldLine - 1] === 1 && !hasWordCharacter(old.lines[oldLine]!)
    if (!hasSameParent || isUnsure[oldParent] || followsDoubt) isUnsure[oldLine] = 1
  })
}
