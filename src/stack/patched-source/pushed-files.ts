// Reads the files in which quilt, dpkg-source and Mercurial record the patches that they have applied.
import { isFile, type File, type Source } from '../../patch/apply/tree.js'
import type { Queue, QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { tidyPath, whyUnsafe, within } from '../../text/paths.js'
import { areApplied, UnpatchedSource, type AppliedPatches } from './unpatched-source.js'

/**
 * Returns the patches that quilt or dpkg-source has applied. `.pc/NAME/` holds a backup of each file that the patch
 * NAME changes, so the unpatched source can be rebuilt from those.
 */
export function pushedByQuilt(queue: Queue, source: Source): AppliedPatches | undefined {
  const names = linesOfFile(source, '.pc/applied-patches').map(tidyPath)
  const byName = new Map(queue.patches.map((patch) => [patch.entry.name, patch]))
  // The patches of another queue are part of this one's source.
  if (!names.some((name) => byName.has(name))) return undefined

  const earlier = new Map<string, File | null>()
  for (const name of names.filter((each) => !whyUnsafe(each))) {
    for (const [path, file] of filesUnder(source, `.pc/${name}`)) {
      if (path === '.timestamp' || earlier.has(path)) continue
      earlier.set(path, file.content !== '' || needsEmptyFile(byName.get(name), path) ? file : null)
    }
  }
  const unpatched = new UnpatchedSource(source, earlier)
  const hasBackups = (name: string): boolean =>
    byName
      .get(name)!
      .changes.every(({ paths }) => paths.some((path) => isFile(source.entry(`.pc/${name}/${path}`))))
  const pushed = { names, recordedIn: '.pc/applied-patches', howToPop: 'Pop first with "quilt pop -a"' }
  if (areApplied(queue, names, source, unpatched) && names.every(hasBackups)) return { ...pushed, unpatched }
  const why = 'The patches, the source or .pc have changed since.'
  const otherAdvice = 'delete .pc if they are no longer applied'
  const wordingForFingerprint = { otherAdvice: 'delete .pc if they are off already' }
  return { ...pushed, unpatched: { why, otherAdvice, wordingForFingerprint } }
}

/** Returns the patches that Mercurial Queues has applied. qgate cannot read the source without them. */
export function pushedByMercurial(queue: Queue, source: Source): AppliedPatches | undefined {
  const record = '.hg/patches/status'
  const names = linesOfFile(source, record).map((line) => line.slice(line.indexOf(':') + 1))
  if (!queue.patches.some(({ entry }) => names.includes(entry.name))) return undefined
  const why = 'Only Mercurial can read the source without them.'
  const otherAdvice = 'empty that file if they are no longer applied'
  const wordingForFingerprint = {
    why: 'Only Mercurial can read what lies beneath them.',
    otherAdvice: 'empty that file if they are off already',
  }
  return {
    names,
    recordedIn: record,
    howToPop: 'Pop first with "hg qpop -a"',
    unpatched: { why, otherAdvice, patchesMayBeRemoved: true, wordingForFingerprint },
  }
}

function linesOfFile(source: Source, path: string): string[] {
  const file = source.entry(path)
  return isFile(file) ? readable(file.content).split(/\r?\n/).filter(Boolean) : []
}

function* filesUnder(source: Source, top: string, path = ''): Generator<[string, File]> {
  const entry = source.entry(within(top, path))
  if (isFile(entry)) yield [path, entry]
  if (entry !== 'folder') return
  for (const name of source.list(within(top, path))) yield* filesUnder(source, top, within(path, name))
}

/**
 * Whether an empty backup in `.pc` stands for an empty file, and not for one that did not exist. It does if the patch
 * deletes, renames or copies the file, or modifies it without a hunk, as in a change of mode.
 */
function needsEmptyFile(patch: QueuePatch | undefined, path: string): boolean {
  return (patch ? patch.changes : []).some(
    ({ action, paths, hunks }) =>
      paths[0] === path && action !== 'create' && (action !== 'modify' || hunks.length === 0),
  )
}
