// Finds the patch that a word on the command line means.
import { QgateError } from '../errors.js'
import { findEntry, patchName, type Entry, type Series } from '../series/series.js'
import { didYouMean } from '../text/nearest.js'
import { baseNameOf } from '../text/paths.js'
import { listed, quote } from '../text/words.js'
import { writeLines, type Terminal } from './terminal.js'

/**
 * Returns the entry that `word` means. It is tried as a name, then as an index in the series, then as a unique part of
 * a name.
 */
export function entryNamed(series: Series, word: string, { stderr }: Terminal): Entry {
  const entry = findEntry(series, word)
  if (entry) {
    writeLines(stderr, noteOnLeadingZeros(series, word, entry))
    return entry
  }
  const part = patchName(word)
  const matches = part === '' ? [] : series.entries.filter(({ name }) => name.includes(part))
  if (matches.length === 1) return matches[0]!
  if (matches.length > 1) {
    throw new QgateError(
      `${quote(word)} is part of several names: ${listed(matches.map(({ name }) => quote(name)))}. Give more of it.`,
    )
  }
  const names = series.entries.map(({ name }) => name)
  const hint = didYouMean(word, names) || ' "git qseries -v" lists the names and indexes.'
  throw new QgateError(`There is no patch ${quote(word)} in the series.${hint}`)
}

/**
 * Returns a note if a word such as `002` was taken as index 2, as in Mercurial, while a patch `002-fix.patch` also
 * exists.
 */
function noteOnLeadingZeros({ entries }: Series, word: string, taken: Entry): string[] {
  if (!/^0\d+$/.test(word) || taken.name === word) return []
  const other = entries.find(
    (entry) => entry !== taken && (entry.name.startsWith(word) || baseNameOf(entry.name).startsWith(word)),
  )
  if (!other) return []
  return [
    `note: ${quote(word)} was taken as index ${taken.index}, which is ${quote(taken.name)}. For ${quote(other.name)}, give more of its name.`,
  ]
}
