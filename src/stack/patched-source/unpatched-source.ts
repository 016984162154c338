// Represents a source as it was before patches were applied to it, and checks that those patches are still applied.
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { resolveChanges, type Change } from '../../patch/changes.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { parsePatch } from '../../patch/read/parse.js'
import { Tree, type File, type Source, type SourceEntry } from '../../patch/apply/tree.js'
import { isFullyRead, type Queue, type QueuePatch } from '../../queue/queue.js'
import { isUnder, pathFrom, within } from '../../text/paths.js'

/** GNU patch's default fuzz, with which quilt may have applied a patch. */
const FUZZ = 2

/** What is known of the patches that some tool has applied to a source. */
export interface AppliedPatches {
  /** The names of the patches, lowest first. It is empty if qgate cannot tell whether any are applied. */
  names: readonly string[]
  /** Where they are recorded, as words that follow "according to". */
  recordedIn: string
  /** How to remove them from the source, as a sentence without its full stop. */
  howToPop: string
  unpatched: UnpatchedSource | WhyUnknown
  /**
   * Set if the patches are commits in a submodule. It is `recorded` if the superproject's index points to one of them,
   * and otherwise `moved`.
   */
  submodulePointer?: 'moved' | 'recorded'
}

/** Why the unpatched source is not known. */
export interface WhyUnknown {
  why: string
  /** What else would fix that, as words that follow "or". */
  otherAdvice: string
  /**
   * Set if the evidence may be old, and the patches long since removed. A conflict may then be real, so the user is
   * told to pop first only if a patch seems to be merged.
   */
  patchesMayBeRemoved?: true
  /** The wording of an earlier release. It is never shown, and only keeps the finding's SARIF fingerprint the same. */
  wordingForFingerprint?: { why?: string; otherAdvice?: string }
}

/** A source in which the files in `earlier` replace the present ones. Null stands for a file that did not exist. */
export class UnpatchedSource implements Source {
  readonly submoduleAdvice: string
  private readonly tree: Tree

  constructor(
    private readonly source: Source,
    readonly earlier: ReadonlyMap<string, File | null>,
  ) {
    this.submoduleAdvice = source.submoduleAdvice
    this.tree = new Tree(source)
    for (const [path, file] of earlier) this.tree.set(path, file)
  }

  entry(path: string): SourceEntry {
    if (this.source.entry(path) === 'submodule') return 'submodule'
    return this.tree.file(path) ?? (path === '' || this.tree.isFolder(path) ? 'folder' : undefined)
  }

  list(folder: string): string[] {
    const names = new Set(this.source.entry(folder) === 'folder' ? this.source.list(folder) : [])
    for (const path of this.earlier.keys()) {
      if (isUnder(folder, path)) names.add(pathFrom(folder, path).split('/', 1)[0]!)
    }
    return [...names].filter((name) => this.entry(within(folder, name)) !== undefined)
  }
}

/**
 * Whether the named patches are still applied to `source`. They are if they turn `unpatched` into the source, or if
 * they can be reversed in it, which still works after edits to other lines. Without this check, a record that is left
 * over from an older source would make qgate test that older source.
 */
export function areApplied(
  queue: Queue,
  names: readonly string[],
  source: Source,
  unpatched: UnpatchedSource,
): boolean {
  const byName = new Map(queue.patches.filter(isFullyRead).map((patch) => [patch.entry.name, patch]))
  const patches = names.flatMap((name) => byName.get(name) ?? [])
  if (patches.length < names.length) return false
  const present = new Tree(source)
  const replayed = new Tree(unpatched)
  const isReplayed = (path: string): boolean => replayed.file(path)?.content === present.file(path)?.content
  const appliesAgain = patches.every(({ changes }) => applyAllOrNothing(replayed, changes))
  if (appliesAgain && [...unpatched.earlier.keys()].every(isReplayed)) return true
  return patches.toReversed().every((patch) => applyAllOrNothing(present, reversedChangesOf(patch)))
}

/** Applies a patch if all of it applies. Otherwise the tree stays as it was. */
export function applyAllOrNothing(tree: Tree, changes: readonly Change[]): boolean {
  const { mark } = tree
  const applies = !applyPatch(tree, changes, FUZZ).some(isReject)
  if (!applies) tree.rollBack(mark)
  return applies
}

export function reversedChangesOf({ text, entry }: QueuePatch): Change[] {
  return resolveChanges(parsePatch(text), entry.strip, !entry.reverse).changes
}
