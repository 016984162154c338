// Finds the patch that a word on the command line means.
import { QgateError } from '../errors.js'
import { findEntry, patchName, type Entry, type Series } from '../series/series.js'
import { didYouMean } from '../text/nearest.js'
import { baseNameOf } from '../text/paths.js'
import { listed, quote } from '../text/words.js'
import { writeLines, type Terminal } from './terminal.js'

/** The word is a name, an index in the series, or a part of one name only. They are tried in that order. */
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

/** As in Mercurial, `002` is index 2, although whoever types the zeros may well mean `002-fix.patch`. */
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
