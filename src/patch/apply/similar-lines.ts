// Finds the lines of a file that resemble a given line, although indentation or a few words may differ.
import { addTo, remembered } from '../../collections.js'
import { splitLines } from './shape.js'

export interface Resemblance {
  /** The lines of the file that have one text, counted from 0. */
  lines: readonly number[]
  /** From LEAST_SIMILARITY up to 1, which means that the two texts have the same words. */
  similarity: number
}

/** All the lines of the file that have one text. */
interface EqualLines {
  words: readonly string[]
  lines: readonly number[]
}

const LEAST_SIMILARITY = 0.5
const WORDS = /[\w\x80-\xff]+/g

/**
 * Two lines are compared by the words that they share, and a word counts for more the rarer it is in the file. So
 * `lock(d);` resembles `lock(dev);` if `lock` is rare, but among numbered lines `line 10` is unlike `line 11`.
 */
export class SimilarLines {
  private readonly lineCount: number
  /** For each word, the texts that have it, and how many lines those are. */
  private readonly byWord = new Map<string, { texts: EqualLines[]; count: number }>()
  private readonly cache = new Map<string, readonly Resemblance[]>()

  constructor(content: string) {
    const all = splitLines(content)
    this.lineCount = all.length
    const linesByText = new Map<string, number[]>()
    all.forEach((text, line) => addTo(linesByText, text, line))
    for (const [text, lines] of linesByText) {
      const equal = { words: wordsOf(text), lines }
      for (const word of equal.words) {
        const found = remembered(this.byWord, word, () => ({ texts: [], count: 0 }))
        found.texts.push(equal)
        found.count += lines.length
      }
    }
  }

  /** Finds the lines that resemble `text`. A text without words resembles nothing. */
  to(text: string): readonly Resemblance[] {
    return remembered(this.cache, text, () => {
      const words = new Set(wordsOf(text))
      const weight = this.weightOf([...words])
      return this.candidatesFor([...words], weight).flatMap(({ words: others, lines }) => {
        const shared = this.weightOf(others.filter((word) => words.has(word)))
        const similarity = (2 * shared) / (weight + this.weightOf(others))
        return similarity >= LEAST_SIMILARITY ? { lines, similarity } : []
      })
    })
  }

  /** Finds the lines that have the same words as `text`, except that `word` may have been replaced by one other. */
  withRenamed(text: string, word: string): Resemblance['lines'][] {
    const kept = wordsOf(text).filter((each) => each !== word)
    const [rarest = ''] = this.rarestFirst(kept)
    return (this.byWord.get(rarest)?.texts ?? [])
      .filter(({ words }) => words.length === kept.length + 1 && kept.every((each) => words.includes(each)))
      .map(({ lines }) => lines)
  }

  /**
   * Lists the lines that may be similar enough. One that shares only the most common words cannot be, so only the rarer
   * words are looked up.
   */
  private candidatesFor(words: readonly string[], weight: number): EqualLines[] {
    const leastShared = (weight * LEAST_SIMILARITY) / (2 - LEAST_SIMILARITY)
    const candidates = new Set<EqualLines>()
    let weightLeft = weight
    for (const word of this.rarestFirst(words)) {
      if (weightLeft < leastShared) break
      for (const equal of this.byWord.get(word)?.texts ?? []) candidates.add(equal)
      weightLeft -= this.weightOf([word])
    }
    return [...candidates]
  }

  private rarestFirst(words: readonly string[]): string[] {
    return words.toSorted((a, b) => this.countOf(a) - this.countOf(b))
  }

  private weightOf(words: readonly string[]): number {
    return words.reduce(
      (sum, word) => sum + Math.log(1 + this.lineCount / Math.max(1, this.countOf(word))),
      0,
    )
  }

  private countOf(word: string): number {
    return this.byWord.get(word)?.count ?? 0
  }
}

/** Returns the highest similarity for each line number that `keeps` accepts. */
export function similarityByLine(
  resemblances: readonly Resemblance[],
  keeps: (line: number) => boolean = () => true,
): Map<number, number> {
  const byLine = new Map<number, number>()
  for (const { lines, similarity } of resemblances) {
    for (const line of lines) if (keeps(line)) byLine.set(line, Math.max(similarity, byLine.get(line) ?? 0))
  }
  return byLine
}

/** Returns the distinct words of a line. */
export function wordsOf(line: string): string[] {
  return [...new Set(line.match(WORDS))]
}
