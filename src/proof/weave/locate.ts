// Finds where one hunk lands under all selections at once, by the rules of patch/apply/locate.ts. The two must change
// together, and seeded tests compare them.
//
// A `Weave` holds every version of the file at once (weave.ts has an example), and a `Diagram` is a set of selections.
// So where the ordinary matcher gives one line, this gives several places, each with the selections under which the
// hunk lands there. Say that a hunk's header names line 50, and the hunk matches near line 20 always, and near line 55
// with guard x. It then lands near line 55 with x, and near line 20 without x.
import { NONE, not, type Diagram, type Diagrams } from '../../guards/diagrams.js'
import type { Search } from '../../patch/apply/search.js'
import { shifted, type LineNumber, type LineNumbers } from './line-numbers.js'
import type { Weave, WovenMatch } from './weave.js'

/** How far the earlier hunks of a diff have got, under the selections `when`. See `Cursor` in the ordinary matcher. */
export interface WovenCursor {
  when: Diagram
  /** How far the last hunk landed from its stated line. */
  offset: LineNumber
  /** The first line below the edits of the earlier hunks. The next hunk may change nothing above it. */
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

  /** `matches` are those of `search.wanted` in the weave. Each selection gets at most one place. */
  locate(search: Search, matches: readonly WovenMatch[], cursor: WovenCursor): WovenPlace[] {
    const { diagrams, numbers } = this
    const { shape, edge } = search
    const guess = shifted(cursor.offset, shape.start)
    // A hunk without old lines matches anywhere, so it goes to the guessed line if that is in the file and not frozen.
    if (shape.length === 0) {
      const inFile = numbers.atLeast(numbers.end, guess, numbers.atLeast(guess, cursor.frozen, cursor.when))
      return this.nearest(this.placesOf(search, matches, inFile), guess)
    }
    const all = this.placesOf(search, matches, cursor.when)
    if (search.finds === 'block') return this.firstOf(all)
    const places = narrowed(all, (place) => this.whereLowEnough(search, place, cursor, guess))
    if (!edge) return this.nearest(places, guess)

    // The hunk belongs at one end of the file. Where it does not match there, it may be allowed at the guessed line.
    const atEdge = narrowed(places, ({ start, when }) =>
      edge === 'start'
        ? numbers.atLeast(numbers.start, start, when)
        : numbers.atLeast(shifted(start, shape.length), numbers.end, when),
    )
    const notAtEdge = atEdge.reduce((rest, { when }) => diagrams.and(rest, not(when)), cursor.when)
    const whereAtGuess = ({ start, when }: WovenPlace): Diagram =>
      numbers.same(start, guess, diagrams.and(when, notAtEdge))
    return this.firstOf([...atEdge, ...(search.mayStay ? narrowed(places, whereAtGuess) : [])])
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
    const candidates = narrowed(this.placesOf(search, matches, cursor.when), (place) =>
      this.whereEditsAreBelowCursor(search, place, cursor),
    )
    let [once, twice] = [NONE, NONE]
    for (const { when } of candidates) {
      twice = diagrams.or(twice, diagrams.and(once, when))
      once = diagrams.or(once, when)
    }
    // A hunk that matches twice is still not ambiguous if the place where it lands is its stated line.
    const stated = numbers.fixed(search.shape.start)
    return places.reduce(
      (rest, { start, when }) =>
        diagrams.and(rest, not(numbers.same(start, stated, diagrams.and(when, twice)))),
      twice,
    )
  }

  /** Where the hunk would start for each match. With fuzz, that is some lines above the match. */
  private placesOf({ skipped }: Search, matches: readonly WovenMatch[], among: Diagram): WovenPlace[] {
    this.diagrams.meter(matches.length)
    const places = matches.map((match) => ({
      match,
      start: { line: match.first, plus: -skipped },
      when: match.when,
    }))
    return narrowed(places, ({ when }) => this.diagrams.and(when, among))
  }

  /** The selections of the place under which the hunk starts inside the file, and edits no frozen line. */
  private whereEditsAreBelowCursor(
    { shape }: Search,
    { start, when }: WovenPlace,
    { frozen }: WovenCursor,
  ): Diagram {
    const { numbers } = this
    const editsAreBelow = numbers.atLeast(shifted(start, shape.lead), frozen, when)
    return numbers.atLeast(start, numbers.start, editsAreBelow)
  }

  /**
   * The selections under which the place is far enough below the earlier hunks. The hunk's context may overlap their
   * edits, but only if the place is not above the guessed line.
   */
  private whereLowEnough(search: Search, place: WovenPlace, cursor: WovenCursor, guess: LineNumber): Diagram {
    const { diagrams, numbers } = this
    const clear = numbers.atLeast(place.start, cursor.frozen, place.when)
    const overlapping = this.whereEditsAreBelowCursor(
      search,
      { ...place, when: diagrams.and(place.when, not(clear)) },
      cursor,
    )
    return diagrams.or(clear, numbers.atLeast(place.start, guess, overlapping))
  }

  /**
   * Gives each selection to its place that is nearest to the guess, and in a tie to the later one. Going from the top
   * down, a place loses to the next place of the same selection if the midpoint of the two is not below the guess.
   */
  private nearest(places: readonly WovenPlace[], guess: LineNumber): WovenPlace[] {
    const { diagrams, numbers } = this
    const unbeaten = narrowed(places, ({ start, when }, at) => {
      let stays = when
      let noRivalYet = when
      for (let next = at + 1; next < places.length && noRivalYet !== NONE; next++) {
        const rival = places[next]!
        const meetsRival = diagrams.and(noRivalYet, rival.when)
        const loses = numbers.sumAtLeast([guess, guess], [start, rival.start], meetsRival)
        stays = diagrams.and(stays, not(loses))
        noRivalYet = diagrams.and(noRivalYet, not(rival.when))
      }
      return stays
    })
    return this.firstOf(unbeaten)
  }

  /** Gives each selection to the first of the places that has it. */
  private firstOf(places: readonly WovenPlace[]): WovenPlace[] {
    const { diagrams } = this
    let claimed = NONE
    return narrowed(places, ({ when }, at) => {
      const own = diagrams.and(when, not(claimed))
      if (at + 1 < places.length) claimed = diagrams.or(claimed, when)
      return own
    })
  }
}

/** Gives each place the selections that `narrow` returns for it, and leaves out a place that has none left. */
function narrowed(
  places: readonly WovenPlace[],
  narrow: (place: WovenPlace, at: number) => Diagram,
): WovenPlace[] {
  return places
    .map((place, at) => ({ ...place, when: narrow(place, at) }))
    .filter(({ when }) => when !== NONE)
}
