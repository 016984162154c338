// Places a hunk under all selections at once, by the rules of patch/apply/locate.ts. The two must change together,
// and seeded tests compare them.
//
// A `Weave` holds every version of the file at once (weave.ts has an example), and a `Diagram` is a set of selections.
// So where the plain matcher gives one line, this gives several places, each with the selections under which the hunk
// lands there.
import { NONE, not, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import type { Search } from '../../patch/apply/search.js'
import { shifted, type LineNumber, type LineNumbers } from './line-numbers.js'
import type { WovenMatch, Weave } from './weave.js'

/** The state after the earlier hunks of a diff, under some selections. */
export interface WovenCursor {
  when: Diagram
  /** How far the last hunk landed from its stated line. */
  offset: LineNumber
  /** The first line below the edits of the earlier hunks. */
  frozen: LineNumber
}

export interface WovenPlace {
  match: WovenMatch
  /** Where the hunk's first old line lands. */
  start: LineNumber
  when: Diagram
}

export class WovenLocator {
  private readonly diagrams: Diagrams

  constructor(
    private readonly weave: Weave,
    private readonly numbers: LineNumbers,
  ) {
    this.diagrams = weave.diagrams
  }

  /** `matches` are the occurrences of the hunk's old lines in the weave. Each selection gets at most one place. */
  locate(search: Search, matches: readonly WovenMatch[], cursor: WovenCursor): WovenPlace[] {
    const { diagrams, numbers, weave } = this
    const { shape, edge } = search
    const guess = shifted(cursor.offset, shape.start)
    const end = { line: weave.bottom, plus: 0 }
    if (shape.length === 0) {
      const inFile = numbers.atLeast([end], [guess], numbers.atLeast([guess], [cursor.frozen], cursor.when))
      return this.nearest(this.placesOf(search, matches, inFile), guess)
    }
    const all = this.placesOf(search, matches, cursor.when)
    if (search.finds === 'block') return this.firstOf(all)
    const places = narrowed(all, (place) => this.whereLowEnough(search, place, cursor, guess))
    if (!edge) return this.nearest(places, guess)
    const atEdge = narrowed(places, ({ start, when }) =>
      edge === 'start'
        ? numbers.atLeast([numbers.fixed(0)], [start], when)
        : numbers.atLeast([shifted(start, shape.length)], [end], when),
    )
    const elsewhere = atEdge.reduce((rest, { when }) => diagrams.and(rest, not(when)), cursor.when)
    const stays = ({ start, when }: WovenPlace): Diagram =>
      numbers.same(start, guess, diagrams.and(when, elsewhere))
    return this.firstOf([...atEdge, ...(search.mayStay ? narrowed(places, stays) : [])])
  }

  /** The selections under which the hunk lands off its stated line, and matches in a second place too. */
  whereAmbiguous(
    search: Search,
    matches: readonly WovenMatch[],
    places: readonly WovenPlace[],
    cursor: WovenCursor,
  ): Diagram {
    const { diagrams, numbers } = this
    if (matches.length < 2 || search.edge || search.wanted === '') return NONE
    const open = narrowed(this.placesOf(search, matches, cursor.when), (place) =>
      this.whereEditsAreBelowCursor(search, place, cursor),
    )
    let [once, twice] = [NONE, NONE]
    for (const { when } of open) {
      ;[once, twice] = [diagrams.or(once, when), diagrams.or(twice, diagrams.and(once, when))]
    }
    // A hunk that matches twice is still not ambiguous if the place where it lands is its stated line.
    const stated = numbers.fixed(search.shape.start)
    return places.reduce(
      (rest, { start, when }) =>
        diagrams.and(rest, not(numbers.same(start, stated, diagrams.and(when, twice)))),
      twice,
    )
  }

  private placesOf({ skipped }: Search, matches: readonly WovenMatch[], among: Diagram): WovenPlace[] {
    this.diagrams.meter(matches.length)
    const places = matches.map((match) => ({
      match,
      start: { line: match.first, plus: -skipped },
      when: match.when,
    }))
    return narrowed(places, ({ when }) => this.diagrams.and(when, among))
  }

  private whereEditsAreBelowCursor(
    { shape }: Search,
    { start, when }: WovenPlace,
    { frozen }: WovenCursor,
  ): Diagram {
    const { numbers } = this
    return numbers.atLeast(
      [start],
      [numbers.fixed(0)],
      numbers.atLeast([shifted(start, shape.lead)], [frozen], when),
    )
  }

  /** Context may overlap an earlier hunk's changes only if the header puts it there. */
  private whereLowEnough(search: Search, place: WovenPlace, cursor: WovenCursor, guess: LineNumber): Diagram {
    const { diagrams, numbers } = this
    const clear = numbers.atLeast([place.start], [cursor.frozen], place.when)
    const overlapping = this.whereEditsAreBelowCursor(
      search,
      { ...place, when: diagrams.and(place.when, not(clear)) },
      cursor,
    )
    return diagrams.or(clear, numbers.atLeast([place.start], [guess], overlapping))
  }

  /** From the top down, a place is passed over if the next one that matches is as near to the guess. */
  private nearest(places: readonly WovenPlace[], guess: LineNumber): WovenPlace[] {
    const { diagrams, numbers } = this
    const kept = narrowed(places, ({ start, when }, at) => {
      let [stays, alone] = [when, when]
      for (let next = at + 1; next < places.length && alone !== NONE; next++) {
        const rival = places[next]!
        const passed = numbers.atLeast([guess, guess], [start, rival.start], diagrams.and(alone, rival.when))
        stays = diagrams.and(stays, not(passed))
        alone = diagrams.and(alone, not(rival.when))
      }
      return stays
    })
    return this.firstOf(kept)
  }

  private firstOf(places: readonly WovenPlace[]): WovenPlace[] {
    const { diagrams } = this
    let taken = NONE
    return narrowed(places, ({ when }, at) => {
      const own = diagrams.and(when, not(taken))
      if (at + 1 < places.length) taken = diagrams.or(taken, when)
      return own
    })
  }
}

function narrowed(
  places: readonly WovenPlace[],
  narrow: (place: WovenPlace, at: number) => Diagram,
): WovenPlace[] {
  return places
    .map((place, at) => ({ ...place, when: narrow(place, at) }))
    .filter(({ when }) => when !== NONE)
}
