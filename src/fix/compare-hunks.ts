// The promise of `refresh` and `offsets`: each rewritten hunk edits the same lines as before, under every selection.
import { NONE, not, type Diagram } from '../guards/diagrams.js'
import type { Selection } from '../guards/guard.js'
import type { Change } from '../patch/changes.js'
import type { Hunk } from '../patch/patch.js'
import type { ProofContext } from '../proof/coverage.js'
import { Exclusions } from '../proof/exclusions.js'
import { SelectionsToTry } from '../proof/weave/selections-to-try.js'
import { editsOf, placeHunks, type PlacedHunk } from '../proof/weave/place-hunks.js'
import type { PlacedChange } from '../proof/weave/weave-steps.js'
import type { FileGroup } from '../queue/file-groups.js'
import { editLineOf, landingOf, type Sightings } from './sightings.js'

/** The new form of each change of a rewritten patch. */
export type Rewritten = ReadonlyMap<Change, Change>

/** A change of which some hunks were rewritten. */
export interface Suspect {
  change: Change
  /** The indexes of those hunks, and whether each is meant to need no fuzz now. */
  edited: ReadonlyMap<number, boolean>
}

const ELSEWHERE = 'it would then land elsewhere under some selection'
const TWICE = 'it would then fit more than one place'

/** The rewritten hunks that break the promise under the selections that were seen, each with words to follow "because". */
export function offenders(
  suspects: readonly Suspect[],
  rewritten: Rewritten,
  old: Sightings,
  fresh: Sightings,
): Map<Hunk, string> {
  const found = new Map<Hunk, string>()
  for (const { change, edited } of suspects) {
    const now = rewritten.get(change)!
    const meetings = fresh.meetings.get(now) ?? []
    const faultOf = (index: number): string | undefined => {
      if (fresh.ambiguous.has(now.hunks[index]!) && !old.ambiguous.has(change.hunks[index]!)) return TWICE
      const stays = (old.meetings.get(change) ?? []).every((meeting, at) => {
        const [was, is] = [landingOf(meeting, index), meetings[at] && landingOf(meetings[at], index)]
        return (
          was &&
          is &&
          editLineOf(was) === editLineOf(is) &&
          is.search.fuzz <= (edited.get(index) ? 0 : was.search.fuzz)
        )
      })
      return stays ? undefined : ELSEWHERE
    }
    const index = change.hunks.findIndex((_, at) => faultOf(at))
    if (index < 0) continue
    // A hunk that was not rewritten is looked for from where the one before it landed.
    const guilty = [...edited.keys()].findLast((at) => at <= index) ?? [...edited.keys()][0]!
    // What follows in the file has met other lines than it will once this hunk is put back.
    return found.set(
      change.hunks[guilty]!,
      guilty === index ? faultOf(index)! : 'another hunk would then land elsewhere',
    )
  }
  if (old.results.every((result, at) => result === undefined || result === fresh.results[at])) return found
  for (const { change, edited } of suspects) {
    for (const index of edited.keys()) {
      found.set(change.hunks[index]!, 'the new lines would then end differently')
    }
  }
  return found
}

/**
 * For a file with too many variants to list: selections under which a hunk needs fuzz, fits twice or wanders, or
 * under which a rewritten one may break the promise. Undefined if the file cannot be woven.
 */
export function wovenLeads(
  proofContext: ProofContext,
  group: FileGroup,
  suspects: readonly Suspect[],
  rewritten: Rewritten,
): { leads: Selection[]; doubts: Map<Hunk, Selection> } | undefined {
  const exclusions = new Exclusions(proofContext)
  const leads = new SelectionsToTry(exclusions)
  const doubts = new Map<Hunk, Selection>()
  const isWoven = exclusions.weave(group, (placed) => {
    const { change, hunks, patch, file, among } = placed
    if (suspects.length === 0) for (const hunk of hunks) leads.addFor(hunk)
    const suspect = suspects.find((each) => each.change === change)
    if (!suspect) return
    const fresh = placeHunks(
      file.weave,
      file.numbers,
      rewritten.get(change)!,
      patch.entry.fuzz ?? proofContext.fuzz,
      among,
    )
    for (const [index, hunk] of change.hunks.entries()) {
      const [was, is] = [hunks, fresh].map((all) => all.filter((each) => each.index === index))
      const guards = exclusions.example(difference(placed, was!, is!, suspect.edited.get(index) ?? false))
      if (guards) doubts.set(hunk, new Set(guards))
      else doubts.delete(hunk)
    }
  })
  return isWoven ? { leads: leads.selections, doubts } : undefined
}

/** Where the new form of a hunk does not do just what the old one does. */
function difference(
  { file: { weave } }: PlacedChange,
  was: readonly PlacedHunk[],
  is: readonly PlacedHunk[],
  isExact: boolean,
): Diagram {
  const { diagrams } = weave
  const any = (sets: readonly Diagram[]): Diagram => sets.reduce((a, b) => diagrams.or(a, b), NONE)
  const touched = (hunks: readonly PlacedHunk[]): Map<string, Diagram> => {
    const sets = new Map<string, Diagram>()
    const note = (key: string, when: Diagram): void =>
      void sets.set(key, diagrams.or(sets.get(key) ?? NONE, when))
    for (const hunk of hunks) {
      editsOf(weave, hunk).forEach(({ anchors, removals }, at) => {
        for (const { line, when } of anchors) note(`${at} after ${line.index}`, when)
        for (const { line, when } of removals) note(`${at} removes ${line.index}`, when)
      })
    }
    return sets
  }
  const [before, after] = [touched(was), touched(is)]
  const moved = [...new Set([...before.keys(), ...after.keys()])].map((key) => {
    const now = after.get(key) ?? NONE
    return diagrams.choose(before.get(key) ?? NONE, not(now), now)
  })
  const fuzzy = (hunks: readonly PlacedHunk[]): Diagram =>
    any(
      hunks.flatMap(({ landings }) =>
        landings.filter(({ search }) => search.fuzz > 0).map(({ when }) => when),
      ),
    )
  const ambiguous = (hunks: readonly PlacedHunk[]): Diagram => any(hunks.map((hunk) => hunk.ambiguous))
  return any([
    ...moved,
    isExact ? fuzzy(is) : diagrams.and(fuzzy(is), not(fuzzy(was))),
    diagrams.and(ambiguous(is), not(ambiguous(was))),
  ])
}
