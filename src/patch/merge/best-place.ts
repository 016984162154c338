// Finds the lines of a file that are most like the old side of a hunk that does not apply. `git qpush --merge` puts the
// conflict there.
//
// The hunk's lines are paired, in order, with equal or similar lines of the file. Each pair adds to the score, each
// line of the file that lies between two pairs costs a little, and the best score wins. For the hunk `a b c d`, the
// lines `a x b c` give three pairs less one gap, which beats `c d` elsewhere. The place then gets one more line, to
// stand for `d`.
import { remembered } from '../../collections.js'
import { hasWordCharacter, withoutSpaces } from '../apply/hunk-lines.js'
import { splitLines, type LineRange } from '../apply/shape.js'
import { similarityByLine, SimilarLines } from '../apply/similar-lines.js'

/** What a line without words, such as a lone bracket, adds to a place's score. One with words adds up to 3. */
const WORDLESS_SCORE = 0.5
/** What a line that only the file has takes off the score. */
const GAP_PENALTY = 0.25
/** The least score of a place. One equal line that is unique in the file scores this much. */
const LEAST_SCORE = 3
/** This only settles a tie, in favour of the place that is nearer to where the hunk was expected. */
const DISTANCE_PENALTY = 1e-7

/** Some of the hunk's lines, paired in order with lines of the file. */
interface Alignment {
  score: number
  /** The file's line and the hunk's line in the first pair. */
  firstLine: number
  firstIndex: number
}

const NO_ALIGNMENT: Alignment = { score: 0, firstLine: 0, firstIndex: 0 }

/** Hands out places in one file, no two of which overlap. */
export class PlaceFinder {
  private readonly lines: string[]
  /** The lines without their white space, and how often the file has each of those. */
  private readonly bareLines: string[]
  private readonly counts = new Map<string, number>()
  private readonly similar: SimilarLines
  private readonly claimed: Uint8Array

  constructor(text: string) {
    this.lines = splitLines(text)
    this.bareLines = this.lines.map(withoutSpaces)
    for (const line of this.bareLines) this.counts.set(line, (this.counts.get(line) ?? 0) + 1)
    this.similar = new SimilarLines(text)
    this.claimed = new Uint8Array(this.lines.length)
  }

  /** Takes the free place most like `wanted`, outside any copy of `avoided`. Undefined if none is similar enough. */
  claim(wanted: readonly string[], expected: number, avoided?: readonly string[]): LineRange | undefined {
    const barred = this.claimed.slice()
    for (let start = 0; avoided && start + avoided.length <= this.lines.length; start++) {
      if (avoided.every((line, at) => this.lines[start + at] === line)) {
        barred.fill(1, start, start + avoided.length)
      }
    }
    const place = this.bestPlace(wanted, expected, barred)
    if (place) this.claimed.fill(1, place.start, place.end)
    return place
  }

  /** An empty place at `expected`, or below the claimed lines there. Call it after the last `claim`. */
  gapAt(expected: number): LineRange {
    let line = Math.max(0, Math.min(expected, this.lines.length))
    while (this.claimed[line]) line++
    return { start: line, end: line }
  }

  /**
   * Finds the best local alignment, as in the Smith-Waterman algorithm, and widens it at each end by as many lines as
   * it leaves unpaired there. No line that is `barred` is used.
   */
  private bestPlace(wanted: readonly string[], expected: number, barred: Uint8Array): LineRange | undefined {
    const scoreOf = this.scorerFor(wanted)
    let best: (Alignment & { lastLine: number; lastIndex: number }) | undefined
    // For each of the hunk's lines, the best alignment that uses none after it and ends at the file's previous line.
    const row = wanted.map(() => NO_ALIGNMENT)
    for (let line = 0; line < this.lines.length; line++) {
      if (barred[line]) {
        row.fill(NO_ALIGNMENT)
        continue
      }
      let diagonal = NO_ALIGNMENT
      for (let index = 0; index < wanted.length; index++) {
        // Either this line of the file is a gap (above), or this line of the hunk is left unpaired (left), or the two
        // are paired (diagonal).
        const above = row[index]!
        const left = row[index - 1] ?? NO_ALIGNMENT
        const gapped =
          above.score > GAP_PENALTY ? { ...above, score: above.score - GAP_PENALTY } : NO_ALIGNMENT
        row[index] = left.score > gapped.score ? left : gapped
        const gain = scoreOf(index, line)
        if (gain > 0 && diagonal.score + gain > row[index]!.score) {
          const first = diagonal.score > 0 ? diagonal : { firstLine: line, firstIndex: index }
          const paired = (row[index] = { ...first, score: diagonal.score + gain })
          const score =
            paired.score - DISTANCE_PENALTY * Math.abs(first.firstLine - first.firstIndex - expected)
          if (paired.score >= LEAST_SCORE && score > (best?.score ?? 0)) {
            best = { ...paired, score, lastLine: line, lastIndex: index }
          }
        }
        diagonal = above
      }
    }
    if (!best) return undefined
    let start = best.firstLine
    while (start > best.firstLine - best.firstIndex && barred[start - 1] === 0) start--
    let end = best.lastLine + 1
    while (end < best.lastLine + wanted.length - best.lastIndex && barred[end] === 0) end++
    return { start, end }
  }

  /** A pair scores more the rarer the file's line is, and the more alike the two lines are. */
  private scorerFor(wanted: readonly string[]): (index: number, line: number) => number {
    const bareWanted = wanted.map(withoutSpaces)
    const byText = new Map<string, Map<number, number>>()
    const similarities = wanted.map((text) =>
      remembered(byText, text, () => similarityByLine(this.similar.to(text))),
    )
    return (index, line) => {
      const bare = this.bareLines[line]!
      const isSame = bare === bareWanted[index]
      if (isSame && !hasWordCharacter(bare)) return WORDLESS_SCORE
      const similarity = isSame ? 1 : similarities[index]!.get(line)
      return similarity === undefined ? 0 : similarity ** 2 * (1 + 2 / this.counts.get(bare)!)
    }
  }
}
