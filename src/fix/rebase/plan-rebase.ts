// Decides whether one patch can be carried over to the new source mechanically, and what its new diffs are.
import { remembered } from '../../collections.js'
import type { Selection } from '../../guards/guard.js'
import type { Change } from '../../patch/changes.js'
import type { DiffEdit } from '../../patch/edit/rewrite-diffs.js'
import type { FollowedChange } from '../../proof/follow/follow-group.js'
import { isIntact } from '../../proof/follow/follow-hunks.js'
import type { Follower } from '../../proof/follow/follower.js'
import type { HunkState } from '../../proof/follow/followed.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { listVariants, PAST_BUDGET, type SourceContext } from '../job.js'
import { repeatedLineReason } from '../refresh/doubts.js'
import { rebasedHunks, type EditPlaces } from './rebased-hunks.js'

export interface RebasePlan {
  diffs: DiffEdit[]
  /** For each change that edits lines, where its edits belong under each selection. */
  places: Map<Change, EditPlaces[]>
}

/** Why a person has to rebase the patch, in words that follow "because". */
export interface NotMechanical {
  because: string
}

/** One source on which the patch is pushed. */
export class RebaseSource {
  private readonly variants = new Map<FileGroup, Selection[] | undefined>()

  constructor(
    readonly proofContext: SourceContext,
    readonly follower: Follower,
  ) {}

  /** Every variant of the group, the smallest first. Undefined if there are too many. */
  variantsOf(group: FileGroup): Selection[] | undefined {
    return remembered(this.variants, group, () =>
      listVariants(this.proofContext, group)?.sort((a, b) => a.size - b.size),
    )
  }
}

export function planRebase(patch: QueuePatch, sources: readonly RebaseSource[]): RebasePlan | NotMechanical {
  let hasTooManyVariants = false
  const carried = sources.map((source) =>
    source.follower.followUnder(patch, (group) => {
      const variants = source.variantsOf(group)
      hasTooManyVariants ||= !variants
      return variants ?? []
    }),
  )
  if (hasTooManyVariants) return { because: PAST_BUDGET }

  const plan: RebasePlan = { diffs: [], places: new Map() }
  for (const change of patch.changes) {
    const results = carried.flatMap((each) => each?.get(change) ?? [undefined])
    const all = results.filter((result) => result !== undefined)
    if (all.length < results.length || all.length === 0) {
      return {
        because: `it does not apply to the previous source${all.length > 0 ? ' under every selection' : ' either'}`,
      }
    }
    const refusal = all.map(whyNotMechanical).find(Boolean)
    if (refusal) return { because: refusal }

    const { path } = all[0]!
    const [to, ...otherPaths] = new Set(sources.map(({ follower }) => follower.moved.get(path) ?? path))
    if (otherPaths.length > 0) return { because: `${quote(path)} has different paths in the sources` }
    if (to !== path && (change.action === 'rename' || change.action === 'copy')) {
      return {
        because: `upstream moved ${quote(path)}, which the patch ${change.action === 'copy' ? 'copies' : 'renames'}`,
      }
    }
    const move = to === path ? undefined : { from: path, to: to! }

    const lines = all.flatMap((each) => each.lines ?? [])
    const places = lines.map(({ newFile, hunks }) => ({
      file: newFile,
      lines: hunks.flatMap(({ editLines }) => editLines as number[]),
    }))
    plan.places.set(change, places)
    const needsNewHunks = lines.some(({ hunks }) =>
      hunks.some(
        ({ state, misplacedAt, needsFuzz }) =>
          state !== 'unchanged' || misplacedAt !== undefined || needsFuzz,
      ),
    )
    const hunks = places.length > 0 && (needsNewHunks || move) ? rebasedHunks(change, places) : undefined
    if (hunks && 'because' in hunks) return hunks
    if (hunks ?? move) plan.diffs.push({ change, hunks, move })
  }
  return plan
}

function whyNotMechanical({ path, lines, fileState }: FollowedChange): string | undefined {
  if (fileState && !isIntact(fileState)) {
    return fileState === 'conflict'
      ? `upstream changed or removed ${quote(path)} in a way that conflicts with it`
      : `the source already has its change to ${quote(path)}`
  }
  for (const [index, { state, repeatedLine }] of (lines?.hunks ?? []).entries()) {
    if (!isIntact(state)) return whyNotIntact(state, `hunk ${index + 1} in ${quote(path)}`)
    if (repeatedLine !== undefined) return repeatedLineReason(repeatedLine)
  }
  return undefined
}

function whyNotIntact(state: HunkState, hunk: string): string {
  if (state === 'conflict') return `upstream changed the same lines as ${hunk}`
  return state === 'unclear' ? `the new place of ${hunk} is not certain` : `the source already has ${hunk}`
}
