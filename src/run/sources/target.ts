// Opens a queue's target: the sources that its patches are tried on, and the folder or branch that `apply` writes to.
//
// A source has a name and a key. The name is what the settings call it, such as "upstream/v2". The key is its absolute
// folder, so two names for one folder have the same key. A pinned source without a folder has a label as its key.
import { QgateError, rethrowIfBug } from '../../errors.js'
import { plannedPatches } from '../../gate/plan.js'
import type { GateInputs } from '../../gate/verify/evaluate-on-source.js'
import { CheckoutSource } from '../../git/checkout-source.js'
import type { CommitSource } from '../../git/snapshot.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Previous } from '../../proof/follow/previous.js'
import { touchedPaths, type Queue } from '../../queue/queue.js'
import { sourceUnder } from '../../settings/config.js'
import { usesSource, type Settings } from '../../settings/settings.js'
import type { Branch } from '../../stack/branch.js'
import { quote } from '../../text/words.js'
import type { PinnedSource } from '../../upstream/pinned-source.js'
import type { PinRequest } from '../../upstream/upstreams.js'
import type { Workspace } from '../../workspace/locate.js'
import { keyOfPinned, locateSources, type Location, type ToFetch } from './locate-sources.js'
import type { Pins } from './pins.js'

export interface Target {
  /** For the name of each source, its key, or the error that says why it was not opened. */
  keys: ReadonlyMap<string, string | QgateError>
  /** The opened sources, by key. */
  sources: ReadonlyMap<string, Source>
  /** Those of `sources` that are read from a fetched upstream commit, and not from a folder. */
  pinned?: ReadonlyMap<string, PinnedSource>
  /** For the name of each source, the version of it that the queue last applied to. */
  previous?: ReadonlyMap<string, Previous>
  /** Fetches pinned upstreams. The comparison with the base uses it for the commit that the base pins. */
  pins?: Pins
  /** Why `apply` cannot write the plan, even if the gate passes. */
  obstacle?: string
  /** The folder that `apply: files` writes to. */
  disk?: CheckoutSource
  /** The branch that `apply: commits` adds to, and the source as its last commit has it. */
  commits?: { branch: Branch; source: CommitSource }
  /** If `apply` goes to an absent or empty folder, this must be checked out there before `openForApply` is called. */
  checkOut?: { folder: string; source: PinnedSource }
}

interface QueueToOpen {
  workspace: Workspace
  queue: Queue
  settings: Settings
}

/** Fetches the pins of all queues together, so that they share their requests. `openTarget` reports what failed. */
export async function fetchPins(queues: readonly QueueToOpen[], pins: Pins): Promise<void> {
  if (queues.length < 2) return
  const requests = []
  for (const each of queues.filter(({ settings }) => usesSource(settings))) {
    const locations = await locateSources(each.workspace, each.settings).catch(rethrowIfBug)
    if (!(locations instanceof QgateError)) requests.push(...pinRequests(each, locations).values())
  }
  await pins.openAll(requests)
}

export async function openTarget(toOpen: QueueToOpen, pins: Pins): Promise<Target> {
  const { workspace, queue, settings } = toOpen
  const locations = await locateSources(workspace, settings)
  const target = await openSources(toOpen, locations, pins)
  const key = keyOfSelectedSource(target, settings)
  if (settings.apply === 'none' || key === undefined) return target

  const source = target.pinned?.get(key)
  if (source) {
    const { emptyFolder } = locations.get(settings.source) as ToFetch
    if (emptyFolder) return { ...target, checkOut: { folder: emptyFolder, source } }
    const obstacle =
      '"apply" needs a folder to check the upstream out in. Name an absent or empty one with "source".'
    return { ...target, obstacle }
  }
  try {
    const opened = await openForApply(workspace, queue, settings, key)
    const sources = new Map(target.sources).set(key, opened.disk ?? opened.commits!.source)
    return { ...target, ...opened, sources }
  } catch (error) {
    return { ...target, sources: new Map(), obstacle: rethrowIfBug(error).message }
  }
}

/** Opens the folder that `apply: files` writes to, or the branch that `apply: commits` adds to. */
export async function openForApply(
  workspace: Workspace,
  queue: Queue,
  settings: Settings,
  folder: string,
): Promise<Pick<Target, 'disk' | 'commits'>> {
  if (settings.apply === 'files') return { disk: new CheckoutSource(folder, queue.patches) }
  const { Branch } = await import('../../stack/branch.js')
  const branch = Branch.openToWrite(workspace, folder)
  const source = branch.sourceFor(queue.patches)
  branch.refuseUncommitted(source, plannedPatches(queue, settings))
  return { commits: { branch, source } }
}

/** Undefined if the selected guards pick none of the config's `sources`, or one that was not opened. */
export function keyOfSelectedSource(
  target: Target,
  { source, sources, guards }: Settings,
): string | undefined {
  const isPicked = sources.length === 0 || sourceUnder(sources, guards) !== undefined
  const key = isPicked ? target.keys.get(source) : undefined
  return typeof key === 'string' ? key : undefined
}

/** The source that the selected guards pick, if that is a fetched upstream commit. */
export function selectedPinnedSource(target: Target, settings: Settings): PinnedSource | undefined {
  const key = keyOfSelectedSource(target, settings)
  return key === undefined ? undefined : target.pinned?.get(key)
}

async function openSources(
  toOpen: QueueToOpen,
  locations: ReadonlyMap<string, Location>,
  pins: Pins,
): Promise<Target> {
  const { workspace, queue, settings } = toOpen
  const requests = pinRequests(toOpen, locations)
  const results = await pins.openAll([...requests.values()])
  const fetched = new Map([...requests.keys()].map((name, at) => [name, results[at]!]))

  const keys = new Map<string, string | QgateError>()
  const sources = new Map<string, Source>()
  const pinned = new Map<string, PinnedSource>()
  for (const [name, location] of locations) {
    const source = fetched.get(name)
    if (location instanceof QgateError) keys.set(name, location)
    else if ('folder' in location) {
      keys.set(name, location.folder)
      sources.set(location.folder, new CheckoutSource(location.folder, queue.patches))
    } else if (source === undefined) keys.set(name, new QgateError('No selection of this run needs it.'))
    else if (source instanceof QgateError) {
      if (!location.isSubmodule) throw source
      // With several sources, a submodule that cannot be fetched is only a finding, as a missing folder is.
      if (settings.sources.length === 0) throw asSubmoduleError(name, source)
      keys.set(name, asSubmoduleError(name, source))
    } else {
      const key = keyOfPinned(location, workspace)
      keys.set(name, key)
      sources.set(key, source)
      pinned.set(key, source)
    }
  }
  return { keys, sources, pinned, pins }
}

function asSubmoduleError(source: string, cause: QgateError): QgateError {
  const message =
    `The source ${quote(source)} is a submodule that is not checked out, and fetching it failed. ${cause.message} ` +
    'You can also run "git submodule update --init", or check out with "submodules: true".'
  return new QgateError(message, cause.place, { cause })
}

/** What to fetch, by the names of the sources. A run that tries only the selected plan needs only its source. */
function pinRequests(
  { queue, settings }: QueueToOpen,
  locations: ReadonlyMap<string, Location>,
): Map<string, PinRequest> {
  const triesAll = settings.verify === 'all' || settings.verify === 'matrix'
  const requests = new Map<string, PinRequest>()
  for (const [name, location] of locations) {
    if (!('pin' in location) || !(triesAll || name === settings.source)) continue
    const { pin, emptyFolder } = location
    const willBeCheckedOut =
      settings.apply !== 'none' && name === settings.source && emptyFolder !== undefined
    requests.set(name, {
      pin,
      paths: touchedPaths(queue.patches),
      needsAllFiles: willBeCheckedOut && !pin.path,
    })
  }
  return requests
}

export type SourcesToTry = Pick<GateInputs, 'source' | 'previous' | 'sources'>

/**
 * Puts the sources in the form that `evaluateOnSource` takes. `sources` stands in for the target's own, and is empty if
 * no patch is to be tried, as when the folder could not be opened for `apply`.
 */
export function sourcesToTry(
  { settings, target }: { settings: Settings; target: Target },
  sources: Target['sources'],
): SourcesToTry {
  const lookUp = (name: string): { source: Source | undefined; previous?: Previous; absence?: string } => {
    const key = target.keys.get(name)
    return typeof key === 'string'
      ? { source: sources.get(key), previous: target.previous?.get(name) }
      : { source: undefined, absence: key?.message }
  }
  if (settings.sources.length === 0) return lookUp(settings.source)
  const opened = settings.sources.map((guarded) => ({ ...guarded, ...lookUp(guarded.folder) }))
  return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {}
}
