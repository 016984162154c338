// The steps that need all queues of a run at once: sharing out the guards, and the checks for orphans and overlaps.
import { join } from 'node:path'
import { QueueGuards } from '../queue/queue-guards.js'
import { touchedPaths, type Queue } from '../queue/queue.js'
import type { QueueOutline } from '../queue/read-series.js'
import { nearest } from '../text/nearest.js'
import { listed, quote } from '../text/words.js'
import { findingOf } from './findings.js'
import type { Finding } from './report.js'

/**
 * Gives each queue those of the selected guards that its series or config mentions, so that a guard which is meant for
 * one queue is no finding in the others. A guard that no queue mentions goes to just one, which then reports it. That
 * is a queue with a similar guard if there is one, or else one that declares its guards, or else the first.
 */
export function guardsForEachQueue(outlines: readonly QueueOutline[]): string[][] {
  const selected = new Set(outlines.flatMap(({ settings }) => settings.guards))
  if (selected.size === 0) return outlines.map(() => [])
  const queues = outlines.map(({ series, config, settings }) => ({
    config,
    guards: settings.guards,
    known: new Set([
      ...new QueueGuards(series, config).known,
      ...config.selections.flatMap(({ guards }) => guards),
    ]),
  }))
  const allKnown = new Set(queues.flatMap(({ known }) => [...known]))
  for (const name of selected) {
    if (allKnown.has(name)) continue
    const similar = nearest(name, allKnown)
    const asked = queues.filter(({ guards }) => guards.includes(name))
    const reporter =
      asked.find(({ known }) => similar && known.has(similar)) ??
      asked.find(({ config }) => config.guards) ??
      asked[0]!
    reporter.known.add(name)
  }
  return queues.map(({ guards, known }) => guards.filter((name) => known.has(name)))
}

/** Takes out the findings that call another queue's patch an orphan. */
export function withoutFalseOrphans(
  findings: readonly Finding[],
  listedAnywhere: ReadonlySet<string>,
): Finding[] {
  return findings.filter(({ rule, file = '' }) => rule !== 'orphan-patch' || !listedAnywhere.has(file))
}

/**
 * Gives each queue a finding if it patches a file that an earlier queue patches too. Queues are tried separately, which
 * proves nothing about such a file. `folders` are the absolute paths of the sources that the queue is tried on.
 */
export function checkOverlaps(
  queues: readonly { queue: Queue; folders: readonly string[] }[],
): (Finding | undefined)[] {
  const patchedBy = new Map<string, Queue>()
  return queues.map(({ queue, folders }) => {
    // The finding names only the first queue that this one overlaps, and the files that those two share.
    let other: Queue | undefined
    const shared = new Set<string>()
    for (const folder of folders) {
      for (const path of touchedPaths(queue.patches)) {
        const file = join(folder, path)
        const earlier = patchedBy.get(file) ?? queue
        patchedBy.set(file, earlier)
        if (earlier === queue) continue
        other ??= earlier
        if (earlier === other) shared.add(path)
      }
    }
    const patch = other && queue.patches.find((each) => touchedPaths([each]).some((path) => shared.has(path)))
    if (!other || !patch) return undefined
    const problem = `${quote(queue.path)} and ${quote(other.path)} both patch ${listed([...shared].map(quote), 3)}`
    const advice =
      'Join them in one series or, if they are for different sources, set "source" in the config of each.'
    return findingOf({
      rule: 'overlapping-queues',
      problem: `${problem}, and nothing says which is applied first.`,
      advice,
      identity: `${problem}, and nothing says which goes on first. ${advice}`,
      patch: patch.entry.name,
      file: patch.path,
    })
  })
}
