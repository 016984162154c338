// Pushes patches in memory, and gathers their issues.
import { addTo } from '../collections.js'
import { applyExactly } from '../patch/apply/apply-exactly.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { forgetShapes } from '../patch/apply/change-shapes.js'
import { isReject, type ApplyIssue } from '../patch/apply/apply-issue.js'
import { release, Tree, type Source } from '../patch/apply/tree.js'
import { eachFileGroup, type Step } from '../queue/file-groups.js'
import { isWhole, type QueuePatch } from '../queue/queue.js'

/** It has only the patches that did not apply cleanly. */
export type IssuesByPatch = Map<QueuePatch, ApplyIssue[]>

/** A patch that was not read whole stays off. */
function tryStep(tree: Tree, { patch, changes }: Step, fuzz: number): ApplyIssue[] {
  return isWhole(patch) ? applyPatch(tree, changes, patch.entry.fuzz ?? fuzz) : []
}

/** Pushes the steps in memory, and carries on past failures. */
export function trySteps(tree: Tree, steps: Iterable<Step>, fuzz: number): IssuesByPatch {
  const issues: IssuesByPatch = new Map()
  for (const step of steps) for (const issue of tryStep(tree, step, fuzz)) addTo(issues, step.patch, issue)
  return issues
}

/** `tree` is the source with the patches on it, if every one went on whole. */
export function tryPlan(
  source: Source,
  patches: readonly QueuePatch[],
  fuzz: number,
): { tree: Tree | undefined; issues: IssuesByPatch } {
  const issues: IssuesByPatch = new Map()
  let whole = patches.every(isWhole) ? new Tree(source) : undefined
  // File by file, the versions in between are garbage at once. In series order they would pile up.
  for (const { steps, paths } of eachFileGroup(patches)) {
    const tree = whole ?? new Tree(source)
    if (goesOnExactly(tree, paths, steps)) {
      tree.forget()
      release(source, paths[0]!)
      continue
    }
    let isClean = true
    for (const step of steps) {
      const own = tryStep(tree, step, fuzz)
      tree.forget()
      for (const issue of own) addTo(issues, step.patch, issue)
      if (own.some(isReject)) whole = undefined
      if ((isClean &&= own.length === 0)) forgetShapes(step.changes)
    }
    whole?.settle(paths)
    if (isClean) for (const path of paths) if (tree.changed.has(path)) release(source, path)
  }
  return { tree: whole, issues }
}

function goesOnExactly(tree: Tree, paths: readonly string[], steps: readonly Step[]): boolean {
  if (paths.length > 1 || !steps.every(({ patch }) => isWhole(patch))) return false
  return applyExactly(
    tree,
    paths[0]!,
    steps.flatMap(({ changes }) => changes),
  )
}

/** Where it is in the patch file. */
export function lineOf({ hunk, change }: ApplyIssue): number {
  return hunk?.line ?? change.line
}
