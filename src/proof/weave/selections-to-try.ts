// Collects selections under which a hunk in a weave needs fuzz, matches twice, or lands in another part of the file
// than under other selections. The caller tries them with the ordinary matcher, so that every finding comes from a real
// attempt.
import type { Diagram } from '../../guards/diagrams.js'
import type { Selection } from '../../guards/guard.js'
import type { PlacedHunk, WovenLanding } from './place-hunks.js'
import { whereAny, type Scope } from './weave.js'

export class SelectionsToTry {
  readonly selections: Selection[] = []
  /** Whether a selection may not show what it was picked for, since a comparison of line numbers was left open. */
  isInDoubt = false

  constructor(private readonly scope: Scope) {}

  addFor({ landings, ambiguous }: PlacedHunk): void {
    const { diagrams } = this.scope
    const fuzzy = landings.filter(({ search }) => search.fuzz > 0)
    this.add(whereAny(diagrams, fuzzy))
    this.add(ambiguous)
    const byOrigin = landings.toSorted((a, b) => originOf(a) - originOf(b))
    const [highest, lowest] = [byOrigin[0], byOrigin.at(-1)]
    if (!highest || originOf(highest) === originOf(lowest!)) return
    this.add(highest.when)
    this.add(lowest!.when)
  }

  /** Adds one of the smallest selections in the set, if the set has any that matter. */
  private add(when: Diagram): void {
    const { scope } = this
    if (!scope.matters(when)) return
    const sure = scope.example(scope.diagrams.surely(when))
    this.isInDoubt ||= !sure
    this.selections.push(new Set(sure ?? scope.example(when)))
  }
}

/** The line of the unpatched file at which the hunk's first edit lies, roughly. */
function originOf({ match, search }: WovenLanding): number {
  const atEdit = match.lines[search.shape.lead - search.skipped] ?? match.lines.at(-1)!
  return atEdit[0]!.line.origin
}
