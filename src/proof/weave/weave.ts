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
// A third patch whose hunk needs the lines "a b c" matches where those three are present and the lines between them
// are absent: "without x". So one search shows that it fails under every selection with x, however many other guards
// there are. Applying the hunk takes its selections away from the lines that it removes, and gives them to its new
// ones.
import { addTo } from '../../collections.js'
import { ALL, NONE, not, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import { anchorOf } from '../../patch/pieces/anchor.js'
import { Lines } from '../../patch/pieces/lines.js'
import { linesOf, withoutCr } from '../../text/line-ends.js'

/** The selections that a weave has to be right for. They may become fewer as patches fail. */
export interface Scope {
  readonly diagrams: Diagrams
  /** Whether `when` includes any selection of the scope. */
  matters(when: Diagram): boolean
  /** One of the smallest selections of the scope that `when` includes. */
  example(when: Diagram): string[] | undefined
}

export interface WovenLine {
  /** With LF for its line end, if it has one. */
  text: string
  present: Diagram
  /** How many lines of the original file lie above it. */
  origin: number
  index: number
  /** How many of the lines above it every selection has. */
  alwaysAbove: number
}

/** A line, and the selections under which it is the one meant. */
export interface Occurrence {
  line: WovenLine
  when: Diagram
}

/** A match: some lines of text that follow each other from `first` on, under the selections `when`. */
export interface WovenMatch {
  first: WovenLine
  when: Diagram
  /** For each line of the text, which lines of the weave it can be. */
  lines: Occurrence[][]
}

/** Lines to put in after a line of the weave. */
export interface Insertion {
  after: WovenLine
  text: string
  when: Diagram
}

/** Looking at this many lines takes as long as one step on the diagrams. */
export const LINES_PER_STEP = 8

export function linesWithLf(text: string): string[] {
  return linesOf(withoutCr(text))
}

export class Weave {
  /** The first and the last have no text, and mark the top and the bottom of the file. */
  lines: WovenLine[] = []
  readonly diagrams: Diagrams
  /** The file before any hunk was applied. */
  private readonly original: Lines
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

  /**
   * The matches of `wanted` under any of the selections `among`, from the top down. Empty text matches at every line.
   */
  matchesOf(wanted: string, among: Diagram): WovenMatch[] {
    const texts = linesWithLf(wanted)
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

  /** The line that comes right before (-1) or after (1) this one. With `text`, only a line with that text counts. */
  neighbours({ line, when }: Occurrence, step: 1 | -1, text?: string): Occurrence[] {
    const { diagrams, lines } = this
    const found: Occurrence[] = []
    let last = line.index
    let at = last + step
    for (; lines[at]; at += step) {
      if (text === undefined || lines[at]!.text === text) last = at
      if (lines[at]!.present === ALL) break
    }
    diagrams.meter(1 + Math.abs(at - line.index) / LINES_PER_STEP)
    at = line.index
    for (let open = when; at !== last && open !== NONE;) {
      const next = lines[(at += step)]!
      const here = text === undefined || next.text === text ? diagrams.and(open, next.present) : NONE
      if (here !== NONE) found.push({ line: next, when: here })
      if (at !== last) open = diagrams.and(open, not(next.present))
    }
    return found
  }

  /** Insertions after the same line keep their order. */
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

  /** A line without a newline gets one where more follows. */
  private withNewlines(lines: readonly WovenLine[]): WovenLine[] {
    const { diagrams } = this
    const upward: WovenLine[] = []
    let followed = NONE
    for (const line of lines.toReversed()) {
      const { text, present, origin } = line
      const closed = text === '' || text.endsWith('\n') ? NONE : diagrams.and(present, followed)
      if (closed !== NONE) upward.push(this.newLine(`${text}\n`, closed, origin))
      if ((line.present = diagrams.and(present, not(closed))) !== NONE) upward.push(line)
      if (text !== '') followed = diagrams.or(followed, present)
    }
    return upward.reverse()
  }

  private linesWith(text: string): WovenLine[] {
    const originals = this.original.placesOf(text).map((place) => this.originalLines[place + 1]!)
    return originals.concat(this.addedByText.get(text) ?? [])
  }

  /** Compares only the text, which rules out most places without any work on the diagrams. */
  private mayMatchAt(first: WovenLine, texts: readonly string[]): boolean {
    const { lines } = this
    let low = first.index
    let high = low
    for (let next = 1; next < texts.length; next++) {
      const from = low + 1
      const to = high
      low = -1
      let at = from
      for (; at < lines.length; at++) {
        if (lines[at]!.text === texts[next]) {
          if (low < 0) low = at
          high = at
        }
        if (at > to && lines[at]!.present === ALL) break
      }
      this.diagrams.meter((at - from) / LINES_PER_STEP)
      if (low < 0) return false
    }
    return true
  }

  private matchFrom(first: WovenLine, texts: readonly string[], among: Diagram): WovenMatch {
    const { diagrams } = this
    let reached: Occurrence[] = [{ line: first, when: diagrams.and(among, first.present) }]
    const lines = [reached]
    for (const text of texts.slice(1)) {
      const next = new Map<WovenLine, Diagram>()
      for (const { line, when } of reached.flatMap((occurrence) => this.neighbours(occurrence, 1, text))) {
        next.set(line, diagrams.or(next.get(line) ?? NONE, when))
      }
      reached = [...next].map(([line, when]) => ({ line, when }))
      if (reached.length > 1) reached = reached.filter(({ when }) => this.scope.matters(when))
      lines.push(reached)
    }
    return { first, lines, when: reached.reduce((all, { when }) => diagrams.or(all, when), NONE) }
  }

  private newLine(text: string, present: Diagram, origin: number): WovenLine {
    const line = { text, present, origin, index: 0, alwaysAbove: 0 }
    this.mayLackNewline ||= !text.endsWith('\n')
    addTo(this.addedByText, text, line)
    return line
  }

  private renumber(lines: WovenLine[]): void {
    let sure = 0
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index]!
      line.index = index
      line.alwaysAbove = sure
      if (line.present === ALL) sure++
    }
    this.lines = lines
    this.diagrams.meter(lines.length / LINES_PER_STEP)
  }
}
