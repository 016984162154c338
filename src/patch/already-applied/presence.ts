// The one place that decides whether the source already has a change. Only the answer "certain" may drop a patch, or
// leave a hunk out of a merge. docs/fates.md states the rule.
import { addTo, firstAtLeast } from '../../collections.js'
import { withoutCr } from '../../text/line-ends.js'
import { applyHunks } from '../apply/apply-hunks.js'
import { seemsAlreadyApplied, type ApplyIssue } from '../apply/apply-issue.js'
import { applyPatch } from '../apply/apply-patch.js'
import { shapesOf } from '../apply/change-shapes.js'
import { hasWordCharacter, isWholeFile, linesOfShape } from '../apply/hunk-lines.js'
import { splitLines, type LineRange, type Shape } from '../apply/shape.js'
import { piecesOf, type File, type Tree } from '../apply/tree.js'
import type { Change } from '../changes.js'
import { EXECUTABLE, REGULAR, type Hunk } from '../patch.js'
import type { Pieces } from '../pieces/pieces.js'
import { LookAlikeSearch, originalRangeOf, type ExactResult } from './look-alike.js'

/** Whether the source has a part of a patch, and the evidence. A hunk's "result" is its new side, context and all. */
export type Presence =
  | { answer: 'certain'; evidence: 'exact-result' }
  /** The result is there, but the place at `line`, counted from 0, may be the one that the hunk was written for. */
  | { answer: 'likely'; evidence: 'look-alike'; line: number }
  | { answer: 'likely'; evidence: Doubt }
  | { answer: 'no'; evidence: 'no-result' | 'old-lines-remain' }

/** Why the answer is only "likely". */
export type Doubt =
  /** The result is there only with fuzz, or only a block that the hunk adds is. */
  | 'inexact-result'
  /** The hunk has too few old lines to identify its place. */
  | 'little-context'
  /** The file has so many lines like the hunk's that the search for a look-alike was given up. */
  | 'too-repetitive'
  /** The hunk is known to be meant for another place, such as another function. */
  | 'other-place'
  /** All that shows is that lines, or a file, are gone. Upstream may have moved them. */
  | 'lines-gone'
  | 'file-gone'
  /** The content is there, but the file's mode is not. */
  | 'other-mode'

/** What is known of the place that a hunk was written for, from other evidence than the hunk's own lines. */
export interface KnownPlaces {
  /** Whether it is known that the hunk's own place still has its old lines. */
  isStillToChange(hunk: Hunk): boolean
  /**
   * Compares the place where a result was found with the place that the hunk was written for. Returns `elsewhere` if
   * the two are known to differ. Returns a range of lines, in the text that the file began as, if both are known to lie
   * in that range. Returns undefined if nothing is known.
   */
  compare(result: ExactResult, file: Pieces): 'elsewhere' | LineRange | undefined
}

const OLD_LINES_REMAIN: Presence = { answer: 'no', evidence: 'old-lines-remain' }
const CERTAIN: Presence = { answer: 'certain', evidence: 'exact-result' }
const NO_RESULT: Presence = { answer: 'no', evidence: 'no-result' }
const likely = (evidence: Doubt): Presence => ({ answer: 'likely', evidence })

/** With fewer old lines that have words, one edit by upstream leaves nothing to recognise the hunk's place by. */
const LEAST_OLD_LINES = 2
/** Within this many lines of a hunk's context, a line that it removes is taken to be still in its place. */
const NEARBY = 100

/** Decides for each hunk or whole-file change of one patch whether the source already has it. */
export class PresenceCheck {
  private cachedAddsLines: boolean | undefined

  constructor(
    private readonly changes: readonly Change[],
    private readonly places: KnownPlaces,
  ) {}

  /**
   * Whether a part with this presence is certain, provided that all the other parts of the patch are. Lines that are
   * gone prove nothing alone, but they are enough in a patch whose new lines are all in their places.
   */
  isCertainInWholePatch({ answer, evidence }: Presence): boolean {
    if (evidence !== 'lines-gone') return answer === 'certain'
    return (this.cachedAddsLines ??= this.changes.some((change) => shapesOf(change).some(addsWords)))
  }

  /**
   * Judges one change against the tree. Returns a presence for each hunk, or a single one if the answer is about the
   * whole file, or if any hunk's result is missing.
   */
  ofChange(tree: Tree, change: Change): Presence[] {
    const { action, paths } = change
    const file = paths.map((path) => tree.file(path)).findLast(Boolean)
    if (action === 'copy') return [NO_RESULT]
    if (isWholeFile(change) && !isDone(tree, change)) return [NO_RESULT]
    if (action === 'delete') return [likely('file-gone')]
    if (!file) return [NO_RESULT]
    if (!hasModeOf(file, change)) return [likely('other-mode')]
    const editsLines = change.hunks.length > 0 && (action === 'rename' || !isWholeFile(change))
    if (!editsLines) return [CERTAIN]

    const shapes = shapesOf(change)
    const pieces = piecesOf(file)
    const reversed = shapes.map((shape) => shape.reversed)
    const { landings } = applyHunks(pieces, reversed, 0)
    if (landings.length < shapes.length) return [NO_RESULT]
    const results = landings.map(({ index, start }) => ({
      hunk: change.hunks[index]!,
      shape: shapes[index]!,
      start,
    }))
    return this.ofExactResults(pieces, results)
  }

  /** Judges each reject that the matcher took for already applied. `tree` must have the patch's other parts applied. */
  ofRejects(tree: Tree, rejects: readonly ApplyIssue[]): Map<ApplyIssue, Presence> {
    const presences = new Map<ApplyIssue, Presence>()
    const exactByChange = new Map<Change, (ExactResult & { issue: ApplyIssue; file: Pieces })[]>()
    for (const issue of rejects.filter(seemsAlreadyApplied)) {
      if (!issue.hunk) {
        const parts = this.ofChange(tree, issue.change)
        presences.set(issue, parts.find(({ answer }) => answer !== 'certain') ?? CERTAIN)
        continue
      }
      const { change, hunk, file, at: start } = issue
      const shape = shapesOf(change)[issue.index]!
      if (hasExactResult(file, shape, start)) {
        addTo(exactByChange, change, { hunk, shape, start, issue, file })
      } else presences.set(issue, this.isRefuted(issue) ? OLD_LINES_REMAIN : likely('inexact-result'))
    }
    for (const results of exactByChange.values()) {
      this.ofExactResults(results[0]!.file, results).forEach((each, at) =>
        presences.set(results[at]!.issue, each),
      )
    }
    if (this.isWholePatchCertain(presences)) {
      for (const issue of presences.keys()) presences.set(issue, CERTAIN)
    }
    return presences
  }

  /** Whether `ofRejects` answers "no" for a hunk that the matcher took for already applied. This needs no search. */
  isRefuted(issue: ApplyIssue): boolean {
    if (issue.kind !== 'already') return false
    const { change, hunk, index, file, at: start } = issue
    const shape = shapesOf(change)[index]!
    if (this.places.isStillToChange(hunk)) return true
    return keepsRemovedLines(file, shape, start) && !hasExactResult(file, shape, start)
  }

  /** Whether `presences` covers every part of the patch, and each is certain given that the others are. */
  private isWholePatchCertain(presences: ReadonlyMap<ApplyIssue, Presence>): boolean {
    const countParts = ({ hunks }: Change): number => Math.max(1, hunks.length)
    const parts = this.changes.reduce((sum, change) => sum + countParts(change), 0)
    const found = [...presences.keys()].reduce(
      (sum, { hunk, change }) => sum + (hunk ? 1 : countParts(change)),
      0,
    )
    return found === parts && [...presences.values()].every((each) => this.isCertainInWholePatch(each))
  }

  /** Judges the hunks of one change whose new sides were found in the file exactly. */
  private ofExactResults(file: Pieces, results: readonly ExactResult[]): Presence[] {
    const search = new LookAlikeSearch(file, results)
    const wholeFile = { start: 0, end: file.original.count }
    const presences = results.map((result) => this.ofExactResult(file, result, search, wholeFile))
    // Hunks keep their order, so a look-alike beyond a neighbour that is certain cannot be the hunk's place.
    const certain = results
      .filter((_, at) => presences[at]!.answer === 'certain')
      .sort((a, b) => a.start - b.start)
    const starts = certain.map(({ start }) => start)
    return results.map((result, at) => {
      if (presences[at]!.evidence !== 'look-alike' || certain.length === 0) return presences[at]!
      const next = firstAtLeast(starts, result.start)
      const below = certain[next]
      const end = below ? below.start + below.shape.lead : file.count
      return this.ofExactResult(file, result, search, originalRangeOf(file, starts[next - 1] ?? 0, end))
    })
  }

  /** Judges one such hunk. A look-alike counts only within `limits`. */
  private ofExactResult(
    file: Pieces,
    own: ExactResult,
    search: LookAlikeSearch,
    limits: LineRange,
  ): Presence {
    const { shape } = own
    const { before, added, removed } = linesOfShape(shape)
    if (this.places.isStillToChange(own.hunk)) return OLD_LINES_REMAIN
    const place = this.places.compare(own, file)
    const isAllOfFile = shape.reversed.length === file.count
    if (!isAllOfFile) {
      const known = typeof place === 'object' ? place : limits
      const line = search.find(own, {
        start: Math.max(known.start, limits.start),
        end: Math.min(known.end, limits.end),
      })
      if (line === 'gave-up') return likely('too-repetitive')
      if (line !== undefined) return { answer: 'likely', evidence: 'look-alike', line }
      if (place === 'elsewhere') return likely('other-place')
      if (!place && before.filter(hasWordCharacter).length < LEAST_OLD_LINES) return likely('little-context')
    }
    const removesWords = [...removed].some((line) => hasWordCharacter(line) && !added.has(line))
    return removesWords && !addsWords(shape) ? likely('lines-gone') : CERTAIN
  }
}

function hasExactResult(file: Pieces, shape: Shape, start: number): boolean {
  return file.withLf.hasAt(start, withoutCr(shape.after))
}

/**
 * Whether a hunk that only removes lines still has one of those lines near `start`. With fuzz, such a hunk's result may
 * be just the context on one side of the lines, so finding it does not show that they are gone.
 */
function keepsRemovedLines(file: Pieces, shape: Shape, start: number): boolean {
  if (shape.edits.some(({ added }) => added !== '')) return false
  const { removed, after } = linesOfShape(shape)
  const nearby = new Set(splitLines(file.slice(Math.max(0, start - NEARBY), start + after.length + NEARBY)))
  const remains = (line: string): boolean =>
    line.trim().length > 1 && hasWordCharacter(line) && !after.includes(line) && nearby.has(line)
  return [...removed].some(remains)
}

/** Whether the hunk adds a line with words, other than one that it only moves. */
function addsWords(shape: Shape): boolean {
  const { added, removed } = linesOfShape(shape)
  return [...added].some((line) => hasWordCharacter(line) && !removed.has(line))
}

/** Whether the matcher finds that a file is already created, deleted, renamed or replaced as the change wants. */
function isDone(tree: Tree, change: Change): boolean {
  const { mark } = tree
  const [issue] = applyPatch(tree, [change], 0)
  tree.rollBack(mark)
  return issue?.kind === 'done'
}

function hasModeOf({ mode }: File, { action, from, to }: Change): boolean {
  if (to.mode === undefined || to.mode === from.mode || to.mode === mode) return true
  // Some tools write 100644 for any new file.
  return action === 'create' && to.mode === REGULAR && mode === EXECUTABLE
}
