// Places the hunks of one diff in a weave, as patch/apply/apply-hunks.ts does in one file.
import { remembered } from '../../collections.js'
import { NONE, not, type Diagram } from '../../guards/diagrams.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { laterSearches, orderByHeaders, searchFor, type Search } from '../../patch/apply/search.js'
import { shifted, type LineNumbers } from './line-numbers.js'
import { WovenLocator, type WovenCursor, type WovenPlace } from './locate.js'
import type { Insertion, Occurrence, Weave, WovenLine } from './weave.js'

export interface WovenLanding extends WovenPlace {
  search: Search
}

export interface PlacedHunk {
  index: number
  landings: WovenLanding[]
  rejected: Diagram
  /** The selections that it was tried under. */
  among: Diagram
  ambiguous: Diagram
}

/** The weave is not changed. Hunks that are out of order are tried in two orders, and get an entry for each. */
export function placeHunksInWeave(
  weave: Weave,
  numbers: LineNumbers,
  change: Change,
  fuzz: number,
  among: Diagram,
  onReject?: (when: Diagram) => void,
): PlacedHunk[] {
  const { diagrams, scope } = weave
  const shapes = shapesOf(change)
  const locator = new WovenLocator(weave, numbers)

  function inOrder(order: readonly number[], maxFuzz: number, when: Diagram, isFinal = true): PlacedHunk[] {
    let cursors: WovenCursor[] = [{ when, offset: numbers.fixed(0), frozen: numbers.fixed(0) }]
    return order.map((index) => {
      const hunk: PlacedHunk = { index, landings: [], among: when, rejected: NONE, ambiguous: NONE }
      const next: WovenCursor[] = []
      let waiting = cursors
      const attempt = (search: Search): void => {
        const matches = weave.matchesOf(search.wanted, when)
        waiting = waiting.flatMap((cursor) => {
          const places = locator.locate(search, matches, cursor).filter((place) => scope.matters(place.when))
          const found = places.reduce((all, place) => diagrams.or(all, place.when), NONE)
          if (search.finds === 'place') {
            for (const place of places) {
              hunk.landings.push({ ...place, search })
              next.push(cursorAfter(search, place, cursor))
            }
            hunk.ambiguous = diagrams.or(
              hunk.ambiguous,
              locator.whereAmbiguous(search, matches, places, cursor),
            )
          } else reject({ ...cursor, when: found })
          const rest = diagrams.and(cursor.when, not(found))
          return scope.matters(rest) ? [{ ...cursor, when: rest }] : []
        })
      }
      const reject = (cursor: WovenCursor): void => {
        hunk.rejected = diagrams.or(hunk.rejected, cursor.when)
        if (cursor.when !== NONE) next.push(cursor)
      }
      attempt(searchFor(shapes[index]!, 0))
      if (waiting.length > 0) {
        for (const search of laterSearches(shapes, index, maxFuzz)) {
          if (waiting.length > 0) attempt(search)
        }
      }
      waiting.forEach(reject)
      if (isFinal && hunk.rejected !== NONE) onReject?.(hunk.rejected)
      cursors = joinEqualCursors(weave, next, when)
      return hunk
    })
  }

  const order = orderByHeaders(shapes)
  if (!order) return inOrder([...shapes.keys()], fuzz, among)
  const asWritten = inOrder(order, 0, among, false).reduce(
    (all, { rejected }) => diagrams.or(all, rejected),
    NONE,
  )
  return [
    ...inOrder(order, 0, diagrams.and(among, not(asWritten))),
    ...inOrder([...shapes.keys()], fuzz, asWritten),
  ]
}

function cursorAfter({ shape }: Search, { start, when }: WovenPlace, { frozen }: WovenCursor): WovenCursor {
  const offset = shifted(start, -shape.start)
  return {
    when,
    offset,
    frozen: shape.edits.length > 0 ? shifted(start, shape.length - shape.trail) : frozen,
  }
}

function joinEqualCursors(weave: Weave, cursors: readonly WovenCursor[], among: Diagram): WovenCursor[] {
  const byPlace = new Map<string, WovenCursor>()
  for (const cursor of cursors) {
    const { offset, frozen, when } = cursor
    const key = `${offset.line.index} ${offset.plus} ${frozen.line.index} ${frozen.plus}`
    byPlace.set(key, { ...cursor, when: weave.diagrams.or(byPlace.get(key)?.when ?? NONE, when) })
  }
  return simplifyCases(weave, [...byPlace.values()], among)
}

/** Drops the cases that no longer matter. The first takes over their selections, which keeps its diagram small. */
function simplifyCases<Case extends { when: Diagram }>(
  { diagrams, scope }: Weave,
  cases: readonly Case[],
  among: Diagram,
): Case[] {
  const [first, ...others] = cases.filter(({ when }) => scope.matters(when))
  if (!first) return []
  const when = others.reduce((rest, other) => diagrams.and(rest, not(other.when)), among)
  return [scope.matters(diagrams.and(when, not(first.when))) ? first : { ...first, when }, ...others]
}

/**
 * What one run of changed lines does to the weave. Landings at the same line are joined, which keeps diagrams small.
 */
export interface WovenEdit {
  added: string
  /** The lines that the new ones follow. */
  anchors: Occurrence[]
  removals: Occurrence[]
}

export function wovenEditsOf(weave: Weave, { landings }: PlacedHunk): WovenEdit[] {
  const { diagrams } = weave
  return (landings[0]?.search.shape.edits ?? []).map(({ added }, index) => {
    const anchors = new Map<WovenLine, Occurrence>()
    const removals = new Map<WovenLine, Occurrence>()
    for (const { match, when, search } of landings) {
      const gather = (into: Map<WovenLine, Occurrence>, found: readonly Occurrence[]): void => {
        for (const { line, when: there } of found) {
          const known = remembered(into, line, () => ({ line, when: NONE }))
          known.when = diagrams.or(known.when, found.length === 1 ? when : diagrams.and(when, there))
        }
      }
      const { at, removed } = search.shape.edits[index]!
      const end = at + removed - search.skipped
      for (const found of match.lines.slice(end - removed, end)) gather(removals, found)
      if (added !== '')
        gather(anchors, match.lines[end - 1] ?? weave.neighbours({ line: match.first, when }, -1))
    }
    return { added, anchors: [...anchors.values()], removals: [...removals.values()] }
  })
}

/** Makes the edits of the hunks where they landed. */
export function applyToWeave(weave: Weave, hunks: readonly PlacedHunk[]): void {
  const edits = hunks.flatMap((hunk) =>
    wovenEditsOf(weave, hunk).map((edit) => ({ ...edit, among: hunk.among })),
  )
  weave.edit(
    edits.flatMap(({ removals, among }) =>
      removals.flatMap((removal) => simplifyCases(weave, [removal], among)),
    ),
    edits.flatMap(({ anchors, added, among }) =>
      simplifyCases(weave, anchors, among).map(({ line, when }): Insertion => ({
        after: line,
        text: added,
        when,
      })),
    ),
  )
}
