// Follows the patches of a queue from the previous source into the new one (followed.ts says what that means). This
// file chooses the selections to follow, and joins their results into one for each hunk.
import { diffArrays } from 'diff'
import { addTo, remembered } from '../../collections.js'
import { ALWAYS, holds, outcomeOf } from '../../guards/condition.js'
import { sorted, type Selection } from '../../guards/guard.js'
import type { SelectionSpace } from '../../guards/space.js'
import { variantsOf } from '../../guards/variants.js'
import type { LineRange } from '../../patch/apply/shape.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Change } from '../../patch/changes.js'
import { writeHunk } from '../../patch/edit/write-hunk.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import { groupFiles, type FileGroup } from '../../queue/file-groups.js'
import { touchedPaths, type Queue, type QueuePatch } from '../../queue/queue.js'
import { linesOf } from '../../text/line-ends.js'
import { followGroup, type FollowedChange, type FollowedGroup, type SourcePair } from './follow-group.js'
import { isIntact } from './follow-hunks.js'
import { findMovedFiles } from './moved-files.js'
import type { FollowedHunk, FollowedPatch, HunkState } from './followed.js'

/** In a file with more variants than this, only some of them are followed. */
const MOST_FOLLOWED_VARIANTS = 32
/** Each side of the diff of what upstream did is cut to this length. A longer one is slow to make and to read. */
const MOST_COMPARED_LINES = 400

/** The queue, followed into one new source. A file is followed only once a patch to it is asked about. */
export class Follower {
  private readonly patchesByName = new Map<string, QueuePatch>()
  private readonly partsByPatch = new Map<QueuePatch, { group: FileGroup; changes: readonly Change[] }[]>()
  private readonly followedVariants = new Map<FileGroup, Map<string, FollowedGroup>>()
  private readonly selectionsByGroup = new Map<FileGroup, Selection[]>()
  private readonly followed = new WeakMap<QueuePatch, FollowedPatch | undefined>()
  /** From each path that a patch names to where upstream moved that file. */
  readonly moved: ReadonlyMap<string, string>
  private readonly sources: SourcePair

  /**
   * `queue` is the one that applies to `previous`. `fix` may edit it and read it again, so the patches that are asked
   * about are matched to it by their names and contents.
   */
  constructor(
    queue: Queue,
    previous: Source,
    private readonly target: { source: Source; space: SelectionSpace; fuzz: number },
  ) {
    for (const patch of queue.patches.toReversed()) this.patchesByName.set(patch.entry.name, patch)
    for (const group of groupFiles(queue.patches)) {
      for (const { patch, changes } of group.steps) addTo(this.partsByPatch, patch, { group, changes })
    }
    const moved = findMovedFiles(previous, target.source, touchedPaths(queue.patches))
    // Where upstream renamed a file just as a patch does, it took that part of the patch.
    for (const { action, paths } of queue.patches.flatMap(({ changes }) => changes)) {
      if (action === 'rename' && moved.get(paths[0]) === paths[1]) moved.delete(paths[0])
    }
    this.moved = moved
    this.sources = { previous, source: withOldPaths(target.source, moved), fuzz: target.fuzz }
  }

  /** Undefined if the patch applies to the previous source under none of the selections, or has been edited since. */
  follow(patch: QueuePatch): FollowedPatch | undefined {
    return remembered(this.followed, patch, () => {
      const byChange = this.followUnder(patch, (group) => this.selectionsFor(group))
      if (!byChange || [...byChange.values()].some((all) => !all.some(Boolean))) return undefined
      const hunks = [...byChange].flatMap(([change, all]) => {
        const bySelection = all.flatMap((each) => (each ? [this.describe(change, each)] : []))
        return acrossSelections(bySelection)
      })
      const paths = [...new Set(hunks.map(({ previousPath }) => previousPath))]
      const moved = paths.flatMap((from) => (this.moved.has(from) ? { from, to: this.moved.get(from)! } : []))
      return { hunks, moved }
    })
  }

  /**
   * For each change of the patch, what became of it under each of the given selections that pushes it. An entry is
   * undefined where the patch does not apply to the previous source. Returns undefined if the patch has been edited.
   */
  followUnder(
    patch: QueuePatch,
    selectionsFor: (group: FileGroup) => readonly Selection[],
  ): Map<Change, (FollowedChange | undefined)[]> | undefined {
    const original = this.patchesByName.get(patch.entry.name)
    if (!original || original.contentId !== patch.contentId || patch.absence) return undefined
    const byChange = new Map(original.changes.map((change) => [change, [] as (FollowedChange | undefined)[]]))
    for (const { group, changes } of this.partsByPatch.get(original) ?? []) {
      for (const selection of selectionsFor(group)) {
        if (!holds(original.entry.condition, selection)) continue
        const results = this.followVariant(group, selection).get(original)
        changes.forEach((change, at) => byChange.get(change)!.push(results?.[at]))
      }
    }
    return new Map([...byChange.values()].map((all, at) => [patch.changes[at]!, all]))
  }

  /** Selections that push the same patches of the group share one result. */
  private followVariant(group: FileGroup, selection: Selection): FollowedGroup {
    const byVariant = remembered(this.followedVariants, group, () => new Map<string, FollowedGroup>())
    return remembered(byVariant, outcomeOf(group.conditions, selection), () =>
      followGroup(group, selection, this.sources),
    )
  }

  /** Every variant, or for a file with many of them one minimal selection that pushes each patch. */
  private selectionsFor(group: FileGroup): Selection[] {
    const { space } = this.target
    return remembered(this.selectionsByGroup, group, () => {
      const variants = variantsOf(space, group.conditions, MOST_FOLLOWED_VARIANTS)
      if (variants.length <= MOST_FOLLOWED_VARIANTS) return variants.sort((a, b) => a.size - b.size)
      const conditions = [ALWAYS, ...group.conditions]
      return conditions.flatMap((condition) => space.leastWhere(condition) ?? [])
    })
  }

  /** Turns the result of one selection into `FollowedHunk`s, whose line numbers are those of the unpatched sources. */
  private describe(change: Change, { path, selection, lines, fileState }: FollowedChange): FollowedHunk[] {
    const common = {
      change,
      previousPath: path,
      path: this.moved.get(path) ?? path,
      guards: sorted(selection),
    }
    const described: FollowedHunk[] = []
    if (lines) {
      const { oldFile, newFile, hunks } = lines
      for (const [index, { state, oldLines, newLines, misplacedAt, repeatedLine }] of hunks.entries()) {
        described.push({
          ...common,
          index,
          state,
          previousLines: inSource(oldFile, oldLines),
          lines: inSource(newFile, newLines),
          upstreamDiff: () => upstreamDiffOf(oldFile, oldLines, newFile, newLines),
          // The matcher does not follow a moved file, so the hunk lands nowhere in it.
          misplacedAt:
            misplacedAt === undefined || this.moved.has(path)
              ? undefined
              : newFile.originalGap(Math.max(0, misplacedAt))[0],
          repeatedLine,
        })
      }
    }
    if (fileState) {
      const none = { start: 0, end: 0 }
      const whole = { index: undefined, state: fileState, previousLines: none, lines: none }
      described.push({ ...common, ...whole, upstreamDiff: () => '' })
    }
    return described
  }
}

/**
 * The new source, in which each moved file is also found under its old path, which is the one that the patches name.
 */
function withOldPaths(source: Source, moved: ReadonlyMap<string, string>): Source {
  if (moved.size === 0) return source
  return {
    submoduleAdvice: source.submoduleAdvice,
    entry: (path) => source.entry(moved.get(path) ?? path),
    list: (folder) => source.list(folder),
  }
}

/** For each hunk, one result that stands for those of all selections. The worst news is the one that is shown. */
function acrossSelections(bySelection: readonly FollowedHunk[][]): FollowedHunk[] {
  const byIndex = new Map<number | undefined, FollowedHunk[]>()
  for (const hunk of bySelection.flat()) addTo(byIndex, hunk.index, hunk)
  return [...byIndex.values()].map((all) => {
    const withState = (state: HunkState): FollowedHunk | undefined => all.find((hunk) => hunk.state === state)
    const shown =
      all.find(({ misplacedAt }) => misplacedAt !== undefined) ??
      withState('conflict') ??
      withState('context-changed') ??
      all[0]!
    const agree = all.every(
      ({ state }) => state === shown.state || (isIntact(state) && isIntact(shown.state)),
    )
    const repeatedLine = all.find((hunk) => hunk.repeatedLine !== undefined)?.repeatedLine
    return { ...shown, repeatedLine, state: agree || shown.state === 'conflict' ? shown.state : 'unclear' }
  })
}

/** The lines of the unpatched source that a range of a patched file covers. */
function inSource(file: Pieces, { start, end }: LineRange): LineRange {
  const first = file.originalGap(Math.max(0, start))[0]
  return { start: first, end: Math.max(first, file.originalGap(Math.min(end, file.count))[1]) }
}

function upstreamDiffOf(oldFile: Pieces, oldLines: LineRange, newFile: Pieces, newLines: LineRange): string {
  const sideOf = (file: Pieces, { start, end }: LineRange): string[] =>
    linesOf(file.withLf.slice(Math.max(0, start), Math.min(end, start + MOST_COMPARED_LINES)))
  const parts = diffArrays(sideOf(oldFile, oldLines), sideOf(newFile, newLines))
  if (!parts.some(({ added, removed }) => added || removed)) return ''
  const lines = parts.flatMap(({ added, removed, value }) =>
    value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  )
  const place = { start: inSource(oldFile, oldLines).start, resultStart: inSource(newFile, newLines).start }
  return writeHunk({ ...place, lines }, 'unified')
}
