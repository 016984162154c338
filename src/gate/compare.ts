import { firstAtLeast } from '../collections.js'
import { formatGuards } from '../guards/guard.js'
import { sourceUnder } from '../settings/config.js'
import type { Evaluation } from './evaluation.js'
import { Digester, pushedBy, recordOf } from './plan.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import type { Comparison, Finding } from './report.js'

/** What changed from the base's queue, which is undefined if the base has none. */
export function compareQueues(commit: string, base: Queue | undefined, head: Evaluation): Comparison {
  const before = byName(base?.patches ?? [])
  const after = byName(head.queue.patches)
  const kept = [...after]
    .filter(([name]) => before.has(name))
    .map(([name, now]) => ({ name, now, was: before.get(name)! }))
  const inOrder = longestRise(kept.map(({ was }) => was.entry.index))
  return {
    base: commit,
    added: [...after.keys()].filter((name) => !before.has(name)),
    removed: [...before.keys()].filter((name) => !after.has(name)),
    moved: kept.filter((_, at) => !inOrder.has(at)).map(({ name }) => name),
    edited: kept.filter(({ was, now }) => recordOf(was) !== recordOf(now)).map(({ name }) => name),
    guards: kept
      .map(({ name, was, now }) => ({
        name,
        from: formatGuards(was.entry.guards),
        to: formatGuards(now.entry.guards),
      }))
      .filter(({ from, to }) => from !== to),
    rows: changedRows(base, head),
  }
}

function byName(patches: readonly QueuePatch[]): Map<string, QueuePatch> {
  return new Map(
    patches
      .filter(
        ({ absence, entry }) => absence?.rule !== 'duplicate-patch' && !(absence && entry.name.includes('*')),
      )
      .map((patch) => [patch.entry.name, patch]),
  )
}

function changedRows(
  base: Queue | undefined,
  { queue, rows, matrix, settings }: Evaluation,
): Comparison['rows'] {
  const digester = base && new Digester(base)
  return rows.flatMap(({ name, guards }, at) => {
    // A named row is the same product as before even if its guards changed, and a new one was never built.
    const isNamed = settings.matrix === 'named' && (base?.config.selections.length ?? 0) > 0
    const earlier = isNamed
      ? base?.config.selections.find((selection) => selection.name === name)?.guards
      : guards
    const { digest, source } = matrix.include[at]!
    const isSame =
      earlier &&
      digester?.measure(new Set(earlier)).digest === digest &&
      sourceUnder(base!.config.sources, earlier)?.folder === source
    if (isSame) return []
    const was = byName(base && earlier ? pushedBy(base, new Set(earlier)) : [])
    const now = byName(pushedBy(queue, new Set(guards)))
    return [
      {
        name,
        gained: [...now.keys()].filter((patch) => !was.has(patch)),
        lost: [...was.keys()].filter((patch) => !now.has(patch)),
      },
    ]
  })
}

/** The places of a longest rising run. Whatever is not in it has moved. */
function longestRise(values: readonly number[]): Set<number> {
  const tails: number[] = []
  const tailValues: number[] = []
  const previous = values.map((value, at) => {
    const length = firstAtLeast(tailValues, value)
    tails[length] = at
    tailValues[length] = value
    return tails[length - 1]
  })
  const places = new Set<number>()
  for (let at = tails.at(-1); at !== undefined; at = previous[at]) places.add(at)
  return places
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
