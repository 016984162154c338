// Checks the promise of `refresh` and `offsets`: a rewritten hunk edits the same lines as the old one, needs no more
// fuzz, and does not become ambiguous. One check goes through a list of selections, and the other covers all at once.
import { NONE, not, type Diagram } from '../../guards/diagrams.js'
import type { Selection } from '../../guards/guard.js'
import { applyHunks } from '../../patch/apply/apply-hunks.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import type { Change } from '../../patch/changes.js'
import type { Hunk } from '../../patch/patch.js'
import type { ProofContext } from '../../proof/coverage.js'
import { Exclusions } from '../../proof/exclusions.js'
import { firstEditedLine } from '../../proof/landing-places.js'
import { whereEditsDiffer } from '../../proof/weave/compare-edits.js'
import { placeHunksInWeave, type PlacedHunk } from '../../proof/weave/place-hunks.js'
import { whereAny, type Weave } from '../../proof/weave/weave.js'
import type { FileGroup } from '../../queue/file-groups.js'
import { landingOf, type Placements } from './placements.js'

/** A change of which some hunks were rewritten. */
export interface RewrittenChange {
  before: Change
  after: Change
  /** The most fuzz that its patch may use. */
  fuzz: number
  /** The indexes of the hunks that were rewritten, in ascending order. */
  indexes: readonly number[]
  /** Whether those must now apply without fuzz. */
  mustBeExact: boolean
}

/** A rewritten hunk that must be put back as it was, and why, in words that follow "because". */
export interface Objection {
  hunk: Hunk
  why: string
}

/**
 * Applies the new change to each version of the file that the old one was applied to. If it edits the same lines there,
 * each later change finds the same file as before. So the changes can be checked one at a time.
 */
export function checkPlacements(rewritten: RewrittenChange, old: Placements): Objection | undefined {
  const { before, after, fuzz, indexes, mustBeExact } = rewritten
  for (const placement of old.byChange.get(before) ?? []) {
    const result = applyHunks(placement.file, shapesOf(after), fuzz)
    for (const [index, hunk] of before.hunks.entries()) {
      const was = landingOf(placement, index)!
      const now = landingOf(result, index)
      const mostFuzz = mustBeExact && indexes.includes(index) ? 0 : was.search.fuzz
      const stays = now && firstEditedLine(now) === firstEditedLine(was) && now.search.fuzz <= mostFuzz
      const becomesAmbiguous =
        !old.ambiguous.has(hunk) &&
        result.issues.some((issue) => issue.kind === 'ambiguous' && issue.index === index)
      if (stays && !becomesAmbiguous) continue
      // The search for a hunk starts where the one before it landed, so a rewritten hunk can move a later one.
      const cause = indexes.findLast((at) => at <= index) ?? indexes[0]!
      if (cause !== index) {
        return { hunk: before.hunks[cause]!, why: 'another hunk would then land elsewhere' }
      }
      return becomesAmbiguous
        ? { hunk, why: 'it would then match in more than one place' }
        : { hunk, why: 'it would then land elsewhere under some selection' }
    }
  }
  return undefined
}

/**
 * The same check for a file with too many variants to list. It uses a weave (proof/weave/weave.ts), which holds all the
 * variants at once. For each old hunk whose new form may break the promise, it gives a selection under which it may.
 * Undefined if the file cannot be woven.
 */
export function checkInWeave(
  proofContext: ProofContext,
  group: FileGroup,
  rewritten: readonly RewrittenChange[],
): Map<Hunk, Selection> | undefined {
  const byOldChange = new Map(rewritten.map((each) => [each.before, each]))
  const exclusions = new Exclusions(proofContext)
  const doubts = new Map<Hunk, Selection>()
  const isWoven = exclusions.weave(group, ({ change, hunks, file, among }) => {
    const rewrite = byOldChange.get(change)
    if (!rewrite) return
    const newHunks = placeHunksInWeave(file.weave, file.numbers, rewrite.after, rewrite.fuzz, among)
    for (const [index, hunk] of change.hunks.entries()) {
      const isThisHunk = (placed: PlacedHunk): boolean => placed.index === index
      const mustBeExact = rewrite.mustBeExact && rewrite.indexes.includes(index)
      const worse = whereWorse(file.weave, hunks.filter(isThisHunk), newHunks.filter(isThisHunk), mustBeExact)
      const guards = exclusions.example(worse)
      // The file may be woven a second time, more exactly, and that answer replaces the first.
      if (guards) doubts.set(hunk, new Set(guards))
      else doubts.delete(hunk)
    }
  })
  return isWoven ? doubts : undefined
}

/** The selections under which the new hunk edits other lines, needs fuzz that it must not, or becomes ambiguous. */
function whereWorse(
  weave: Weave,
  before: readonly PlacedHunk[],
  after: readonly PlacedHunk[],
  mustBeExact: boolean,
): Diagram {
  const { diagrams } = weave
  const any = (sets: readonly Diagram[]): Diagram => sets.reduce((a, b) => diagrams.or(a, b), NONE)
  const fuzzy = (hunks: readonly PlacedHunk[]): Diagram =>
    whereAny(
      diagrams,
      hunks.flatMap(({ landings }) => landings).filter(({ search }) => search.fuzz > 0),
    )
  const ambiguous = (hunks: readonly PlacedHunk[]): Diagram => any(hunks.map((hunk) => hunk.ambiguous))
  return any([
    whereEditsDiffer(weave, before, after),
    mustBeExact ? fuzzy(after) : diagrams.and(fuzzy(after), not(fuzzy(before))),
    diagrams.and(ambiguous(after), not(ambiguous(before))),
  ])
}
