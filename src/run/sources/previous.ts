// Opens the source that each queue last applied to: the one that `previous` names, or else a default.
import { resolve } from 'node:path'
import { QgateError, rethrowIfBug } from '../../errors.js'
import type { DraftFinding } from '../../gate/findings.js'
import { CheckoutSource } from '../../git/checkout-source.js'
import { commitOf, findRepository } from '../../git/repository.js'
import { CommitSource, FOLDER, Snapshot } from '../../git/snapshot.js'
import type { Source } from '../../patch/apply/tree.js'
import type { Previous } from '../../proof/follow/previous.js'
import { QueueGuards } from '../../queue/queue-guards.js'
import { touchedPaths } from '../../queue/queue.js'
import { isFullId, type SourcePin } from '../../settings/upstream.js'
import { quote } from '../../text/words.js'
import { locateSource } from '../../workspace/disk-source.js'
import { relativePath, statOf } from '../../workspace/paths.js'
import type { OpenedQueue } from '../open-queues.js'
import type { GateRun } from '../run.js'

/** One of the sources that the queue is tried on now. */
interface Current {
  /** The name that the settings give it. */
  name: string
  /** Its key in the target, which is its absolute folder unless it is pinned. */
  key: string
}

/** Adds the previous sources to each target. It is an error if one that `previous` names cannot be read. */
export async function openPrevious(run: GateRun, queues: readonly OpenedQueue[]): Promise<OpenedQueue[]> {
  // Otherwise each queue would ask git for its own part of the base.
  if (queues.length > 1) await run.bases?.readTogether(queues)
  return run.queueErrors.mapEach(queues, async (opened) => {
    const { settings, target } = opened
    const sources = [...target.keys].flatMap(([name, key]) =>
      typeof key === 'string' && target.sources.has(key) ? { name, key } : [],
    )
    checkInputs(run, opened, sources)
    const previous = new Map<string, Previous>()
    const notices: DraftFinding[] = []
    for (const current of sources) {
      const found =
        settings.previous === undefined
          ? await openDefault(run, opened, current).catch(rethrowIfBug)
          : await openNamed(run, opened, current, settings.previous)
      if (found instanceof QgateError) notices.push(unavailable(found))
      else if (found) previous.set(current.name, await prepareToFollow(opened, current, found))
    }
    return { ...opened, target: { ...target, previous }, notices }
  })
}

function checkInputs({ bases }: GateRun, { settings }: OpenedQueue, sources: readonly Current[]): void {
  const { previous, fix, given } = settings
  if (previous !== undefined && sources.length > 1) {
    throw new QgateError(
      '"previous" names one source, but this run tries several "sources". Give "source" and the guard of one in "selected-guards", or leave "previous" out to compare each with the base.',
    )
  }
  if (fix.includes('rebase') && previous === undefined && given['upstream-ref'] === undefined && !bases) {
    throw new QgateError(
      '"fix: rebase" needs the source that the queue last applied to. Name its folder or revision with "previous".',
    )
  }
}

/** The default is the config's pin if `upstream-ref` overrides it, and otherwise the base's source if that differs. */
async function openDefault(run: GateRun, opened: OpenedQueue, current: Current): Promise<Source | undefined> {
  const { overridden } = pinOf(opened, current) ?? {}
  if (!overridden) return run.bases?.sourceIfChanged(opened, current.name)
  // The ref may have moved since it was pinned, so the commit is better. But a server cannot look up a short id.
  const { commit = '' } = overridden
  const source = await openPinned(run, opened, current, isFullId(commit) ? { ref: commit } : overridden)
  const isSame = source.snapshot.commit === opened.target.pinned?.get(current.key)?.commit
  return isSame ? undefined : source
}

/**
 * Opens the input `previous`. It is tried as a folder, as a revision of the source's repository, and as a ref upstream.
 */
async function openNamed(run: GateRun, opened: OpenedQueue, current: Current, name: string): Promise<Source> {
  const { workspace, queue, target } = opened
  if (statOf(resolve(workspace.root, name))?.isDirectory()) {
    // Like the input `source`, it may name a folder outside the workspace, but no link inside may lead there.
    const asSource = { ...workspace, given: { ...workspace.given, source: name } }
    return new CheckoutSource(locateSource(asSource, name, 'previous'), queue.patches)
  }
  const repository = target.pinned?.has(current.key) ? undefined : findRepository(current.key)
  const commit = repository && commitOf(repository, name)
  if (commit) {
    const snapshot = new Snapshot(repository, commit)
    const prefix = relativePath(repository.top, current.key)
    if (snapshot.entry(prefix)?.mode === FOLDER) {
      return new CommitSource(snapshot, prefix, queue.patches)
    }
    throw new QgateError(
      `"previous" is ${quote(name)}, but that commit does not have the source's folder ${quote(prefix)}. Name a revision of the source's own repository, or a folder.`,
    )
  }
  if (pinOf(opened, current)) return openPinned(run, opened, current, { ref: name })
  throw new QgateError(
    repository
      ? `"previous" is ${quote(name)}, which is neither a folder nor a commit in the source's repository. Correct it, or fetch that revision first.`
      : `"previous" is ${quote(name)}, which is not a folder. The source is in no git repository, so it cannot be a revision.`,
  )
}

function pinOf({ target, settings }: OpenedQueue, { name, key }: Current): SourcePin | undefined {
  const ofSources = settings.sources.find(({ folder }) => folder === name)?.pin
  return (
    target.pinned?.get(key)?.pin ?? ofSources ?? (name === settings.source ? settings.upstream : undefined)
  )
}

function openPinned(
  { pins }: GateRun,
  opened: OpenedQueue,
  current: Current,
  { ref, commit }: { ref: string; commit?: string },
): Promise<CommitSource> {
  return pins.open({ ...pinOf(opened, current)!, ref, commit }, touchedPaths(opened.queue.patches))
}

/**
 * Prepares to follow each hunk from the previous source to the current one. That code is loaded only now, since most
 * pull requests do not change the source.
 */
async function prepareToFollow(
  { queue, settings, target }: OpenedQueue,
  current: Current,
  found: Source,
): Promise<Previous> {
  const { previousOf } = await import('../../proof/follow/previous.js')
  const { openHistory } = await import('./open-history.js')
  const { space } = new QueueGuards(queue.series, queue.config)
  const history = await openHistory(found, target.pinned?.get(current.key) ?? current.key, settings.budget)
  // If one guard picks this source, only the selections with that guard were ever applied to it.
  const guarded = settings.sources.filter(({ folder }) => folder === current.name)
  const selections = guarded.length === 1 ? space.requiring(guarded[0]!.guard) : space
  const commit = found instanceof CommitSource ? found.snapshot.commit : undefined
  return previousOf({ source: found, commit, history }, { queue, space: selections, fuzz: settings.fuzz })
}

function unavailable({ message }: QgateError): DraftFinding {
  return {
    rule: 'previous-unavailable',
    problem:
      'The source that the queue last applied to cannot be read, so patches are judged on the new source alone.',
    cause: message,
    identity: '',
  }
}
