// Checks `applied-by` for a file with too many variants to try one by one. It applies the patches to a weave, which
// holds all variants at once (proof/weave/weave.ts), and works out for each hunk the selections under which the tool
// might differ from qgate. Those are the doubts.
//
// The estimate errs on one side only. If there is no doubt, the tool agrees under all selections. Otherwise the caller
// tries the doubted selections with the exact models of the tools, so that no finding rests on the estimate.
import { NONE, not, type Diagram } from '../../guards/diagrams.js'
import type { Selection } from '../../guards/guard.js'
import { fillsEmptyFile } from '../../patch/apply/apply-change.js'
import { shapesOf } from '../../patch/apply/change-shapes.js'
import { searchFor } from '../../patch/apply/search.js'
import type { Shape } from '../../patch/apply/shape.js'
import type { Change } from '../../patch/changes.js'
import { isFile, type Source } from '../../patch/apply/tree.js'
import type { ProofContext } from '../../proof/coverage.js'
import { diagramsFor } from '../../proof/selection-sets.js'
import { Frontier } from '../../proof/weave/frontier.js'
import { shifted } from '../../proof/weave/line-numbers.js'
import { WovenLocator } from '../../proof/weave/locate.js'
import type { WovenLanding } from '../../proof/weave/place-hunks.js'
import { weaveSteps, type PlacedChange } from '../../proof/weave/weave-steps.js'
import { whereAny } from '../../proof/weave/weave.js'
import type { FileGroup } from '../../queue/file-groups.js'
import { firstGuessOf, growthOf, mustMatchAtTop } from './git-hunks.js'
import { asGnuPatchReadsIt } from './gnu-patch-hunks.js'
import type { Tool } from './obstacle.js'

export function newFrontier(context: ProofContext): Frontier {
  return new Frontier(diagramsFor(context), context.space.constraints)
}

/**
 * For each place of a hunk that is in doubt, one of the smallest selections to try. Undefined if the file cannot be
 * woven, or the budget does not suffice. A comparison of line numbers that needs more than `mostCases` cases is left
 * undecided (proof/weave/line-numbers.ts). Files may share one frontier, so that a selection which fails in one
 * file is skipped in the others.
 */
export function findDoubts(
  tool: Tool,
  context: ProofContext,
  group: FileGroup,
  mostCases: number,
  getFrontier = (): Frontier => newFrontier(context),
): Selection[] | undefined {
  if (!dependsOnPlacesOnly(tool, group, context.source)) return undefined
  const mayLackNewline = sourceAndHunkTexts(group, context.source).some((text) => /[^\n]$|\n\\/.test(text))

  function whereToolMayDiffer(placed: PlacedChange, index: number, landing: WovenLanding): Diagram {
    const fuzz = placed.patch.entry.fuzz ?? context.fuzz
    const when =
      tool === 'git'
        ? whereGitMayDiffer(placed, index, landing)
        : whereGnuPatchMayDiffer(placed, index, landing, fuzz)
    return mayLackNewline ? placed.file.weave.diagrams.or(when, whereAppendedBlindly(placed, landing)) : when
  }

  // This work has no limit of its own, and may use all that is left of the budget.
  return context.budget.withinSteps(Infinity, () => {
    const frontier = getFrontier()
    const doubts: Selection[] = []
    const isWoven = weaveSteps(group.steps, context, frontier, mostCases, {
      // The gate fails under these selections anyway.
      rejected: (_, when) => frontier.skipSupersetsOf(frontier.smallestSure(when)),
      placed(placed) {
        for (const { index, landings } of placed.hunks) {
          for (const landing of landings) {
            const when = whereToolMayDiffer(placed, index, landing)
            const guards = when === NONE ? undefined : frontier.example(when)
            if (guards) doubts.push(new Set(guards))
          }
        }
      },
    })
    return isWoven ? doubts : undefined
  })
}

/**
 * Whether the tool can differ only in where it puts a hunk. A weave cannot tell CRLF from LF, or an empty file from an
 * absent one, so it is of no use where those could make the difference.
 */
function dependsOnPlacesOnly(tool: Tool, group: FileGroup, source: Source): boolean {
  const contents = sourceContents(group, source)
  const changes = group.steps.flatMap((step) => step.changes)
  const hunks = changes.flatMap((change) => change.hunks)
  const texts = sourceAndHunkTexts(group, source)
  const hasOneLineEnd =
    texts.every((text) => !text.includes('\r')) || texts.every((text) => !/(?<!\r)\n/.test(text))
  // git cannot create a file where an empty one is.
  const mayMeetEmptyFile =
    tool === 'git' &&
    changes.some(({ action }) => action === 'create') &&
    (contents.includes('') || changes.some(mayLeaveEmptyFile))
  return (
    hasOneLineEnd &&
    !mayMeetEmptyFile &&
    hunks.every(({ crlf }) => !crlf) &&
    changes.every((change) => change.action !== 'modify' || !fillsEmptyFile(change))
  )
}

function sourceContents({ paths }: FileGroup, source: Source): string[] {
  return paths
    .map((path) => source.entry(path))
    .filter(isFile)
    .map(({ content }) => content)
}

/** The files of the source, and the bodies of all hunks. */
function sourceAndHunkTexts(group: FileGroup, source: Source): string[] {
  const hunks = group.steps.flatMap(({ changes }) => changes.flatMap((change) => change.hunks))
  return [...sourceContents(group, source), ...hunks.map(({ body }) => body)]
}

/**
 * The selections under which a hunk adds lines at the end of the file without having matched the last line. If that
 * line lacks its newline, the tool may join it with the first added line.
 */
function whereAppendedBlindly(
  { file }: PlacedChange,
  { search: { shape, fuzz }, start, when }: WovenLanding,
): Diagram {
  if (fuzz === 0 && shape.length > 0) return NONE
  const lastEdit = shifted(start, shape.edits.at(-1)?.at ?? 0)
  return file.numbers.atLeast(lastEdit, file.numbers.end, when)
}

function mayLeaveEmptyFile(change: Change): boolean {
  return (
    change.action !== 'delete' &&
    shapesOf(change).every(({ lead, edits }) => lead === 0 && edits.every(({ added }) => added === ''))
  )
}

/**
 * A landing is a place where a hunk applies under the selections `when`. This returns those of them under which the
 * hunk does not overlap the one before it. `lengthOf` says how many lines of that one count.
 */
function whereBelowPrevious(
  { hunks, file }: PlacedChange,
  index: number,
  { start, when }: WovenLanding,
  lengthOf: (previous: Shape) => number,
): Diagram {
  const { diagrams } = file.weave
  let below = when
  for (const previous of hunks.filter((hunk) => hunk.index === index - 1).flatMap((hunk) => hunk.landings)) {
    const both = diagrams.and(below, previous.when)
    const previousEnd = shifted(previous.start, lengthOf(previous.search.shape))
    const isBelow = file.numbers.atLeast(start, previousEnd, both)
    below = diagrams.and(below, diagrams.or(not(both), isBelow))
  }
  return below
}

/** Returns the part of the landing's `when` under which one of git's rules (git-hunks.ts) may give another result. */
function whereGitMayDiffer(placed: PlacedChange, index: number, landing: WovenLanding): Diagram {
  const { change, file } = placed
  const { weave, numbers } = file
  const { diagrams } = weave
  const { search, start, match, when } = landing
  const { shape } = search
  const earlier = shapesOf(change).slice(0, index)
  if (search.fuzz > 0) return when

  // The selections under which git surely agrees, narrowed by one requirement after another.
  let agrees = when
  if (mustMatchAtTop(shape)) agrees = numbers.atLeast(numbers.start, start, agrees)
  if (shape.trail === 0) {
    agrees = numbers.atLeast(shifted(start, shape.length), numbers.end, agrees)
  }
  agrees = whereBelowPrevious(placed, index, { ...landing, when: agrees }, (previous) => previous.length)
  if (mustMatchAtTop(shape) || shape.trail === 0) return diagrams.and(when, not(agrees))

  // The hunk's own place must be nearer to git's guess than any other. The earlier hunks have moved the lines above it.
  const guess = numbers.fixed(firstGuessOf(shape) - earlier.reduce((sum, each) => sum + growthOf(each), 0))
  const margin = earlier.reduce((sum, each) => sum + Math.abs(growthOf(each)), 0)
  for (const other of weave.matchesOf(search.wanted, agrees)) {
    if (other.first === match.first) continue
    const both = diagrams.and(agrees, other.when)
    const otherStart = { line: other.first, plus: 0 }
    // qgate's place is no further from the guess than a match above it if guess - other >= start - guess. That is
    // rearranged into sums. A match below must be strictly further, since it wins a tie.
    const isNearer =
      other.first.index < match.first.index
        ? numbers.sumAtLeast([guess, guess], [start, shifted(otherStart, margin)], both)
        : numbers.sumAtLeast([start, otherStart], [guess, shifted(guess, 1)], both)
    agrees = diagrams.and(agrees, diagrams.or(not(both), isNearer))
  }
  return diagrams.and(when, not(agrees))
}

/**
 * The same for the rules of GNU patch (gnu-patch-hunks.ts). It searches with more and more fuzz, so it differs mostly
 * where an earlier search than the one that finds qgate's place has a match.
 */
function whereGnuPatchMayDiffer(
  placed: PlacedChange,
  index: number,
  landing: WovenLanding,
  maxFuzz: number,
): Diagram {
  const { search, when } = landing
  const { weave, numbers } = placed.file
  const { diagrams } = weave
  const { shape } = search
  const previous = shapesOf(placed.change)[index - 1]
  // GNU patch has a search of its own for a hunk that is numbered above the last edit of the hunk before it.
  if (previous && shape.start < previous.start + previous.length - previous.trail) return when
  const locator = new WovenLocator(weave, numbers)
  const whereFound = (wanted: Shape, fuzz: number, among: Diagram): Diagram => {
    const gnuSearch = { ...searchFor(wanted, fuzz), mayStay: false }
    const cursor = { when: among, offset: numbers.start, frozen: numbers.start }
    return whereAny(diagrams, locator.locate(gnuSearch, weave.matchesOf(gnuSearch.wanted, among), cursor))
  }
  const union = (sets: readonly Diagram[]): Diagram => sets.reduce((a, b) => diagrams.or(a, b), NONE)
  const doubts: Diagram[] = []
  // At the end of the file, even the hunk's context must lie below the edits of the hunk before it.
  if (search.edge === 'end') {
    const below = whereBelowPrevious(placed, index, landing, ({ length, trail }) => length - trail)
    doubts.push(diagrams.and(when, not(below)))
  }

  let fuzzNeeded = search.fuzz
  let among = when
  const asRead = asGnuPatchReadsIt(shape)
  const readsOtherLines = asRead.before !== shape.before
  if (search.mayStay && search.edge) {
    // Away from the edge of the file, uneven context counts as fuzz.
    fuzzNeeded = Math.abs(shape.lead - shape.trail)
    among = diagrams.and(when, not(whereFound(shape, 0, when)))
    for (let fuzz = 1; fuzz < fuzzNeeded; fuzz++) doubts.push(whereFound(shape, fuzz, among))
  }
  if (readsOtherLines) {
    // The hunk's last line is read as a blank one, so it takes fuzz. With that, it may match in other places too.
    if (shape.lead !== shape.trail) return when
    fuzzNeeded = Math.max(1, fuzzNeeded)
    doubts.push(whereFound(asRead, 0, when))
    // With fuzz 1, the hunk's own match starts at its second line.
    const ownLines = landing.match.lines[1]?.map(({ line }) => line)
    const matches = search.fuzz === 0 ? weave.matchesOf(searchFor(shape, 1).wanted, when) : []
    doubts.push(...matches.filter(({ first }) => !ownLines?.includes(first)).map((match) => match.when))
  }
  if (fuzzNeeded > maxFuzz || (fuzzNeeded > 0 && shape.endsInAssumedBlanks)) return union([...doubts, among])
  // A first hunk that matches in reverse with less fuzz makes GNU patch take the patch for reversed.
  for (let fuzz = 0; fuzz < fuzzNeeded && index === 0; fuzz++) {
    doubts.push(whereFound(asRead.reversed, fuzz, among))
  }
  return union(doubts)
}
