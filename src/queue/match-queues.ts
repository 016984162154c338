// Finds the queues that a line of the input `queues` means when it holds a `*`.
import { addTo } from '../collections.js'
import { holdsDiff } from '../series/not-a-series.js'
import { PATCH_EXTENSION } from '../series/series.js'
import { isSeriesName, SERIES_NAMES } from '../settings/places.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { inByteOrder } from '../text/wildcards.js'
import { matchesOf } from './patterns.js'
import { namesIn, type QueueFiles } from './queue.js'

export interface QueueMatches {
  /** Series files, and a pattern for each folder in which the line matches patches. */
  queues: string[]
  /** Folders that hold patches and no series, with the names in them. */
  withoutSeries: Map<string, string[]>
}

/**
 * Finds the queues that `line` matches, starting in `folder`. A matched folder gives the series in it. Matched files
 * are series themselves, or else patches, which together are one queue. Options after a pattern of patches, such as
 * `-p0`, are kept with it.
 */
export function matchQueues(files: QueueFiles, folder: string, line: string): QueueMatches {
  const lastPart = baseNameOf(line)
  const queues: string[] = []
  const withoutSeries = new Map<string, string[]>()
  const filesByFolder = new Map<string, string[]>()
  const withoutOptions = line.replace(/(\s+-[^\s/]+)+$/, '')
  for (const [name, kind] of matchesOf(files, folder, withoutOptions)) {
    const path = within(folder, name)
    const names = kind === 'file' ? [] : namesIn(files, path)
    const series = SERIES_NAMES.find((each) => names.includes(each))
    if (series) queues.push(within(path, series))
    else if (names.some((each) => PATCH_EXTENSION.test(each))) withoutSeries.set(path, names)
    else if (kind !== 'folder' && names.length === 0) addTo(filesByFolder, parentOf(path), path)
  }

  for (const [parent, paths] of filesByFolder) {
    const series = paths.filter((path) => !lastPart.includes('*') || isSeriesName(baseNameOf(path)))
    if (series.length > 0) queues.push(...series)
    else if (paths.some((path) => isPatch(files, path))) queues.push(within(parent, lastPart))
    // A bare "*" also matches files like README.
    else if (lastPart !== '*') queues.push(...paths)
  }
  return { queues: inByteOrder(queues), withoutSeries }
}

/** Whether a file is a patch, going by its name or else by its first lines. */
export function isPatch(files: QueueFiles, path: string): boolean {
  if (PATCH_EXTENSION.test(path)) return true
  const bytes = files.read(path, 'patchBytes')
  return typeof bytes !== 'string' && holdsDiff(bytes.toString('latin1', 0, 65_536))
}
