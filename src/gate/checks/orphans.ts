// Reports the patch files in a queue's folder that no series lists or mentions, which were most likely forgotten.
import { isPatch } from '../../queue/match-queues.js'
import { seriesBeside } from '../../queue/series-beside.js'
import { PATCH_EXTENSION, patchName, type Series } from '../../series/series.js'
import { SERIES_NAMES } from '../../settings/places.js'
import { baseNameOf, parentOf, pathFrom, within } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import type { DraftFinding } from '../findings.js'
import type { Queue, QueueFiles } from '../../queue/queue.js'

/** If the source lies in the queue's folder, a subfolder is searched only if it holds a listed patch. */
export function checkOrphans(queue: Queue, files: QueueFiles, holdsSource: boolean): DraftFinding[] {
  const unlisted = findUnlisted(queue, files, holdsSource)
  if (unlisted.length === 0) return []

  const top = parentOf(queue.path)
  const mentions = [queue.series, ...seriesBeside(queue, files)].map(mentionsIn)
  const { isPattern } = queue.series
  const reason = isPattern ? `does not match ${quote(baseNameOf(queue.path))}` : 'is not in the series'
  const advice = isPattern
    ? 'Rename it, move it away, or delete it.'
    : 'List it, name it in a comment there, or delete it.'
  return unlisted
    .sort()
    .filter((path) => !mentions.some((has) => has(patchName(pathFrom(top, path)))))
    .filter((path) => isPatch(files, path))
    .map((path) => ({
      rule: 'orphan-patch',
      problem: `${quote(path)} ${reason}, so it is never applied.`,
      advice,
      file: path,
    }))
}

/** The files that the queue does not list, and whose names could be those of patches. */
function findUnlisted(queue: Queue, files: QueueFiles, holdsSource: boolean): string[] {
  const top = parentOf(queue.path)
  // A queue that is given as a pattern, such as patches/*.patch, says nothing about the folders under its own.
  const searchesSubfolders = !holdsSource && !queue.series.isPattern
  const listedPaths = new Set(queue.patches.map(({ path }) => path))
  const folders = new Set([top])
  if (holdsSource) for (const { path, absence } of queue.patches) if (!absence) folders.add(parentOf(path))

  const unlisted: string[] = []
  for (const folder of folders) {
    const listing = files.list(folder)
    if (listing === 'outside') continue
    const isOtherQueue = folder !== top && SERIES_NAMES.some((name) => listing.has(name))
    if (isOtherQueue) continue
    for (const [name, kind] of listing) {
      const path = within(folder, name)
      if (listedPaths.has(path) || path === queue.path || name.startsWith('.')) continue
      if (kind === 'folder') {
        if (searchesSubfolders) folders.add(path)
      } else if (PATCH_EXTENSION.test(name) || (!holdsSource && !name.includes('.'))) unlisted.push(path)
    }
  }
  return unlisted
}

/**
 * Gives a test for whether the series mentions a file: in a comment, or as an entry in any letter case. An entry in the
 * wrong case has a finding of its own.
 */
function mentionsIn(series: Series): (name: string) => boolean {
  const prose = series.lines.filter((line) => /[#\s]/.test(line)).join('\n')
  const words = new Set(
    prose
      .split(/[\s#,;:()[\]"'`]+/)
      .flatMap((word) => [patchName(word), patchName(word.replace(/[.!?]$/, ''))]),
  )
  const listedNames = new Set(series.entries.map(({ name }) => name.toLowerCase()))
  return (name) =>
    words.has(name) ||
    words.has(baseNameOf(name)) ||
    listedNames.has(name.toLowerCase()) ||
    // A name with a separator in it cannot be among the words.
    (/[\s#,;:()[\]"'`]/.test(name) && prose.includes(name))
}
