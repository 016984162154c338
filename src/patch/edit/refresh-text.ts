// Edits the diffs of one commit as little as possible, so that they give the wanted files. A reviewer of the patch then
// sees only what really changed.
//
// The old text is applied first, which shows the files that come out wrong. Their diffs are rewritten, and the new text
// is applied in turn. If the result is still wrong, the rewrite is done again more thoroughly (see `EXTENTS`).
import { DisjointSets } from '../../collections.js'
import { isReject } from '../apply/apply-issue.js'
import { applyPatch } from '../apply/apply-patch.js'
import { sameFile, Tree, type File } from '../apply/tree.js'
import { resolveChanges, type Change } from '../changes.js'
import { parsePatch } from '../read/parse.js'
import { addDiffs, splitDiffs, type GitDiff } from './add-diffs.js'
import { firstLineOfDiff, isGitDiff, lastLineOfDiff } from './diff-lines.js'
import { PatchEditor } from './patch-editor.js'
import { refreshedHunks, writeRefreshedHunks, type AppliedHunks } from './refresh-hunks.js'
import type { LineDiffer, NewOrKeptHunk } from './rehunk.js'

/** What a refresh is given. The functions stand for git, which this folder does not run. */
export interface Refresh {
  text: string
  /** The patch's `-p`, `-R` and fuzz in the series. */
  strip: number
  reverse: boolean
  fuzz: number
  /** The files that the diffs apply to. */
  before: Tree
  /** The files that they should give, on the same source. */
  wanted: Tree
  /** Returns a file as git would store it, which is the form of the files in `wanted`. */
  stored: (path: string, file: File) => File
  blobId: (content: string) => string
  diffLines: LineDiffer
  /**
   * git's diff of these paths, in the direction of the patch file and with these prefixes in place of `a/` and `b/`.
   */
  diffFiles: (
    before: Tree,
    after: Tree,
    paths: readonly string[],
    prefixes: readonly [string, string],
  ) => string
}

/**
 * How much is rewritten in the diffs that must change. Each is tried only if the one before gives a wrong result.
 * - `hunks`: only the hunks that are no longer right.
 * - `hunks and numbers`: the line numbers of the other hunks too.
 * - `whole diffs`: each such diff is replaced by git's, just as git writes it.
 */
const EXTENTS = ['hunks', 'hunks and numbers', 'whole diffs'] as const
type Extent = (typeof EXTENTS)[number]

/** What happened when a text was applied. */
interface AppliedText {
  tree: Tree
  changes: Change[]
  appliedDiffs: Map<Change, AppliedHunks>
  /** The files that do not come out as wanted, or whose diffs need fuzz or do not apply. */
  stalePaths: Set<string>
  givesWanted: boolean
}

/** Returns the new text, or undefined if none of the `EXTENTS` gives the wanted files. */
export function refreshText(refresh: Refresh): string | undefined {
  const trial = tryText(refresh)
  if (trial.stalePaths.size === 0) return refresh.text
  for (const extent of EXTENTS) {
    const text = new Rewrite(refresh, trial, extent).text()
    if (givesWanted({ ...refresh, text })) return text
  }
  return undefined
}

export function givesWanted(refresh: Refresh): boolean {
  return tryText(refresh).givesWanted
}

export function copyOf(tree: Tree): Tree {
  const copy = new Tree(tree.source)
  for (const [path, file] of tree.changed) copy.set(path, file)
  return copy
}

/** The paths that may differ between two trees on one source. */
export function changedPaths(a: Tree, b: Tree): string[] {
  return [...new Set([...a.changed.keys(), ...b.changed.keys()])]
}

function tryText({ text, strip, reverse, fuzz, before, wanted, stored }: Refresh): AppliedText {
  const { changes, problems } = resolveChanges(parsePatch(text), strip, reverse)
  const tree = copyOf(before)
  const appliedDiffs = new Map<Change, AppliedHunks>()
  const issues = applyPatch(tree, changes, fuzz, (change, file, landings) => {
    if (change.hunks.length > 0) appliedDiffs.set(change, { change, content: file.text, landings })
  }).filter(({ kind }) => kind !== 'ambiguous')
  const wrongPaths = changedPaths(tree, wanted).filter((path) => {
    const file = tree.file(path)
    return !sameFile(file, wanted.file(path)) && !sameFile(file && stored(path, file), wanted.file(path))
  })
  return {
    tree,
    changes,
    appliedDiffs,
    stalePaths: new Set([...wrongPaths, ...issues.map(({ change }) => touchedBy(change, tree).at(-1)!)]),
    givesWanted: wrongPaths.length + problems.length === 0 && !issues.some(isReject),
  }
}

/** The old and the new name for a rename or copy, and otherwise the one file. */
function touchedBy({ action, paths }: Change, tree: Tree): readonly string[] {
  if (action === 'rename' || action === 'copy') return paths
  return [paths.find((path) => tree.changed.has(path) || tree.file(path)) ?? paths[0]]
}

/** One attempt at the new text. A diff gets new hunks where that is enough, and is otherwise replaced by git's. */
class Rewrite {
  private readonly editor: PatchEditor

  constructor(
    private readonly refresh: Refresh,
    private readonly trial: AppliedText,
    private readonly extent: Extent,
  ) {
    this.editor = new PatchEditor(refresh.text, { reverse: refresh.reverse })
  }

  text(): string {
    const { editor, refresh, trial } = this
    const { newHunks, needsNewDiff } = this.planStalePaths()
    const replaced = new Set(trial.changes.filter((change) => this.pathsOf(change).some(needsNewDiff)))
    for (const [change, hunks] of newHunks) {
      if (replaced.has(change)) continue
      this.putHunks(change, hunks)
      this.updateIndexLine(change)
    }

    const added: GitDiff[] = []
    for (const diff of this.diffsFromGit(changedPaths(refresh.before, refresh.wanted).filter(needsNewDiff))) {
      const [former, ...others] = [...replaced].filter(
        (change) => this.pathsOf(change)[0] === diff.change.paths[0],
      )
      if (former && others.length === 0 && this.replaceHead(former, diff)) replaced.delete(former)
      else added.push(diff)
    }
    for (const change of replaced) {
      editor.replaceLines(firstLineOfDiff(editor, change), lastLineOfDiff(editor, change), '')
    }
    addDiffs(editor, trial.changes, added, { matchesStyle: this.extent !== 'whole diffs' })
    return editor.text
  }

  /** Decides for each stale file whether new hunks in its last diff are enough, or whether it needs a diff from git. */
  private planStalePaths(): {
    newHunks: Map<Change, NewOrKeptHunk[]>
    needsNewDiff: (path: string) => boolean
  } {
    const { tree, changes, stalePaths } = this.trial
    // Both names of a renamed file get a new diff, or neither.
    const related = new DisjointSets<string>()
    for (const [origin = '', target = origin] of changes.map((change) => this.pathsOf(change))) {
      related.join(origin, target)
    }
    const newHunks = new Map<Change, NewOrKeptHunk[]>()
    const groupsToDiff = new Set<string>()
    for (const path of stalePaths) {
      const change = changes.findLast((each) => this.pathsOf(each).includes(path))
      const keepsNameAndMode =
        change &&
        this.pathsOf(change).at(-1) === path &&
        tree.file(path)?.mode === this.refresh.wanted.file(path)?.mode
      const hunks = keepsNameAndMode ? this.hunksFor(change, path) : []
      if (hunks.length > 0) newHunks.set(change!, hunks)
      else groupsToDiff.add(related.leaderOf(path))
    }
    return { newHunks, needsNewDiff: (path) => groupsToDiff.has(related.leaderOf(path)) }
  }

  private diffsFromGit(paths: readonly string[]): GitDiff[] {
    const { before, wanted, diffFiles, strip } = this.refresh
    if (paths.length === 0) return []
    return splitDiffs(diffFiles(before, wanted, paths, prefixesOf(this.trial.changes, strip)), this.refresh)
  }

  /**
   * Keeps the hunks of a diff whose file gets a new name or mode, and takes only the lines above them from git's diff.
   * Returns false, and edits nothing, if the hunks cannot stay.
   */
  private replaceHead(former: Change, diff: GitDiff): boolean {
    const { editor } = this
    const [first] = former.hunks
    if (
      !first ||
      first.crlf ||
      editor.layoutOf(first).style !== 'unified' ||
      diff.change.hunks.length === 0
    ) {
      return false
    }
    const hunks = this.hunksFor(former, diff.change.paths.at(-1)!)
    if (hunks.length === 0) return false
    editor.replaceLines(firstLineOfDiff(editor, former), first.line - 1, diff.head)
    this.putHunks(former, hunks)
    return true
  }

  /**
   * The hunks with which the change gives the wanted file. Empty if hunks cannot do that, as for a binary or deleted
   * file.
   */
  private hunksFor(change: Change, path: string): NewOrKeptHunk[] {
    const applied = this.trial.appliedDiffs.get(change)
    const file = this.refresh.wanted.file(path)
    const isText = applied && file && !(applied.content + file.content).includes('\0')
    return isText && this.extent !== 'whole diffs'
      ? refreshedHunks(applied, file.content, this.refresh.diffLines)
      : []
  }

  private putHunks(change: Change, hunks: readonly NewOrKeptHunk[]): void {
    writeRefreshedHunks(this.editor, this.trial.appliedDiffs.get(change)!, hunks, {
      renumbersAll: this.extent === 'hunks and numbers',
    })
  }

  /**
   * Updates the blob ids on the diff's `index` line, by which `git am -3` finds the files that the diff was made for.
   */
  private updateIndexLine(change: Change): void {
    const { editor, refresh } = this
    const result = refresh.wanted.file(this.pathsOf(change).at(-1)!)!
    const ids = [this.trial.appliedDiffs.get(change)!.content, result.content].map(refresh.blobId)
    if (change.reverse) ids.reverse()
    const shortened = (old: string, at: number): string =>
      /^0+$/.test(old) ? old : ids[at]!.slice(0, old.length)
    const update = (_: string, from: string, to: string): string =>
      `index ${[from, to].map(shortened).join('..')}`
    for (let line = change.line; isGitDiff(editor, change) && line < change.hunks[0]!.line; line++) {
      editor.setLine(line, editor.line(line).replace(/^index ([0-9a-f]+)\.\.([0-9a-f]+)/, update))
    }
  }

  private pathsOf(change: Change): readonly string[] {
    return touchedBy(change, this.trial.tree)
  }
}

/** The folders that `-p` strips: git's `a/` and `b/`, and for `-p2` or more also those that the patch already uses. */
function prefixesOf(changes: readonly Change[], strip: number): [string, string] {
  if (strip === 0) return ['', '']
  const name = changes.find(({ action }) => action === 'modify')?.to.name ?? ''
  const inPatch = new RegExp(`^[^/]*/((?:[\\w.+-]+/){${strip - 1}})`).exec(name)?.[1]
  const folders = inPatch ?? 'x/'.repeat(strip - 1)
  return [`a/${folders}`, `b/${folders}`]
}
