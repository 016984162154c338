// Counts how many of a patch's changed lines the source has, wherever in the file and however they are indented.
// That finds patches which upstream took in another form. It is a guess, and never makes a patch `merged`.
import { addTo, remembered } from '../../collections.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import { splitLines } from '../../patch/apply/shape.js'
import { FEW_LINES } from '../../patch/apply/hunk-lines.js'
import { isFile } from '../../patch/apply/tree.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { StepIndex } from '../cause/step-index.js'
import type { ProofContext } from '../coverage.js'
import { distinctLines, GroupLines, type Line, type LinesOfHunk, type Spelling } from './group-lines.js'
import { followedByHunk } from './known-place.js'

export interface LineCount {
  total: number
  /** The lines that the patch still has to change: new ones that the source lacks, or removed ones that it has. */
  unmet: string[]
}

export interface LinesFound {
  added: LineCount
  removed: LineCount
}

/** The lines of one change that say something about upstream. */
interface CountedLines {
  patch: QueuePatch
  added: Spelling[]
  removed: Spelling[]
  /** Every removed line that is not also context of the change, whether it counts or not. */
  allRemoved: Spelling[]
}

/** If the source has this share of a patch's new lines, upstream most likely took the patch. */
const LEAST_SHARE_FOUND = 0.6

function isMostlyThere({ added, removed }: LinesFound): boolean {
  const isMostlyMet = ({ total, unmet }: LineCount): boolean =>
    total - unmet.length >= LEAST_SHARE_FOUND * total
  if (added.total === 0) return removed.total >= FEW_LINES && isMostlyMet(removed)
  // A line or two can be elsewhere by chance, so then the lines that they replace must be gone too.
  const mayBeChance = added.total < FEW_LINES && removed.unmet.length > 0
  return isMostlyMet(added) && !mayBeChance
}

export class LineCounter {
  private readonly byGroup = new Map<FileGroup, Map<QueuePatch, LinesFound[]>>()
  private readonly countsIfMostlyThere = new Map<QueuePatch, LinesFound | undefined>()
  private readonly byPatch = new Map<QueuePatch, LinesFound>()

  constructor(private readonly proofContext: ProofContext) {}

  /** Counts the lines in all files of the patch. `groups` must be all the groups that it touches. */
  count(patch: QueuePatch, groups: readonly FileGroup[]): LinesFound {
    return remembered(this.byPatch, patch, () => {
      const parts = groups.flatMap((group) => this.countsOf(patch, group))
      return {
        added: sum(parts.map(({ added }) => added)),
        removed: sum(parts.map(({ removed }) => removed)),
      }
    })
  }

  /** Like `count`, but undefined unless the source has most of the patch. */
  countIfMostlyThere(patch: QueuePatch, groups: readonly FileGroup[]): LinesFound | undefined {
    return remembered(this.countsIfMostlyThere, patch, () => {
      if (this.cannotBeMostlyThere(patch, groups)) return undefined
      const linesFound = this.count(patch, groups)
      return isMostlyThere(linesFound) ? linesFound : undefined
    })
  }

  /**
   * Whether it is clear, without counting every file, that the source has too few of the new lines. The files with the
   * most new lines are counted first, and all lines of the others are assumed to be found. If a patch adds 70 lines to
   * one file and 30 to others, and the first file lacks 50, then at best half are found, and the others are not read.
   */
  private cannotBeMostlyThere(patch: QueuePatch, groups: readonly FileGroup[]): boolean {
    const sized = groups.map((group) => ({ group, size: addedLinesIn(StepIndex.of(group).stepOf(patch)!) }))
    let uncounted = sized.reduce((total, { size }) => total + size, 0)
    let found = 0
    let missing = 0
    for (const { group, size } of sized.sort((a, b) => b.size - a.size)) {
      uncounted -= size
      for (const { added } of this.countsOf(patch, group)) {
        found += added.total - added.unmet.length
        missing += added.unmet.length
      }
      const foundAtBest = found + uncounted
      if (foundAtBest < LEAST_SHARE_FOUND * (foundAtBest + missing)) return true
    }
    return false
  }

  private countsOf(patch: QueuePatch, group: FileGroup): LinesFound[] {
    return remembered(this.byGroup, group, () => this.countIn(group)).get(patch)!
  }

  /** Counts all the patches of a group at once. Each patch gets one count for each of its changes. */
  private countIn(group: FileGroup): Map<QueuePatch, LinesFound[]> {
    const { source, previous } = this.proofContext
    const moved = previous?.followerInto(source).moved
    const files = group.paths.map((path) => source.entry(moved?.get(path) ?? path)).filter(isFile)
    const previousFiles = group.paths.map((path) => previous?.source.entry(path)).filter(isFile)
    const lines = new GroupLines(group)
    for (const line of lines.foundIn(files)) line.isInSource = true
    for (const line of lines.foundIn(previousFiles)) line.isInPrevious = true

    const counts = new Map<QueuePatch, LinesFound[]>()
    const changes = this.linesThatCount(group, lines, files.length > 0)
    for (const { patch, added, removed, allRemoved } of changes.reverse()) {
      const found = {
        added: countOf(added, (line) => !line.isInSource && !line.isReplacedLater),
        removed: countOf(removed, (line) => line.isInSource),
      }
      addTo(counts, patch, found)
      // If the source has at least half of the new lines, it likely has this change, and so lacks what that removes.
      if (added.length > 0 && 2 * found.added.unmet.length <= added.length) {
        for (const { line } of allRemoved) line.isReplacedLater = true
      }
    }
    return counts
  }

  /**
   * Picks the lines to count for each change, in series order. A new line shows nothing about upstream if the file had
   * it before. A removed line shows nothing if only the queue gave it to the file, or if it is gone and upstream also
   * changed much of the code around it.
   */
  private linesThatCount({ steps }: FileGroup, lines: GroupLines, hasFile: boolean): CountedLines[] {
    const { source, previous } = this.proofContext
    return steps.flatMap(({ patch, changes }) => {
      const followedPatch = previous?.follow(patch, { source })
      const followed = followedPatch && followedByHunk(followedPatch)
      return changes.map((change) => {
        const hunks = lines.hunksOf(change)
        for (const { context, removed } of hunks) {
          for (const { line } of context) {
            line.wasInFile = true
            line.contextOf = change
          }
          for (const { line } of removed) line.wasInFile = true
        }
        const allRemoved = distinctLines(hunks, 'removed', (line) => line.contextOf !== change)
        const added = distinctLines(
          hunks,
          'added',
          (line) => !line.wasInFile && !(followed && line.isInPrevious),
        )

        // That a removed line is gone counts only if the code around its hunk is still there.
        const isInPlace = (hunk: LinesOfHunk, index: number): boolean =>
          followed ? followed.get(change.hunks[index]!)?.state !== 'conflict' : hasContextInSource(hunk)
        const inPlace = hasFile && allRemoved.length > 0 ? hunks.filter(isInPlace) : []
        const removedInPlace = new Set(inPlace.flatMap((hunk) => hunk.removed.map(({ line }) => line)))
        const removed = allRemoved.filter(
          ({ line }) => !line.isAddedByQueue && (line.isInSource || removedInPlace.has(line)),
        )
        for (const { line } of added) line.isAddedByQueue = true
        return { patch, added, removed, allRemoved }
      })
    })
  }
}

function addedLinesIn({ changes }: Step): number {
  let count = 0
  for (const change of changes) {
    for (const { edits } of shapesOf(change)) {
      for (const { added, addedLines } of edits) count += addedLines ?? splitLines(added).length
    }
  }
  return count
}

/** Whether the source has at least half of the hunk's context lines. */
function hasContextInSource({ context }: LinesOfHunk): boolean {
  const lines = new Set(context.map(({ line }) => line))
  return 2 * [...lines].filter((line) => line.isInSource).length >= lines.size
}

function countOf(spellings: readonly Spelling[], isUnmet: (line: Line) => boolean): LineCount {
  const unmet = spellings.filter(({ line }) => isUnmet(line)).map(({ text }) => text)
  return { total: spellings.length, unmet }
}

function sum(counts: readonly LineCount[]): LineCount {
  return {
    total: counts.reduce((total, count) => total + count.total, 0),
    unmet: counts.flatMap(({ unmet }) => unmet),
  }
}
