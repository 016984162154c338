// Indexes the lines of all the hunks in one group of files, for lines-found.ts to count. Lines that differ only in
// white space are the same `Line` object, so a fact about a line is a field, and needs no look-up by its text.
import { remembered } from '../../collections.js'
import { hasWordCharacter, hunkLinesOf, withoutSpaces, type HunkLines } from '../../patch/apply/hunk-lines.js'
import type { File } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup } from '../../queue/file-groups.js'

/** A line with fewer characters, not counting white space, is too often there by chance. */
const SHORTEST_LINE = 6

/** What is known of one line. The fields start empty, and lines-found.ts fills them in three passes. */
export class Line {
  // Pass 1 reads the files.
  isInSource = false
  isInPrevious = false

  // Pass 2 goes through the changes in series order, so these describe only the changes so far.
  /** A change has it as context or removes it, which shows that the file had it already. */
  wasInFile = false
  isAddedByQueue = false
  /** The latest change that has it as context. */
  contextOf: Change | undefined

  // Pass 3 goes through the changes from last to first.
  /** The source has a later change that removes it, so it cannot be expected in the source. */
  isReplacedLater = false

  /** Only for `distinctLines`: the latest list that has this line. */
  listedIn: readonly Spelling[] | undefined
}

/** A line, and its text with the white space that one hunk gives it. A finding shows that text. */
export interface Spelling {
  line: Line
  text: string
}

/** A hunk's lines, without those that are too short to count. */
export type LinesOfHunk = Record<'context' | 'removed' | 'added', Spelling[]>

export class GroupLines {
  /** By the text without white space. */
  private readonly byBareText = new Map<string, Line>()
  /** A queue may have several versions of one patch. They share most hunks, and each is read only once. */
  private readonly hunks = new Map<HunkLines, LinesOfHunk>()
  /** By the exact text. Null for a line that is too short to count. */
  private readonly spellings = new Map<string, Spelling | null>()

  constructor({ steps }: FileGroup) {
    for (const { changes } of steps) for (const change of changes) this.hunksOf(change)
  }

  hunksOf(change: Change): LinesOfHunk[] {
    return hunkLinesOf(change).map((hunk) => remembered(this.hunks, hunk, () => this.read(hunk)))
  }

  /** Those of the hunks' lines that the files have. */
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

  private read({ before, edits }: HunkLines): LinesOfHunk {
    const hunk: LinesOfHunk = { context: [], removed: [], added: [] }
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

  private addLines(list: Spelling[], texts: readonly string[]): void {
    for (const text of texts) {
      let spelling = this.spellings.get(text)
      if (spelling === undefined) this.spellings.set(text, (spelling = this.spellingOf(text)))
      if (spelling) list.push(spelling)
    }
  }

  private spellingOf(text: string): Spelling | null {
    const bare = withoutSpaces(text)
    if (bare.length < SHORTEST_LINE || !hasWordCharacter(bare)) return null
    return { text, line: remembered(this.byBareText, bare, () => new Line()) }
  }
}

/** The lines on one side of the hunks that `keeps` accepts, without repeats. The first spelling of each is used. */
export function distinctLines(
  hunks: readonly LinesOfHunk[],
  side: keyof LinesOfHunk,
  keeps: (line: Line) => boolean,
): Spelling[] {
  const list: Spelling[] = []
  for (const hunk of hunks) {
    for (const spelling of hunk[side]) {
      const { line } = spelling
      if (line.listedIn === list || !keeps(line)) continue
      line.listedIn = list
      list.push(spelling)
    }
  }
  return list
}
