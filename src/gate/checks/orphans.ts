import { PATCH_EXTENSION, patchName } from '../../series/series.js'
import { baseNameOf, parentOf, within } from '../../text/paths.js'
import { quote } from '../../text/words.js'
import type { UnratedFinding } from '../findings.js'
import type { Queue, QueueFiles } from '../../queue/queue.js'

const HAS_DIFF = /^(diff --git |--- .*\n\+\+\+ .*\n@@ )/m

/** `sharesFolder` says that the source lies in the queue's folder, which then is too large to search whole. */
export function checkOrphans(queue: Queue, files: QueueFiles, sharesFolder: boolean): UnratedFinding[] {
  const top = parentOf(queue.path)
  const listedPaths = new Set(queue.patches.map(({ path }) => path))
  const unlisted: string[] = []
  const folders = new Set([top])
  if (sharesFolder) for (const { path, absence } of queue.patches) if (!absence) folders.add(parentOf(path))

  for (const folder of folders) {
    const listing = files.list(folder)
    const isOtherQueue =
      folder !== top && listing !== 'outside' && (listing.has('series') || listing.has('series.conf'))
    if (listing === 'outside' || isOtherQueue) continue
    for (const [name, kind] of listing) {
      const path = within(folder, name)
      if (listedPaths.has(path) || name.startsWith('.')) continue
      if (kind === 'folder' && !sharesFolder) folders.add(path)
      else if (
        kind !== 'folder' &&
        (PATCH_EXTENSION.test(name) || (!sharesFolder && !name.includes('.') && path !== queue.path))
      ) {
        unlisted.push(path)
      }
    }
  }
  if (unlisted.length === 0) return []

  const isMentioned = mentionsIn(queue)
  return unlisted
    .sort()
    .filter((path) => !isMentioned(patchName(top ? path.slice(top.length + 1) : path)))
    .filter((path) => PATCH_EXTENSION.test(path) || hasDiff(files, path))
    .map((path) => ({
      rule: 'orphan-patch',
      message: `${quote(path)} is not in the series, so it is never applied. List it, name it in a comment there, or delete it.`,
      file: path,
    }))
}

/** A name that is listed in another letter case has its own finding already. */
function mentionsIn({ series }: Queue): (name: string) => boolean {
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

function hasDiff(files: QueueFiles, path: string): boolean {
  const bytes = files.read(path, 'patchBytes')
  return typeof bytes !== 'string' && HAS_DIFF.test(bytes.toString('latin1', 0, 65_536).replaceAll('\r', ''))
}
