// Follows the hunks of one diff from the file that they applied to into upstream's new version of that file. An edit is
// one run of changed lines in a hunk.
//
// Say that a hunk replaces `b` with `B` in the lines `a b c`. Its state depends on what the new file has in their
// place:
//
//     a b c    unchanged          The hunk applies as it is, perhaps at an offset.
//     a b X    context-changed    The edit still has its line, so the hunk can be given new context.
//     a B c    taken              Upstream made the same edit (taken-edit.ts).
//     a X c    conflict           Upstream changed the same line (place-edit.ts).
import { applyHunks, type Landing } from '../../patch/apply/apply-hunks.js'
import { hasWordCharacter } from '../../patch/apply/hunk-lines.js'
import type { LineRange, Shape } from '../../patch/apply/shape.js'
import type { Pieces, Splice } from '../../patch/pieces/pieces.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'
import { findRepeatedLine } from '../repeated-lines.js'
import type { HunkState } from './followed.js'
import { counterpartOf, UNMATCHED } from './match-lines.js'
import { placeEdit } from './place-edit.js'
import { isTaken, joinEdits } from './taken-edit.js'
import { excerptsFor, hasLinesAt, type ExcerptPair } from './excerpts.js'

/** What became of one hunk. Lines are those of the two files with the earlier patches applied. */
export interface HunkInNewFile {
  state: HunkState
  /** The hunk's lines with their context in the old file, and their counterpart in the new one. */
  oldLines: LineRange
  newLines: LineRange
  /** For each edit, the line of the new file at which it belongs. Undefined if it is taken, or has no certain place. */
  editLines: (number | undefined)[]
  /** The line of the new file at which the ordinary matcher puts the hunk, if that is other code than its own. */
  misplacedAt?: number
  /** A line that the hunk adds, and that upstream has added too, in another place. */
  repeatedLine?: string
  /** The hunk needed fuzz in the old file already. */
  needsFuzz: boolean
  /** The hunk is misplaced, but fits the new file better than the old one. So it was probably rebased already. */
  wasWrittenForNewFile?: boolean
}

/** `landings` say where every hunk applied in `oldFile`. The result has one entry for each hunk. */
export function followHunks(
  shapes: readonly Shape[],
  landings: readonly Landing[],
  oldFile: Pieces,
  newFile: Pieces,
  fuzz: number,
): HunkInNewFile[] {
  const inOrder = landings.toSorted((a, b) => a.index - b.index)
  if (oldFile === newFile) {
    return inOrder.map((landing) => {
      const { start, search } = landing
      const lines = rangeOf(landing)
      const editLines = search.shape.edits.map(({ at }) => start + at)
      return { state: 'unchanged', oldLines: lines, newLines: lines, editLines, needsFuzz: search.fuzz > 0 }
    })
  }
  const newLandings = new Map(applyHunks(newFile, shapes, fuzz).landings.map((each) => [each.index, each]))
  const excerpts = excerptsFor(
    oldFile,
    newFile,
    inOrder.map((landing) => ({
      oldLines: rangeOf(landing),
      newLines: newLandings.has(landing.index) ? rangeOf(newLandings.get(landing.index)!) : undefined,
    })),
  )
  return inOrder.map((landing, at) => {
    const excerpt = excerpts[at]!
    const hunk = followHunk(excerpt, shapes, landing)
    const newLanding = newLandings.get(landing.index)
    if (newLanding && landsOnOtherCode(excerpt, newLanding, hunk)) {
      hunk.misplacedAt = newLanding.start
      hunk.wasWrittenForNewFile = inexactnessOf(newLanding) < inexactnessOf(landing)
    }
    return inWholeFiles(hunk, excerpt)
  })
}

/**
 * The file with the edits of each hunk made at the given lines. `lines` has one list for each hunk. An edit that has no
 * line, or that overlaps the edit above it, is left out.
 */
export function withEditsAt(
  file: Pieces,
  shapes: readonly Shape[],
  lines: readonly (number | undefined)[][],
): Pieces {
  const usesCrlf = file.slice(0, 1).endsWith('\r\n')
  const splices = shapes.flatMap(({ edits }, index) =>
    edits.flatMap(({ removed, added }, at): Splice | [] => {
      const start = lines[index]![at]
      const text = usesCrlf ? withoutCr(added).replaceAll('\n', '\r\n') : added
      return start === undefined ? [] : { start, removed, added: text }
    }),
  )
  splices.sort((a, b) => a.start - b.start)
  const endOf = (splice: Splice | undefined): number => (splice ? splice.start + splice.removed : 0)
  return file.spliced(splices.filter(({ start }, at) => start >= endOf(splices[at - 1])))
}

/** Whether the lines that the hunk edits are still there, so that it can be rebased without a person's judgement. */
export function isIntact(state: HunkState): boolean {
  return state === 'unchanged' || state === 'context-changed'
}

/** 0 for a hunk that applies at its stated line. An offset counts for less than any fuzz. */
function inexactnessOf({ start, search }: Landing): number {
  return 2 * search.fuzz + Number(start !== search.shape.start)
}

function rangeOf({ start, search }: Landing): LineRange {
  return { start, end: start + search.shape.length }
}

/** Turns the line numbers of an excerpt into those of the files. */
function inWholeFiles(hunk: HunkInNewFile, { oldStart, newStart }: ExcerptPair): HunkInNewFile {
  const shifted = ({ start, end }: LineRange, by: number): LineRange => ({ start: start + by, end: end + by })
  return {
    ...hunk,
    oldLines: shifted(hunk.oldLines, oldStart),
    newLines: shifted(hunk.newLines, newStart),
    editLines: hunk.editLines.map((line) => (line === undefined ? undefined : line + newStart)),
  }
}

/** Decides the state of one hunk. The result has the line numbers of the excerpt. */
function followHunk(excerpt: ExcerptPair, shapes: readonly Shape[], landing: Landing): HunkInNewFile {
  const { old, fresh, oldFile, newFile } = excerpt
  const { index, search } = landing
  const start = landing.start - excerpt.oldStart
  const { shape } = search
  const edits = shape.edits.map(({ at, removed, added }) => ({
    start: start + at,
    end: start + at + removed,
    added: linesOf(withoutCr(added)),
  }))
  // With fuzz, a hunk's context can reach past the end of the file.
  const oldLines = { start: Math.max(0, start), end: Math.min(old.length, start + shape.length) }
  const common = { oldLines, newLines: counterpartOf(excerpt, oldLines), needsFuzz: search.fuzz > 0 }
  if (edits.length === 0) return { ...common, state: 'unclear', editLines: [] }

  const taken = edits.map((edit) => isTaken(excerpt, edit, shapes))
  // Upstream's diff may be cut into other edits than the hunk is, so the hunk is also tried as one edit.
  if (taken.every(Boolean) || isTaken(excerpt, joinEdits(excerpt, edits), shapes)) {
    const state = edits.some(({ added }) => added.length > 0) ? 'taken' : 'gone'
    return { ...common, state, editLines: edits.map(() => undefined) }
  }

  const places = edits.map((edit, at) => (taken[at] ? 'conflict' : placeEdit(excerpt, edit)))
  const editLines = places.map((place) => (typeof place === 'number' ? place : undefined))
  if (places.includes('conflict')) return { ...common, state: 'conflict', editLines }
  if (places.includes('unclear')) return { ...common, state: 'unclear', editLines }
  const starts = editLines as number[]
  const ends = starts.map((line, at) => line + edits[at]!.end - edits[at]!.start)
  const isReordered = starts.some((line, at) => at > 0 && line < ends[at - 1]!)
  if (isReordered) return { ...common, state: 'conflict', editLines }

  // Every edit has its place. What remains is whether the context around the edits is the same too.
  const newLines = {
    start: Math.max(0, starts[0]! - (edits[0]!.start - oldLines.start)),
    end: Math.min(fresh.length, ends.at(-1)! + oldLines.end - edits.at(-1)!.end),
  }
  const oldText = old.slice(oldLines.start, oldLines.end)
  const isSame =
    newLines.end - newLines.start === oldText.length && hasLinesAt(fresh, newLines.start, oldText)
  const upstreamAdded = (text: string): boolean => countIn(newFile, text) > countIn(oldFile, text)
  const startsInFile = starts.map((line) => line + excerpt.newStart)
  const repeatedLine = findRepeatedLine(shapes, index, newFile, startsInFile, upstreamAdded)
  return { ...common, state: isSame ? 'unchanged' : 'context-changed', newLines, editLines, repeatedLine }
}

/** How many lines of the file are `text`, apart from white space at their ends. */
function countIn(file: Pieces, text: string): number {
  return linesOf(file.text).filter((line) => line.trim() === text).length
}

/** Whether the ordinary matcher's place in the new file is other code than the hunk was written for. */
function landsOnOtherCode(
  { fresh, newStart, toOld, isUnsure }: ExcerptPair,
  { start, search }: Landing,
  { state, oldLines, newLines }: HunkInNewFile,
): boolean {
  const first = start - newStart + search.skipped
  const end = first + search.length
  const overlapsOwnLines = (first < newLines.end && end > newLines.start) || first === newLines.start
  if (state === 'unclear' || overlapsOwnLines) return false
  if (isIntact(state)) return true
  // The hunk's own lines are gone. It may land on lines that upstream added, which could be its own lines after a move.
  // But lines that the old file had in another place are other code.
  const origins = [...toOld.subarray(first, end)].filter((_, at) => hasWordCharacter(fresh[first + at]!))
  const isOther = (line: number): boolean =>
    line !== UNMATCHED && !isUnsure[line] && (line < oldLines.start || line >= oldLines.end)
  return 2 * origins.filter(isOther).length > origins.length
}
