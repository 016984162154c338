// Gives the shapes of a change's hunks, and caches them on the change.
import type { Change } from '../changes.js'
import type { Hunk } from '../patch.js'
import { shapeOf, type Shape } from './shape.js'

export function shapesOf(change: Change): readonly Shape[] {
  return (change.keptShapes ??= change.hunks.map((hunk) => shapeOf(hunk, change.reverse)))
}

/**
 * For changes that are versions of each other, and so have most hunks in common. Each hunk is taken apart only once,
 * and changes with the same hunks at the same lines get one list of shapes, under which they share cached results.
 * Together with HunkResults, this saves a fifth of the time on DCEVM's queue.
 */
export function shareShapes(changes: readonly Change[]): void {
  const models = new Map<string | number, Shape>()
  const byPlaces = new Map<string, readonly Shape[]>()
  for (const change of changes) {
    const { hunks, reverse } = change
    const isOf = (shape: Shape | undefined, { body, crlf, blankTail }: Hunk): shape is Shape =>
      shape?.reverse === reverse &&
      shape.hunk.body === body &&
      shape.hunk.crlf === crlf &&
      shape.hunk.blankTail === blankTail
    const places = hunks
      .map(({ oldStart, newStart, body }) => `${oldStart} ${newStart} ${body.length}`)
      .join()
    const twin = byPlaces.get(places)
    if (twin && hunks.every((hunk, at) => isOf(twin[at], hunk))) change.keptShapes ??= twin
    change.keptShapes ??= hunks.map((hunk) => {
      const model = models.get(roughKey(hunk))
      if (isOf(model, hunk)) return model.copyFor(hunk)
      const shape = shapeOf(hunk, reverse)
      models.set(roughKey(hunk), shape)
      return shape
    })
    byPlaces.set(places, change.keptShapes)
  }
}

/** The same for hunks with the same body, and seldom for others of a file. Hashing a long body would take longer. */
function roughKey({ body }: Hunk): string | number {
  return body.length > 300 ? body.length * 256 + body.charCodeAt(body.length >> 1) : body
}

/** For changes that have applied and are not needed again. Keeping every shape would double a long queue's memory. */
export function forgetShapes(changes: readonly Change[]): void {
  for (const change of changes) change.keptShapes = undefined
}
