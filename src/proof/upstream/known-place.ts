// Narrows down the place that a hunk was written for, by the function that it names.
import { addTo, firstAtLeast, remembered } from '../../collections.js'
import { originalRangeOf } from '../../patch/already-applied/look-alike.js'
import type { PlaceCheck } from '../../patch/already-applied/presence.js'
import { linesOfShape } from '../../patch/apply/hunk-lines.js'
import { splitLines } from '../../patch/apply/shape.js'
import type { Lines } from '../../patch/pieces/lines.js'
import type { QueuePatch } from '../../queue/queue.js'
import { findWrongFunction, functionDefinedBy, functionNamedByHeading } from '../hunk-heading.js'

/** The lines at which the functions of a text start, counted from 0. */
interface Definitions {
  all: number[]
  byName: Map<string, number[]>
}

const definitionsByText = new WeakMap<Lines, Definitions>()

/** A hunk belongs to the last function that its context opens, or else to the one that its `@@` heading names. */
export function placeByFunction(patch: QueuePatch): PlaceCheck {
  return ({ hunk, shape, start }, file) => {
    // The shape may be shared with another patch, and the heading has to be read from this one.
    if (findWrongFunction(patch, shape.copyFor(hunk), file, start)) return 'elsewhere'
    const opened = linesOfShape(shape)
      .before.slice(0, shape.lead + 1)
      .map(functionDefinedBy)
      .findLast(Boolean)
    const name = opened ?? functionNamedByHeading(patch, hunk)
    if (name === undefined) return undefined

    const { all, byName } = remembered(definitionsByText, file.original, definitionsIn)
    const [definition, namesake] = byName.get(name) ?? []
    if (definition === undefined || namesake !== undefined) return undefined
    const next = all[firstAtLeast(all, definition + 1)] ?? file.original.count
    const bounds = { start: Math.max(0, definition - shape.lead), end: next + shape.length }
    const found = originalRangeOf(file, start + shape.lead, start + shape.lead)
    return found.end >= bounds.start && found.start <= next + shape.lead ? bounds : undefined
  }
}

function definitionsIn({ text }: Lines): Definitions {
  const definitions: Definitions = { all: [], byName: new Map() }
  splitLines(text).forEach((line, at) => {
    const name = functionDefinedBy(line)
    if (name === undefined) return
    definitions.all.push(at)
    addTo(definitions.byName, name, at)
  })
  return definitions
}
