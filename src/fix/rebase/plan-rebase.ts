// Decides whether one patch can be rebased without a person's judgement, and what its new diffs are. Under every
// selection and on every source, each of its edits must have a certain place (proof/follow/followed.ts).
import { remembered } from '../../collections.js'
import type { Selection } from '../../guards/guard.js'
import type { Change } from '../../patch/changes.js'
import type { DiffEdit } from '../../patch/edit/rewrite-diffs.js'
import type { FollowedChange } from '../../proof/follow/follow-group.js'
import { isIntact, type HunkInNewFile } from '../../proof/follow/follow-hunks.js'
import type { Follower } from '../../proof/follow/follower.js'
import type { HunkState } from '../../proof/follow/followed.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { quote } from '../../text/words.js'
import { listVariants, OVER_BUDGET, type SourceContext } from '../job.js'
import { repeatedLineReason } from '../refresh/doubts.js'
import { rebasedHunks, type EditPlaces } from './rebased-hunks.js'

export interface RebasePlan {
  /** The diffs that need new hunks or a new path. */
  diffs: DiffEdit[]
  /** For each change that edits lines, where its edits belong under each selection. */
  places: Map<Change, EditPlaces[]>
}

/** Why a person has to rebase the patch, in words that follow "because". */
export interface NotMechanical {
  because: string
}

/** One of the queue's sources, with the means to follow hunks into it from its previous version. */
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

/** `sources` are those on which the patch is pushed. */
export function planRebase(patch: QueuePatch, sources: readonly RebaseSource[]): RebasePlan | NotMechanical {
  let hasTooManyVariants = false
  const bySource = sources.map((source) =>
    source.follower.followUnder(patch, (group) => {
      const variants = source.variantsOf(group)
      hasTooManyVariants ||= !variants
      return variants ?? []
    }),
  )
  if (hasTooManyVariants) return { because: OVER_BUDGET }

  const plan: RebasePlan = { diffs: [], places: new Map() }
  for (const change of patch.changes) {
    const results = bySource.flatMap((each) => each?.get(change) ?? [undefined])
    const followed = results.filter((result) => result !== undefined)
    if (followed.length === 0) return { because: 'it does not apply to the previous source either' }
    if (followed.length < results.length) {
      return { because: 'it does not apply to the previous source under every selection' }
    }
    const refusal = followed.map(whyNotMechanical).find(Boolean)
    if (refusal) return { because: refusal }
    const move = moveOf(change, followed[0]!.path, sources)
    if (move && 'because' in move) return move

    const versions = followed.flatMap(({ lines }) => lines ?? [])
    const places = versions.map(({ newFile, hunks }) => ({
      file: newFile,
      lines: hunks.flatMap(({ editLines }) => editLines as number[]),
    }))
    plan.places.set(change, places)
    const needsNewHunks = move !== undefined || versions.some(({ hunks }) => hunks.some(isOutdated))
    const hunks = places.length > 0 && needsNewHunks ? rebasedHunks(change, places) : undefined
    if (hunks && 'because' in hunks) return hunks
    if (hunks ?? move) plan.diffs.push({ change, hunks, move })
  }
  return plan
}

function isOutdated({ state, misplacedAt, needsFuzz }: HunkInNewFile): boolean {
  return state !== 'unchanged' || misplacedAt !== undefined || needsFuzz
}

/** The new path for a change to the file `from`. Undefined if upstream did not move that file. */
function moveOf(
  { action }: Change,
  from: string,
  sources: readonly RebaseSource[],
): DiffEdit['move'] | NotMechanical {
  const [to = from, ...otherPaths] = new Set(sources.map(({ follower }) => follower.moved.get(from) ?? from))
  if (otherPaths.length > 0) return { because: `${quote(from)} has different paths in the sources` }
  if (to === from) return undefined
  if (action !== 'rename' && action !== 'copy') return { from, to }
  return {
    because: `upstream moved ${quote(from)}, which the patch ${action === 'copy' ? 'copies' : 'renames'}`,
  }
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
