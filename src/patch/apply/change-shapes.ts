// Gives the shapes of a change's hunks, and caches them on the change. A shape is a hunk taken apart; see shape.ts.
//
// `shareShapes` and `forgetShapes` only save time and memory. With or without them, `shapesOf` gives the same lines,
// edits and line numbers.
import type { Change } from '../changes.js'
import type { Hunk } from '../patch.js'
import { shapeOf, type Shape } from './shape.js'

/** Returns the shape of each hunk, in the direction that the change is applied. */
export function shapesOf(change: Change): readonly Shape[] {
  return (change.cachedShapes ??= change.hunks.map((hunk) => shapeOf(hunk, change.reverse)))
}

/**
 * Fills the cache for changes that have most hunks in common, such as the versions of one patch for several releases.
 * Hunks with the same lines are taken apart only once. Changes with the same hunks at the same line numbers get one
 * list of shapes, so they also share their entries in `HunkResults`. Together, these two caches save a fifth of the
 * time on DCEVM's queue.
 */
export function shareShapes(changes: readonly Change[]): void {
  // Different hunks can have the same key in either map, so `isShapeOf` confirms each hit.
  const models = new Map<string | number, Shape>()
  const byHeaders = new Map<string, readonly Shape[]>()
  for (const change of changes) {
    const { hunks, reverse } = change
    const isShapeOf = (shape: Shape | undefined, { body, crlf, blankTail }: Hunk): shape is Shape =>
      shape?.reverse === reverse &&
      shape.hunk.body === body &&
      shape.hunk.crlf === crlf &&
      shape.hunk.blankTail === blankTail
    const headers = hunks
      .map(({ oldStart, newStart, body }) => `${oldStart} ${newStart} ${body.length}`)
      .join()
    const earlier = byHeaders.get(headers)
    if (earlier && hunks.every((hunk, at) => isShapeOf(earlier[at], hunk))) change.cachedShapes ??= earlier
    change.cachedShapes ??= hunks.map((hunk) => {
      const model = models.get(cheapKeyOf(hunk))
      if (isShapeOf(model, hunk)) return model.copyFor(hunk)
      const shape = shapeOf(hunk, reverse)
      models.set(cheapKeyOf(hunk), shape)
      return shape
    })
    byHeaders.set(headers, change.cachedShapes)
  }
}

/** Returns a key that is equal for equal bodies, and seldom for others. A long body would be slow to hash as a key. */
function cheapKeyOf({ body }: Hunk): string | number {
  return body.length > 300 ? body.length * 256 + body.charCodeAt(body.length >> 1) : body
}

/** Frees the shapes of changes that have been applied. Keeping every shape would double a long queue's memory. */
export function forgetShapes(changes: readonly Change[]): void {
  for (const change of changes) change.cachedShapes = undefined
}
