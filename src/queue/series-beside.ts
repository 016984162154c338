// Reads the other series files in a queue's folder, whose patches must not be taken for unused.
import { QgateError } from '../errors.js'
import { parseSeries } from '../series/parse.js'
import type { Series } from '../series/series.js'
import { isSeriesName } from '../settings/places.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { expandPatterns } from './patterns.js'
import { namesIn, type Queue, type QueueFiles } from './queue.js'
import { readText } from './read-series.js'

/**
 * Reads the other series in the queue's folder, such as a vendor's. A series that cannot be read is skipped, since the
 * run that checks it will report that.
 */
export function seriesBeside({ path, series }: Queue, files: QueueFiles): Series[] {
  return namesIn(files, parentOf(path))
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
