import { isPatch } from '../../queue/match-queues.js'
import { seriesBeside } from '../../queue/series-beside.js'
import { PATCH_EXTENSION, patchName, type Series } from '../../series/series.js'
import { SERIES_NAMES } from '../../settings/places.js'
import { baseNameOf, parentOf, within } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import type { UnratedFinding } from '../findings.js'
import type { Queue, QueueFiles } from '../../queue/queue.js'

/** `sharesFolder` says that the source lies in the queue's folder, which then is too large to search whole. */
export function checkOrphans(queue: Queue, files: QueueFiles, sharesFolder: boolean): UnratedFinding[] {
  const top = parentOf(queue.path)
  // A queue that is a pattern says nothing about the folders under its own.
  const goesDeep = !sharesFolder && !queue.series.implied
  const listedPaths = new Set(queue.patches.map(({ path }) => path))
  const unlisted: string[] = []
  const folders = new Set([top])
  if (sharesFolder) for (const { path, absence } of queue.patches) if (!absence) folders.add(parentOf(path))

  for (const folder of folders) {
    const listing = files.list(folder)
    const isOtherQueue =
      folder !== top && listing !== 'outside' && SERIES_NAMES.some((name) => listing.has(name))
    if (listing === 'outside' || isOtherQueue) continue
    listing.forEach((kind, name) => {
      const path = within(folder, name)
      if (listedPaths.has(path) || name.startsWith('.')) return
      if (kind === 'folder' && goesDeep) folders.add(path)
      else if (
        kind !== 'folder' &&
        (PATCH_EXTENSION.test(name) || (!sharesFolder && !name.includes('.') && path !== queue.path))
      ) {
        unlisted.push(path)
      }
    })
  }
  if (unlisted.length === 0) return []

  const mentions = [queue.series, ...seriesBeside(queue, files)].map(mentionsIn)
  const mend = queue.series.implied
    ? `does not match ${quote(baseNameOf(queue.path))}, so it is never applied. Rename it, move it away, or delete it.`
    : 'is not in the series, so it is never applied. List it, name it in a comment there, or delete it.'
  return unlisted
    .sort()
    .filter((path) => !mentions.some((has) => has(patchName(top ? path.slice(top.length + 1) : path))))
    .filter((path) => isPatch(files, path))
    .map((path) => ({
      rule: 'orphan-patch',
      message: `${quote(path)} ${mend}`,
      file: path,
    }))
}

/** A name that is listed in another letter case has its own finding already. */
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
    (/[\s#,;:()[\]"'`]/.test(name) && prose.includes(name))
}
