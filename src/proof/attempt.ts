// Applies a list of patches in memory, and gathers their issues: rejects, fuzz and ambiguous matches.
import { addTo } from '../collections.js'
import type { LandingWatcher } from '../patch/apply/apply-change.js'
import { applyExactly } from '../patch/apply/apply-exactly.js'
import { isReject, type ApplyIssue } from '../patch/apply/apply-issue.js'
import { applyPatch } from '../patch/apply/apply-patch.js'
import { forgetShapes } from '../patch/apply/change-shapes.js'
import { release, Tree, type Source } from '../patch/apply/tree.js'
import { eachFileGroup, type FileGroup, type Step } from '../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../queue/queue.js'

/** A patch that applied cleanly has no entry. */
export type IssuesByPatch = Map<QueuePatch, ApplyIssue[]>

/** Applies one patch's changes to one group of files. A patch that could not be read in full is not applied at all. */
export function tryStep(
  tree: Tree,
  { patch, changes }: Step,
  fuzz: number,
  watch?: LandingWatcher,
): ApplyIssue[] {
  return isFullyRead(patch) ? applyPatch(tree, changes, patch.entry.fuzz ?? fuzz, watch) : []
}

/** Applies the steps in order, and carries on after a reject. */
export function trySteps(tree: Tree, steps: Iterable<Step>, fuzz: number): IssuesByPatch {
  const issues: IssuesByPatch = new Map()
  for (const step of steps) for (const issue of tryStep(tree, step, fuzz)) addTo(issues, step.patch, issue)
  return issues
}

/**
 * Applies the patches to the source, and carries on after a reject. The `tree` is returned only if every patch applied
 * in full. `watcherFor` may be skipped for a file in which every hunk matches exactly at its stated line.
 */
export function tryPlan(
  source: Source,
  patches: readonly QueuePatch[],
  fuzz: number,
  watcherFor?: (patch: QueuePatch) => LandingWatcher,
): { tree: Tree | undefined; issues: IssuesByPatch } {
  const issues: IssuesByPatch = new Map()
  let result = patches.every(isFullyRead) ? new Tree(source) : undefined
  // Going file by file frees the intermediate versions at once. In series order they would pile up.
  for (const { steps, paths } of eachFileGroup(patches)) {
    const tree = result ?? new Tree(source)
    if (applyInPlace(tree, { paths, steps })) {
      tree.discardUndo()
      release(source, paths[0]!)
      continue
    }
    // A file without issues needs no explaining later, so its parsed hunks and its source text are freed.
    let isClean = true
    for (const step of steps) {
      const own = tryStep(tree, step, fuzz, watcherFor?.(step.patch))
      tree.discardUndo()
      for (const issue of own) addTo(issues, step.patch, issue)
      if (own.some(isReject)) result = undefined
      isClean &&= own.length === 0
      if (isClean) forgetShapes(step.changes)
    }
    result?.settle(paths)
    if (isClean) for (const path of paths) if (tree.changed.has(path)) release(source, path)
  }
  return { tree: result, issues }
}

/** A fast path for one text file whose hunks all match at their stated lines. If it fails, it changes nothing. */
export function applyInPlace(tree: Tree, { paths, steps }: Pick<FileGroup, 'paths' | 'steps'>): boolean {
  if (paths.length > 1 || !steps.every(({ patch }) => isFullyRead(patch))) return false
  const changes = steps.flatMap((step) => step.changes)
  return applyExactly(tree, paths[0]!, changes)
}

/** The line of the patch file that the issue is about. */
export function patchLineOf({ hunk, change }: ApplyIssue): number {
  return hunk?.line ?? change.line
}
