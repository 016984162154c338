// Counts how many of a patch's changed lines the source has, wherever in the file and however they are indented.
// That finds patches which upstream took in another form. It is a guess, and never makes a patch `merged`.
import { addTo, remembered } from '../../collections.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import { splitLines } from '../../patch/apply/shape.js'
import { FEW_LINES, hasWordCharacter, hunkLinesOf, type HunkLines } from '../../patch/apply/hunk-lines.js'
import { isFile, type File } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup, Step } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { StepIndex } from '../cause/step-index.js'
import type { ProofContext } from '../coverage.js'
import { followedByHunk } from './known-place.js'

export interface LineCount {
  total: number
  /** The lines that are not as the patch wants them: new ones that the source lacks, or removed ones that it still has. */
  unmet: string[]
}

export interface LinesFound {
  added: LineCount
  removed: LineCount
}

/** What is known of a line. Lines that differ only in white space are the same line. */
interface Line {
  isInSource: boolean
  isInPrevious: boolean
  /** A change so far has it as context, or removes it, so the file had it before. */
  isOld: boolean
  isAddedByQueue: boolean
  /** The source has a later patch that replaces it, so it cannot be expected there. */
  isReplacedLater: boolean
  /** The latest change that has it as context. */
  contextOf?: Change
}

/** Each line once, with its text as it was first written. */
type LineSet = Map<Line, string>

/** The lines of a hunk that are long enough to count. */
type CountedHunk = Record<'context' | 'removed' | 'added', LineSet>

/** `added` and `removed` are the lines of one change that count. */
interface ChangedLines {
  patch: QueuePatch
  added: LineSet
  removed: LineSet
  allRemoved: LineSet
}

/** If the source has this share of a patch's new lines, upstream most likely took the patch. */
const MOST_LINES = 0.6
/** A line with fewer characters, not counting white space, is too often there by chance. */
const SHORTEST_LINE = 6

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
      if (added.size > 0 && 2 * found.added.unmet.length <= added.size) {
        for (const line of allRemoved.keys()) line.isReplacedLater = true
      }
    }
    return counts
  }

  /**
   * For each change, in series order. A new line shows nothing about upstream if the file had it before. A removed line
   * shows nothing if only the queue gave it to the file, or if upstream moved or rewrote all the code around it.
   */
  private linesThatCount({ steps }: FileGroup, lines: GroupLines, hasFile: boolean): ChangedLines[] {
    const { source, previous } = this.proofContext
    return steps.flatMap(({ patch, changes }) => {
      const followedPatch = previous?.follow(patch, { source })
      const followed = followedPatch && followedByHunk(followedPatch)
      return changes.map((change) => {
        const hunks = lines.hunksOf(change)
        for (const { context, removed } of hunks) {
          for (const line of context.keys()) {
            line.isOld = true
            line.contextOf = change
          }
          for (const line of removed.keys()) line.isOld = true
        }
        const allRemoved = linesWhere(hunks, 'removed', (line) => line.contextOf !== change)
        const added = linesWhere(hunks, 'added', (line) => !line.isOld && !(followed && line.isInPrevious))

        const isInPlace = (hunk: CountedHunk, index: number): boolean =>
          followed ? followed.get(change.hunks[index]!)?.state !== 'conflict' : hasContextInSource(hunk)
        const isInDoubt = hasFile && allRemoved.size > 0
        const inPlace = linesWhere(isInDoubt ? hunks.filter(isInPlace) : [], 'removed', () => true)
        const removed = new Map(
          [...allRemoved].filter(([line]) => !line.isAddedByQueue && (line.isInSource || inPlace.has(line))),
        )
        for (const line of added.keys()) line.isAddedByQueue = true
        return { patch, added, removed, allRemoved }
      })
    })
  }
}

/** The lines of all the hunks in one group of files. */
class GroupLines {
  private readonly byBareText = new Map<string, Line>()
  /** The versions of a patch have most of their hunks in common. */
  private readonly hunks = new Map<HunkLines, CountedHunk>()

  constructor({ steps }: FileGroup) {
    for (const { changes } of steps) for (const change of changes) this.hunksOf(change)
  }

  hunksOf(change: Change): CountedHunk[] {
    return hunkLinesOf(change).map((hunk) => remembered(this.hunks, hunk, () => this.countedHunkOf(hunk)))
  }

  /** Those of the lines that the files have. */
  foundIn(files: readonly File[]): Line[] {
    const found = []
    for (const { content } of files) {
      for (const text of withoutSpaces(content).split('\n')) {
        const line = this.byBareText.get(text)
        if (line) found.push(line)
      }
    }
    return found
  }

  private countedHunkOf({ before, edits }: HunkLines): CountedHunk {
    const hunk: CountedHunk = { context: new Map(), removed: new Map(), added: new Map() }
    let end = 0
    for (const { inBefore, removed, added } of edits) {
      this.addLines(hunk.context, before.slice(end, inBefore))
      this.addLines(hunk.removed, removed)
      this.addLines(hunk.added, added)
      end = inBefore + removed.length
    }
    this.addLines(hunk.context, before.slice(end))
    return hunk
  }

  private addLines(set: LineSet, texts: readonly string[]): void {
    for (const text of texts) {
      const bare = withoutSpaces(text)
      if (bare.length < SHORTEST_LINE || !hasWordCharacter(bare)) continue
      const line = remembered(this.byBareText, bare, unseenLine)
      if (!set.has(line)) set.set(line, text)
    }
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

function unseenLine(): Line {
  return {
    isInSource: false,
    isInPrevious: false,
    isOld: false,
    isAddedByQueue: false,
    isReplacedLater: false,
    contextOf: undefined,
  }
}

function hasContextInSource({ context }: CountedHunk): boolean {
  return 2 * [...context.keys()].filter((line) => line.isInSource).length >= context.size
}

function linesWhere(
  hunks: readonly CountedHunk[],
  side: keyof CountedHunk,
  keeps: (line: Line) => boolean,
): LineSet {
  const set: LineSet = new Map()
  for (const hunk of hunks) {
    hunk[side].forEach((text, line) => keeps(line) && !set.has(line) && set.set(line, text))
  }
  return set
}

function withoutSpaces(text: string): string {
  return text.replace(/[ \t\r]+/g, '')
}

function countOf(lines: LineSet, isUnmet: (line: Line) => boolean): LineCount {
  const unmet: string[] = []
  lines.forEach((text, line) => isUnmet(line) && unmet.push(text))
  return { total: lines.size, unmet }
}

function sum(counts: readonly LineCount[]): LineCount {
  return {
    total: counts.reduce((total, count) => total + count.total, 0),
    unmet: counts.flatMap(({ unmet }) => unmet),
  }
}
