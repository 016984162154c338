// Compares the series, the matrix rows and the findings with the base's. What that does to the source is in review/.
import { longestIncreasingRun } from '../collections.js'
import { holds } from '../guards/condition.js'
import { formatGuards } from '../guards/guard.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import { sourceUnder } from '../settings/config.js'
import type { Settings } from '../settings/settings.js'
import type { Evaluation } from './evaluation.js'
import type { RowChoice } from './matrix.js'
import { Digester, digestRecordOf } from './plan.js'
import type { Comparison, Finding } from './report.js'

/** The patches of one name in the base and in the head, which is the version under review. */
interface NamePair {
  base?: QueuePatch
  head?: QueuePatch
}

/**
 * `baseQueue` is undefined if the base has no queue. `hasNewPin` says whether a source is pinned differently than in
 * the base. Its argument is the guard of one of the config's `sources`, or undefined if the config has none.
 */
export function compareSeries(
  baseQueue: Queue | undefined,
  evaluation: Evaluation,
  hasNewPin: (guard: string | undefined) => boolean,
): Pick<Comparison, 'added' | 'removed' | 'moved' | 'edited' | 'guards' | 'rows'> {
  const inBase = patchesByName(baseQueue?.patches ?? [])
  const inHead = patchesByName(evaluation.queue.patches)
  const pairs: NamePair[] = [...inHead.values()].map((head) => ({ base: inBase.get(head.entry.name), head }))
  const kept = pairs.filter((pair): pair is Required<NamePair> => pair.base !== undefined)
  const removed = [...inBase.values()]
    .filter(({ entry }) => !inHead.has(entry.name))
    .map((base) => ({ base }))
  // As few patches as possible count as moved: those outside the longest run that kept its order.
  const inOrder = new Set(longestIncreasingRun(kept.map(({ base }) => base.entry.index)))
  return {
    added: namesOfPairs(pairs.filter(({ base }) => !base)),
    removed: namesOfPairs(removed),
    moved: namesOfPairs(kept.filter((_, at) => !inOrder.has(at))),
    edited: namesOfPairs(kept.filter(isEdited)),
    guards: kept.flatMap(({ base, head }) => {
      const [from, to] = [formatGuards(base.entry.guards), formatGuards(head.entry.guards)]
      return from === to ? [] : { name: head.entry.name, from, to }
    }),
    rows: compareRows(
      baseQueue,
      evaluation,
      { pairs: [...pairs, ...removed], hasMoves: inOrder.size < kept.length },
      hasNewPin,
    ),
  }
}

function isEdited({ base, head }: Required<NamePair>): boolean {
  return base !== head && digestRecordOf(base) !== digestRecordOf(head)
}

function namesOfPairs(pairs: readonly NamePair[]): string[] {
  return pairs.map(({ base, head }) => (head ?? base)!.entry.name)
}

/** Leaves out the second line of a patch that is listed twice, and a pattern that matches nothing. */
export function patchesByName(patches: readonly QueuePatch[]): Map<string, QueuePatch> {
  const byName = new Map<string, QueuePatch>()
  for (const patch of patches) {
    const { absence, entry } = patch
    if (!absence || (absence.rule !== 'duplicate-patch' && !entry.name.includes('*'))) {
      byName.set(entry.name, patch)
    }
  }
  return byName
}

/** The guards that the row had on the base. A named row may have had others, or may be new, which gives undefined. */
export function baseGuardsOf(
  { name, guards }: RowChoice,
  { config }: Queue,
  { matrix }: Settings,
): readonly string[] | undefined {
  const isNamed = matrix === 'named' && config.selections.length > 0
  return isNamed ? config.selections.find((selection) => selection.name === name)?.guards : guards
}

/** Whether a selection could push the patch on one side only, or push another version of it. */
function mayChangePlan({ base, head }: NamePair): boolean {
  return !base || !head || isEdited({ base, head }) || base.entry.condition.key !== head.entry.condition.key
}

/**
 * The matrix rows whose plan, source folder or pin differs from the base's, with the patches they gain and lose.
 *
 * Usually the pairs that differ tell whether a plan is the same. Hashing the base's plan for each row would add a tenth
 * to a run on 10,000 patches, so that is done only for what the pairs cannot show: a new order, or an absent patch.
 */
function compareRows(
  baseQueue: Queue | undefined,
  { queue, rows, matrix, settings }: Evaluation,
  { pairs, hasMoves }: { pairs: readonly NamePair[]; hasMoves: boolean },
  hasNewPin: (guard: string | undefined) => boolean,
): Comparison['rows'] {
  const differing = pairs.filter(mayChangePlan)
  const hasAbsentPatches = [baseQueue, queue].some((each) => each?.patches.some(({ absence }) => absence))
  const digester = baseQueue && (hasMoves || hasAbsentPatches) ? new Digester(baseQueue) : undefined
  return rows.flatMap((row, at) => {
    const baseGuards = baseQueue && baseGuardsOf(row, baseQueue, settings)
    const [baseSelection, headSelection] = [new Set(baseGuards), new Set(row.guards)]
    const wasPushed = ({ base }: NamePair): boolean =>
      Boolean(baseGuards && base && holds(base.entry.condition, baseSelection))
    const isPushed = ({ head }: NamePair): boolean =>
      Boolean(head && holds(head.entry.condition, headSelection))
    const isPushedAndEdited = ({ base, head }: NamePair): boolean =>
      Boolean(base && head && isPushed({ head }) && isEdited({ base, head }))

    // If the row itself has other guards now, any patch may be gained or lost.
    const candidates = baseGuards?.join(' ') === row.guards.join(' ') ? differing : pairs
    const gained = candidates.filter((pair) => isPushed(pair) && !wasPushed(pair))
    const lost = candidates
      .filter((pair) => wasPushed(pair) && !isPushed(pair))
      .sort((a, b) => a.base!.entry.index - b.base!.entry.index)
    const hasSamePlan = digester
      ? digester.measure(baseSelection).digest === matrix.include[at]!.digest
      : gained.length + lost.length === 0 && !differing.some(isPushedAndEdited)
    const source = sourceUnder(queue.config.sources, row.guards)
    const hasSameSource =
      baseGuards &&
      sourceUnder(baseQueue.config.sources, baseGuards)?.folder === source?.folder &&
      !hasNewPin(source?.guard)
    if (hasSamePlan && hasSameSource) return []
    return { name: row.name, gained: namesOfPairs(gained), lost: namesOfPairs(lost) }
  })
}

/** Marks each finding as new or old, and puts the new ones first. Each finding of the base makes at most one old. */
export function markNew(findings: readonly Finding[], ofBase: readonly Finding[]): Finding[] {
  const unmatched = new Map<string, number>()
  for (const { identity } of ofBase) unmatched.set(identity, (unmatched.get(identity) ?? 0) + 1)
  const marked = findings.map((finding) => {
    const count = unmatched.get(finding.identity) ?? 0
    unmatched.set(finding.identity, count - 1)
    return { ...finding, new: count <= 0 }
  })
  return marked.sort((a, b) => Number(b.new) - Number(a.new))
}
