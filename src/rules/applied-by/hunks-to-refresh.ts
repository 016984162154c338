// Tells `fix: refresh` which hunks GNU patch or git, whichever `applied-by` names, would refuse for a reason that new
// context lines can remove.
import type { Hunk } from '../../patch/patch.js'
import type { ProofContext } from '../../proof/coverage.js'
import { groupFiles } from '../../queue/file-groups.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import { ObstacleFinder, type ObstaclesInGroup } from './find-obstacles.js'
import type { Tool } from './obstacle.js'
import { formObstacles } from './patch-form.js'

/**
 * Returns the hunks that need new context lines before the tool accepts them. In a file with many variants, the search
 * may end before it has found them all. `contexts` has one `ProofContext` for each source.
 */
export function hunksToRefresh(tool: Tool, contexts: readonly ProofContext[]): Set<Hunk> {
  return refreshableIn(allObstacles(tool, contexts))
}

/** Those of the `hunks` that the tool still could not apply once each patch is replaced by its rewritten form. */
export function stillRefused(
  tool: Tool,
  contexts: readonly ProofContext[],
  hunks: ReadonlySet<Hunk>,
  rewritten: ReadonlyMap<QueuePatch, QueuePatch>,
): Hunk[] {
  const [first] = contexts
  if (!first || hunks.size === 0) return []
  const patches = first.queue.patches.map((patch) => rewritten.get(patch) ?? patch)
  const queue = { ...first.queue, patches }
  const groups = groupFiles(patches)
  const found = allObstacles(
    tool,
    contexts.map((context) => ({ ...context, queue, groups })),
  )
  const refused = refreshableIn(found)
  // The refusal may have hidden another obstacle in the same diff, even one that leaves a wrong file without an error.
  // A refresh that would uncover such an obstacle does not count as helping.
  for (const { patch, obstacles } of found) {
    const lines = new Set(obstacles.filter(({ refresh }) => !refresh).map(({ line }) => line))
    for (const change of patch.changes) {
      if (![change, ...change.hunks].some(({ line }) => lines.has(line))) continue
      for (const hunk of change.hunks) refused.add(hunk)
    }
  }
  // A refresh keeps the number and the order of the hunks.
  const newHunks = allHunksIn(patches)
  return allHunksIn(first.queue.patches).filter((hunk, at) => hunks.has(hunk) && refused.has(newHunks[at]!))
}

function allObstacles(
  tool: Tool,
  contexts: readonly ProofContext[],
): Pick<ObstaclesInGroup, 'patch' | 'obstacles'>[] {
  const patches = contexts[0]?.queue.patches.filter(isFullyRead) ?? []
  return [
    ...patches.map((patch) => ({ patch, obstacles: formObstacles(tool, patch) })),
    ...contexts.flatMap((context) => new ObstacleFinder(tool, context).everywhere().found),
  ]
}

function refreshableIn(found: readonly Pick<ObstaclesInGroup, 'obstacles'>[]): Set<Hunk> {
  return new Set(found.flatMap(({ obstacles }) => obstacles.flatMap(({ refresh }) => refresh ?? [])))
}

function allHunksIn(patches: readonly QueuePatch[]): Hunk[] {
  return patches.flatMap(({ changes }) => changes).flatMap(({ hunks }) => hunks)
}
