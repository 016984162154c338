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
  const sets = new DisjointSets<string>()
  const touched = new Set<string>()
  for (const changes of patches.map(changesOf)) {
    for (const { paths } of changes) {
      for (const path of paths) {
        touched.add(path)
        if (path !== paths[0]) sets.join(paths[0], path)
      }
    }
  }
  for (const path of touched) {
    for (const folder of ancestorsOf(path)) if (touched.has(folder)) sets.join(folder, path)
  }

  const groups = new Map<string, { patch: QueuePatch; changes: Change[] }[]>()
  for (const patch of patches) {
    for (const change of changesOf(patch)) {
      const steps = remembered(groups, sets.leaderOf(change.paths[0]), () => [])
      const last = steps.at(-1)
      if (last?.patch === patch) last.changes.push(change)
      else steps.push({ patch, changes: [change] })
    }
  }
  const members = new Map<string, string[]>()
  for (const path of touched) addTo(members, sets.leaderOf(path), path)
  return [...groups].map(([path, steps]) => ({
    path,
    paths: members.get(path)!,
    steps,
    conditions: openConditions(steps.map(({ patch }) => patch.entry.condition)),
  }))
}

export function keyOf(conditions: readonly Condition[]): string {
  return conditions.map(({ key }) => key).join('\n')
}
