// Expands the names in a series that hold a `*` into the patch files that they match.
import { isSeriesName } from '../settings/places.js'
import { patchName, type Entry, type Series } from '../series/series.js'
import { composed } from '../text/encoding.js'
import { baseNameOf, parentOf, whyUnsafe, within } from '../text/paths.js'
import { inByteOrder, matchesPart } from '../text/wildcards.js'
import { PatchFinder } from './find-patch.js'
import type { EntryKind, QueueFiles } from './queue.js'

/** No pattern brings in a file with one of these names, in any folder. */
const OWN_FILES = ['qgate.yml', 'guards']

/**
 * Finds the files and folders under `folder` that the pattern matches. The keys are their paths from `folder`, spelled
 * as they are on disk.
 */
export function matchesOf(files: QueueFiles, folder: string, pattern: string): Map<string, EntryKind> {
  let matches = new Map<string, EntryKind>([['', 'folder']])
  for (const part of pattern.split('/')) {
    const deeper = new Map<string, EntryKind>()
    for (const [path, kind] of matches) {
      if (kind === 'file') continue
      const listing = files.list(within(folder, path))
      if (listing === 'outside') continue
      for (const [name, found] of listing) {
        if (matchesPart(part, composed(name).replaceAll('\u00a0', ' '))) deeper.set(within(path, name), found)
      }
    }
    matches = deeper
  }
  return matches
}

/** The names of the patches that a pattern of the series at `seriesPath` matches, in their order. */
export function patchesMatching(files: QueueFiles, seriesPath: string, pattern: string): string[] {
  const isOwn = (name: string): boolean =>
    isSeriesName(baseNameOf(name)) || OWN_FILES.includes(baseNameOf(name)) || name === baseNameOf(seriesPath)
  const matches = [...matchesOf(files, parentOf(seriesPath), pattern)]
  return inByteOrder(
    matches.flatMap(([name, kind]) => (kind === 'folder' || isOwn(name) ? [] : patchName(name))),
  )
}

/**
 * Replaces each pattern in the series with an entry for each file that it matches, except files that are listed
 * already. A pattern that matches nothing stays as an entry, which is then reported as a missing patch.
 */
export function expandPatterns(files: QueueFiles, seriesPath: string, series: Series): Series {
  if (!series.entries.some(({ name }) => name.includes('*'))) return series
  const finder = new PatchFinder(files, parentOf(seriesPath), series.entries)
  const listed = new Set(series.entries.map(({ name }) => name))
  const patterns = new Set<string | undefined>()
  const entries: Entry[] = []
  for (const entry of series.entries) {
    const pattern = entry.name
    const isPattern = pattern.includes('*') && !whyUnsafe(pattern) && !finder.find(pattern)
    const names = isPattern ? patchesMatching(files, seriesPath, pattern) : []
    if (names.length === 0) entries.push({ ...entry, index: entries.length })
    else patterns.add(pattern)
    for (const name of names) {
      if (listed.has(name)) continue
      listed.add(name)
      entries.push({ ...entry, index: entries.length, name, pattern })
    }
  }
  // A problem on a pattern's line does not belong to any one patch.
  const problems = series.problems.map((problem) =>
    patterns.has(problem.patch) ? { ...problem, patch: undefined } : problem,
  )
  return { ...series, entries, problems }
}
