// Covers a file with too many variants to try. It follows the proof's weave, and works out for each hunk the selections
// under which the tool could differ from qgate. If there are none, the file is portable under all selections.
// Otherwise the smallest of them are tried with the exact models, so that no finding rests on this estimate.
import { remembered } from '../../collections.js'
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
import type { FileGroup } from '../../queue/file-groups.js'
import type { QueuePatch } from '../../queue/queue.js'
import { firstGuessOf, growthOf, mustMatchAtTop } from './git-hunks.js'
import { asGnuPatchReadsIt } from './gnu-patch-hunks.js'
import type { Tool } from './obstacle.js'

export interface SelectionToTry {
  patch: QueuePatch
  selection: Selection
}

const frontiers = new WeakMap<ProofContext, Frontier>()

/** All files of a source share one, so that a selection which fails in one file is not followed through the others. */
function frontierOf(context: ProofContext): Frontier {
  return remembered(frontiers, context, () => new Frontier(diagramsFor(context), context.space.constraints))
}

/** Undefined if the file cannot be woven, or the budget does not suffice. `mostCases` is as for the weave. */
export function findDoubts(
  tool: Tool,
  context: ProofContext,
  group: FileGroup,
  mostCases: number,
): SelectionToTry[] | undefined {
  if (!dependsOnPlacesOnly(tool, group, context.source)) return undefined
  return context.budget.withinSteps(Infinity, () => {
    const frontier = frontierOf(context)
    const doubts: SelectionToTry[] = []
    const mayLackNewline = sourceAndHunkTexts(group, context.source).some((text) => /[^\n]$|\n\\/.test(text))
    const isWoven = weaveSteps(group.steps, context, frontier, mostCases, {
      // The gate fails under these selections anyway.
      rejected: (_, when) => frontier.retire(frontier.smallestSure(when)),
      placed(placed) {
        const { patch, hunks } = placed
        for (const { index, landings } of hunks) {
          for (const landing of landings) {
            let when =
              tool === 'git'
                ? gitMayDiffer(placed, index, landing)
                : gnuPatchMayDiffer(placed, index, landing, patch.entry.fuzz ?? context.fuzz)
            if (mayLackNewline) when = frontier.diagrams.or(when, whereAppendedBlindly(placed, landing))
            const guards = when === NONE ? undefined : frontier.example(when)
            if (guards) doubts.push({ patch, selection: new Set(guards) })
          }
        }
      },
    })
    return isWoven ? doubts : undefined
  })
}

/** A weave knows nothing of line ends, dates or empty files, so none of these may differ between selections. */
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

/** Where a hunk adds lines at the end of the file without having matched the last line, which may lack its newline. */
function whereAppendedBlindly(
  { file }: PlacedChange,
  { search: { shape, fuzz }, start, when }: WovenLanding,
): Diagram {
  if (fuzz === 0 && shape.length > 0) return NONE
  return file.numbers.atLeast(
    [shifted(start, shape.edits.at(-1)?.at ?? 0)],
    [{ line: file.weave.bottom, plus: 0 }],
    when,
  )
}

function mayLeaveEmptyFile(change: Change): boolean {
  return (
    change.action !== 'delete' &&
    shapesOf(change).every(({ lead, edits }) => lead === 0 && edits.every(({ added }) => added === ''))
  )
}

/** The selections of the landing under which it starts past the first so many `lines` of the hunk before it. */
function whereBelowPrevious(
  { hunks, file }: PlacedChange,
  index: number,
  { start, when }: WovenLanding,
  lines: (previous: Shape) => number,
): Diagram {
  const { diagrams } = file.weave
  let below = when
  for (const previous of hunks.filter((hunk) => hunk.index === index - 1).flatMap((hunk) => hunk.landings)) {
    const both = diagrams.and(below, previous.when)
    const isBelow = file.numbers.atLeast(
      [start],
      [shifted(previous.start, lines(previous.search.shape))],
      both,
    )
    below = diagrams.and(below, diagrams.or(not(both), isBelow))
  }
  return below
}

function gitMayDiffer(placed: PlacedChange, index: number, landing: WovenLanding): Diagram {
  const { change, file } = placed
  const { weave, numbers } = file
  const { diagrams } = weave
  const { search, start, match, when } = landing
  const { shape } = search
  const earlier = shapesOf(change).slice(0, index)
  if (search.fuzz > 0) return when

  // The selections under which git surely agrees, narrowed by one requirement after another.
  let agrees = when
  if (mustMatchAtTop(shape)) agrees = numbers.atLeast([numbers.fixed(0)], [start], agrees)
  if (shape.trail === 0) {
    agrees = numbers.atLeast([shifted(start, shape.length)], [{ line: weave.bottom, plus: 0 }], agrees)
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
    const isNearer =
      other.first.index < match.first.index
        ? numbers.atLeast([guess, guess], [start, shifted(otherStart, margin)], both)
        : numbers.atLeast([start, otherStart], [guess, shifted(guess, 1)], both)
    agrees = diagrams.and(agrees, diagrams.or(not(both), isNearer))
  }
  return diagrams.and(when, not(agrees))
}

/** GNU patch agrees unless one of the searches that it makes before it gets to qgate's place finds something. */
function gnuPatchMayDiffer(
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
  if (previous && shape.start < previous.start + previous.length - previous.trail) return when
  const locator = new WovenLocator(weave, numbers)
  const whereFound = (wanted: Shape, fuzz: number, among: Diagram): Diagram => {
    const own = { ...searchFor(wanted, fuzz), mayStay: false }
    const cursor = { when: among, offset: numbers.fixed(0), frozen: numbers.fixed(0) }
    return locator
      .locate(own, weave.matchesOf(own.wanted, among), cursor)
      .reduce((all, place) => diagrams.or(all, place.when), NONE)
  }
  const union = (sets: readonly Diagram[]): Diagram => sets.reduce((a, b) => diagrams.or(a, b), NONE)
  const doubts: Diagram[] = []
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
    const ownLines = landing.match.lines[1]?.map(({ line }) => line)
    const matches = search.fuzz === 0 ? weave.matchesOf(searchFor(shape, 1).wanted, when) : []
    doubts.push(...matches.filter(({ first }) => !ownLines?.includes(first)).map((match) => match.when))
  }
  if (fuzzNeeded > maxFuzz || (fuzzNeeded > 0 && shape.firmTail)) return union([...doubts, among])
  for (let fuzz = 0; fuzz < fuzzNeeded && index === 0; fuzz++) {
    doubts.push(whereFound(asRead.reversed, fuzz, among))
  }
  return union(doubts)
}
