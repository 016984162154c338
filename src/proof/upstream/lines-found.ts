// Counts how many of a patch's changed lines the source has, wherever in the file and however they are indented.
// That finds patches which upstream took in another form. It is a guess, and never makes a patch `merged`.
import { addTo, remembered } from '../../collections.js'
import { FEW_LINES, hasWordCharacter, hunkLinesOf, type HunkLines } from '../../patch/apply/hunk-lines.js'
import { isFile, type File } from '../../patch/apply/tree.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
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

/** Lines by their text without white space. The value is the line as it was first written. */
type LineSet = Map<string, string>

interface BareHunk {
  context: LineSet
  removed: LineSet
  added: LineSet
}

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

export function isMostlyThere({ added, removed }: LinesFound): boolean {
  const isMostlyMet = ({ total, unmet }: LineCount): boolean => total - unmet.length >= MOST_LINES * total
  if (added.total === 0) return removed.total >= FEW_LINES && isMostlyMet(removed)
  // A line or two can be elsewhere by chance, so then the lines that they replace must be gone too.
  const mayBeChance = added.total < FEW_LINES && removed.unmet.length > 0
  return isMostlyMet(added) && !mayBeChance
}

export class LineCounter {
  private readonly byGroup = new Map<FileGroup, Map<QueuePatch, LinesFound[]>>()
  private readonly byPatch = new Map<QueuePatch, LinesFound>()
  /** The versions of a patch have most of their hunks in common. */
  private readonly bareHunks = new Map<HunkLines, BareHunk>()

  constructor(private readonly proofContext: ProofContext) {}

  /** `groups` are all that the patch touches. */
  count(patch: QueuePatch, groups: readonly FileGroup[]): LinesFound {
    return remembered(this.byPatch, patch, () => {
      const parts = groups.flatMap((group) =>
        remembered(this.byGroup, group, () => this.countIn(group)).get(patch)!,
      )
      return {
        added: sum(parts.map(({ added }) => added)),
        removed: sum(parts.map(({ removed }) => removed)),
      }
    })
  }

  /** One count for each change in the group. */
  private countIn(group: FileGroup): Map<QueuePatch, LinesFound[]> {
    const { source, previous } = this.proofContext
    const moved = previous?.followerInto(source).moved
    const files = group.paths.map((path) => source.entry(moved?.get(path) ?? path)).filter(isFile)
    const inSource = bareLinesOf(files)
    const counts = new Map<QueuePatch, LinesFound[]>()
    // If the source has a later patch, the lines that it replaces cannot be expected there.
    const replacedLater = new Set<string>()
    for (const { patch, added, removed, allRemoved } of this.linesThatCount(
      group,
      files.length > 0,
      inSource,
    ).reverse()) {
      const found = {
        added: countOf(added, (line) => !inSource.has(line) && !replacedLater.has(line)),
        removed: countOf(removed, (line) => inSource.has(line)),
      }
      addTo(counts, patch, found)
      if (added.size > 0 && 2 * found.added.unmet.length <= added.size) {
        for (const line of allRemoved.keys()) replacedLater.add(line)
      }
    }
    return counts
  }

  /**
   * For each change, in series order. A new line shows nothing about upstream if the file had it before. A removed line
   * shows nothing if only the queue gave it to the file, or if upstream moved or rewrote all the code around it.
   */
  private linesThatCount(
    { steps, paths }: FileGroup,
    hasFile: boolean,
    inSource: ReadonlySet<string>,
  ): ChangedLines[] {
    const { source, previous } = this.proofContext
    const inPrevious = bareLinesOf(paths.map((path) => previous?.source.entry(path)).filter(isFile))
    const oldLines = new Set<string>()
    const addedByQueue = new Set<string>()
    return steps.flatMap(({ patch, changes }) => {
      const followedPatch = previous?.follow(patch, { source })
      const followed = followedPatch && followedByHunk(followedPatch)
      return changes.map((change) => {
        const hunks = hunkLinesOf(change).map((hunk) => remembered(this.bareHunks, hunk, bareHunkOf))
        const context = linesWhere(hunks, 'context', () => true)
        const allRemoved = linesWhere(hunks, 'removed', (line) => !context.has(line))
        for (const line of [...context.keys(), ...allRemoved.keys()]) oldLines.add(line)
        const added = linesWhere(
          hunks,
          'added',
          (line) => !oldLines.has(line) && !(followed && inPrevious.has(line)),
        )

        const isInPlace = (hunk: BareHunk, index: number): boolean =>
          followed ? followed.get(change.hunks[index]!)?.state !== 'conflict' : hasContextIn(inSource, hunk)
        const inPlace = linesWhere(hasFile ? hunks.filter(isInPlace) : [], 'removed', () => true)
        const removed = new Map(
          [...allRemoved].filter(
            ([line]) => !addedByQueue.has(line) && (inSource.has(line) || inPlace.has(line)),
          ),
        )
        for (const line of added.keys()) addedByQueue.add(line)
        return { patch, added, removed, allRemoved }
      })
    })
  }
}

function bareLinesOf(files: readonly File[]): Set<string> {
  return new Set(files.flatMap(({ content }) => withoutSpaces(content).split('\n')))
}

function hasContextIn(inSource: ReadonlySet<string>, { context }: BareHunk): boolean {
  return 2 * [...context.keys()].filter((line) => inSource.has(line)).length >= context.size
}

function bareHunkOf({ before, edits }: HunkLines): BareHunk {
  const starts = [0, ...edits.map(({ inBefore, removed }) => inBefore + removed.length)]
  return {
    context: lineSetOf(starts.flatMap((start, at) => before.slice(start, edits[at]?.inBefore))),
    removed: lineSetOf(edits.flatMap(({ removed }) => removed)),
    added: lineSetOf(edits.flatMap(({ added }) => added)),
  }
}

function lineSetOf(lines: readonly string[]): LineSet {
  const set: LineSet = new Map()
  for (const line of lines) {
    const bare = withoutSpaces(line)
    if (bare.length >= SHORTEST_LINE && hasWordCharacter(bare) && !set.has(bare)) set.set(bare, line)
  }
  return set
}

function linesWhere(
  hunks: readonly BareHunk[],
  side: keyof BareHunk,
  keeps: (line: string) => boolean,
): LineSet {
  const set: LineSet = new Map()
  for (const hunk of hunks) {
    for (const [bare, line] of hunk[side]) if (!set.has(bare) && keeps(bare)) set.set(bare, line)
  }
  return set
}

function withoutSpaces(text: string): string {
  return text.replace(/[ \t\r]+/g, '')
}

function countOf(lines: LineSet, isUnmet: (bare: string) => boolean): LineCount {
  return { total: lines.size, unmet: [...lines].flatMap(([bare, line]) => (isUnmet(bare) ? line : [])) }
}

function sum(counts: readonly LineCount[]): LineCount {
  return {
    total: counts.reduce((total, count) => total + count.total, 0),
    unmet: counts.flatMap(({ unmet }) => unmet),
  }
}
