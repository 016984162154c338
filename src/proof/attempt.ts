// Pushes patches in memory, and gathers their misfits.
import { addTo } from '../collections.js'
import { applyPatch } from '../patch/apply-patch.js'
import { forgetShapes } from '../patch/changes.js'
import { isReject, type Misfit } from '../patch/misfit.js'
import { Tree, type Source } from '../patch/tree.js'
import { groupFiles, type Step } from '../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../queue/queue.js'

/** It has only the patches that did not go on cleanly. */
export type MisfitsByPatch = Map<QueuePatch, Misfit[]>

/** Pushes the steps in memory, and carries on past failures. A patch that was not read whole stays off. */
export function trySteps(
  tree: Tree,
  steps: Iterable<Step>,
  fuzz: number,
  misfits: MisfitsByPatch = new Map(),
): MisfitsByPatch {
  for (const { patch, changes } of steps) {
    if (!isWhole(patch)) continue
    for (const misfit of applyPatch(tree, changes, patch.entry.fuzz ?? fuzz)) addTo(misfits, patch, misfit)
  }
  return misfits
}

/** `tree` is the source with the patches on it, if every one went on whole. */
export function tryPlan(
  source: Source,
  patches: readonly QueuePatch[],
  fuzz: number,
): { tree: Tree | undefined; misfits: MisfitsByPatch } {
  const tree = new Tree(source)
  const misfits: MisfitsByPatch = new Map()
  // File by file, the versions in between are garbage at once. In series order they would pile up.
  for (const { steps, paths } of groupFiles(patches)) {
    for (const step of steps) {
      trySteps(tree, [step], fuzz, misfits)
      tree.forget()
      if (!misfits.has(step.patch)) forgetShapes(step.changes)
    }
    tree.settle(paths)
  }
  const isComplete = patches.every(isWhole) && [...misfits.values()].every((own) => !own.some(isReject))
  return { tree: isComplete ? tree : undefined, misfits }
}

/** Where it is in the patch file. */
export function lineOf({ hunk, change }: Misfit): number {
  return hunk?.line ?? change.line
}
