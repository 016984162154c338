// Plans and checks one queue, and gathers the findings. Later phases of a run add more, such as those about headers.
import type { Tree } from '../patch/apply/tree.js'
import { sourceUnder } from '../settings/config.js'
import type { Settings } from '../settings/settings.js'
import { parentOf } from '../text/paths.js'
import { quote } from '../text/words.js'
import { checkDialect, checkGuards } from './checks/guards.js'
import { checkOrphans } from './checks/orphans.js'
import { checkPatches } from './checks/patches.js'
import { checkNamed, checkSelected } from './checks/selection.js'
import { rateFindings, inSeries, withPatternAdvice, type DraftFinding } from './findings.js'
import { chooseRows, type RowChoice } from './matrix.js'
import { planEntries, describePlan, Digester, type PlannedEntries } from './plan.js'
import type { Queue, QueueFiles, QueuePatch } from '../queue/queue.js'
import type { Finding, Matrix, PatchFate, Plan, Proof, Report, SourceFates } from './report.js'
import { QueueGuards } from '../queue/queue-guards.js'
import { untriedFates } from './verify/fates.js'
import type { VerifyRequest } from './verify/try-source.js'
import type { Verified } from './verify/verify.js'

/** What planning, checking and trying a queue showed. The fields without a comment are as in `Report`. */
export interface Evaluation {
  queue: Queue
  settings: Settings
  /** The plan, as the entries of the series. */
  plannedEntries: PlannedEntries
  /** The plan, as the patches that it applies. */
  planned: QueuePatch[]
  plan: Plan
  /** The name and the guards of each row of `matrix`, in the same order. */
  rows: readonly RowChoice[]
  matrix: Matrix
  findings: Finding[]
  neverPushable: string[]
  fates: PatchFate[]
  sources?: SourceFates[]
  tried?: Report['tried']
  proof?: Proof
  /** The source with the plan applied in memory, if the plan was tried and applied in full. */
  tree?: Tree
  /** Some findings come from trying patches against the source. */
  hasFindingsFromSource: boolean
}

/** Without `tryPatches` the queue is only planned and checked, which needs none of the code that places hunks. */
export function evaluateQueue(
  queue: Queue,
  settings: Settings,
  files: QueueFiles,
  tryPatches?: (request: VerifyRequest) => Verified,
): Evaluation {
  const queueGuards = new QueueGuards(queue.series, queue.config)
  const digester = new Digester(queue)
  const plannedEntries = planEntries(queue.series, new Set(settings.guards), settings.destination)
  const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]!)
  const plan = describePlan(queue, plannedEntries, settings.guards, settings.destination, digester)

  const named = checkNamed(queue, queueGuards)
  const { rows, drafts: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid)
  const include = rows.map(({ name, guards }) => {
    const source = sourceUnder(queue.config.sources, guards)
    return {
      name,
      guards: guards.join(' '),
      ...digester.measure(new Set(guards)),
      ...(source && { source: source.folder }),
    }
  })
  const verified = tryPatches?.({ queue, queueGuards, settings, planned, rows, files })

  const inPlan = new Set(planned)
  const findings = [
    checkPlan(queue, plannedEntries, plan, settings),
    checkSelected(queue, queueGuards, settings),
    named.drafts,
    checkGuards(queue, queueGuards),
    settings.dialectStated ? [] : checkDialect(queue),
    checkPatches(queue, (patch) => queueGuards.reachOf(patch.entry) === 'parked' && !inPlan.has(patch)),
    verified?.findings ?? [],
    matrixFindings,
    checkOrphans(queue, files, isSourceInQueueFolder(queue, settings)),
  ].flat()

  return {
    queue,
    settings,
    plannedEntries,
    planned,
    plan,
    rows,
    matrix: { include },
    findings: rateFindings(
      queue.series.isPattern ? findings.map(withPatternAdvice) : findings,
      queue.config.rules,
    ),
    neverPushable: queue.series.entries
      .filter((entry) => queueGuards.reachOf(entry) === 'never')
      .map(({ name }) => name),
    fates: verified?.fates ?? untriedFates(queue),
    sources: verified?.sources,
    // With `verify: none`, it was `apply` that tried the selection.
    tried: verified?.wasTried ? (settings.verify === 'none' ? 'selection' : settings.verify) : undefined,
    proof: verified?.proof,
    tree: plannedEntries.refusal ? undefined : verified?.tree,
    hasFindingsFromSource: (verified?.findings.length ?? 0) > 0,
  }
}

function isSourceInQueueFolder(queue: Queue, { source }: Settings): boolean {
  const folder = parentOf(queue.path)
  const isWorkspaceOrAbove = /^(\.\.\/?)*$/.test(folder)
  return isWorkspaceOrAbove || `${source}/`.startsWith(`${folder}/`)
}

function checkPlan(
  queue: Queue,
  { refusal }: PlannedEntries,
  { digest }: Plan,
  { expectDigest }: Settings,
): DraftFinding[] {
  if (refusal) {
    const { entry, problem, advice } = refusal
    return [{ rule: 'bad-destination', problem, advice, ...(entry && inSeries(queue, entry, entry.name)) }]
  }
  if (expectDigest === undefined || expectDigest === digest) return []
  const problem = `The plan's digest is ${digest}, not the expected ${quote(expectDigest)}.`
  const advice = 'Give both jobs the same commit, guards, dialect and destination.'
  return [{ rule: 'digest-mismatch', problem, advice }]
}
