// Works out where in a file a hunk belongs, so that similar code elsewhere is not mistaken for it when qgate asks
// whether the source already has the hunk. The previous source tells that best. Without it, the name of the function
// that the hunk changes still narrows it down.
import { addTo, firstAtLeast, remembered } from '../../collections.js'
import { originalRangeOf, type ExactResult } from '../../patch/already-applied/look-alike.js'
import type { KnownPlaces } from '../../patch/already-applied/presence.js'
import { linesOfShape } from '../../patch/apply/hunk-lines.js'
import { splitLines, type LineRange } from '../../patch/apply/shape.js'
import type { Hunk } from '../../patch/patch.js'
import type { Lines } from '../../patch/pieces/lines.js'
import type { Pieces } from '../../patch/pieces/pieces.js'
import type { QueuePatch } from '../../queue/queue.js'
import type { FollowedHunk, FollowedPatch } from '../follow/followed.js'
import { findWrongFunction, functionDefinedBy, functionNamedByHeading } from '../hunk-heading.js'

/** The lines at which the functions of a text start, counted from 0. */
interface Definitions {
  all: number[]
  byName: Map<string, number[]>
}

const definitionsByText = new WeakMap<Lines, Definitions>()

/** `followed` is what became of the patch's hunks since the previous source, if that is known. */
export function knownPlacesOf(patch: QueuePatch, followed: FollowedPatch | undefined): KnownPlaces {
  const byHunk = followedByHunk(followed)
  return {
    isStillToChange: (hunk) => isStillToChange(byHunk.get(hunk)),
    compare(result, file) {
      const own = byHunk.get(result.hunk)
      if (!own || own.state === 'unclear') return compareWithFunction(patch, result, file)
      const { start, shape } = result
      // These are the result's lines without their context, numbered as in the unpatched source.
      const changed = originalRangeOf(file, start + shape.lead, start + shape.reversed.length - shape.trail)
      const isWithin =
        own.path === own.previousPath && changed.start <= own.lines.end && changed.end >= own.lines.start
      if (!isWithin) return 'elsewhere'
      // Lines that upstream rewrote are followed less surely, so similar code may still be the right place.
      if (own.state === 'conflict') return compareWithFunction(patch, result, file)
      // The result is at the hunk's own place. An empty range leaves nowhere to search for similar code.
      return { start: changed.start, end: changed.start }
    },
  }
}

export function followedByHunk(followed: FollowedPatch | undefined): Map<Hunk, FollowedHunk> {
  return new Map(
    followed?.hunks.flatMap((each) =>
      each.index === undefined ? [] : [[each.change.hunks[each.index]!, each]],
    ),
  )
}

/** Whether upstream has left the lines alone that the hunk changes. */
export function isStillToChange(hunk: FollowedHunk | undefined): boolean {
  return hunk?.state === 'unchanged' || hunk?.state === 'context-changed'
}

/**
 * Returns `elsewhere` if the result is in the wrong function, and the lines around the hunk's own function if it is in
 * those. That is the last one that the hunk opens up to its first change, or else the one that its `@@` heading names.
 * Undefined in any other case, or if the file does not define that function exactly once.
 */
function compareWithFunction(
  patch: QueuePatch,
  { hunk, shape, start }: ExactResult,
  file: Pieces,
): 'elsewhere' | LineRange | undefined {
  if (findWrongFunction(patch, hunk, shape, file, start)) return 'elsewhere'
  const upToFirstChange = linesOfShape(shape).before.slice(0, shape.lead + 1)
  const name = upToFirstChange.map(functionDefinedBy).findLast(Boolean) ?? functionNamedByHeading(patch, hunk)
  if (name === undefined) return undefined

  const { all, byName } = remembered(definitionsByText, file.original, definitionsIn)
  const [definition, secondDefinition] = byName.get(name) ?? []
  if (definition === undefined || secondDefinition !== undefined) return undefined
  const nextDefinition = all[firstAtLeast(all, definition + 1)] ?? file.original.count
  const bounds = { start: Math.max(0, definition - shape.lead), end: nextDefinition + shape.length }
  const found = originalRangeOf(file, start + shape.lead, start + shape.lead)
  return found.end >= bounds.start && found.start <= nextDefinition + shape.lead ? bounds : undefined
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
