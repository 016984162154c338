// Sorts the changes of a queue by the files that they depend on.
import { addTo, DisjointSets, remembered } from '../collections.js'
import { openConditions, type Condition } from '../guards/condition.js'
import type { Change } from '../patch/changes.js'
import { ancestorsOf } from '../text/paths.js'
import { changesOf, type QueuePatch } from './queue.js'

/** The part of one patch that falls on one group of files. */
export interface Step {
  patch: QueuePatch
  changes: readonly Change[]
}

/** Files whose fate depends on each other's and on no other file's. Most groups are one file. */
export interface FileGroup {
  /** The file to call it by. */
  path: string
  paths: string[]
  steps: Step[]
  conditions: Condition[]
}

/** Ties the files of a rename or copy, the names that a file may have, and a file to a folder of its name. */
export function groupFiles(patches: readonly QueuePatch[]): FileGroup[] {
  return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
    path,
    paths,
    steps,
    conditions: openConditions(steps.map(({ patch }) => patch.entry.condition)),
  }))
}

/** A group's steps are made when its turn comes, so those of a long queue need not be held all at once. */
export function* eachFileGroup(patches: readonly QueuePatch[]): Generator<Omit<FileGroup, 'conditions'>> {
  const sets = new DisjointSets<string>()
  const changes: Change[] = []
  const owners: QueuePatch[] = []
  /** For each path, the places in `changes` of those that name it first. */
  const byPath = new Map<string, number[]>()
  const placesOf = (path: string): number[] => remembered(byPath, path, () => [])
  for (const patch of patches) {
    for (const change of changesOf(patch)) {
      const { paths } = change
      placesOf(paths[0]).push(changes.length)
      changes.push(change)
      owners.push(patch)
      for (let at = 1; at < paths.length; at++) {
        placesOf(paths[at]!)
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
    for (const at of paths.length === 1 ? placesOf(path) : paths.flatMap(placesOf).sort((a, b) => a - b)) {
      const last = steps.at(-1)
      if (last && last.patch === owners[at]) last.changes.push(changes[at]!)
      else steps.push({ patch: owners[at]!, changes: [changes[at]!] })
    }
    yield { path, paths, steps }
  }
}

export function keyOf(conditions: readonly Condition[]): string {
  return conditions.map(({ key }) => key).join('\n')
}
