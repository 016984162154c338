// Compares the series, the matrix rows and the findings with the base's. What that does to the source is in review/.
import { firstAtLeast } from '../collections.js'
import { formatGuards } from '../guards/guard.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import { sourceUnder } from '../settings/config.js'
import type { Settings } from '../settings/settings.js'
import type { Evaluation } from './evaluation.js'
import type { RowChoice } from './matrix.js'
import { Digester, pushedBy, recordOf } from './plan.js'
import type { Comparison, Finding } from './report.js'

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
  const kept = [...after.values()].filter(({ entry }) => before.has(entry.name))
  const oldOf = ({ entry }: QueuePatch): QueuePatch => before.get(entry.name)!
  const namesOf = (patches: readonly QueuePatch[]): string[] => patches.map(({ entry }) => entry.name)
  const inOrder = longestRise(kept.map((now) => oldOf(now).entry.index))
  return {
    added: [...after.keys()].filter((name) => !before.has(name)),
    removed: [...before.keys()].filter((name) => !after.has(name)),
    moved: namesOf(kept.filter((_, at) => !inOrder.has(at))),
    edited: namesOf(kept.filter((now) => oldOf(now) !== now && recordOf(oldOf(now)) !== recordOf(now))),
    guards: kept
      .filter((now) => oldOf(now).entry.condition.key !== now.entry.condition.key)
      .map((now) => ({
        name: now.entry.name,
        from: formatGuards(oldOf(now).entry.guards),
        to: formatGuards(now.entry.guards),
      })),
    rows: changedRows(base, head, hasNewPin),
  }
}

/** Leaves out the second line of a patch that is listed twice, and a pattern that matches nothing. */
export function patchesByName(patches: readonly QueuePatch[]): Map<string, QueuePatch> {
  const byName = new Map<string, QueuePatch>()
  for (const patch of patches) {
    const { absence, entry } = patch
    if (!absence || (absence.rule !== 'duplicate-patch' && !entry.name.includes('*')))
      byName.set(entry.name, patch)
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

function changedRows(
  base: Queue | undefined,
  { queue, rows, matrix, settings }: Evaluation,
  hasNewPin: (guard: string | undefined) => boolean,
): Comparison['rows'] {
  const digester = base && new Digester(base)
  return rows.flatMap((row, at) => {
    const { name, guards } = row
    const baseGuards = base && baseGuardsOf(row, base, settings)
    const source = sourceUnder(queue.config.sources, guards)
    const isSame =
      baseGuards &&
      digester!.measure(new Set(baseGuards)).digest === matrix.include[at]!.digest &&
      sourceUnder(base.config.sources, baseGuards)?.folder === source?.folder &&
      !hasNewPin(source?.guard)
    if (isSame) return []
    const was = patchesByName(baseGuards ? pushedBy(base, new Set(baseGuards)) : [])
    const now = patchesByName(pushedBy(queue, new Set(guards)))
    return {
      name,
      gained: [...now.keys()].filter((patch) => !was.has(patch)),
      lost: [...was.keys()].filter((patch) => !now.has(patch)),
    }
  })
}

/** The indexes of a longest increasing subsequence. The patches that are not in it are those that were moved. */
export function longestRise(values: readonly number[]): Set<number> {
  const tails: number[] = []
  const tailValues: number[] = []
  const previous = values.map((value, at) => {
    const length = firstAtLeast(tailValues, value)
    tails[length] = at
    tailValues[length] = value
    return tails[length - 1]
  })
  const indexes = new Set<number>()
  for (let at = tails.at(-1); at !== undefined; at = previous[at]) indexes.add(at)
  return indexes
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
