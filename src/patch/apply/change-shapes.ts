// The shapes of a change's hunks, which it keeps from when they are first asked for.
import type { Change } from '../changes.js'
import { roughKey, type Hunk } from '../patch.js'
import { shapeOf, type Shape } from './shape.js'

export function shapesOf(change: Change): readonly Shape[] {
  return (change.keptShapes ??= change.hunks.map((hunk) => shapeOf(hunk, change.reverse)))
}

/**
 * Takes each hunk apart only once, where the changes are versions of each other and have most hunks in common. Those
 * that have all in common, at the same lines, get one list of shapes, and so share what is remembered under it.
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

/** For changes that went on and are not needed again. Keeping every shape would double a long queue's memory. */
export function forgetShapes(changes: readonly Change[]): void {
  for (const change of changes) change.keptShapes = undefined
}
