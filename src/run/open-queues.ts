// The first phase of a run: reads each queue, and opens the source that it is tried on.
import { resolve } from 'node:path'
import { guardsForEachQueue } from '../gate/across-queues.js'
import type { Evaluation } from '../gate/evaluation.js'
import { rateFindings, type DraftFinding } from '../gate/findings.js'
import type { Comparison, Finding, Report } from '../gate/report.js'
import type { Review } from '../gate/review.js'
import { CheckoutFiles } from '../git/checkout-files.js'
import type { Queue } from '../queue/queue.js'
import { readQueueForGate } from '../queue/read-patches.js'
import { readQueueOutline } from '../queue/read-series.js'
import type { Given } from '../settings/options.js'
import { resolveSettings, usesSource, type Settings } from '../settings/settings.js'
import { isLocalPath } from '../settings/upstream.js'
import { parentOf, within } from '../text/paths.js'
import { resolveFrom, workspaceAt, type Workspace } from '../workspace/locate.js'
import { tuneNode } from './tune-node.js'
import type { QueueErrors } from './queue-errors.js'
import type { Pins } from './sources/pins.js'
import type { Target } from './sources/target.js'

const NO_TARGET: Target = { keys: new Map(), sources: new Map() }

/** A queue with its patches read, and the source that they are tried on. */
export interface OpenedQueue {
  workspace: Workspace
  files: CheckoutFiles
  queue: Queue
  settings: Settings
  target: Target
  /** The upstream commit that was fetched as the source of the selected guards. */
  upstream?: Report['upstream']
  /** The findings from opening its sources, such as a previous source that cannot be read. */
  notices?: DraftFinding[]
}

/** A queue with all that the later phases have found so far. */
export interface CheckedQueue extends OpenedQueue {
  evaluation: Evaluation
  findings: Finding[]
  comparison?: Comparison
  review?: Review
  vendored?: Report['vendored']
  inventory?: Report['inventory']
  /** How the vendored folder differs from upstream plus the plan. Undefined if it was not compared. */
  vendoredPatch?: Uint8Array
}

/** Adds a finding to the queue with the severity that its config sets, unless the config turns the rule off. */
export function addFinding(checked: CheckedQueue, draft: DraftFinding): void {
  checked.findings = [...checked.findings, ...rateFindings([draft], checked.queue.config.rules)]
}

/** The part of a run that this phase needs. run.ts describes the fields. */
interface RunToOpen {
  workspaces: readonly Workspace[]
  queueErrors: QueueErrors
  pins: Pins
  needsSource?: boolean
  mayTuneNode?: boolean
}

/** Finds the queues that the inputs name. For the action and the library, all paths start at `root`. */
export async function queuesAt(root: string, inputs: Given): Promise<Workspace[]> {
  const given = withUpstreamFrom(root, inputs)
  if (given.queues === undefined) return [workspaceAt(root, given)]
  return (await import('./find-queues.js')).findQueues(resolve(root), [resolve(root)], given)
}

/** Makes the input `upstream` absolute if it is a path, since git is run in another folder. */
export function withUpstreamFrom(folder: string, given: Given): Given {
  const { upstream } = given
  return upstream && isLocalPath(upstream) ? { ...given, upstream: resolveFrom(folder, upstream) } : given
}

export async function openQueues(run: RunToOpen): Promise<OpenedQueue[]> {
  const queues = await readQueues(run)
  if (!queues.some(({ settings }) => usesSource(settings))) return queues
  const { fetchPins, openTarget, selectedPinnedSource } = await import('./sources/target.js')
  await fetchPins(queues, run.pins)
  return run.queueErrors.mapEach(queues, async (each) => {
    if (!usesSource(each.settings)) return each
    const target = await openTarget(each, run.pins)
    return { ...each, target, upstream: selectedPinnedSource(target, each.settings)?.reported }
  })
}

/** Reads every series and config first, since they decide which guards each queue gets, and then the patches. */
async function readQueues({
  workspaces,
  queueErrors,
  needsSource,
  mayTuneNode,
}: RunToOpen): Promise<OpenedQueue[]> {
  const outlines = await queueErrors.mapEach(
    await openFolders(workspaces, queueErrors),
    async ({ workspace, files }) => ({
      workspace,
      files,
      outline: await readQueueOutline(files, workspace.seriesPath, workspace.given),
    }),
  )
  if (mayTuneNode) tuneNode(outlines.reduce((sum, { outline }) => sum + outline.series.entries.length, 0))
  const selections = outlines.length > 1 ? guardsForEachQueue(outlines.map(({ outline }) => outline)) : []

  return queueErrors.mapEach(outlines, ({ workspace, files, outline }, at) => {
    const overrides: Given = {}
    const known = selections[at]
    if (known && known.length < outline.settings.guards.length) overrides['selected-guards'] = known.join(' ')
    if (needsSource && !usesSource(outline.settings)) overrides.verify = 'selection'
    if (Object.keys(overrides).length > 0) {
      workspace = { ...workspace, given: { ...workspace.given, ...overrides } }
      outline = { ...outline, settings: resolveSettings(workspace.given, outline.config, outline.path) }
    }
    return {
      workspace,
      files,
      queue: readQueueForGate(files, outline),
      settings: outline.settings,
      target: NO_TARGET,
    }
  })
}

/**
 * Gives each queue a reader for its files. The queues inside the workspace share one, so that the files which a sparse
 * checkout leaves out can be read from git in one batch.
 */
async function openFolders(
  workspaces: readonly Workspace[],
  queueErrors: QueueErrors,
): Promise<Pick<OpenedQueue, 'workspace' | 'files'>[]> {
  let shared: CheckoutFiles | undefined
  const paths: string[] = []
  const opened = await queueErrors.mapEach(
    workspaces.map((workspace) => ({ workspace })),
    ({ workspace }) => {
      if (workspace.fault) throw workspace.fault
      // A queue outside the workspace may read files that the others may not, so it gets a reader of its own.
      const isOutside = /^(\.\.\/|\w:)/.test(workspace.seriesPath)
      if (workspaces.length === 1 || isOutside) {
        return { workspace, files: new CheckoutFiles(workspace) }
      }
      const folder = parentOf(workspace.seriesPath)
      const listing = (shared ??= new CheckoutFiles(workspace)).list(folder)
      if (listing !== 'outside') for (const name of listing.keys()) paths.push(within(folder, name))
      return { workspace, files: shared }
    },
  )
  shared?.expect(paths)
  return opened
}
