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

/** The patches of one name on the base and today. */
interface NamePair {
  old?: QueuePatch
  now?: QueuePatch
}

/**
 * `base` is undefined if the base has no queue. `hasNewPin` is asked about the guard of one of the config's `sources`,
 * or about undefined if it has none.
 */
export function compareSeries(
  base: Queue | undefined,
  head: Evaluation,
  hasNewPin: (guard: string | undefined) => boolean,
): Pick<Comparison, 'added' | 'removed' | 'moved' | 'edited' | 'guards' | 'rows'> {
  const before = patchesByName(base?.patches ?? [])
  const after = patchesByName(head.queue.patches)
  const pairs: NamePair[] = [...after.values()].map((now) => ({ old: before.get(now.entry.name), now }))
  const kept = pairs.filter((pair): pair is Required<NamePair> => pair.old !== undefined)
  const removed = [...before.values()].filter(({ entry }) => !after.has(entry.name)).map((old) => ({ old }))
  const inOrder = new Set(longestIncreasingRun(kept.map(({ old }) => old.entry.index)))
  const moved = kept.filter((_, at) => !inOrder.has(at))
  return {
    added: namesOfPairs(pairs.filter(({ old }) => !old)),
    removed: namesOfPairs(removed),
    moved: namesOfPairs(moved),
    edited: namesOfPairs(kept.filter(isEdited)),
    guards: kept
      .filter(({ old, now }) => formatGuards(old.entry.guards) !== formatGuards(now.entry.guards))
      .map(({ old, now }) => ({
        name: now.entry.name,
        from: formatGuards(old.entry.guards),
        to: formatGuards(now.entry.guards),
      })),
    rows: compareRows(base, head, { pairs: [...pairs, ...removed], hasMoves: moved.length > 0, hasNewPin }),
  }
}

function isEdited({ old, now }: NamePair): boolean {
  return old !== now && old !== undefined && now !== undefined && digestRecordOf(old) !== digestRecordOf(now)
}

function namesOfPairs(pairs: readonly NamePair[]): string[] {
  return pairs.map(({ old, now }) => (now ?? old)!.entry.name)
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

function compareRows(
  base: Queue | undefined,
  { queue, rows, matrix, settings }: Evaluation,
  {
    pairs,
    hasMoves,
    hasNewPin,
  }: { pairs: NamePair[]; hasMoves: boolean; hasNewPin: (guard?: string) => boolean },
): Comparison['rows'] {
  const differing = pairs.filter(
    (pair) =>
      !pair.old ||
      !pair.now ||
      isEdited(pair) ||
      pair.old.entry.condition.key !== pair.now.entry.condition.key,
  )
  // Hashing a long queue is slow. The pairs show every change but a new order, or a line whose patch is absent.
  const hasAbsentPatches = [base, queue].some((each) => each?.patches.some(({ absence }) => absence))
  const digester = base && (hasMoves || hasAbsentPatches) ? new Digester(base) : undefined
  return rows.flatMap((row, at) => {
    const { name, guards } = row
    const baseGuards = base && baseGuardsOf(row, base, settings)
    const [before, after] = [new Set(baseGuards), new Set(guards)]
    const wasPushed = ({ old }: NamePair): boolean =>
      Boolean(baseGuards && old && holds(old.entry.condition, before))
    const isPushed = ({ now }: NamePair): boolean => Boolean(now && holds(now.entry.condition, after))
    const candidates = baseGuards?.join(' ') === guards.join(' ') ? differing : pairs
    const gained = candidates.filter((pair) => isPushed(pair) && !wasPushed(pair))
    const lost = candidates.filter((pair) => wasPushed(pair) && !isPushed(pair))
    const hasSamePlan = digester
      ? digester.measure(before).digest === matrix.include[at]!.digest
      : gained.length + lost.length === 0 && !differing.some((pair) => isPushed(pair) && isEdited(pair))
    const source = sourceUnder(queue.config.sources, guards)
    const hasSameSource =
      baseGuards &&
      sourceUnder(base.config.sources, baseGuards)?.folder === source?.folder &&
      !hasNewPin(source?.guard)
    if (hasSamePlan && hasSameSource) return []
    lost.sort((a, b) => a.old!.entry.index - b.old!.entry.index)
    return { name, gained: namesOfPairs(gained), lost: namesOfPairs(lost) }
  })
}

/** Marks each finding as new or old, and puts the new ones first. */
export function markNew(findings: readonly Finding[], old: readonly Finding[]): Finding[] {
  const left = new Map<string, number>()
  for (const { identity } of old) left.set(identity, (left.get(identity) ?? 0) + 1)
  const marked = findings.map((finding) => {
    const { identity } = finding
    const count = left.get(identity) ?? 0
    left.set(identity, count - 1)
    return { ...finding, new: count <= 0 }
  })
  return marked.sort((a, b) => Number(b.new) - Number(a.new))
}
