// Reads the other series files in a queue's folder, whose patches must not be taken for unused.
import { QgateError } from '../errors.js'
import { parseSeries } from '../series/parse.js'
import type { Series } from '../series/series.js'
import { isSeriesName } from '../settings/places.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { expandPatterns } from './patterns.js'
import type { Queue, QueueFiles } from './queue.js'
import { readText } from './read-series.js'

/** The other series of the queue's folder, such as a vendor's. One that cannot be read is for its own run to report. */
export function seriesBeside({ path, series }: Queue, files: QueueFiles): Series[] {
  const listing = files.list(parentOf(path))
  const names = listing === 'outside' ? [] : [...listing.keys()]
  return names
    .filter((name) => isSeriesName(name) && name !== baseNameOf(path))
    .flatMap((name) => {
      const file = within(parentOf(path), name)
      try {
        const text = readText(files, file, 'seriesBytes') ?? ''
        return expandPatterns(
          files,
          file,
          parseSeries(text, name === 'series.conf' ? 'suse' : series.dialect),
        )
      } catch (error) {
        if (error instanceof QgateError) return []
        throw error
      }
    })
}
