// Builds the error for when no queue is found, with a suggestion that is based on the files that are there.
import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { QgateError } from '../errors.js'
import { PATCH_EXTENSION } from '../series/series.js'
import { isSeriesName, SERIES_NAMES, USUAL_QUEUES } from '../settings/places.js'
import { parentOf, tidyPath, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { ifPresent, statOf } from './paths.js'

/** `named` is the path that the user gave, if any, relative to `from`. `input` is the input that gave it. */
export function noQueue(from: string, named: string | undefined, input = 'queue'): QgateError {
  if (named === undefined) {
    const suggestion = [...new Set(USUAL_QUEUES.map(parentOf))]
      .map((folder) => suggestionFor(from, folder))
      .find(Boolean)
    const advice =
      suggestion ?? 'Check the repository out first, or name the series with "queue", or many with "queues".'
    return new QgateError(`No queue found. Looked for ${USUAL_QUEUES.join(', ')}. ${advice}`)
  }
  const path = named.replaceAll('\\', '/')
  if (parentOf(path).includes('*')) {
    return new QgateError(
      `No queue found. ${quote(named)} has "*" in a folder's name. For a queue in each such folder, use "queues". For one queue of them all, put the pattern in a series.`,
    )
  }
  const advice = suggestionFor(from, tidyPath(`./${path}`)) ?? `Correct "${input}".`
  return new QgateError(
    `No queue found. Looked for the file ${quote(named)}, and for ${SERIES_NAMES.join(', ')} in a folder of that name. ${advice}`,
  )
}

/**
 * Returns advice to use a pattern as the queue, if `names` has patches. qgate never assumes that pattern itself: the
 * folder's series may have been lost, and the guards with it.
 */
export function suggestPattern(folder: string, names: readonly string[]): string | undefined {
  const extension = names.map((name) => PATCH_EXTENSION.exec(name)?.[0]).find(Boolean)
  if (!extension) return undefined
  const pattern = quote(within(folder, `*${extension}`))
  return `There are patches but no series in ${quote(folder || '.')}. If they all apply, in the order of their names, name the queue as ${pattern}, or write a series there with the one line ${quote(`*${extension}`)}.`
}

function suggestionFor(from: string, folder: string): string | undefined {
  const namesIn = (path: string): string[] => ifPresent(() => readdirSync(resolve(from, path)).sort()) ?? []
  const names = namesIn(folder)
  const isFolder = (path: string): boolean => statOf(resolve(from, path))?.isDirectory() === true
  const series = names.find((name) => isSeriesName(name) && !isFolder(within(folder, name)))
  if (series) return `Did you mean the queue ${quote(within(folder, series))}?`
  const holdsQueue = (name: string): boolean =>
    namesIn(within(folder, name)).some(
      (each) => SERIES_NAMES.includes(each) && !isFolder(within(within(folder, name), each)),
    )
  if (folder !== '' && names.some(holdsQueue)) {
    return `Folders in ${quote(folder)} have a series each. To check them all, set "queues" to ${quote(within(folder, '*'))}.`
  }
  // A folder that has the name of a series may hold the patches themselves.
  const folders = [folder, ...names.filter(isSeriesName).map((name) => within(folder, name))]
  return folders.map((each) => suggestPattern(each, namesIn(each))).find(Boolean)
}
