// Tells `fix: refresh` which hunks the project's tool would refuse for a reason that fresh context can remove.
import type { Hunk } from '../../patch/patch.js'
import type { ProofContext } from '../../proof/coverage.js'
import { groupFiles } from '../../queue/file-groups.js'
import { changesOf, isWhole, type QueuePatch } from '../../queue/queue.js'
import { ObstacleFinder } from './find-obstacles.js'
import type { Tool } from './obstacle.js'
import { formObstacles } from './patch-form.js'

/** There is one context for each source. All valid selections are covered. */
export function hunksToRefresh(tool: Tool, contexts: readonly ProofContext[]): Set<Hunk> {
  const patches = contexts[0]?.queue.patches.filter(isWhole) ?? []
  const obstacles = [
    ...patches.flatMap((patch) => formObstacles(tool, patch)),
    ...contexts.flatMap((context) => {
      const finder = new ObstacleFinder(tool, context)
      return context.groups.flatMap((group) =>
        finder.underAll(group).found.flatMap(({ obstacles }) => obstacles),
      )
    }),
  ]
  return new Set(obstacles.flatMap(({ refresh }) => refresh ?? []))
}

/** Those of the `hunks` that the tool would still refuse once each patch is replaced by its rewritten form. */
export function stillRefused(
  tool: Tool,
  contexts: readonly ProofContext[],
  hunks: ReadonlySet<Hunk>,
  rewritten: ReadonlyMap<QueuePatch, QueuePatch>,
): Hunk[] {
  const [first] = contexts
  if (!first || hunks.size === 0) return []
  const hunksOf = (patches: readonly QueuePatch[]): Hunk[] =>
    patches.flatMap(changesOf).flatMap((change) => change.hunks)
  const patches = first.queue.patches.map((patch) => rewritten.get(patch) ?? patch)
  const queue = { ...first.queue, patches }
  const groups = groupFiles(patches)
  const refused = hunksToRefresh(
    tool,
    contexts.map((context) => ({ ...context, queue, groups })),
  )
  // A refresh keeps the number and the order of the hunks.
  const newHunks = hunksOf(patches)
  return hunksOf(first.queue.patches).filter((hunk, at) => hunks.has(hunk) && refused.has(newHunks[at]!))
}
