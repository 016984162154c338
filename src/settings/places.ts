// The names that a series file may have, and the places where projects usually keep one.
import { baseNameOf, parentOf } from '../text/paths.js'

/** Electron's name for a series. Other tools use that name for other things, so it is looked for last. */
export const HIDDEN_SERIES = '.patches'
export const SERIES_NAMES = ['series', 'series.conf', HIDDEN_SERIES]

export const USUAL_QUEUES = [
  'patches/series',
  'debian/patches/series',
  '.hg/patches/series',
  'series',
  'series.conf',
  `patches/${HIDDEN_SERIES}`,
  HIDDEN_SERIES,
]

/** Debian keeps a series for each vendor, like `ubuntu.series`. */
export function isSeriesName(name: string): boolean {
  return SERIES_NAMES.includes(name) || name.endsWith('.series')
}

/** Gives `zlib` for `zlib/patches/series`, or for any other usual place under `zlib`. The top folder is ''. */
export function folderAboveQueue(seriesPath: string): string | undefined {
  const folder = parentOf(seriesPath)
  const usual = /(?:^|\/)(?:debian\/|\.hg\/)?patches$/.exec(folder)
  if (usual) return folder.slice(0, usual.index)
  return SERIES_NAMES.includes(baseNameOf(seriesPath)) ? folder : undefined
}
