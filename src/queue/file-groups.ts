// Groups the changes of a queue by file. Each group can be applied and proven without looking at any other.
import { addTo, DisjointSets, remembered } from '../collections.js'
import { distinctConditions, type Condition } from '../guards/condition.js'
import type { Change } from '../patch/changes.js'
import { ancestorsOf } from '../text/paths.js'
import type { QueuePatch } from './queue.js'

/** The changes that one patch makes to one group of files. */
export interface Step {
  patch: QueuePatch
  changes: readonly Change[]
}

/**
 * Files that must be patched together: both sides of a rename or copy, the several names that a diff may mean, or a
 * file and the files in a folder of the same name. Most groups are one file.
 */
export interface FileGroup {
  /** The file that names the group. */
  path: string
  paths: string[]
  /** One step for each patch that touches the group, in the order of the series. */
  steps: Step[]
  /** The distinct conditions of the steps' patches, without those that always hold. */
  conditions: Condition[]
}

export function groupFiles(patches: readonly QueuePatch[]): FileGroup[] {
  return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
    path,
    paths,
    steps,
    conditions: distinctConditions(steps.map(({ patch }) => patch.entry.condition)),
  }))
}

/**
 * Like `groupFiles`, without the conditions. Each group's steps are made only when the caller reaches that group, so
 * those of a long queue are not all in memory at once.
 */
export function* eachFileGroup(patches: readonly QueuePatch[]): Generator<Omit<FileGroup, 'conditions'>> {
  const sets = new DisjointSets<string>()
  const changes: Change[] = []
  const owners: QueuePatch[] = []
  /** For each path, the indexes in `changes` of those whose first path it is. */
  const byPath = new Map<string, number[]>()
  const indexesOf = (path: string): number[] => remembered(byPath, path, () => [])
  for (const patch of patches) {
    for (const change of patch.changes) {
      const { paths } = change
      indexesOf(paths[0]).push(changes.length)
      changes.push(change)
      owners.push(patch)
      for (let at = 1; at < paths.length; at++) {
        // This gives the path an entry in `byPath`, even if it is the first path of no change.
        indexesOf(paths[at]!)
        sets.join(paths[0], paths[at]!)
      }
    }
  }
  for (const path of byPath.keys()) {
    for (const folder of ancestorsOf(path)) if (byPath.has(folder)) sets.join(folder, path)
  }
  const members = new Map<string, string[]>()
  for (const path of byPath.keys()) addTo(members, sets.leaderOf(path), path)

  for (const [path, paths] of members) {
    const steps: { patch: QueuePatch; changes: Change[] }[] = []
    const inSeriesOrder =
      paths.length === 1 ? indexesOf(path) : paths.flatMap(indexesOf).sort((a, b) => a - b)
    for (const at of inSeriesOrder) {
      const last = steps.at(-1)
      if (last && last.patch === owners[at]) last.changes.push(changes[at]!)
      else steps.push({ patch: owners[at]!, changes: [changes[at]!] })
    }
    yield { path, paths, steps }
  }
}

/** Returns a cache key that is equal for groups with the same conditions, since those have the same variants. */
export function conditionsKey(conditions: readonly Condition[]): string {
  return conditions.map(({ key }) => key).join('\n')
}
