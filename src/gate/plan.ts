// The plan: which patches a selection pushes, and the digest by which two jobs can tell that they have the same one.
import { hash } from 'node:crypto'
import { holds, skipReason } from '../guards/condition.js'
import type { Selection } from '../guards/guard.js'
import { patchName, type Entry, type Series } from '../series/series.js'
import type { Settings } from '../settings/settings.js'
import type { Explanation } from '../text/explanation.js'
import { didYouMean } from '../text/nearest.js'
import { quote } from '../text/words.js'
import type { Queue, QueuePatch } from '../queue/queue.js'
import type { Plan } from './report.js'

export interface PlannedEntries {
  pushed: Entry[]
  skipped: { entry: Entry; reason: string }[]
  /** Why the destination cannot be reached. Nothing is pushed then. */
  refusal?: Explanation & { entry?: Entry }
}

/** Which entries a selection pushes, up to the destination. */
export function planEntries(
  { entries, dialect }: Series,
  selection: Selection,
  destination?: string,
): PlannedEntries {
  const plannedEntries: PlannedEntries = { pushed: [], skipped: [] }
  const name = destination === undefined ? undefined : patchName(destination)
  const last = name === undefined ? entries.at(-1) : entries.find((entry) => entry.name === name)
  if (name !== undefined && !last) {
    const hint = didYouMean(
      name,
      entries.map((entry) => entry.name),
    )
    const problem = `The destination ${quote(name)} is not in the series.`
    return {
      ...plannedEntries,
      refusal: { problem, advice: hint.trim() || undefined },
    }
  }
  if (name !== undefined && last && !holds(last.condition, selection)) {
    const reason = skipReason(last.condition, selection, dialect)
    const problem = `The destination ${quote(name)} is guarded: ${reason}.`
    const advice = 'Select other guards, or name another patch.'
    return { ...plannedEntries, refusal: { problem, advice, entry: last } }
  }
  for (const entry of entries) {
    if (holds(entry.condition, selection)) plannedEntries.pushed.push(entry)
    else plannedEntries.skipped.push({ entry, reason: skipReason(entry.condition, selection, dialect) })
    if (entry === last) break
  }
  return plannedEntries
}

/** The patches that a run with these settings applies, in order. */
export function plannedPatches({ series, patches }: Queue, { guards, destination }: Settings): QueuePatch[] {
  return planEntries(series, new Set(guards), destination).pushed.map(({ index }) => patches[index]!)
}

/** The text that stands for a patch in a digest. Workflows compare digests across releases, so it must never change. */
export function digestRecordOf({ entry, contentId }: QueuePatch): string {
  return `${entry.name}\0${entry.strip} ${entry.reverse ? 'R' : '-'} ${entry.fuzz ?? '-'} ${contentId}\n`
}

export function digestOf(records: string): string {
  return `sha256:${hash('sha256', records)}`
}

/** Works out the digests of many plans of one queue. */
export class Digester {
  private readonly records: readonly string[]

  constructor(private readonly queue: Queue) {
    this.records = queue.patches.map(digestRecordOf)
  }

  /** The digest and the number of the patches that the selection pushes, among the first `length` of the series. */
  measure(selection: Selection, length = this.records.length): { digest: string; count: number } {
    const { patches } = this.queue
    const pushed = this.records.filter(
      (_, at) => at < length && holds(patches[at]!.entry.condition, selection),
    )
    return { digest: digestOf(pushed.join('')), count: pushed.length }
  }
}

/** The plan in the form that the report and the `plan` output have. */
export function describePlan(
  queue: Queue,
  plannedEntries: PlannedEntries,
  guards: string[],
  destination: string | undefined,
  digester: Digester,
): Plan {
  const { pushed, skipped } = plannedEntries
  return {
    version: 1,
    queue: queue.path,
    dialect: queue.series.dialect,
    guards,
    destination: destination === undefined ? null : patchName(destination),
    digest: digester.measure(new Set(guards), pushed.length + skipped.length).digest,
    patches: pushed.map(({ name, index, strip, reverse, fuzz }) => ({
      name,
      path: queue.patches[index]!.path,
      strip,
      reverse,
      fuzz,
    })),
    skipped: skipped.map(({ entry, reason }) => ({ name: entry.name, reason })),
  }
}
