// Finds the lines of a file that resemble a given line, although indentation or a few words may differ.
import { addTo, remembered } from '../../collections.js'
import { splitLines } from './shape.js'

export interface SimilarLine {
  /** Counted from 0. */
  line: number
  /** From LEAST_SIMILARITY up to 1, which means that the two lines have the same words. */
  similarity: number
}

const LEAST_SIMILARITY = 0.5
const WORDS = /[\w\x80-\xff]+/g

/**
 * Two lines are compared by the words that they share, and a word counts for more the rarer it is in the file.
 * So `lock(d);` resembles `lock(dev);`, but in a file of numbered lines, `line 10` does not resemble `line 11`.
 */
export class SimilarLines {
  private readonly wordsByLine: string[][]
  private readonly linesByWord = new Map<string, number[]>()
  private readonly cache = new Map<string, readonly SimilarLine[]>()

  constructor(text: string) {
    this.wordsByLine = splitLines(text).map(wordsOf)
    this.wordsByLine.forEach((words, line) => {
      for (const word of words) addTo(this.linesByWord, word, line)
    })
  }

  /** In the order of the file. A line without words resembles nothing. */
  to(text: string): readonly SimilarLine[] {
    return remembered(this.cache, text, () => {
      const words = new Set(wordsOf(text))
      const weight = this.weightOf([...words])
      return this.candidatesFor([...words], weight).flatMap((line) => {
        const others = this.wordsByLine[line]!
        const shared = this.weightOf(others.filter((word) => words.has(word)))
        const similarity = (2 * shared) / (weight + this.weightOf(others))
        return similarity >= LEAST_SIMILARITY ? { line, similarity } : []
      })
    })
  }

  /** The lines that have the same words as `text`, except that `word` may have been replaced by one other. */
  withRenamed(text: string, word: string): number[] {
    const kept = wordsOf(text).filter((each) => each !== word)
    const [rarest] = kept.toSorted((a, b) => this.countOf(a) - this.countOf(b))
    return (this.linesByWord.get(rarest ?? '') ?? []).filter((line) => {
      const others = this.wordsByLine[line]!
      return others.length === kept.length + 1 && kept.every((each) => others.includes(each))
    })
  }

  /** A line that shares only the most common words cannot be similar enough, so only the rarer ones are looked up. */
  private candidatesFor(words: readonly string[], weight: number): number[] {
    const leastShared = (weight * LEAST_SIMILARITY) / (2 - LEAST_SIMILARITY)
    const candidates = new Set<number>()
    let weightLeft = weight
    for (const word of words.toSorted((a, b) => this.countOf(a) - this.countOf(b))) {
      if (weightLeft < leastShared) break
      for (const line of this.linesByWord.get(word) ?? []) candidates.add(line)
      weightLeft -= this.weightOf([word])
    }
    return [...candidates].sort((a, b) => a - b)
  }

  private weightOf(words: readonly string[]): number {
    const lineCount = this.wordsByLine.length
    return words.reduce((sum, word) => sum + Math.log(1 + lineCount / Math.max(1, this.countOf(word))), 0)
  }

  private countOf(word: string): number {
    return this.linesByWord.get(word)?.length ?? 0
  }
}

/** Each word once. */
export function wordsOf(line: string): string[] {
  return [...new Set(line.match(WORDS))]
}
