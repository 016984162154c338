// Places the hunks of one diff in a weave, and then makes their edits there. patch/apply/apply-hunks.ts does the same
// under one selection, and the two must agree.
//
// A weave (weave.ts) is one copy of a file that stands for all its variants. A `Diagram` (guards/diagrams.ts) is a set
// of selections. Here `among` is always the set under which something is tried, and `when` the set under which one
// outcome holds. The weave's `scope` has the selections that still matter, which become fewer as patches fail.
import { remembered } from '../../collections.js'
import { NONE, not, type Diagram } from '../../guards/diagrams.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import { laterSearches, orderByHeaders, searchFor, type Search } from '../../patch/apply/search.js'
import type { Shape } from '../../patch/apply/shape.js'
import { shifted, type LineNumbers } from './line-numbers.js'
import { WovenLocator, type WovenCursor, type WovenPlace } from './locate.js'
import { whereAny, type Insertion, type Occurrence, type Weave, type WovenLine } from './weave.js'

/** A place where a hunk applies, and the search that found it, which says how much fuzz was needed. */
export interface WovenLanding extends WovenPlace {
  search: Search
}

/** What becomes of one hunk. Each selection that it was tried under has one landing, or else rejects the hunk. */
export interface PlacedHunk {
  /** Which of the diff's hunks it is. */
  index: number
  /** The selections that it was tried under. */
  among: Diagram
  landings: WovenLanding[]
  rejected: Diagram
  /** The selections under which it lands off its stated line, and matches in a second place too. */
  ambiguous: Diagram
}

/**
 * Finds the places of the hunks, and does not change the weave. `onReject` is called as soon as a hunk is rejected, so
 * that the scope can drop those selections before the next hunk is placed.
 */
export function placeHunksInWeave(
  weave: Weave,
  numbers: LineNumbers,
  change: Change,
  fuzz: number,
  among: Diagram,
  onReject?: (when: Diagram) => void,
): PlacedHunk[] {
  const { diagrams } = weave
  const shapes = shapesOf(change)
  const locator = new WovenLocator(weave, numbers)

  function placeInOrder(
    order: readonly number[],
    maxFuzz: number,
    when: Diagram,
    report?: typeof onReject,
  ): PlacedHunk[] {
    let cursors: WovenCursor[] = [{ when, offset: numbers.start, frozen: numbers.start }]
    return order.map((index) => {
      const hunk: PlacedHunk = { index, among: when, landings: [], rejected: NONE, ambiguous: NONE }
      const next = placeHunk(weave, locator, hunk, searchesFor(shapes, index, maxFuzz), cursors)
      if (hunk.rejected !== NONE) report?.(hunk.rejected)
      cursors = joinEqualCursors(weave, next, when)
      return hunk
    })
  }

  const asWritten = [...shapes.keys()]
  const byHeaders = orderByHeaders(shapes)
  if (!byHeaders) return placeInOrder(asWritten, fuzz, among, onReject)
  // Hunks that are written out of order are taken in the order of their line numbers, under the selections where all of
  // them then match exactly. So each hunk gets two entries, one for each order.
  const trial = placeInOrder(byHeaders, 0, among)
  const inexact = trial.reduce((all, { rejected }) => diagrams.or(all, rejected), NONE)
  return [
    ...placeInOrder(byHeaders, 0, diagrams.and(among, not(inexact)), onReject),
    ...placeInOrder(asWritten, fuzz, inexact, onReject),
  ]
}

/** The exact search comes first. The later ones are worked out only if they are asked for. */
function* searchesFor(shapes: readonly Shape[], index: number, maxFuzz: number): Generator<Search> {
  yield searchFor(shapes[index]!, 0)
  yield* laterSearches(shapes, index, maxFuzz)
}

/**
 * Makes the searches in turn, each under the selections for which the earlier ones found nothing, and records the
 * results in `hunk`. Returns the cursors for the next hunk.
 */
function placeHunk(
  weave: Weave,
  locator: WovenLocator,
  hunk: PlacedHunk,
  searches: Iterable<Search>,
  cursors: readonly WovenCursor[],
): WovenCursor[] {
  const { diagrams, scope } = weave
  const next: WovenCursor[] = []
  const reject = (cursor: WovenCursor): void => {
    hunk.rejected = diagrams.or(hunk.rejected, cursor.when)
    if (cursor.when !== NONE) next.push(cursor)
  }
  let unplaced = cursors
  for (const search of searches) {
    const matches = weave.matchesOf(search.wanted, hunk.among)
    unplaced = unplaced.flatMap((cursor) => {
      const places = locator.locate(search, matches, cursor).filter((place) => scope.matters(place.when))
      const found = whereAny(diagrams, places)
      if (search.finds === 'place') {
        for (const place of places) {
          hunk.landings.push({ ...place, search })
          next.push(cursorAfter(search, place, cursor))
        }
        hunk.ambiguous = diagrams.or(hunk.ambiguous, locator.whereAmbiguous(search, matches, places, cursor))
      } else {
        // The search found a sign that the hunk is already applied.
        reject({ ...cursor, when: found })
      }
      const rest = diagrams.and(cursor.when, not(found))
      return scope.matters(rest) ? [{ ...cursor, when: rest }] : []
    })
    if (unplaced.length === 0) break
  }
  unplaced.forEach(reject)
  return next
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
    // A line number is a line of the weave `plus` a constant, so equal keys mean equal numbers under every selection.
    const key = `${offset.line.index} ${offset.plus} ${frozen.line.index} ${frozen.plus}`
    byPlace.set(key, { ...cursor, when: weave.diagrams.or(byPlace.get(key)?.when ?? NONE, when) })
  }
  return simplifyCases(weave, [...byPlace.values()], among)
}

/**
 * Makes the diagrams of some alternative cases smaller, by changing them only for selections outside the scope. For
 * example, once x is known to fail, a hunk that applies "without x" may as well apply always. So a case with no
 * selection in the scope is dropped, and the first case takes over whatever the others leave of `among`.
 */
function simplifyCases<Case extends { when: Diagram }>(
  { diagrams, scope }: Weave,
  cases: readonly Case[],
  among: Diagram,
): Case[] {
  const [first, ...others] = cases.filter(({ when }) => scope.matters(when))
  if (!first) return []
  const widened = others.reduce((rest, other) => diagrams.and(rest, not(other.when)), among)
  const gained = diagrams.and(widened, not(first.when))
  return [scope.matters(gained) ? first : { ...first, when: widened }, ...others]
}

/** What one run of changed lines in a hunk does to the weave, over all the landings of that hunk. */
export interface WovenEdit {
  added: string
  /** The lines after which the added text goes. */
  anchors: Occurrence[]
  removals: Occurrence[]
}

/** One entry for each edit of the hunk. Landings that touch the same line are joined, which keeps diagrams small. */
export function wovenEditsOf(weave: Weave, { landings }: PlacedHunk): WovenEdit[] {
  const { diagrams } = weave
  return (landings[0]?.search.shape.edits ?? []).map(({ added }, index) => {
    const anchors = new Map<WovenLine, Occurrence>()
    const removals = new Map<WovenLine, Occurrence>()
    for (const { match, when, search } of landings) {
      const gather = (into: Map<WovenLine, Occurrence>, found: readonly Occurrence[]): void => {
        for (const { line, when: there } of found) {
          const known = remembered(into, line, () => ({ line, when: NONE }))
          // A line that is the only candidate is meant under all the selections of the landing.
          known.when = diagrams.or(known.when, found.length === 1 ? when : diagrams.and(when, there))
        }
      }
      const { at, removed } = search.shape.edits[index]!
      const end = at + removed - search.skipped
      for (const found of match.lines.slice(end - removed, end)) gather(removals, found)
      if (added === '') continue
      gather(anchors, match.lines[end - 1] ?? weave.neighbours({ line: match.first, when }, 'above'))
    }
    return { added, anchors: [...anchors.values()], removals: [...removals.values()] }
  })
}

export function applyToWeave(weave: Weave, hunks: readonly PlacedHunk[]): void {
  const edits = hunks.flatMap((hunk) =>
    wovenEditsOf(weave, hunk).map((edit) => ({ ...edit, among: hunk.among })),
  )
  const removals = edits.flatMap((edit) =>
    edit.removals.flatMap((removal) => simplifyCases(weave, [removal], edit.among)),
  )
  const insertions = edits.flatMap(({ anchors, added, among }) =>
    simplifyCases(weave, anchors, among).map(({ line, when }): Insertion => ({
      after: line,
      text: added,
      when,
    })),
  )
  weave.edit(removals, insertions)
}
