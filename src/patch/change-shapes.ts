// The shapes of a change's hunks, which it keeps from when they are first asked for.
import type { Change } from './changes.js'
import { shapeOf, type Shape } from './shape.js'

export function shapesOf(change: Change): readonly Shape[] {
  return (change.keptShapes ??= change.hunks.map((hunk) => shapeOf(hunk, change.reverse)))
}

/** Takes each hunk apart only once, where the changes are versions of each other and have most hunks in common. */
export function shareShapes(changes: readonly Change[]): void {
  const models = new Map<string, Shape>()
  for (const change of changes) {
    const { hunks, reverse } = change
    change.keptShapes ??= hunks.map((hunk) => {
      const model = models.get(hunk.body)
      if (
        model?.reverse === reverse &&
        model.hunk.crlf === hunk.crlf &&
        model.hunk.blankTail === hunk.blankTail
      ) {
        return model.copyFor(hunk)
      }
      const shape = shapeOf(hunk, reverse)
      models.set(hunk.body, shape)
      return shape
    })
  }
}

/** For changes that went on and are not needed again. Keeping every shape would double a long queue's memory. */
export function forgetShapes(changes: readonly Change[]): void {
  for (const change of changes) change.keptShapes = undefined
}
