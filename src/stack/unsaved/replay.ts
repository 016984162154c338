// Applies a patch file to the parent of its commit again, to see whether the file still produces that commit.
import type { Difference } from '../../git/differences.js'
import { Pack } from '../../git/pack.js'
import { diffCommits } from '../../git/text-tools.js'
import { applyPatch } from '../../patch/apply/apply-patch.js'
import { resolveChanges, type Change } from '../../patch/changes.js'
import { parsePatch } from '../../patch/read/parse.js'
import { isReject } from '../../patch/apply/apply-issue.js'
import { Tree } from '../../patch/apply/tree.js'
import type { QueuePatch } from '../../queue/queue.js'
import { isUnder, pathFrom } from '../../text/paths.js'
import { reversedChangesOf } from '../patched-source/unpatched-source.js'
import type { OpenStack } from '../open-stack.js'
import type { PatchCommit } from '../commits.js'
import { PatchRejected, storeFiles } from '../store-files.js'
import type { Edits } from '../trailers.js'

/** A patch commit, its changes, and the version of its patch file to try. */
export interface Replay {
  applied: PatchCommit
  changes: readonly Difference[]
  patch: QueuePatch
}

export type ReplayResult = 'same' | 'differs' | 'does-not-apply'

/**
 * Tells for each commit whether its patch still produces it. Consecutive commits are tried together, and if one of them
 * differs, each half is tried by itself.
 */
export function replay(stack: OpenStack, replays: readonly Replay[]): ReplayResult[] {
  if (replays.length === 0) return []
  const gap = replays.findIndex(
    ({ applied }, at) => at > 0 && applied.parents[0] !== replays[at - 1]!.applied.commit,
  )
  if (gap < 0) {
    const edits = editsIfAppliedTo(
      stack,
      replays[0]!.applied.parents[0]!,
      replays.map(({ patch }) => patch),
    )
    if (edits && replays.every(({ patch, changes }) => areSameChanges(edits.get(patch) ?? [], changes))) {
      return replays.map(() => 'same')
    }
    if (replays.length === 1) return [edits ? 'differs' : 'does-not-apply']
  }
  const half = gap < 0 ? replays.length >> 1 : gap
  return [...replay(stack, replays.slice(0, half)), ...replay(stack, replays.slice(half))]
}

/** Returns the files that each patch would change on top of `commit`, or undefined if the patches do not apply. */
function editsIfAppliedTo(
  { branch, settings }: OpenStack,
  commit: string,
  patches: readonly QueuePatch[],
): ReadonlyMap<QueuePatch, Edits> | undefined {
  const source = branch.sourceFor(patches, commit)
  try {
    return storeFiles(source, patches, settings.fuzz, new Pack(branch.repository))
  } catch (error) {
    if (error instanceof PatchRejected) return undefined
    throw error
  }
}

function areSameChanges(edits: Edits, changes: readonly Difference[]): boolean {
  const made = new Map(edits)
  return (
    made.size === changes.length &&
    changes.every(
      ({ path, to }) => made.has(path) && made.get(path)?.id === to?.id && made.get(path)?.mode === to?.mode,
    )
  )
}

/**
 * Whether the patch makes all of the commit's changes and possibly more, as after a hunk was added to the file by hand.
 * The test is to apply the patch, and then to reverse the commit's own diff in the result.
 */
export function patchCoversCommit(
  { branch, settings }: OpenStack,
  { applied, changes, patch }: Replay,
): boolean {
  const { repository, prefix } = branch
  const parent = applied.parents[0]!
  if (!changes.every(({ path }) => isUnder(prefix, path))) return false
  const tree = new Tree(branch.sourceFor([patch], parent))
  if (applyPatch(tree, patch.changes, patch.entry.fuzz ?? settings.fuzz).some(isReject)) return false
  const undoing = resolveChanges(parsePatch(diffCommits(repository, parent, applied.commit, prefix)), 1, true)
  // A reversed diff could also apply by chance, and ignores modes. So the patch must itself change each of the files.
  const isMadeByPatch = ({ path, to }: Difference): boolean => {
    const inSource = pathFrom(prefix, path)
    return tree.changed.has(inSource) && tree.file(inSource)?.mode === to?.mode
  }
  return (
    changes.every(isMadeByPatch) &&
    undoing.problems.length === 0 &&
    applyPatch(tree, undoing.changes, 0).length === 0
  )
}

/**
 * Whether the commit seems to have been rebased over a conflict that was resolved in favour of the patch. It then has
 * the patch's result but a different parent, so some diff of the patch needs more fuzz to apply to the parent than to
 * be reversed in the commit.
 */
export function wasRebasedOverConflict({ branch, settings }: OpenStack, { applied, patch }: Replay): boolean {
  const { fuzz = settings.fuzz } = patch.entry
  const fuzzOn = (commit: string, changes: readonly Change[]): Map<number, number> => {
    const needed = new Map(changes.map(({ line }) => [line, 0]))
    for (const issue of applyPatch(new Tree(branch.sourceFor([patch], commit)), changes, fuzz)) {
      // A commit with a seal of version 1 may have applied such a hunk a second time, with fuzz.
      if (issue.kind === 'already' && commit !== applied.commit) continue
      const { line } = issue.change
      needed.set(line, Math.max(needed.get(line)!, issue.hunk && !isReject(issue) ? issue.fuzz : Infinity))
    }
    return needed
  }
  const toReverse = fuzzOn(applied.commit, reversedChangesOf(patch))
  return [...fuzzOn(applied.parents[0]!, patch.changes)].some(
    ([line, toApply]) => toApply > (toReverse.get(line) ?? Infinity),
  )
}
