// `fix: rebase` carries a patch over to the new source if its file moved, or if upstream changed only lines next to the
// patch's own. Only context, line numbers and paths change.
//
// Each patch is planned from where its lines went since the previous source (plan-rebase.ts), and rewritten in memory.
// The rewritten patches are then tried, and one that does not land as planned is left as it was (check-rebase.ts).
import { addTo } from '../../collections.js'
import type { Fix } from '../../gate/report.js'
import { rewriteDiffs } from '../../patch/edit/rewrite-diffs.js'
import { Follower } from '../../proof/follow/follower.js'
import type { FollowedPatch } from '../../proof/follow/followed.js'
import { savedBytes } from '../../queue/overlay-files.js'
import type { QueuePatch } from '../../queue/queue.js'
import { readable } from '../../text/encoding.js'
import { counted, listed, quote } from '../../text/words.js'
import {
  FAILING_FATES,
  fatesOn,
  noFixes,
  readEdited,
  whyNotWritable,
  type FixResult,
  type FixJob,
} from '../job.js'
import { checkRebased } from './check-rebase.js'
import { planRebase, RebaseSource, type NotMechanical, type RebasePlan } from './plan-rebase.js'

const NO_PREVIOUS = 'the source that it last applied to is not known. Name that with "previous"'

export function rebase(job: FixJob): FixResult {
  const { queue } = job
  const whyLeft = new Map<QueuePatch, string>()
  const plans = new Map<QueuePatch, RebasePlan>()
  const writes: FixResult['writes'] = new Map()
  // A source that has not been upgraded is its own previous source.
  const sources = job.proofContexts.map((proofContext) => {
    const { previous, source } = proofContext
    return new RebaseSource(
      proofContext,
      previous?.followerInto(source) ?? new Follower(queue, source, proofContext),
    )
  })

  for (const patch of queue.patches.filter((each) => needsRebase(job, each))) {
    const rewritten = rewritePatch(job, patch, sources)
    if (!rewritten) continue
    if ('because' in rewritten) whyLeft.set(patch, rewritten.because)
    else {
      plans.set(patch, rewritten.plan)
      writes.set(patch.path, rewritten.bytes)
    }
  }

  // A later patch may build on one whose rebase is refused, so the rest are then checked again.
  for (;;) {
    const rebased = [...readEdited(job, writes)].map(([before, after]) => ({
      before,
      after,
      plan: plans.get(before)!,
    }))
    const refused = checkRebased(queue.patches, rebased, sources)
    if (refused.size === 0) break
    for (const [patch, because] of refused) {
      whyLeft.set(patch, because)
      plans.delete(patch)
      writes.delete(patch.path)
    }
  }

  const result = { ...noFixes(), writes }
  for (const patch of queue.patches) {
    const { name, index } = patch.entry
    const why = whyLeft.get(patch)
    if (plans.has(patch)) result.fixes.push(describe(name, followedOn(job, patch)))
    // A blocked patch has to wait for another one, and its finding says so.
    else if (why && job.fates[index]!.fate !== 'blocked') {
      result.unfixed.push({ patch: name, fix: 'rebase', reason: `It is not rebased because ${why}.` })
    }
  }
  return result
}

/** Undefined if the patch is right as it is, and fails only because an earlier one does. */
function rewritePatch(
  job: FixJob,
  patch: QueuePatch,
  sources: readonly RebaseSource[],
): { plan: RebasePlan; bytes: Buffer } | NotMechanical | undefined {
  const pushing = sources.filter(({ proofContext }) => proofContext.space.exampleWhere(patch.entry.condition))
  if (!pushing.some(({ proofContext }) => proofContext.previous)) return { because: NO_PREVIOUS }
  const because = whyLikelyTaken(job, patch) ?? whyNotWritable(job, patch)
  if (because) return { because }
  const plan = planRebase(patch, pushing)
  if ('because' in plan) return plan
  if (plan.diffs.length === 0) return undefined
  const bytes = rewriteDiffs(savedBytes(job.files, patch.path)!, patch.entry.reverse, plan.diffs)
  return 'because' in bytes ? bytes : { plan, bytes }
}

/** Whether the patch fails, names a file that moved, or applies to other code. Mere fuzz is left to `refresh`. */
function needsRebase(job: FixJob, patch: QueuePatch): boolean {
  const fates = job.proofContexts.map((proofContext) => fatesOn(job, proofContext)[patch.entry.index]!.fate)
  if (fates.includes('merged') || fates.includes('broken')) return false
  const isOutOfPlace = ({ moved, hunks }: FollowedPatch): boolean =>
    moved.length > 0 || hunks.some(({ misplacedAt }) => misplacedAt !== undefined)
  return fates.some((fate) => FAILING_FATES.includes(fate)) || followedOn(job, patch).some(isOutOfPlace)
}

/**
 * Upstream may have taken a patch and replaced its lines later. A rebase would then succeed, and bring back old code.
 */
function whyLikelyTaken(job: FixJob, { entry }: QueuePatch): string | undefined {
  const fates = job.proofContexts.map((proofContext) => fatesOn(job, proofContext)[entry.index]!)
  const commit = fates.find((each) => each.fate === 'partly-merged' && each.commit)?.commit
  return commit && `upstream seems to have taken it, in ${commit.id.slice(0, 12)}`
}

function followedOn({ proofContexts }: FixJob, patch: QueuePatch): FollowedPatch[] {
  return proofContexts.flatMap((proofContext) => proofContext.previous?.follow(patch, proofContext) ?? [])
}

/** The entry for the report. A clean merge can still be wrong in meaning, so it shows what upstream changed nearby. */
function describe(patch: string, followed: readonly FollowedPatch[]): Fix {
  const hunks = followed.flatMap((each) => each.hunks)
  const diffs = new Map<string, string[]>()
  for (const hunk of hunks.filter(({ state }) => state === 'context-changed')) {
    addTo(diffs, hunk.path, readable(hunk.upstreamDiff()))
  }
  const moves = followed.flatMap(({ moved }) =>
    moved.map(({ from, to }) => `${quote(from)} moved to ${quote(to)}`),
  )
  const changed = [...diffs.values()].flat().length
  const misplaced = hunks.filter(({ misplacedAt }) => misplacedAt !== undefined).length
  const parts = [
    moves.length > 0 && listed([...new Set(moves)], 3),
    changed > 0 && `upstream changed lines next to ${counted(changed, 'hunk')}`,
    misplaced > 0 && `${counted(misplaced, 'hunk')} applied to other code`,
  ].filter(Boolean)
  return {
    patch,
    fix: 'rebase',
    ...(parts.length > 0 && { detail: parts.join('; ') }),
    upstream: [...diffs].map(([path, parts]) => ({ path, diff: [...new Set(parts)].join('') })),
  }
}
