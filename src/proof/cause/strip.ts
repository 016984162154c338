// Signs that a patch is listed with the wrong -p.
import type { Change } from '../../patch/changes.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import { changesOf, type QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { whyUnsafe } from '../../text/paths.js'

const DEEPEST_STRIP = 10

function partsOf(name: string | undefined): string[] {
  return readable(name ?? '').split(/\/+/)
}

function entryAt(source: Source, parts: readonly string[]): ReturnType<Source['entry']> {
  const path = parts.join('/')
  return parts.every((part) => part !== '' && part !== '.') && !whyUnsafe(path)
    ? source.entry(path)
    : undefined
}

/** Another `-p` under which the source has the file that a change cannot find. */
export function betterStrip({ action, from }: Change, strip: number, source: Source): number | undefined {
  if (action !== 'modify' && action !== 'delete') return undefined
  const parts = partsOf(from.name)
  if (isFile(entryAt(source, parts.slice(strip)))) return undefined
  // A diff with git's prefix that names a removed file should not be pointed at a namesake higher up.
  const deepest = action === 'delete' ? 1 : Math.min(parts.length - 1, DEEPEST_STRIP)
  for (let other = 0; other <= deepest && other < parts.length; other++) {
    if (isFile(entryAt(source, parts.slice(other)))) return other
  }
  return undefined
}

/** A new file goes on under any `-p`, so a wrong one shows only in where it lands. */
export function misplacedFile(
  patch: QueuePatch,
  source: Source,
): { change: Change; strip: number; meant: string } | undefined {
  // A file that has to exist already would show a wrong level by failing.
  if (changesOf(patch).some(({ action }) => action === 'delete' || action === 'rename')) return undefined
  for (const change of changesOf(patch)) {
    const isNew =
      change.action === 'create' ||
      (change.action === 'modify' &&
        change.hunks[0]?.oldStart === 0 &&
        change.paths.every((path) => !source.entry(path)))
    const strip = isNew ? likelyStrip(partsOf(change.to.name), patch.entry.strip, source) : undefined
    if (strip !== undefined) return { change, strip, meant: partsOf(change.to.name).slice(strip).join('/') }
  }
  return undefined
}

function likelyStrip(parts: readonly string[], strip: number, source: Source): number | undefined {
  const isPrefix = (part: string | undefined): boolean => part === 'a' || part === 'b'
  if (strip === 0) {
    return parts.length > 1 && isPrefix(parts[0]) && !entryAt(source, parts.slice(0, 1)) ? 1 : undefined
  }
  if (isPrefix(parts[0]) && strip === 1) return undefined
  const folderExists = (level: number): boolean =>
    level < parts.length - 1 && entryAt(source, parts.slice(level, -1)) === 'folder'
  if (folderExists(strip)) return undefined
  return entryAt(source, parts.slice(strip - 1, strip)) === 'folder' ? strip - 1 : undefined
}
