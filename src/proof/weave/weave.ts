// A weave is one copy of a file that stands for all of its variants. It has every line that any variant has, and each
// line carries the set of selections under which it is present.
//
// Take a file with the lines a, b and c. A patch guarded by +x replaces b with B, and a patch guarded by +y adds d
// after c. The weave is then:
//
//     a    always
//     b    without x
//     B    with x
//     c    always
//     d    with y
//
// A third patch whose hunk needs the lines "a b c" matches where those three are present and the lines between them are
// absent: "without x". So one search shows that it has no exact match under any selection with x, however many other
// guards there are. Applying the hunk takes its selections away from the lines that it removes, and gives them to its
// new ones.
//
// A `Diagram` is such a set of selections (guards/diagrams.ts). In this folder, a value named `when` holds the
// selections under which something is so, and a function named `where...` returns them. The parameter `among` limits a
// question to some selections. `diagrams.meter` charges work to the proof's budget. weave-steps.ts is the entry to the
// folder.
import { addTo } from '../../collections.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import { anchorOf } from '../../patch/pieces/anchor.js'
import { Lines } from '../../patch/pieces/lines.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'

/**
 * The selections that a weave has to be right for. They may become fewer as patches fail. What the weave holds for any
 * other selection is of no interest, and may be wrong.
 */
export interface Scope {
  readonly diagrams: Diagrams
  /** Whether `when` includes any selection of the scope. */
  matters(when: Diagram): boolean
  /** One of the smallest selections of the scope that `when` includes. */
  example(when: Diagram): string[] | undefined
}

export interface WovenLine {
  /** The line with its line end, where CRLF is stored as LF. */
  text: string
  /** The selections under which the file has this line. */
  present: Diagram
  /** How many lines of the original file lie above it. */
  origin: number
  /** The line's position in `Weave.lines`. */
  index: number
  /** How many of the lines above it are present under every selection. */
  alwaysAbove: number
}

/** A line of the weave, and the selections under which it answers a question such as "which line comes next?". */
export interface Occurrence {
  line: WovenLine
  when: Diagram
}

/** A place where the file has some wanted lines in a row, from `first` on, under the selections `when`. */
export interface WovenMatch {
  first: WovenLine
  when: Diagram
  /** For each wanted line, the lines of the weave that match it. Two patches may each have added a copy of it. */
  lines: Occurrence[][]
}

/** Lines to put in after a line of the weave. */
export interface Insertion {
  after: WovenLine
  text: string
  when: Diagram
}

/** For the budget, looking at this many lines counts as one step on the diagrams. */
export const LINES_PER_STEP = 8

export function linesWithLf(text: string): string[] {
  return linesOf(withoutCr(text))
}

/** The selections under which any of the cases holds. */
export function whereAny(diagrams: Diagrams, cases: readonly { when: Diagram }[]): Diagram {
  return cases.reduce((all, { when }) => diagrams.or(all, when), NONE)
}

export class Weave {
  /** The first and the last have no text, and mark the top and the bottom of the file. */
  lines: WovenLine[] = []
  readonly diagrams: Diagrams
  /** The file before any hunk was applied. */
  private readonly original: Lines
  /** The lines that the weave started with, the two markers included. */
  private readonly originalLines: readonly WovenLine[]
  private readonly addedByText = new Map<string, WovenLine[]>()
  private mayLackNewline: boolean

  constructor(
    readonly scope: Scope,
    content: string,
  ) {
    this.diagrams = scope.diagrams
    const original = (this.original = new Lines(content).withLf)
    const lines = new Array<WovenLine>(original.count + 2)
    for (let index = 0; index < lines.length; index++) {
      const origin = Math.max(0, index - 1)
      lines[index] = { text: original.slice(origin, index), present: ALL, origin, index, alwaysAbove: 0 }
    }
    this.originalLines = lines
    this.mayLackNewline = content !== '' && !content.endsWith('\n')
    this.renumber(lines)
  }

  get top(): WovenLine {
    return this.lines[0]!
  }

  get bottom(): WovenLine {
    return this.lines.at(-1)!
  }

  /** Finds `wanted` under the selections `among`, from the top down. Empty text matches at every line. */
  matchesOf(wanted: string, among: Diagram): WovenMatch[] {
    const texts = linesWithLf(wanted)
    // The longest line is likely to be the rarest, so its absence ends most searches that fail.
    const longest = wanted && texts[anchorOf(wanted).anchor]!
    if (longest !== '' && this.linesWith(longest).length === 0) return []
    const starts = texts[0] === undefined ? this.lines.slice(1) : this.linesWith(texts[0])
    this.diagrams.meter(starts.length / LINES_PER_STEP)
    return starts
      .filter((first) => first.present !== NONE && this.mayMatchAt(first, texts))
      .sort((a, b) => a.index - b.index)
      .map((first) => this.matchFrom(first, texts, among))
      .filter(({ when }) => this.scope.matters(when))
  }

  /**
   * Finds the line that comes right above or below the given one, which depends on the selection. In the example at the
   * top, the line below `a` is `b` without x, and `B` with x. If `text` is given, only lines with that text are
   * returned.
   */
  neighbours({ line, when }: Occurrence, side: 'above' | 'below', text?: string): Occurrence[] {
    const { diagrams, lines } = this
    const step = side === 'below' ? 1 : -1
    // No neighbour lies beyond a line that is always present. Find the farthest candidate up to there.
    let farthest = line.index
    let at = farthest + step
    for (; lines[at]; at += step) {
      if (text === undefined || lines[at]!.text === text) farthest = at
      if (lines[at]!.present === ALL) break
    }
    diagrams.meter(1 + Math.abs(at - line.index) / LINES_PER_STEP)

    // A line is the neighbour where it is present, and all the lines before it are absent.
    const found: Occurrence[] = []
    let noneBetween = when
    for (at = line.index; at !== farthest && noneBetween !== NONE;) {
      at += step
      const next = lines[at]!
      const here = text === undefined || next.text === text ? diagrams.and(noneBetween, next.present) : NONE
      if (here !== NONE) found.push({ line: next, when: here })
      if (at !== farthest) noneBetween = diagrams.and(noneBetween, not(next.present))
    }
    return found
  }

  /**
   * Removes and inserts lines, each under its own selections. Insertions after the same line keep their order. A line
   * that is then present under no selection leaves the weave.
   */
  edit(removals: readonly Occurrence[], insertions: readonly Insertion[]): void {
    const { diagrams } = this
    for (const { line, when } of removals) line.present = diagrams.and(line.present, not(when))
    const added = new Map<WovenLine, WovenLine[]>()
    for (const { after, text, when } of insertions) {
      const { origin } = this.lines[after.index + 1]!
      for (const line of linesWithLf(text)) addTo(added, after, this.newLine(line, when, origin))
    }
    const lines: WovenLine[] = []
    let next = 0
    const keepTo = (end: number): void => {
      for (; next < end; next++) if (this.lines[next]!.present !== NONE) lines.push(this.lines[next]!)
    }
    for (const [after, more] of [...added].sort(([a], [b]) => a.index - b.index)) {
      keepTo(after.index + 1)
      for (const fresh of more) lines.push(fresh)
    }
    keepTo(this.lines.length)
    this.renumber(this.mayLackNewline ? this.withNewlines(lines) : lines)
  }

  /**
   * Only a file's last line may lack its newline. Under the selections where other lines follow such a line, this
   * replaces it with a copy that has one.
   */
  private withNewlines(lines: readonly WovenLine[]): WovenLine[] {
    const { diagrams } = this
    const bottomUp: WovenLine[] = []
    let hasLinesBelow = NONE
    for (const line of lines.toReversed()) {
      const { text, present, origin } = line
      const needsNewline = text === '' || text.endsWith('\n') ? NONE : diagrams.and(present, hasLinesBelow)
      if (needsNewline !== NONE) bottomUp.push(this.newLine(`${text}\n`, needsNewline, origin))
      line.present = diagrams.and(present, not(needsNewline))
      if (line.present !== NONE) bottomUp.push(line)
      if (text !== '') hasLinesBelow = diagrams.or(hasLinesBelow, present)
    }
    return bottomUp.reverse()
  }

  /** Every line that the weave has ever had with this text, in no order. */
  private linesWith(text: string): WovenLine[] {
    const originals = this.original.placesOf(text).map((place) => this.originalLines[place + 1]!)
    return originals.concat(this.addedByText.get(text) ?? [])
  }

  /**
   * Whether the texts could follow each other from `first` on, if any optional line between them may be absent. This
   * rules out most places without work on the diagrams.
   */
  private mayMatchAt(first: WovenLine, texts: readonly string[]): boolean {
    const { lines } = this
    // The text that was looked for last can be at any index from `earliest` to `latest`.
    let earliest = first.index
    let latest = earliest
    for (let next = 1; next < texts.length; next++) {
      const from = earliest + 1
      const previousLatest = latest
      earliest = -1
      let at = from
      for (; at < lines.length; at++) {
        if (lines[at]!.text === texts[next]) {
          if (earliest < 0) earliest = at
          latest = at
        }
        if (at > previousLatest && lines[at]!.present === ALL) break
      }
      this.diagrams.meter((at - from) / LINES_PER_STEP)
      if (earliest < 0) return false
    }
    return true
  }

  /** Goes from `first` to its neighbours below, one text at a time, and keeps the selections that match so far. */
  private matchFrom(first: WovenLine, texts: readonly string[], among: Diagram): WovenMatch {
    const { diagrams } = this
    let reached: Occurrence[] = [{ line: first, when: diagrams.and(among, first.present) }]
    const lines = [reached]
    for (const text of texts.slice(1)) {
      const next = new Map<WovenLine, Diagram>()
      for (const { line, when } of reached.flatMap((each) => this.neighbours(each, 'below', text))) {
        next.set(line, diagrams.or(next.get(line) ?? NONE, when))
      }
      reached = [...next].map(([line, when]) => ({ line, when }))
      if (reached.length > 1) reached = reached.filter(({ when }) => this.scope.matters(when))
      lines.push(reached)
    }
    return { first, lines, when: whereAny(diagrams, reached) }
  }

  private newLine(text: string, present: Diagram, origin: number): WovenLine {
    const line = { text, present, origin, index: 0, alwaysAbove: 0 }
    this.mayLackNewline ||= !text.endsWith('\n')
    addTo(this.addedByText, text, line)
    return line
  }

  private renumber(lines: WovenLine[]): void {
    let alwaysPresent = 0
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index]!
      line.index = index
      line.alwaysAbove = alwaysPresent
      if (line.present === ALL) alwaysPresent++
    }
    this.lines = lines
    this.diagrams.meter(lines.length / LINES_PER_STEP)
  }
}
