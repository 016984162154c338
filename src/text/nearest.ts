// Suggests the word that a user most likely meant, for "Did you mean".
import { distance } from 'fastest-levenshtein'
import { quote } from './words.js'

const LONGEST_TYPO = 200

/** The candidate that `word` is most likely a typo for. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_TYPO) return undefined
  const wanted = word.toLowerCase()
  let best: string | undefined
  let least = Math.min(Math.max(2, Math.floor(word.length / 4)) + 1, Math.max(word.length, 1))
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= least) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < least) [best, least] = [candidate, edits]
  }
  return best
}

/** A sentence with a space in front, or the empty string. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const found = nearest(word, candidates)
  return found === undefined ? '' : ` Did you mean ${quote(found)}?`
}
