// The lines of all the hunks in one group of files, for lines-found.ts to count. Lines that differ only in white space
// are the same line. Each is one object, so what is known of it need not be looked up by its text again.
import { remembered } from '../../collections.js'
import { hasWordCharacter, hunkLinesOf, withoutSpaces, type HunkLines } from '../../patch/apply/hunk-lines.js'
import type { File } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import type { FileGroup } from '../../queue/file-groups.js'

/** A line with fewer characters, not counting white space, is too often there by chance. */
const SHORTEST_LINE = 6

export class Line {
  isInSource = false
  isInPrevious = false
  /** A change so far has it as context, or removes it, so the file had it before. */
  isOld = false
  isAddedByQueue = false
  /** The source has a later patch that replaces it, so it cannot be expected there. */
  isReplacedLater = false
  /** The latest change that has it as context. */
  contextOf: Change | undefined
  /** The latest list that `distinctLines` has put it in. */
  listedIn: readonly Spelling[] | undefined
}

/** A line with the white space that some hunk gives it. */
export interface Spelling {
  line: Line
  text: string
}

/** It has only the lines that are long enough to count. */
export type LinesOfHunk = Record<'context' | 'removed' | 'added', Spelling[]>

export class GroupLines {
  private readonly byBareText = new Map<string, Line>()
  /** The versions of a patch have most of their hunks in common, and nearly all of their lines. */
  private readonly hunks = new Map<HunkLines, LinesOfHunk>()
  /** Null for a line that does not count. */
  private readonly spellings = new Map<string, Spelling | null>()

  constructor({ steps }: FileGroup) {
    for (const { changes } of steps) for (const change of changes) this.hunksOf(change)
  }

  hunksOf(change: Change): LinesOfHunk[] {
    return hunkLinesOf(change).map((hunk) => remembered(this.hunks, hunk, () => this.read(hunk)))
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

/** Those of the hunks' lines on one side that `keeps` accepts, each in its first spelling only. */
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
