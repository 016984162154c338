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
  /**
   * The lines that are not as the patch wants them: new ones that the source lacks, or removed ones that it still has.
   */
  unmet: string[]
}

export interface LinesFound {
  added: LineCount
  removed: LineCount
}

/** `added` and `removed` are the lines of one change that count. */
interface CountedLines {
  patch: QueuePatch
  added: Spelling[]
  removed: Spelling[]
  allRemoved: Spelling[]
}

/** If the source has this share of a patch's new lines, upstream most likely took the patch. */
const MOST_LINES = 0.6

function isMostlyThere({ added, removed }: LinesFound): boolean {
  const isMostlyMet = ({ total, unmet }: LineCount): boolean => total - unmet.length >= MOST_LINES * total
  if (added.total === 0) return removed.total >= FEW_LINES && isMostlyMet(removed)
  // A line or two can be elsewhere by chance, so then the lines that they replace must be gone too.
  const mayBeChance = added.total < FEW_LINES && removed.unmet.length > 0
  return isMostlyMet(added) && !mayBeChance
}

export class LineCounter {
  private readonly byGroup = new Map<FileGroup, Map<QueuePatch, LinesFound[]>>()
  private readonly ifMostlyThere = new Map<QueuePatch, LinesFound | undefined>()
  private readonly byPatch = new Map<QueuePatch, LinesFound>()

  constructor(private readonly proofContext: ProofContext) {}

  /** `groups` are all that the patch touches. */
  count(patch: QueuePatch, groups: readonly FileGroup[]): LinesFound {
    return remembered(this.byPatch, patch, () => {
      const parts = groups.flatMap((group) => this.partsOf(patch, group))
      return {
        added: sum(parts.map(({ added }) => added)),
        removed: sum(parts.map(({ removed }) => removed)),
      }
    })
  }

  /** The count, if the source has most of the patch. */
  countIfMostlyThere(patch: QueuePatch, groups: readonly FileGroup[]): LinesFound | undefined {
    return remembered(this.ifMostlyThere, patch, () => {
      if (this.lacksTooMany(patch, groups)) return undefined
      const linesFound = this.count(patch, groups)
      return isMostlyThere(linesFound) ? linesFound : undefined
    })
  }

  /** Counts the files with the most new lines first, and stops when the rest could not make up for what they lack. */
  private lacksTooMany(patch: QueuePatch, groups: readonly FileGroup[]): boolean {
    const sized = groups.map((group) => ({ group, size: addedLinesIn(StepIndex.of(group).stepOf(patch)!) }))
    let mostThere = sized.reduce((total, { size }) => total + size, 0)
    let lacking = 0
    for (const { group, size } of sized.sort((a, b) => b.size - a.size)) {
      mostThere -= size
      for (const { added } of this.partsOf(patch, group)) {
        mostThere += added.total - added.unmet.length
        lacking += added.unmet.length
      }
      if (mostThere < MOST_LINES * (mostThere + lacking)) return true
    }
    return false
  }

  private partsOf(patch: QueuePatch, group: FileGroup): LinesFound[] {
    return remembered(this.byGroup, group, () => this.countIn(group)).get(patch)!
  }

  /** One count for each change in the group. */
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
      if (added.length > 0 && 2 * found.added.unmet.length <= added.length) {
        for (const { line } of allRemoved) line.isReplacedLater = true
      }
    }
    return counts
  }

  /**
   * For each change, in series order. A new line shows nothing about upstream if the file had it before. A removed line
   * shows nothing if only the queue gave it to the file, or if upstream moved or rewrote all the code around it.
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
            line.isOld = true
            line.contextOf = change
          }
          for (const { line } of removed) line.isOld = true
        }
        const allRemoved = distinctLines(hunks, 'removed', (line) => line.contextOf !== change)
        const added = distinctLines(hunks, 'added', (line) => !line.isOld && !(followed && line.isInPrevious))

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
