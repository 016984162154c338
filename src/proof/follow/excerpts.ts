// Cuts the part around each hunk out of the old and the new version of a file, and pairs the lines of the two excerpts.
// Both versions have the earlier patches applied.
//
// Comparing the whole file again for each patch would cost the file's length for every patch. So the two unpatched
// files are compared once, which gives landmarks: lines that occur once in each file, and that no code was moved past.
// Code between two landmarks in the old file is looked for between them in the new one. So if lines 100, 140 and 200
// are landmarks, a hunk at line 150 needs only lines 140 to 200 to be compared again, with the patches applied.
import { firstAtLeast, remembered } from '../../collections.js'
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'
import type { LineRange } from '../../patch/apply/shape.js'
import type { Lines } from '../../patch/pieces/lines.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { linesOf } from '../../text/line-ends.js'
import { findLandmarks, matchLines, type LineMatch } from './match-lines.js'

/** The same excerpt of both files. Lines count from its start, and end in LF, whatever the files have. */
export interface ExcerptPair extends LineMatch {
  oldFile: Pieces
  newFile: Pieces
  /** The line of each file at which the excerpt starts. */
  oldStart: number
  newStart: number
  /** The lines of the old and of the new excerpt. */
  old: readonly string[]
  fresh: readonly string[]
  /** The lines that an unpatched file has more than once, although the excerpt may not. */
  repeated: ReadonlySet<string>
}

/** Lines `start` to `end` of the old excerpt are replaced by `added`. */
export interface Replacement extends LineRange {
  added: readonly string[]
}

/** Where a hunk applied in the old file and, if it applies there too, in the new one. */
export interface HunkPlaces {
  oldLines: LineRange
  newLines: LineRange | undefined
}

/** What the comparison of two unpatched files showed. The first and the last landmark stand for the file's two ends. */
interface Landmarks {
  inOld: number[]
  inNew: number[]
  repeated: ReadonlySet<string>
}

/** The indexes of the landmarks at which an excerpt starts and ends. */
type LandmarkRange = { first: number; last: number }

const landmarksByFiles = new WeakMap<Lines, WeakMap<Lines, Landmarks>>()

/** One excerpt for each hunk. Hunks that are close together share theirs. */
export function excerptsFor(oldFile: Pieces, newFile: Pieces, hunks: readonly HunkPlaces[]): ExcerptPair[] {
  const known = remembered(landmarksByFiles, oldFile.original, () => new WeakMap<Lines, Landmarks>())
  const landmarks = remembered(known, newFile.original, () => landmarksOf(oldFile.original, newFile.original))
  const spans = hunks.map((hunk) => spanAround(hunk, oldFile, newFile, landmarks))
  const joined = joinOverlapping(spans)
  const excerpts = new Map<LandmarkRange, ExcerptPair>()
  return spans.map((span) =>
    remembered(excerpts, joined.get(span)!, (whole) => excerptOf(whole, oldFile, newFile, landmarks)),
  )
}

/** Whether `lines` has all of `wanted` in a row, from index `start` on. */
export function hasLinesAt(lines: readonly string[], start: number, wanted: readonly string[]): boolean {
  return start >= 0 && wanted.every((text, at) => lines[start + at] === text)
}

/** Whether a line of a patched file comes from the source, and was not written by a patch. */
export function isFromSource(file: Pieces, line: number): boolean {
  return file.originalGap(line + 1)[0] > file.originalGap(line)[1]
}

function landmarksOf(old: Lines, fresh: Lines): Landmarks {
  const { pairs, repeated } = findLandmarks(linesOf(old.withLf.text), linesOf(fresh.withLf.text))
  return {
    inOld: [-1, ...pairs.map(([oldLine]) => oldLine), old.count],
    inNew: [-1, ...pairs.map(([, newLine]) => newLine), fresh.count],
    repeated,
  }
}

/** The nearest landmarks that enclose every line which matters for the hunk, in either file. */
function spanAround(
  { oldLines, newLines }: HunkPlaces,
  oldFile: Pieces,
  newFile: Pieces,
  { inOld, inNew, repeated }: Landmarks,
): LandmarkRange {
  const span = { first: inOld.length - 1, last: 0 }
  const include = (landmarks: readonly number[], start: number, end: number): void => {
    span.first = Math.min(span.first, firstAtLeast(landmarks, start) - 1)
    span.last = Math.max(span.last, firstAtLeast(landmarks, end))
  }
  const includeLines = (landmarks: readonly number[], file: Pieces, { start, end }: LineRange): void =>
    include(
      landmarks,
      file.originalGap(Math.max(0, start))[0],
      file.originalGap(Math.min(file.count, end))[1],
    )
  includeLines(inOld, oldFile, oldLines)
  if (newLines) includeLines(inNew, newFile, newLines)

  // If upstream took an earlier patch, it may have put that patch's lines in another place.
  for (let line = Math.max(0, oldLines.start); line < Math.min(oldFile.count, oldLines.end); line++) {
    const text = oldFile.withLf.slice(line, line + 1)
    if (isFromSource(oldFile, line) || !hasWordCharacter(text) || repeated.has(text)) continue
    for (const place of newFile.original.withLf.placesOf(text)) include(inNew, place, place + 1)
  }

  // A landmark is of no use once a patch has removed it.
  const isRemoved = (at: number): boolean =>
    lineAfterPatches(oldFile, inOld[at]!) === undefined || lineAfterPatches(newFile, inNew[at]!) === undefined
  while (span.first > 0 && isRemoved(span.first)) span.first--
  while (span.last < inOld.length - 1 && isRemoved(span.last)) span.last++
  return span
}

/** Joins spans that overlap, and maps each span to the joined one that covers it. */
function joinOverlapping(spans: readonly LandmarkRange[]): Map<LandmarkRange, LandmarkRange> {
  const joined = new Map<LandmarkRange, LandmarkRange>()
  let current: LandmarkRange | undefined
  for (const span of spans.toSorted((a, b) => a.first - b.first)) {
    if (current && span.first < current.last) current.last = Math.max(current.last, span.last)
    else current = { ...span }
    joined.set(span, current)
  }
  return joined
}

function excerptOf(
  { first, last }: LandmarkRange,
  oldFile: Pieces,
  newFile: Pieces,
  { inOld, inNew, repeated }: Landmarks,
): ExcerptPair {
  const cut = (file: Pieces, landmarks: readonly number[]): [start: number, lines: string[]] => {
    const start = first === 0 ? 0 : lineAfterPatches(file, landmarks[first]!)!
    const end = last === landmarks.length - 1 ? file.count : lineAfterPatches(file, landmarks[last]!)! + 1
    return [start, linesOf(file.withLf.slice(start, end))]
  }
  const [oldStart, old] = cut(oldFile, inOld)
  const [newStart, fresh] = cut(newFile, inNew)
  return { oldFile, newFile, oldStart, newStart, old, fresh, repeated, ...matchLines(old, fresh, repeated) }
}

/** Where a line of the unpatched file is in the patched one, by binary search. Undefined if a patch removed it. */
function lineAfterPatches(file: Pieces, sourceLine: number): number | undefined {
  let low = 0
  let high = file.count
  while (low < high) {
    const middle = (low + high) >> 1
    if (file.originalGap(middle + 1)[0] <= sourceLine) low = middle + 1
    else high = middle
  }
  return low < file.count && file.originalGap(low)[1] === sourceLine ? low : undefined
}
