// Reads a queue's series and config, and works out its settings. The patch files are read later, by read-patches.ts.
import { QgateError } from '../errors.js'
import { pastLimit, type Limit } from '../limits.js'
import { whyNoSeries } from '../series/not-a-series.js'
import { parseSeries } from '../series/parse.js'
import type { Series } from '../series/series.js'
import { NO_CONFIG, type Config } from '../settings/config.js'
import type { Given } from '../settings/options.js'
import { resolveSettings, type Settings } from '../settings/settings.js'
import { decodeText } from '../text/encoding.js'
import { baseNameOf, parentOf, within } from '../text/paths.js'
import { quote } from '../text/words.js'
import { expandPatterns, patchesMatching } from './patterns.js'
import { namesIn, type QueueFiles } from './queue.js'

/** A queue's series, config and settings: all that is known before any patch is opened. */
export interface QueueOutline {
  path: string
  series: Series
  config: Config
  settings: Settings
}

/** Reads and decodes a text file. Returns undefined if there is none, and throws if it may not be read. */
export function readText(files: QueueFiles, file: string, limit: Limit): string | undefined {
  const bytes = files.read(file, limit)
  if (bytes === 'missing') return undefined
  if (bytes === 'too-large') {
    throw new QgateError(`The file is ${pastLimit(limit)}. Make it smaller.`, { file })
  }
  if (bytes === 'outside') {
    throw new QgateError(
      'The file is a link to outside the workspace, so it is not read. Commit the file itself.',
      { file },
    )
  }
  return decodeText(bytes).text
}

/**
 * Reads the series and the config. `path` is that of a series, or a pattern of patches such as `patches/*.patch`.
 * `given` has the inputs or flags, which override the config.
 */
export async function readQueueOutline(files: QueueFiles, path: string, given: Given): Promise<QueueOutline> {
  const text = readText(files, path, 'seriesBytes')
  if (text === undefined && !isPattern(path)) {
    throw new QgateError('The series is not a file that can be read.', { file: path })
  }
  const refusal = text && whyNoSeries(text, quote(within(parentOf(path), '*.patch')))
  if (refusal) throw new QgateError(refusal, { file: path })
  const config = await readConfig(files, path, given)
  const settings = resolveSettings(given, config, path)
  const series = parseSeries(text ?? baseNameOf(path), settings.dialect, path)
  if (text === undefined) {
    series.isPattern = true
    // A pattern that matches nothing is most likely mistyped. It is simply empty if it is one of many queues, which are
    // found through their patches, or if "fix: drop" removed its last patch and left a .gitkeep.
    if (given.queues || files.read(within(parentOf(path), '.gitkeep'), 'seriesBytes') !== 'missing') {
      series.entries = series.entries.filter(({ name }) => patchesMatching(files, path, name).length > 0)
    }
  }
  return { path, series: expandPatterns(files, path, series), config, settings }
}

function isPattern(path: string): boolean {
  return baseNameOf(path).includes('*')
}

/** Whether the series exists or, for a pattern of patches, whether its folder holds anything. */
export function hasQueue(files: QueueFiles, path: string): boolean {
  if (files.read(path, 'seriesBytes') !== 'missing') return true
  return isPattern(path) && namesIn(files, parentOf(path)).length > 0
}

export function configPathOf(seriesPath: string, { config }: Given): string {
  return config ?? within(parentOf(seriesPath), 'qgate.yml')
}

async function readConfig(files: QueueFiles, seriesPath: string, given: Given): Promise<Config> {
  // Among hundreds of queues, asking for files that are not there would take longer than reading those that are.
  if (given.queues && !given.config) {
    const listing = files.list(parentOf(seriesPath))
    if (listing !== 'outside' && ![...listing.keys()].some((name) => /^qgate\./i.test(name))) return NO_CONFIG
  }
  const file = configPathOf(seriesPath, given)
  const text = readText(files, file, 'configBytes')
  // YAML takes a while to load, and most queues have no config.
  if (text !== undefined) return (await import('../settings/parse-config.js')).parseConfig(text, file)
  if (given.config) {
    throw new QgateError('There is no such config file. Correct the path, or leave "config" out.', { file })
  }
  const misnamed = within(parentOf(seriesPath), 'qgate.yaml')
  if (files.read(misnamed, 'configBytes') === 'missing') return NO_CONFIG
  throw new QgateError('This config would be ignored. Rename it to qgate.yml, or name it with "config".', {
    file: misnamed,
  })
}
