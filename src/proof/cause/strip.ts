// Finds out whether the series gives a patch the wrong strip level: the `-p` that says how many leading folders to take
// off the file names in the patch.
import { remembered } from '../../collections.js'
import { isReject, type ApplyIssue } from '../../patch/apply/apply-issue.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { isFile, Tree, type Source, type SourceEntry } from '../../patch/apply/tree.js'
import { resolveChanges, type Change } from '../../patch/changes.js'
import { parsePatch } from '../../patch/read/parse.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { whyUnsafe } from '../../text/paths.js'
import type { ProofContext } from '../coverage.js'

const DEEPEST_STRIP = 10

export interface BetterStrip {
  strip: number
  /**
   * True if the whole patch applies to the unpatched source at that level. False if the level only finds a file that is
   * missing now.
   */
  applies: boolean
}

/** Whether a path, which is safe to look up, is that of a file. */
type FileTest = (path: string) => boolean

export class StripFinder {
  private readonly applyingLevels = new Map<QueuePatch, number | undefined>()
  private createdPaths: ReadonlySet<string> | undefined

  constructor(private readonly proofContext: ProofContext) {}

  find(patch: QueuePatch, rejects: readonly ApplyIssue[]): BetterStrip | undefined {
    const applying = remembered(this.applyingLevels, patch, () => this.applyingLevel(patch))
    if (applying !== undefined) return { strip: applying, applies: true }
    const exists: FileTest = (path) => isFile(this.proofContext.source.entry(path)) || this.isCreated(path)
    for (const { kind, change } of rejects) {
      const strip = kind === 'missing' || kind === 'done' ? stripThatFinds(change, patch, exists) : undefined
      if (strip !== undefined) return { strip, applies: false }
    }
    return undefined
  }

  /**
   * Another level at which the whole patch applies without fuzz. It is looked for even if the file exists at the
   * present level, since a name such as Makefile exists at many.
   */
  private applyingLevel(patch: QueuePatch): number | undefined {
    const { source, fuzz } = this.proofContext
    const { strip, reverse } = patch.entry
    const edit = patch.changes.find(({ action }) => action === 'modify' || action === 'delete')
    const levels = edit ? levelsWithFile(edit, (path) => isFile(source.entry(path))) : []
    if (levels.every((level) => level === strip) || !failsOn(source, patch.changes, fuzz)) return undefined
    return levels.find((level) => {
      const { changes, problems } = resolveChanges(parsePatch(patch.text), level, reverse)
      return problems.length === 0 && !failsOn(source, changes, 0)
    })
  }

  /** Whether some patch of the queue creates the file, or renames or copies another to it. */
  private isCreated(path: string): boolean {
    this.createdPaths ??= new Set(
      this.proofContext.queue.patches
        .flatMap(({ changes }) => changes)
        .flatMap(({ action, paths }) => (action === 'modify' || action === 'delete' ? [] : paths.slice(-1))),
    )
    return this.createdPaths.has(path)
  }
}

function failsOn(source: Source, changes: readonly Change[], fuzz: number): boolean {
  return applyPatch(new Tree(source), changes, fuzz).some(isReject)
}

/** If the change's file does not exist at the patch's own level, the lowest level at which it does. */
export function stripThatFinds(change: Change, { entry }: QueuePatch, exists: FileTest): number | undefined {
  if (change.paths.some(exists)) return undefined
  const levels = levelsWithFile(change, exists)
  return levels.includes(entry.strip) ? undefined : levels[0]
}

/** The levels at which either of the change's names is that of a file, lowest first. */
function levelsWithFile({ action, from, to }: Change, exists: FileTest): number[] {
  if (action !== 'modify' && action !== 'delete') return []
  const names = (action === 'delete' ? [from] : [from, to]).map(({ name }) => partsOf(name))
  // A file that is to be deleted may simply be gone, so a file of the same name higher up means nothing.
  const deepest = action === 'delete' ? 1 : DEEPEST_STRIP
  return Array.from({ length: deepest + 1 }, (_, level) => level).filter((level) =>
    names.some((parts) => isSafe(parts.slice(level)) && exists(parts.slice(level).join('/'))),
  )
}

/**
 * Finds a new file that seems to land in the wrong folder. A new file applies under any `-p`, so a wrong level causes
 * no reject. `meant` is the file's path at the level `strip`.
 */
export function misplacedFile(
  patch: QueuePatch,
  source: Source,
): { change: Change; strip: number; meant: string } | undefined {
  // A file that has to exist already would show a wrong level by failing.
  if (patch.changes.some(({ action }) => action === 'delete' || action === 'rename')) return undefined
  for (const change of patch.changes) {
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

/**
 * A better level for a new file whose name has these parts. `b/new.c` at -p0 needs -p1, unless the source has a `b`.
 * `src/new.c` at -p1 needs -p0 if the source has a folder `src`.
 */
function likelyStrip(parts: readonly string[], strip: number, source: Source): number | undefined {
  const entryAt = (start: number, end: number): SourceEntry =>
    isSafe(parts.slice(start, end)) ? source.entry(parts.slice(start, end).join('/')) : undefined
  const hasGitPrefix = parts[0] === 'a' || parts[0] === 'b'
  if (strip === 0) return parts.length > 1 && hasGitPrefix && !entryAt(0, 1) ? 1 : undefined
  if (hasGitPrefix && strip === 1) return undefined
  if (entryAt(strip, -1) === 'folder') return undefined
  return entryAt(strip - 1, strip) === 'folder' ? strip - 1 : undefined
}

function partsOf(name: string | undefined): string[] {
  return readable(name ?? '').split(/\/+/)
}

function isSafe(parts: readonly string[]): boolean {
  return parts.length > 0 && parts.every((part) => part !== '' && part !== '.') && !whyUnsafe(parts.join('/'))
}
