// Selections under which a woven hunk needs fuzz, fits twice or lands elsewhere. They are then tried for real.
import { NONE, type Diagram } from '../../guards/diagrams.js'
import { NO_SELECTIONS } from '../../guards/families.js'
import type { Selection } from '../../guards/guard.js'
import type { Frontier } from './frontier.js'
import type { PlacedHunk, WovenLanding } from './place-hunks.js'

export class Leads {
  readonly selections: Selection[] = []
  /** Whether a lead depends on a comparison that was left open. */
  isInDoubt = false

  constructor(private readonly frontier: Frontier) {}

  follow({ landings, ambiguous }: PlacedHunk): void {
    const { diagrams } = this.frontier
    const fuzzy = landings.filter(({ search }) => search.fuzz > 0)
    this.add(fuzzy.reduce((all, { when }) => diagrams.or(all, when), NONE))
    this.add(ambiguous)
    const byOrigin = landings.toSorted((a, b) => originOf(a) - originOf(b))
    const [highest, lowest] = [byOrigin[0], byOrigin.at(-1)]
    if (!highest || originOf(highest) === originOf(lowest!)) return
    this.add(highest.when)
    this.add(lowest!.when)
  }

  private add(when: Diagram): void {
    const { frontier } = this
    if (!frontier.matters(when)) return
    const sure = frontier.smallestSure(when)
    this.isInDoubt ||= sure === NO_SELECTIONS
    const [guards] = frontier.families.members(
      sure === NO_SELECTIONS ? frontier.smallestPossible(when) : sure,
    )
    this.selections.push(new Set(guards))
  }
}

/** Roughly the line of the source at the hunk's first edit. */
function originOf({ run, search }: WovenLanding): number {
  const atEdit = run.lines[search.shape.lead - search.skipped] ?? run.lines.at(-1)!
  return atEdit[0]!.line.origin
}
