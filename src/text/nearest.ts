// Suggests the word that a user most likely meant, for "Did you mean".
import { distance } from 'fastest-levenshtein'
import { quote } from './words.js'

/** A longer word gets no suggestion, since comparing it with every candidate would be slow. */
const LONGEST_TYPO = 200
const SHORTEST_ABBREVIATION = 3

/**
 * Returns the candidate that `word` is most likely a typo for, or undefined if none is close. Letter case is ignored.
 * Two characters may differ, or a quarter of a long word, but never all of a short one.
 */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_TYPO) return undefined
  const wanted = word.toLowerCase()
  let best: string | undefined
  let editsToBeat = Math.min(Math.max(2, Math.floor(word.length / 4)) + 1, Math.max(word.length, 1))
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= editsToBeat) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < editsToBeat) [best, editsToBeat] = [candidate, edits]
  }
  return best
}

/** Returns a "Did you mean" sentence with a space in front, or the empty string if no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  return suggestionOf(nearest(word, candidates))
}

/**
 * Like `didYouMean`, for a fixed set of keys, which users abbreviate: "repo" means "repository", although it is fewer
 * edits away from "ref". Users' own names are different. The guard "linux" is not short for "linux-rt".
 */
export function didYouMeanKey(word: string, keys: readonly string[]): string {
  const start = word.toLowerCase()
  const completions = keys.filter((key) => key.toLowerCase().startsWith(start))
  const [shortest] =
    word.length < SHORTEST_ABBREVIATION ? [] : completions.sort((a, b) => a.length - b.length)
  return suggestionOf(shortest ?? nearest(word, keys))
}

function suggestionOf(word: string | undefined): string {
  return word === undefined ? '' : ` Did you mean ${quote(word)}?`
}
