// What a series is called, and where projects keep one.
import { baseNameOf, parentOf } from '../text/paths.js'

/** Electron's name. Other tools use it too, so it is looked for last. */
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

/** For `zlib/patches/series`, or any other usual place under `zlib`, this is `zlib`. The empty string is the top folder. */
export function folderAboveQueue(seriesPath: string): string | undefined {
  const folder = parentOf(seriesPath)
  const usual = /(?:^|\/)(?:debian\/|\.hg\/)?patches$/.exec(folder)
  if (usual) return folder.slice(0, usual.index)
  return SERIES_NAMES.includes(baseNameOf(seriesPath)) ? folder : undefined
}
