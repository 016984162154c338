// Whether a patch file still gives what its commit holds.
import { QgateError } from '../errors.js'
import type { Difference } from '../git/differences.js'
import { Pack } from '../git/pack.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import type { Change } from '../patch/changes.js'
import { isReject } from '../patch/apply/apply-issue.js'
import { Tree } from '../patch/apply/tree.js'
import { changesOf, type QueuePatch } from '../queue/queue.js'
import { reversedChangesOf } from './patched-source/beneath.js'
import type { OpenStack } from './open-stack.js'
import type { Applied } from './stack.js'
import { storeFiles } from './store-files.js'
import type { Edits } from './trailers.js'

/** A commit, what it changes, and a file that may be its patch. */
export interface Replay {
  applied: Applied
  changes: readonly Difference[]
  patch: QueuePatch
}

export type Outcome = 'same' | 'other' | 'no-place'

/** What each patch gives on its commit's parent. Commits in a row are tried at once, and halved if one is amiss. */
export function replay(stack: OpenStack, replays: readonly Replay[]): Outcome[] {
  if (replays.length === 0) return []
  const gap = replays.findIndex(
    ({ applied }, at) => at > 0 && applied.parents[0] !== replays[at - 1]!.applied.commit,
  )
  if (gap < 0) {
    const edits = editsOn(
      stack,
      replays[0]!.applied.parents[0]!,
      replays.map(({ patch }) => patch),
    )
    if (edits && replays.every(({ patch, changes }) => amountTo(edits.get(patch) ?? [], changes))) {
      return replays.map(() => 'same')
    }
    if (replays.length === 1) return [edits ? 'other' : 'no-place']
  }
  const half = gap < 0 ? replays.length >> 1 : gap
  return [...replay(stack, replays.slice(0, half)), ...replay(stack, replays.slice(half))]
}

function editsOn(
  { branch, settings }: OpenStack,
  commit: string,
  patches: readonly QueuePatch[],
): ReadonlyMap<QueuePatch, Edits> | undefined {
  const source = branch.sourceFor(patches, commit)
  try {
    return storeFiles(source, patches, settings.fuzz, new Pack(branch.repository))
  } catch (error) {
    if (error instanceof QgateError) return undefined
    throw error
  }
}

function amountTo(edits: Edits, changes: readonly Difference[]): boolean {
  const made = new Map(edits)
  return (
    made.size === changes.length &&
    changes.every(
      ({ path, to }) => made.has(path) && made.get(path)?.id === to?.id && made.get(path)?.mode === to?.mode,
    )
  )
}

/**
 * Whether some diff of the patch comes off the commit more cleanly than it goes on the parent. Then the commit
 * still ends as the patch does but starts elsewhere, as when a conflict was resolved for the patch's side.
 */
export function startsElsewhere({ branch, settings }: OpenStack, { applied, patch }: Replay): boolean {
  const { fuzz = settings.fuzz } = patch.entry
  const fuzzOn = (commit: string, changes: readonly Change[]): Map<number, number> => {
    const needed = new Map(changes.map(({ line }) => [line, 0]))
    for (const issue of applyPatch(new Tree(branch.sourceFor([patch], commit)), changes, fuzz)) {
      // A commit with a seal of version 1 may have such a hunk on again, with fuzz.
      if (issue.kind === 'already' && commit !== applied.commit) continue
      const { line } = issue.change
      needed.set(line, Math.max(needed.get(line)!, issue.hunk && !isReject(issue) ? issue.fuzz : Infinity))
    }
    return needed
  }
  const off = fuzzOn(applied.commit, reversedChangesOf(patch))
  return [...fuzzOn(applied.parents[0]!, changesOf(patch))].some(
    ([line, on]) => on > (off.get(line) ?? Infinity),
  )
}
