// The rule `not-portable`, and the entry to this folder. With the input `applied-by`, a project says that its build
// applies the patches with GNU patch or git. Each patch must then give the same result with that tool as with qgate.
//
// qgate does not run the tool. The files beside this one model where it differs, and tests compare them with the real
// tools. Each difference that is found is an `Obstacle`. There are three kinds: in how the patch file is read
// (patch-form.ts), in which file is patched (target-file.ts), and in where the hunks go (hunk-obstacles.ts).
import { addTo } from '../../collections.js'
import type { Evaluation } from '../../gate/evaluation.js'
import { inPatch, type DraftFinding } from '../../gate/findings.js'
import { reproductionDetails } from '../../gate/verify/commands.js'
import type { GateInputs } from '../../gate/verify/evaluate-on-source.js'
import { sorted } from '../../guards/guard.js'
import { Budget } from '../../proof/budget.js'
import type { ProofContext } from '../../proof/coverage.js'
import { groupFiles, type FileGroup } from '../../queue/file-groups.js'
import { QueueGuards } from '../../queue/queue-guards.js'
import { isFullyRead, type QueuePatch } from '../../queue/queue.js'
import type { GuardedSource } from '../../settings/config.js'
import { triesSelection } from '../../settings/settings.js'
import type { Detail } from '../../text/explanation.js'
import { listed, quote } from '../../text/words.js'
import { ObstacleFinder, type ObstaclesInGroup } from './find-obstacles.js'
import type { Obstacle, Tool } from './obstacle.js'
import { formObstacles } from './patch-form.js'

const TOOL_NAMES: Record<Tool, string> = { patch: 'GNU patch', git: 'git' }

/** The selection and the source under which an obstacle shows. Each is undefined if it makes no difference. */
interface Circumstances {
  selection?: string[]
  source?: string
}

/** Covers the selections and sources that the evaluation tried. */
export function checkPortable(
  tool: Tool,
  evaluation: Evaluation,
  inputs: Pick<GateInputs, 'source' | 'sources'>,
): DraftFinding[] {
  const { queue, settings, fates } = evaluation
  const obstaclesOf = new Map<QueuePatch, Obstacle[]>()
  for (const patch of queue.patches) {
    const wasTried = isFullyRead(patch) && fates[patch.entry.index]?.fate !== 'untried'
    const obstacles = wasTried ? formObstacles(tool, patch) : []
    if (obstacles.length > 0) obstaclesOf.set(patch, obstacles)
  }

  const circumstancesOf = new Map<QueuePatch, Circumstances>()
  const unproven: DraftFinding[] = []
  const triesMany = settings.verify === 'all' || settings.verify === 'matrix'
  for (const { context, named } of contextsFor(evaluation, inputs)) {
    const finder = new ObstacleFinder(tool, context)
    const { found, unfinished } = searchSource(finder, context, evaluation, named)
    for (const each of found) {
      // A finding names the selection and source of its patch's first obstacle.
      if (!obstaclesOf.has(each.patch)) {
        const dependsOnGuards = triesMany && (each.group.conditions.length > 0 || named !== undefined)
        const selection = settings.verify === 'all' ? finder.smallestSelection(each) : sorted(each.selection)
        circumstancesOf.set(each.patch, {
          selection: dependsOnGuards ? selection : undefined,
          source: named?.folder,
        })
      }
      for (const obstacle of each.obstacles) addTo(obstaclesOf, each.patch, obstacle)
    }
    if (unfinished.length > 0) unproven.push(notProven(tool, unfinished, named))
  }
  const findings = queue.patches.flatMap((patch) => {
    const obstacles = obstaclesOf.get(patch)
    return obstacles ? notPortable(tool, evaluation, patch, obstacles, circumstancesOf.get(patch)) : []
  })
  return [...findings, ...unproven]
}

/** One context for each source that is checked out. `named` is set if the source is one of the config's `sources`. */
function contextsFor(
  { queue, settings }: Evaluation,
  { source, sources }: Pick<GateInputs, 'source' | 'sources'>,
): { context: ProofContext; named?: GuardedSource }[] {
  const { space } = new QueueGuards(queue.series, queue.config)
  const shared = {
    queue,
    groups: groupFiles(queue.patches),
    fuzz: settings.fuzz,
    budget: new Budget(settings.budget),
  }
  if (!sources?.length) return source ? [{ context: { ...shared, source, space } }] : []
  return sources.flatMap((named) =>
    named.source
      ? { context: { ...shared, source: named.source, space: space.requiring(named.guard) }, named }
      : [],
  )
}

/** Checks one source under the selections that `verify` and `apply` ask for. */
function searchSource(
  finder: ObstacleFinder,
  { groups, space }: ProofContext,
  { settings, rows, planned }: Evaluation,
  named: GuardedSource | undefined,
): { found: ObstaclesInGroup[]; unfinished: FileGroup[] } {
  const picksSource = (guards: readonly string[]): boolean => !named || guards.includes(named.guard)
  const triesPlan = triesSelection(settings) && picksSource(settings.guards)
  const triesAll = settings.verify === 'all' && space.example() !== undefined
  const matrix =
    settings.verify === 'matrix'
      ? rows.filter(({ guards }) => picksSource(guards)).map(({ guards }) => new Set(guards))
      : []
  const inPlan = new Set(planned)
  const { found, unfinished } = triesAll
    ? finder.everywhere()
    : { found: groups.flatMap((group) => finder.under(group, matrix)), unfinished: [] }
  // A plan may stop at a destination, and may select a parked guard, which no valid selection has.
  const underPlan = (group: FileGroup): ObstaclesInGroup[] => {
    const steps = group.steps.filter(({ patch }) => inPlan.has(patch))
    return finder.under(group, [new Set(settings.guards)], steps)
  }
  return { found: triesPlan ? found.concat(groups.flatMap(underPlan)) : found, unfinished }
}

/** Makes one finding for all the obstacles of a patch. The first is its cause, and the others are related places. */
function notPortable(
  tool: Tool,
  { settings }: Evaluation,
  patch: QueuePatch,
  obstacles: readonly Obstacle[],
  { selection, source }: Circumstances = {},
): DraftFinding {
  const distinct = new Map(obstacles.map((obstacle) => [`${obstacle.line} ${obstacle.cause}`, obstacle]))
  const [first, ...others] = [...distinct.values()] as [Obstacle, ...Obstacle[]]
  const outcomes = new Set(obstacles.map(({ outcome }) => outcome))
  const verdict = (name: string): string => {
    if (outcomes.has('refuses')) return `${TOOL_NAMES[tool]} would refuse ${name}.`
    if (outcomes.has('misreads')) return `${TOOL_NAMES[tool]} would not apply ${name} as qgate does.`
    return `${TOOL_NAMES[tool]} would apply ${name} differently.`
  }
  const mayRefresh = obstacles.every(({ refresh }) => refresh)
  const details: Detail[] = []
  if (!mayRefresh) {
    const text = obstacles.some(({ refresh }) => refresh)
      ? '"fix: refresh" would fix only some of this.'
      : '"fix: refresh" would not help.'
    details.push({ kind: 'sentence', text })
  }
  details.push(...reproductionDetails(settings, { source, selection }, ['--applied-by', tool]))
  return {
    rule: 'not-portable',
    problem: verdict(quote(patch.entry.name)),
    brief: verdict('it'),
    cause: first.cause,
    advice: first.advice,
    details,
    identity: tool,
    related: others.map(({ line, cause, advice }) => ({
      file: patch.path,
      line,
      problem: cause,
      advice: advice === first.advice ? undefined : advice,
    })),
    ...inPatch(patch, first.line),
    ...(selection && { selection }),
    ...(source && { source }),
    // fix/hints.ts confirms this with a dry run, or takes it back.
    ...(mayRefresh && { fix: 'refresh' }),
  }
}

function notProven(tool: Tool, groups: readonly FileGroup[], named: GuardedSource | undefined): DraftFinding {
  const paths = listed(
    groups.map(({ path }) => quote(path)),
    3,
  )
  return {
    rule: 'not-proven',
    problem: `It is not proven that ${TOOL_NAMES[tool]} patches ${paths} as qgate does under every selection.`,
    cause: 'There are more variants than the budget allows.',
    advice: 'Raise "budget", add constraints, or use "verify: matrix".',
    identity: tool,
    ...(named && { source: named.folder }),
  }
}
